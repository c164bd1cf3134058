import { traitsOf } from "../../analysis/command-table.ts";
import type { Facts } from "../../analysis/facts.ts";
import { type Expansion, type Meaning, meaningOf } from "../../analysis/meaning.ts";
import type { Reason } from "../../analysis/reason.ts";
import { PLAIN, Trait, UNSEEN, type Value } from "../../analysis/values/value.ts";
import { countUpTo } from "../../syntax/lines.ts";
import { type Node, parentOf } from "../../syntax/nodes.ts";
import { commandName, isParameter, solePart } from "../../syntax/words.ts";
import { excerpt } from "../transform.ts";
import { type Slot, isWholeWord } from "./code-string.ts";

export type WordCount =
  | { readonly is: "one" }
  | { readonly is: "several" | "unknown"; readonly because: Reason };

/** `eval "$cmd"` blinds the values after it. Where `cmd` is text in the script, that would only let each eval protect the next. */
export function seenValue(part: Expansion, facts: Facts): Value {
  const value = facts.values.ofPart(part);
  const at = value.evidence(Trait.Blind)?.at;
  const node = typeof at === "object" ? facts.script.nodeCovering(at.pos, at.end) : undefined;
  const [word] = node?.type === "Command" && commandName(node) === "eval" ? node.args : [];
  const run = word?.type === "Word" ? solePart(word) : undefined;
  const isText =
    run !== undefined && isParameter(run) && !facts.values.ofPart(run).has(UNSEEN & ~Trait.Blind);
  return isText ? value.without(Trait.Blind) : value;
}

/** A name alone does not show that an operand is there: `ls $dir` works without one. An option needs its value. */
function mayBeOmitted({ word }: Slot, meaning: Meaning): boolean {
  if (meaning.byValue || meaning.usage.asPath) return false;
  const owner = parentOf(word);
  const words: readonly Node[] =
    owner?.type === "Command" ? owner.args : owner?.type === "ArrayValue" ? owner.elements : [];
  const textOf = (node: Node | undefined): string => (node?.type === "Word" ? node.text : "");
  const leading = [owner?.type === "Command" ? owner.name : undefined, words[0], words[1]].map(textOf);
  const program = leading.map(traitsOf).find((traits) => traits?.operands);
  const previous = textOf(words[countUpTo(words, word.pos - 1, ({ pos }) => pos) - 1]);
  return program ? program.worksBare === true : !takesValue(previous, meaning);
}

/** `-av $dir` ends in a switch. Nothing demands the argument in `-l $1`, so there the option has to be named like it: `-u $user`. */
function takesValue(option: string, { subject, value }: Meaning): boolean {
  if (!option.startsWith("-") || option === "--") return false;
  const isCluster = /^-[A-Za-z]{2,3}$/.test(option);
  if (!isCluster && !value.has(Trait.Argument)) return true;
  const words = subject.toLowerCase().split("_");
  const name = option.replace(/^-+/, "").toLowerCase();
  return words.some((word) => word !== "" && (word.startsWith(name) || name.includes(word)));
}

/** How many words the author means by a splice that the string does not quote. */
export function wordCountOf(slot: Slot, part: Expansion, facts: Facts): WordCount {
  const meaning = meaningOf(part, facts);
  const { value, several } = meaning;
  const owner = parentOf(slot.word)?.type;
  const standsAlone = isWholeWord(slot) && (owner === "Command" || owner === "ArrayValue" || owner === "For");
  const shown = meaning.about(value.evidence(Trait.List | Trait.Code | Trait.Glob));
  if (shown) return { is: "several", because: shown };
  if (!standsAlone) return several ? { is: "unknown", because: several } : { is: "one" };

  const isOptional =
    value.has(Trait.Empty) ||
    (value.has(Trait.Unset) && !value.isOnly(Trait.Unset | Trait.NamedOne | Trait.Blind));
  const vanishes = isOptional ? meaning.about(value.evidence(Trait.Empty | Trait.Unset)) : undefined;
  if (vanishes) return { is: "several", because: vanishes };
  if (
    seenValue(part, facts)
      .without(Trait.NamedOne)
      .isOnly(PLAIN | Trait.Path) ||
    (meaning.one && !several && !mayBeOmitted(slot, meaning))
  )
    return { is: "one" };
  if (several) return { is: meaning.one ? "unknown" : "several", because: several };
  return {
    is: "unknown",
    because: { text: `nothing shows whether ${excerpt(part.text)} is one word or several`, at: part },
  };
}
