import {
  type Splice,
  elementThatSplits,
  isListExpansion,
  isWholeWord,
  whereWritten,
  wordCountOf,
} from "../../analysis/code-strings/index.ts";
import { invocationOf } from "../../analysis/commands/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { type Reason, excerpt } from "../../analysis/reason.ts";
import { Trait, valuesOf } from "../../analysis/values/index.ts";
import { parentOf } from "../../syntax/nodes.ts";
import { commandName, isParameter } from "../../syntax/words.ts";

/** Whether a splice is one word of data: surely, probably (`doubt`), or not (`code`). */
export function judgeSplice(
  splice: Splice,
  facts: Facts,
): { readonly doubt?: Reason; readonly code?: Reason } {
  const { part, quotes } = splice;
  const owner = parentOf(splice.word);
  const isProgram =
    quotes === "none" &&
    isWholeWord(splice) &&
    owner?.type === "Command" &&
    invocationOf(owner).word === splice.word;
  if (!part) return isProgram ? { code: { text: "each item is run as code" } } : {};
  const shown = excerpt(part.text);
  if (isProgram)
    return {
      code: { text: `${shown} is the command that the new shell runs, and may hold shell syntax`, at: part },
    };
  if (isArgumentList(splice)) {
    // In `"… $*"` all the words reach the code, so a caller in sight may count on their being read again.
    const again =
      part.text.includes("*") && isParameter(part)
        ? (elementThatSplits(part, facts)?.at ?? whereWritten("syntax", part, facts))
        : undefined;
    return again ? { code: { text: `${shown} holds words that are meant to be read again`, at: again } } : {};
  }
  if (isListExpansion(part) && (quotes === "none" || part.text.includes("@")))
    return { code: { text: `${shown} is a list`, at: part } };

  if (quotes === "single" && /^\$\d/.test(part.text) && /\{.*\bprint/.test(splice.word.text))
    return { code: { text: `${shown} was probably meant for awk, and lacks its backslash`, at: part } };

  const escaped = whereWritten("escaping", part, facts);
  const expands = whereWritten("expansion", part, facts);
  if (escaped) return { code: { text: `${shown} is already escaped to be read again`, at: escaped } };
  if (quotes === "double" && expands)
    return { code: { text: `${shown} holds an expansion for the new shell`, at: expands } };
  if (quotes !== "none" || (!isParameter(part) && part.type !== "CommandExpansion")) return {};
  const syntax = whereWritten("syntax", part, facts);
  if (syntax)
    return { code: { text: `${shown} holds shell syntax, which is read as code here`, at: syntax } };

  const count = wordCountOf(splice, part, facts);
  return count.is === "one"
    ? {}
    : count.is === "unknown"
      ? { doubt: count.because }
      : { code: count.because };
}

/** Whether the code shows an item to be one word, by how it writes it or by its place, or only prints it. */
export function takesAsOneWord(splices: readonly Splice[]): boolean {
  const items = splices.filter(({ part }) => !part);
  const isPrinted = ({ word }: Splice): boolean => {
    const owner = parentOf(word);
    return owner?.type === "Command" && commandName(owner) === "echo";
  };
  return items.every(isPrinted) || items.some(isInPlaceOfOneWord);
}

function isInPlaceOfOneWord(splice: Splice): boolean {
  const owner = parentOf(splice.word);
  if (splice.quotes !== "none" || !isWholeWord(splice) || owner?.type !== "Command") return true;
  const invocation = invocationOf(owner);
  // `cp {}` needs two words from each line.
  if (invocation.traits?.destination && invocation.operands.length === 1) return false;
  return /^(one|paths?|pattern|value)$/.test(invocation.roles.get(splice.word) ?? "");
}

/** `$$` and a counter cannot be code, and are no reason to touch the string. */
export function isHarmless({ part }: Splice, facts: Facts): boolean {
  if (!part) return false;
  return (
    part.type === "ArithmeticExpansion" ||
    (isParameter(part) && valuesOf(facts).ofPart(part).isOnly(Trait.Integer))
  );
}

/** `$@`, `$*` or `${a[@]}` as words of their own among a command's arguments. */
export function isArgumentList(splice: Splice): boolean {
  const { part, quotes, word } = splice;
  return (
    part !== undefined &&
    /^\$([@*]|\{([@*]|\w+\[[@*]\])\})$/.test(part.text) &&
    quotes === "none" &&
    isWholeWord(splice) &&
    parentOf(word)?.type === "Command"
  );
}
