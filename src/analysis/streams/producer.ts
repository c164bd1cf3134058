import { type Node, someInside } from "../../syntax/nodes.ts";
import { commandName, literalOf } from "../../syntax/words.ts";
import { callsFunction, functionsOf } from "../calls/index.ts";
import { type Invocation, filesOf, hasOption, invocationOf } from "../commands/index.ts";
import { effectsOf } from "../effects/index.ts";
import type { Facts } from "../facts.ts";
import { isShownToExist } from "../state/index.ts";
import { fileCopiedBy } from "./cat.ts";

/** Whether a stage only prints its words or a file that is known to be there, or reshapes its input in a way that is written out. */
export function cannotFail(stage: Node, facts: Facts): boolean {
  if (stage.type !== "Command" || callsFunction(stage, facts)) return false;
  if (
    stage.redirects.some(({ type }) => type !== "HereString") ||
    effectsOf(stage, facts).first.has("leaves")
  )
    return false;
  const invocation = invocationOf(stage);
  const { traits, args, wrapper } = invocation;
  if (!traits?.cannotFail || wrapper) return false;
  const file = fileCopiedBy(stage, facts);
  if (traits.builtin || file) return !file || isShownToExist(file, facts);
  // sed's `q` can give a status.
  return filesOf(invocation).length === 0 && args.every((word) => !/[qQ] ?\d/.test(literalOf(word) ?? "q1"));
}

/** The part of a producer that goes on until its pipe is closed, such as `tail -f`, `yes` or `while :`. */
export function endlessPartOf(stages: readonly Node[], facts: Facts): Node | undefined {
  const isEndless = (node: Node): boolean => {
    if (node.type === "Word") return /^(if=)?\/dev\/(u?random|zero)$/.test(node.value);
    if (node.type !== "While") return node.type === "Command" && isEndlessCommand(invocationOf(node));
    const test = node.clause.commands.at(-1)?.command;
    return test?.type === "Command" && /^(:|true|sleep)$/.test(commandName(test) ?? "");
  };
  // `head` ends, and takes the stages before it along.
  const from = stages.findLastIndex(
    (stage) => stage.type === "Command" && invocationOf(stage).name === "head",
  );
  return stages.slice(from + 1).find((stage) => {
    const callees = stage.type === "Command" ? functionsOf(facts).calledBy(stage) : [];
    return [stage, ...callees.map(({ node }) => node)].some((code) => someInside(code, isEndless));
  });
}

function isEndlessCommand({ traits, wrapper, launched }: Invocation): boolean {
  return (traits?.neverEnds === true && wrapper?.name !== "timeout") || launched.some(isEndlessCommand);
}

/** Whether the last line that the stages print is never blank. `$(…)` would drop such lines. */
export function endsInText(stages: readonly Node[]): boolean {
  for (const stage of stages.toReversed()) {
    if (stage.type !== "Command") return false;
    const invocation = invocationOf(stage);
    const { prints, keepsLines } = invocation.traits ?? {};
    const selects = keepsLines === "matching" && !hasOption(invocation, "v");
    // Blank lines sort first.
    if (selects || (invocation.name === "sort" && !hasOption(invocation, "rR"))) return true;
    if (!keepsLines) return prints !== undefined && !["filter", "lines", "line"].includes(prints);
  }
  return false;
}

/** A bare `xargs` echoes, and `tr '\n' ' '` joins. */
export function printsOneLine({ traits, launched, args }: Invocation): boolean {
  if (traits?.language === "tr") return args.map(literalOf).join("") === "\\n ";
  return traits?.printsOneLine === true || (traits?.launchesAfter === 0 && launched.length === 0);
}
