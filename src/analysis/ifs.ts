import { type Node, parentOf } from "../syntax/nodes.ts";
import { isParameter, literalOf, parameterName, solePart } from "../syntax/words.ts";
import type { Facts } from "./facts.ts";
import { VariableGraph } from "./flow/graph.ts";
import { type Reach, inputsOf } from "./flow/reach.ts";
import type { Reason } from "./reason.ts";
import type { Definition } from "./variables.ts";

interface Changes {
  readonly graph: VariableGraph;
  /** The reaches that a changed IFS flows to. */
  readonly any: ReadonlyMap<Reach, Reason>;
  readonly beyondBlanks: ReadonlyMap<Reach, Reason>;
}

/**
 * The assignment that may have changed IFS when the node is expanded.
 * With `beyondBlanks`, an IFS of nothing but blanks (`$'\n\t'`) does not count: it only splits less.
 */
export function ifsChangeAt(node: Node, facts: Facts, beyondBlanks = false): Reason | undefined {
  const changes = facts.once(findChanges);
  if (!changes) return undefined;
  for (let above: Node | undefined = node; above; above = parentOf(above)) {
    const reach = changes.graph.at.get(above);
    if (reach) return (beyondBlanks ? changes.beyondBlanks : changes.any).get(reach);
  }
  return undefined;
}

function findChanges(facts: Facts): Changes | undefined {
  const changesIt = ({ variables, functions }: Facts): boolean =>
    variables
      .definitionsOf("IFS")
      .some(
        ({ kind, command }) => kind !== "environment" || (command && functions.calledBy(command).length > 0),
      );
  if (!changesIt(facts) && !facts.sources.all.some(({ variables }) => variables.setsGlobal("IFS")))
    return undefined;

  const graph = new VariableGraph("IFS", facts, facts.script.nodes("Statement"));
  const readers = new Map<Reach, Reach[]>([graph.final, ...graph.at.values()].map((reach) => [reach, []]));
  for (const reach of readers.keys()) {
    for (const input of inputsOf(reach)) {
      if (!readers.has(input)) readers.set(input, []);
      readers.get(input)?.push(reach);
    }
  }
  const spread = (beyondBlanks: boolean): Map<Reach, Reason> => {
    const changed = new Map<Reach, Reason>();
    for (const reach of readers.keys()) {
      const reason = changeMadeBy(reach, facts, beyondBlanks);
      if (reason) changed.set(reach, reason);
    }
    for (const [reach, reason] of changed)
      for (const reader of readers.get(reach) ?? []) if (!changed.has(reader)) changed.set(reader, reason);
    return changed;
  };
  return { graph, any: spread(false), beyondBlanks: spread(true) };
}

function changeMadeBy(reach: Reach, facts: Facts, beyondBlanks: boolean): Reason | undefined {
  if (reach.kind === "definition") return changeBy(reach.definition, facts, beyondBlanks);
  if (reach.kind !== "sourced" || !reach.previous) return undefined;
  const last = reach.facts.variables
    .definitionsOf("IFS")
    .findLast(({ scope, kind }) => !scope && kind !== "environment");
  return last && changeBy(last, reach.facts, beyondBlanks);
}

function changeBy(
  { kind, node, value }: Definition,
  facts: Facts,
  beyondBlanks: boolean,
): Reason | undefined {
  if (kind === "unset" || kind === "declaration") return undefined;
  if (value?.type === "Word") {
    const text = literalOf(value);
    if (
      text !== undefined &&
      /^\s*$/.test(text) &&
      (beyondBlanks || (text.includes(" ") && text.includes("\n")))
    )
      return undefined;
    if (beyondBlanks && /^["']?\$\((echo -en|printf) ["'](\\[ntb])+["']\)["']?$/.test(value.text))
      return undefined;
    const part = solePart(value);
    const saved = part && isParameter(part) ? parameterName(part) : undefined;
    const copiesIfs = ({ value: copy }: Definition): boolean =>
      copy?.type === "Word" && /^"?\$\{?IFS\b/.test(copy.text);
    if (saved !== undefined && (/ifs/i.test(saved) || facts.variables.definitionsOf(saved).some(copiesIfs)))
      return undefined;
  }
  return { text: "IFS is changed", at: facts.placeOf(node) };
}
