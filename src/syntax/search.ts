import { frameOf, isLoop } from "./control.ts";
import {
  type CommandExpansionPart,
  type Node,
  type NodeOf,
  type ParameterPart,
  type Word,
  forEachChild,
  parentOf,
} from "./nodes.ts";
import type { Script } from "./script.ts";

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
