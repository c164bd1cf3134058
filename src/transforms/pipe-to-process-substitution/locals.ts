import { callsFunction } from "../../analysis/calls/index.ts";
import { traitsOf } from "../../analysis/commands/index.ts";
import { type Effects, type Write, effectsOf, isReadIn, laterUseOf } from "../../analysis/effects/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { isLibrary } from "../../analysis/project/index.ts";
import type { PipedReader } from "../../analysis/streams/index.ts";
import { variablesOf } from "../../analysis/symbols/index.ts";
import { startsLine } from "../../fixes/layout.ts";
import { frameOf } from "../../syntax/control.ts";
import { type FunctionNode, type Node, type While, isInside, parentOf } from "../../syntax/nodes.ts";
import { commandName } from "../../syntax/words.ts";
import { isUnconditional } from "./purpose.ts";

/**
 * The working variables to declare `local` ahead of the loop. In a library they would otherwise reach
 * the files that source it. There are none unless the function is waiting for a result of the loop.
 */
export function newLocalsFor(
  { pipeline, producers, reader }: PipedReader,
  effects: Effects,
  facts: Facts,
): string[] {
  const { script } = facts;
  const variables = variablesOf(facts);
  const scope = frameOf(pipeline);
  if (facts.dialect !== "bash" || !isLibrary(facts) || scope.type !== "Function" || reader.type !== "While")
    return [];
  const statement = parentOf(pipeline);
  const list = statement && parentOf(statement);
  if (!startsLine(pipeline, script) || statement?.type !== "Statement" || pipeline.prefixes.length > 0)
    return [];
  // The declaration has a status of its own.
  if (list?.type !== "CompoundList" || isReadIn("?", pipeline, facts)) return [];

  // A local also hides the global from the producer, and from whatever the function runs later.
  const { first } = effectsOf(scope, facts);
  if (
    first.has("hidden") ||
    first.has("unknownCommand") ||
    !producers.every((stage) => isProgram(stage, facts))
  )
    return [];

  const sets = [...effects.sets].filter(([name]) => name !== "_");
  const unused = sets.filter(([name]) => !laterUseOf(name, pipeline, facts));
  if (unused.length === sets.length) return [];
  return unused
    .filter(
      ([name, writes]) => !variables.isLocalTo(name, scope) && isPrivate(name, writes, reader, scope, facts),
    )
    .map(([name]) => name);
}

function isProgram(stage: Node, facts: Facts): boolean {
  return (
    stage.type === "Command" && traitsOf(commandName(stage)) !== undefined && !callsFunction(stage, facts)
  );
}

/** Whether each round sets the variable before it reads it, and nothing else in the function has to do with it. */
function isPrivate(
  name: string,
  writes: readonly Write[],
  loop: While,
  scope: FunctionNode,
  facts: Facts,
): boolean {
  const [first] = writes;
  const mayBeExported = name !== "REPLY" && !/[a-z]/.test(name);
  if (!first || mayBeExported || !isInside(first.node, loop)) return false;
  if (!isInside(first.node, loop.clause) && !isUnconditional(first, loop)) return false;
  const outside = [
    { pos: scope.pos, end: first.node.end },
    { pos: loop.end, end: scope.end },
  ];
  if (outside.some((part) => isReadIn(name, part, facts))) return false;
  if (first.node.type === "Assignment" && (first.node.append || first.node.index)) return false;
  return (effectsOf(scope, facts).sets.get(name) ?? []).every(({ node }) => isInside(node, loop));
}
