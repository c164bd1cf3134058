import { readsOf } from "../../analysis/commands/index.ts";
import { type LaterUse, type Write, isReadIn } from "../../analysis/effects/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import type { PipedReader } from "../../analysis/streams/index.ts";
import type { Definition } from "../../analysis/symbols/index.ts";
import { STARTING_VALUE } from "../../knowledge/names.ts";
import { type Node, type While, enclosing, isInside, parentOf } from "../../syntax/nodes.ts";
import { loopsRound } from "../../syntax/search.ts";
import { literalOf } from "../../syntax/words.ts";

/**
 * What a variable is to the reader.
 * - `line`: the loop's `read` fills it. `scratch`: a round overwrites it for its own use.
 * - `target`: a lone `read` fills it, or the loop sets it to constants, or adds to it and also looks at it.
 * - `result`: it is only added to, or set when something is found.
 */
export type Purpose = "line" | "target" | "scratch" | "result";

export function purposeOf(
  name: string,
  definitions: readonly Write[],
  reader: PipedReader["reader"],
): Purpose {
  if (reader.type !== "While") return "target";
  const reads = readsOf(reader);
  if (definitions.some(({ command }) => command && reads.includes(command))) return "line";
  let purpose: Purpose = "result";
  for (const definition of definitions) {
    const { node, kind, value, scope, facts } = definition;
    const round = isInside(node, reader) ? reader : (scope ?? node);
    const isWorkedOn = isReadIn(name, { pos: node.end, end: round.end }, facts);
    if (addsToItself(definition, facts)) {
      if (isWorkedOn && definitions.length === 1) purpose = "target";
      continue;
    }
    if (kind !== "assignment") return "scratch";
    const isCompared = isReadIn(name, { pos: round.pos, end: node.pos }, facts);
    if (!isUnconditional(definition, reader) && (!isWorkedOn || isCompared)) continue;
    if (value?.type !== "Word" || literalOf(value) === undefined) return "scratch";
    purpose = "target";
  }
  return purpose;
}

/** Whether each round of the loop, or each call of the function that holds it, makes this definition. */
export function isUnconditional({ node, command }: Definition, loop: While): boolean {
  const statement = enclosing(node, "Statement");
  const list = statement && parentOf(statement);
  if (!list || statement.command !== command) return false;
  return (
    list === loop.body || list.type === "Script" || parentOf(parentOf(list) ?? list)?.type === "Function"
  );
}

function addsToItself({ kind, name, node }: Definition, facts: Facts): boolean {
  if (node.type === "Assignment" && (node.append || node.index)) return true;
  return kind === "default" || (kind !== "for" && isReadIn(name, node, facts));
}

/** Whether the definition is a step of another loop that goes by the variable, as `while [ $i -lt 3 ]` does. */
export function stepsOtherLoop(step: Definition, { within }: LaterUse, reader: Node, facts: Facts): boolean {
  const { name, node, scope } = step;
  if (!within || scope !== within.scope || node.pos < within.pos || isInside(node, reader)) return false;
  const [loop] = loopsRound(node);
  if (!loop || loop.pos > within.end || loop.end < reader.pos) return false;
  const isReadBetween = (pos: number, end: number): boolean => isReadIn(name, { pos, end }, facts);
  // A flag such as `first` is looked at and then changed, in the reader and in the next loop alike.
  if (!addsToItself(step, facts))
    return loop.pos > reader.end && isReadIn(name, reader, facts) && isReadBetween(loop.pos, node.pos);
  // A loop round the reader may show a running total, so only what comes first in it counts.
  if (isInside(reader, loop)) return isReadBetween(loop.pos, Math.min(node.pos, reader.pos));
  return isReadBetween(loop.pos, node.pos) || isReadBetween(node.end, loop.end);
}

/** Whether a definition outside the reader gives a value that is worth keeping. */
export function givesOwnValue({ kind, value }: Definition, purpose: Purpose): boolean {
  if (kind === "environment" || kind === "declaration" || kind === "unset") return false;
  if (value?.type === "ArrayValue") return value.elements.length > 0;
  const text = literalOf(value);
  return text !== "" && !(purpose === "target" && STARTING_VALUE.test(text ?? ""));
}

export function hasDefault(node: Node): boolean {
  return node.type === "ParameterExpansion" && node.operation?.type === "Default";
}
