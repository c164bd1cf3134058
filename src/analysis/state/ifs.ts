import { type Node, enclosing } from "../../syntax/nodes.ts";
import { isParameter, literalOf, parameterName, solePart } from "../../syntax/words.ts";
import { callsFunction } from "../calls/index.ts";
import type { Facts } from "../facts.ts";
import { type Reach, VariableGraph, readersOf } from "../flow/index.ts";
import { sourcesOf } from "../project/index.ts";
import type { Reason } from "../reason.ts";
import { type Definition, variablesOf } from "../symbols/index.ts";

/** The statements that a changed IFS reaches. */
type Changes = ReadonlyMap<Node, Reason>;

const anyChanges = (facts: Facts): Changes => findChanges(facts, false);
const changesBeyondBlanks = (facts: Facts): Changes => findChanges(facts, true);
const graphOf = (facts: Facts): VariableGraph =>
  new VariableGraph("IFS", facts, facts.script.nodes("Statement"));

/**
 * The assignment that may have changed IFS when the node is expanded.
 * With `beyondBlanks`, an IFS of nothing but blanks (`$'\n\t'`) does not count: it only splits less.
 */
export function ifsChangeAt(node: Node, facts: Facts, beyondBlanks = false): Reason | undefined {
  const changes = facts.once(beyondBlanks ? changesBeyondBlanks : anyChanges);
  const statement = changes.size === 0 || node.type === "Statement" ? node : enclosing(node, "Statement");
  return statement && changes.get(statement);
}

function findChanges(facts: Facts, beyondBlanks: boolean): Changes {
  const changes = new Map<Node, Reason>();
  const mayChange = (file: Facts): boolean =>
    variablesOf(file)
      .definitionsOf("IFS")
      .some((definition) => {
        const { kind, command, scope } = definition;
        const lasts = kind !== "environment" || (command !== undefined && callsFunction(command, file));
        return lasts && (file === facts || !scope) && changeBy(definition, file, beyondBlanks);
      });
  if (!mayChange(facts) && !sourcesOf(facts).withVariable("IFS").some(mayChange)) return changes;

  const { at } = facts.once(graphOf);
  const readers = readersOf(at.values());
  const changed = new Map<Reach, Reason>();
  for (const reach of readers.keys()) {
    const reason = changeMadeBy(reach, facts, beyondBlanks);
    if (reason) changed.set(reach, reason);
  }
  for (const [reach, reason] of changed) {
    for (const reader of readers.get(reach) ?? []) if (!changed.has(reader)) changed.set(reader, reason);
  }
  for (const [node, reach] of at) {
    const reason = changed.get(reach);
    if (reason) changes.set(node, reason);
  }
  return changes;
}

function changeMadeBy(reach: Reach, facts: Facts, beyondBlanks: boolean): Reason | undefined {
  if (reach.kind === "definition") return changeBy(reach.definition, facts, beyondBlanks);
  if (reach.kind !== "sourced" || !reach.previous) return undefined;
  const last = variablesOf(reach.facts)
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
    if (
      saved !== undefined &&
      (/ifs/i.test(saved) || variablesOf(facts).definitionsOf(saved).some(copiesIfs))
    )
      return undefined;
  }
  return { text: "IFS is changed", at: facts.placeOf(node) };
}
