import { frameOf, isLoop } from "./control.ts";
import {
  type CommandExpansionPart,
  type Node,
  type NodeOf,
  type ParameterPart,
  type Word,
  enclosing,
  forEachChild,
  parentOf,
} from "./nodes.ts";
import type { Script } from "./script.ts";
import { parameterName } from "./words.ts";

/** The node and all that it holds, outer before inner. */
export function nodesInside(root: Node): Node[] {
  const nodes: Node[] = [];
  const visit = (node: Node): void => {
    nodes.push(node);
    forEachChild(node, visit);
  };
  visit(root);
  return nodes;
}

/** The loops that hold the node within its function or subshell, innermost first. */
export function loopsRound(node: Node): Node[] {
  const frame = frameOf(node);
  const loops: Node[] = [];
  for (let above = parentOf(node); above; above = parentOf(above)) {
    if (isLoop(above)) loops.push(above);
    if (above === frame) break;
  }
  return loops;
}

/** Every `$x`, and then every `${x…}`. */
export function parametersIn(script: Script): ParameterPart[] {
  return [...script.nodes("SimpleExpansion"), ...script.nodes("ParameterExpansion")];
}

/** A read of the positional parameters, and the highest one that it can see. */
export interface ArgumentRead {
  readonly node: Node;
  readonly highest: number;
}

/** Each `$1`, `$@`, `$#` and `for` without a list, in arithmetic too, that is outside the code's functions. */
export function argumentReadsIn(code: Script): ArgumentRead[] {
  const read = (node: Node, name = ""): ArgumentRead[] =>
    /^([1-9]\d*|[@*#])$/.test(name) && !enclosing(node, "Function")
      ? [{ node, highest: Number(name) || Infinity }]
      : [];
  return [
    ...parametersIn(code).flatMap((part) => read(part, parameterName(part))),
    // In arithmetic the parser gives a plain `$1` no parts.
    ...code.nodes("ArithmeticWord").flatMap((word) => read(word, /^\$(\d)\w*$/.exec(word.value)?.[1])),
    ...code.nodes("For").flatMap((loop) => (loop.wordlist ? [] : read(loop, "@"))),
  ];
}

/** The `$(…)` or the backticks that are the whole word, with no quotes round them. */
export function bareSubstitutionIn(word: Word | undefined): CommandExpansionPart | undefined {
  const [part, rest] = word?.parts ?? [];
  return part?.type === "CommandExpansion" && !rest ? part : undefined;
}

/** The substitution that runs this command and nothing else. */
export function substitutionOf(
  command: Node,
): NodeOf<"CommandExpansion" | "ProcessSubstitution"> | undefined {
  const statement = parentOf(command);
  const list = statement?.type === "Statement" ? parentOf(statement) : undefined;
  const above = list?.type === "Script" && list.commands.length === 1 ? parentOf(list) : undefined;
  return above?.type === "CommandExpansion" || above?.type === "ProcessSubstitution" ? above : undefined;
}

/** Whether the command is a statement by itself: not in a pipeline, an `&&` list or the background. */
export function isWholeStatement(command: Node): boolean {
  const above = parentOf(command);
  return above?.type === "Statement" && !above.background;
}
