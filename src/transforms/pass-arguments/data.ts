import type { Facts } from "../../analysis/facts.ts";
import type { Reason } from "../../analysis/reason.ts";
import { Trait } from "../../analysis/values/value.ts";
import { isParameter } from "../../syntax/words.ts";
import { type Slot, isWholeWord, namesCommand } from "../code-strings/code-string.ts";
import { isListExpansion } from "../code-strings/splices.ts";
import { wordCountOf } from "../code-strings/word-count.ts";
import { writtenText } from "../code-strings/written-text.ts";
import { excerpt } from "../transform.ts";

/** Whether a splice is one word of data: surely, probably (`doubt`), or not (`code`). */
export function judgeSplice(slot: Slot, facts: Facts): { readonly doubt?: Reason; readonly code?: Reason } {
  const { part, quotes } = slot;
  const isProgram = quotes === "none" && namesCommand(slot) && isWholeWord(slot);
  if (!part) return isProgram ? { code: { text: "each item is run as code" } } : {};
  const shown = excerpt(part.text);
  if (isProgram) return { code: { text: `${shown} is the command, and may be code`, at: part } };
  if (isListExpansion(part) && (quotes === "none" || part.text.includes("@")))
    return { code: { text: `${shown} is a list`, at: part } };

  if (quotes === "single" && /^\$\d/.test(part.text) && /\{.*\bprint/.test(slot.word.text))
    return { code: { text: `${shown} was probably meant for awk, and lacks its backslash`, at: part } };

  const { syntax, expands, escaped } = writtenText(part, facts);
  if (escaped) return { code: { text: `${shown} is already escaped to be read again`, at: escaped } };
  if (quotes === "double" && expands)
    return { code: { text: `${shown} holds an expansion for the new shell`, at: expands } };
  if (quotes !== "none" || (!isParameter(part) && part.type !== "CommandExpansion")) return {};
  if (syntax)
    return { code: { text: `${shown} holds shell syntax, which is read as code here`, at: syntax } };

  const count = wordCountOf(slot, part, facts);
  return count.is === "one"
    ? {}
    : count.is === "unknown"
      ? { doubt: count.because }
      : { code: count.because };
}

/** `$$` and a counter cannot be code, and are no reason to touch the string. */
export function isHarmless({ part }: Slot, facts: Facts): boolean {
  if (!part) return false;
  return (
    part.type === "ArithmeticExpansion" ||
    (isParameter(part) && facts.values.ofPart(part).isOnly(Trait.Integer))
  );
}
