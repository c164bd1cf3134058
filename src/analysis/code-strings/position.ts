import { type CommandArgument, parentOf } from "../../syntax/nodes.ts";
import { isParameter, literalOf } from "../../syntax/words.ts";
import { invocationAs, sortOf } from "../commands/index.ts";
import type { Facts } from "../facts.ts";
import { CodeString, type Splice, isWholeWord } from "./code-string.ts";
import { type Position, mayBePrefix } from "./ingredients.ts";
import { PLACEHOLDERS } from "./template.ts";
import { wordsAround } from "./word-count.ts";

/** Where a splice stands in its code. */
export function positionOf(splice: Splice, code: CodeString, isArguments: boolean, facts: Facts): Position {
  const { word, pos, end } = splice;
  const isText = (from: number, to: number): boolean =>
    code.script.text.slice(from, to).replaceAll(PLACEHOLDERS, "") !== "";
  const isSplit = !/^(Assignment|Redirect|Default)$/.test(parentOf(word)?.type ?? "");
  const startsWord = !isText(word.pos, pos);
  const endsWord = isSplit && !isText(end, word.end);
  if (isArguments || !startsWord || !endsWord || parentOf(word)?.type !== "Command")
    return { leads: false, startsWord, endsWord };
  const words = wordsAround(word).slice(0, 12);
  const isPrefix = (each: CommandArgument): boolean => {
    const part = code.splices.find((other) => other.word === each && isWholeWord(other))?.part;
    return part ? isParameter(part) && mayBePrefix(part, facts) : /^\w+=/.test(each.text);
  };
  const [first, ...rest] = words.slice(
    Math.max(
      0,
      words.findIndex((each) => each === word || !isPrefix(each)),
    ),
  );
  const invocation = invocationAs(literalOf(first), first, rest);
  const leads =
    invocation.word === word ||
    sortOf(word, invocation) === "code" ||
    invocation.launched.some((inner) => inner.word === word);
  return { leads, startsWord, endsWord };
}
