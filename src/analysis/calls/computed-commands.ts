import { type CommandArgument, type Word, enclosing } from "../../syntax/nodes.ts";
import { flatPartsOf, isParameter, parameterName, solePart } from "../../syntax/words.ts";
import { invocationOf, shapeOf, stagesOf, traitsOf } from "../commands/index.ts";
import type { Facts } from "../facts.ts";
import { filesInSightOf } from "../project/index.ts";
import { variablesOf } from "../symbols/index.ts";
import { functionsOf } from "./functions.ts";

export const FOUND_ON_PATH = "/found/on/path";

/** More assignments than this to a command's variable are not looked through. */
const MAX_VALUES = 16;

/** The values in sight of a command word such as `$SSH`. Undefined stands for one that could be anything. */
export function programsNamedBy(word: CommandArgument | undefined, facts: Facts): (string | undefined)[] {
  const part = word?.type === "Word" ? solePart(word) : undefined;
  if (!part || !isParameter(part) || !/^[A-Za-z_]/.test(parameterName(part))) return [undefined];
  const definitions = filesInSightOf(parameterName(part), facts).flatMap((file) =>
    variablesOf(file)
      .definitionsOf(parameterName(part))
      .slice(0, MAX_VALUES + 1),
  );
  if (definitions.length > MAX_VALUES) return [undefined];
  return definitions
    .filter(({ kind }) => kind !== "declaration" && kind !== "unset")
    .map(({ value }) => {
      const first = value?.type === "ArrayValue" ? value.elements[0] : value;
      if (!first) return undefined;
      if (looksUpCommand(first)) return FOUND_ON_PATH;
      const text =
        value?.type === "ArrayValue" ? value.elements.map((each) => each.value).join(" ") : first.value;
      return /^[^\s/]*[$`][^\s/]*(\s|$)/.test(text) ? undefined : text;
    });
}

/** `$(which ssh)`, with or without a fallback. */
function looksUpCommand(word: Word): boolean {
  const [part] = flatPartsOf(word);
  const [stage] = part?.type === "CommandExpansion" ? stagesOf(part) : [];
  const first = stage?.type === "AndOr" ? stage.commands[0] : stage;
  return first?.type === "Command" && invocationOf(first).traits?.findsCommand === true;
}

/** Whether a computed command word may name a function or a builtin rather than a program. */
export function mayBeShellCode(word: Word, facts: Facts): boolean {
  if (shapeOf(word).includes("/")) return false;
  const programs = programsNamedBy(word, facts);
  // With no value in sight, `$AWK` comes from the environment and `$callback` from a caller.
  if (programs.length === 0) return enclosing(word, "Function") !== undefined && /[a-z]/.test(word.text);
  return programs.some((program) => {
    if (program === undefined) return true;
    const [name = ""] = program.split(/\s/, 1);
    if (name === "") return true;
    return (
      functionsOf(facts).named(name).length > 0 ||
      (traitsOf(name)?.builtin === true && traitsOf(name)?.language !== "echo")
    );
  });
}
