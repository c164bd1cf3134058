import { callsFunction } from "../../analysis/calls/index.ts";
import {
  type Effects,
  type LaterUse,
  type Write,
  isReadIn,
  isUndone,
  laterUseOf,
  readsGlobal,
} from "../../analysis/effects/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { filesInSight, filesSharing, isLibrary, sourcesOf } from "../../analysis/project/index.ts";
import type { Reason } from "../../analysis/reason.ts";
import { optionsOf } from "../../analysis/state/index.ts";
import type { PipedReader } from "../../analysis/streams/index.ts";
import { scopeOf, variablesOf } from "../../analysis/symbols/index.ts";
import { definitionsSeenBy } from "../../analysis/values/index.ts";
import { READ_UNSEEN } from "../../knowledge/variables.ts";
import { frameOf, isSubshell } from "../../syntax/control.ts";
import { countUpTo } from "../../syntax/lines.ts";
import { type Node, type Span, isInside } from "../../syntax/nodes.ts";
import { givesOwnValue, hasDefault, purposeOf, stepsOtherLoop } from "./purpose.ts";

/** Why one of the variables that now outlive the reader may be neither unseen nor wanted. */
export function unwantedLeak(
  piped: PipedReader,
  effects: Effects,
  locals: readonly string[],
  facts: Facts,
): Reason | undefined {
  for (const [name, definitions] of effects.sets) {
    const loop = { node: piped.pipeline, facts };
    if (name === "_" || (name === "IFS" && definitions.every((each) => isUndone(each, loop)))) continue;
    const reason =
      seenByOthers(name, definitions, piped, facts) ??
      (locals.includes(name) ? undefined : doubtAbout(name, definitions, piped, effects, facts));
    if (reason) return reason;
  }
  return variablesOf(facts).usesOf("BASH_REMATCH").length > 0 ? overwritesMatch(piped, facts) : undefined;
}

function seenByOthers(
  name: string,
  definitions: readonly Write[],
  { pipeline, reader, subject }: PipedReader,
  facts: Facts,
): Reason | undefined {
  const at = definitions.find(({ node }) => isInside(node, reader))?.node;
  if (READ_UNSEEN.test(name)) return { text: `${subject} sets ${name}, which later commands would obey`, at };
  for (const file of filesInSight(facts)) {
    const exported =
      variablesOf(file).exportOf(name) ?? (scopeOf(pipeline) && file.once(exportedToCalls).get(name));
    if (exported) return { text: `${subject} sets ${name}, which is exported`, at: file.placeOf(exported) };
  }
  const allexport = optionsOf(facts).mayBeOn("allexport", pipeline);
  return allexport && { ...allexport, text: `set -a would export ${name}` };
}

function doubtAbout(
  name: string,
  definitions: readonly Write[],
  { pipeline, reader, subject }: PipedReader,
  effects: Effects,
  facts: Facts,
): Reason | undefined {
  const inside = definitions.filter(({ node }) => isInside(node, reader));
  const at = inside[0]?.node;
  const bound = assignmentBoundBy(inside, reader, facts);
  if (bound)
    return { text: `${subject} declares ${name}, which would also hold for a later assignment`, at: bound };

  const later = laterUseOf(name, pipeline, facts);
  if (!later?.within && mayBeShared(name, pipeline, facts))
    return {
      text: `${name} is not local, and files that source this one may use it`,
      remedy: "declare it local",
      at,
    };
  if (!later) return readByUnreadFile(name, reader, facts);
  if (later.isOwnState)
    return {
      text: `${name} would no longer start afresh in each loop that sets it`,
      remedy: "reset it before the loop",
      at: placeOf(later),
    };
  if (inside.some(({ isLocal }) => isLocal))
    return { text: `${subject} declares ${name}, which would hide the one used later`, at: placeOf(later) };

  const step = variablesOf(facts)
    .definitionsOf(name)
    .find((definition) => stepsOtherLoop(definition, later, reader, facts));
  if (step) return { text: `${subject} would change ${name}, which another loop goes by`, at: step.node };

  const purpose = purposeOf(name, definitions, reader);
  if (purpose === "result") return undefined;
  const own = definitionsBefore(name, later, reader, facts).find((definition) =>
    givesOwnValue(definition, purpose),
  );
  if (own)
    return {
      text: `${subject} would overwrite ${name}, whose own value is used later`,
      remedy: "give the loop's variable another name, or apply the fix if the new value is wanted",
      at: own.facts.placeOf(own.node),
    };
  if (purpose === "scratch" && hasDefault(later.use.node) && isReadIn(name, reader, facts))
    return { text: `${subject}'s own ${name} would take the place of a later default`, at: placeOf(later) };
  // At the end of the input `read` empties its variables, so a later use cannot be waiting for them.
  if (purpose === "line" && !effects.breaks && !isSetOutside(name, reader, facts))
    return {
      text: `${subject} would empty ${name}, which is used later`,
      remedy: "give the loop's variable another name",
      at: placeOf(later),
    };
  return undefined;
}

/** `local x` or `declare -i x` in the loop would go on to govern a plain `x=…` after it. */
function assignmentBoundBy(inside: readonly Write[], reader: Node, facts: Facts): Node | undefined {
  const declared = inside.find(({ name, node, scope, kind, flags }) => {
    const hasAttribute = kind !== "read" && kind !== "mapfile" && /[aAilu]/.test(flags);
    return hasAttribute || variablesOf(facts).localDeclarationOf(name, scope)?.node === node;
  });
  if (!declared) return undefined;
  const all = variablesOf(facts).definitionsOf(declared.name);
  const next = all[countUpTo(all, reader.end, ({ node }) => node.pos)];
  if (!next || next.scope !== declared.scope || next.isLocal) return undefined;
  return declared.isLocal || next.flags !== declared.flags ? next.node : undefined;
}

function definitionsInSight(name: string, facts: Facts): Write[] {
  return filesInSight(facts).flatMap((file) =>
    variablesOf(file)
      .definitionsOf(name)
      .filter(({ scope }) => !variablesOf(file).isLocalTo(name, scope))
      .map((definition) => ({ ...definition, facts: file })),
  );
}

function readByUnreadFile(name: string, reader: Node, facts: Facts): Reason | undefined {
  const at = sourcesOf(facts).direct.find(
    ({ command, facts: file }) => !file && (command.pos > reader.pos || scopeOf(command)),
  )?.command;
  if (!at || variablesOf(facts).isLocalTo(name, scopeOf(reader))) return undefined;
  const hasOwnValue = definitionsInSight(name, facts).some(
    (definition) => !isInside(definition.node, reader) && givesOwnValue(definition, "scratch"),
  );
  return hasOwnValue
    ? { text: `${name} would be overwritten, and a sourced file may use it`, at }
    : undefined;
}

/** `V=1 f` exports V to all that f runs. */
const exportedToCalls = (facts: Facts): Map<string, Node> =>
  new Map(
    facts.script
      .nodes("Command")
      .filter((command) => command.prefix.length > 0 && callsFunction(command, facts))
      .flatMap(({ prefix }) => prefix.filter((item) => item.type === "Assignment"))
      .map((assignment) => [assignment.name, assignment]),
  );

function placeOf({ use }: LaterUse): Span | string {
  return use.facts.placeOf(use.node);
}

/** Whether a file that sources this one may read the value that the variable has at `node`. */
export function mayBeShared(name: string, node: Node, facts: Facts): boolean {
  if (!isLibrary(facts) || isSubshell(frameOf(node)) || variablesOf(facts).isLocalTo(name, scopeOf(node)))
    return false;
  const { items, complete } = filesSharing(name, facts);
  return !complete || items.some((file) => readsGlobal(name, file));
}

/** The definitions outside the reader whose value the later use sees now. */
export function definitionsBefore(name: string, later: LaterUse, reader: Node, facts: Facts): Write[] {
  const seen = definitionsSeenBy(later.use, name) ?? definitionsInSight(name, facts);
  return seen.filter(({ node }) => !isInside(node, reader));
}

function isSetOutside(name: string, reader: Node, facts: Facts): boolean {
  return variablesOf(facts)
    .definitionsOf(name)
    .some(({ node }) => !isInside(node, reader));
}

function overwritesMatch({ pipeline, stage, reader }: PipedReader, facts: Facts): Reason | undefined {
  const matches = facts.script.nodes("TestBinary").filter(({ operator }) => operator === "=~");
  const later =
    matches.some((match) => isInside(match, reader)) && laterUseOf("BASH_REMATCH", pipeline, facts);
  if (!later || matches.some(({ pos }) => stage.end < pos && pos < later.use.node.pos)) return undefined;
  return { text: "the loop's =~ would overwrite BASH_REMATCH, which is read later", at: placeOf(later) };
}
