import { type CommandArgument, type Node, parentOf } from "../../syntax/nodes.ts";
import { invocationOf, traitsOf } from "../commands/index.ts";
import type { Facts } from "../facts.ts";
import { type Expansion, Meaning, meaningOf } from "../intent/index.ts";
import { type Reason, excerpt } from "../reason.ts";
import { ABSENT, PLAIN, Trait, Value, valuesOf } from "../values/index.ts";
import { type Splice, isWholeWord } from "./code-string.ts";
import { runsOwnText } from "./ingredients.ts";
import { PLACEHOLDER, withHoles } from "./template.ts";

export type WordCount =
  | { readonly is: "one" }
  | { readonly is: "several" | "unknown"; readonly because: Reason };

/** The value, without the doubt that an `eval` of the script's own text casts on it. */
export function seenValue(part: Expansion, facts: Facts): Value {
  const value = valuesOf(facts).ofPart(part);
  return runsOwnText(value.evidence(Trait.Blind)?.at, facts) ? value.without(Trait.Blind) : value;
}

/** The words of the command or the array that a word stands in, without the `:` that makes a piece parse. */
export function wordsAround(word: Node): readonly CommandArgument[] {
  const owner = parentOf(word);
  if (owner?.type === "ArrayValue") return owner.elements;
  if (owner?.type !== "Command") return [];
  return !owner.name || owner.name.text === ":" ? owner.args : [owner.name, ...owner.args];
}

const textOf = (node: Node | undefined): string => (node?.type === "Word" ? node.text : "");

/** A name alone does not show that an operand is there: `ls $dir` works without one. An option needs its value. */
function mayBeOmitted({ word }: Splice, meaning: Meaning): boolean {
  if (meaning.byValue || meaning.usage.asPath) return false;
  const owner = parentOf(word);
  if (owner?.type === "Command" && invocationOf(owner).roles.get(word) === "value") return false;
  const words = wordsAround(word);
  const isValue = takesValue(textOf(words[words.findIndex((each) => each === word) - 1]), meaning);
  if (meaning.value.has(Trait.Unset | Trait.Output) && words[0] !== word) return !isValue;
  const program = words
    .slice(0, 3)
    .map((each) => traitsOf(textOf(each)))
    .find((traits) => traits?.operands);
  return program ? program.worksBare === true : !isValue;
}

/** What `$(which nice)` finds, or a value that the script tests, may be meant to vanish. A program with its options is not. */
function mayComeToNothing({ word }: Splice, meaning: Meaning): boolean {
  if (!meaning.value.has(Trait.Doubted)) return false;
  const words = wordsAround(word);
  const place = words.indexOf(word);
  if (place !== 0) return !takesValue(textOf(words[place - 1]), meaning);
  const next = textOf(words[1]);
  return next === "" || traitsOf(next) !== undefined || PLACEHOLDER.test(next) || next.includes("/");
}

/** `-av $dir` ends in a switch. Nothing demands the argument in `-l $1`, so there the option has to be named like it: `-u $user`. */
function takesValue(option: string, { subject, value }: Meaning): boolean {
  if (!/^--?[^-=][^=]*$/.test(option)) return false;
  const isCluster = /^-[A-Za-z]{2,3}$/.test(option);
  if (!isCluster && !value.has(Trait.Argument)) return true;
  const words = subject.toLowerCase().split("_");
  const name = option.replace(/^-+/, "").toLowerCase();
  return words.some((word) => word !== "" && (word.startsWith(name) || name.includes(word)));
}

/** How many words the author means by a splice that the string does not quote. */
export function wordCountOf(splice: Splice, part: Expansion, facts: Facts): WordCount {
  const meaning = meaningOf(part, facts);
  const { value } = meaning;
  const several = meaning.several ?? meaning.padding;
  const owner = parentOf(splice.word)?.type;
  const isSplit = owner === "Command" || owner === "ArrayValue" || owner === "For";
  const standsAlone = isSplit && isWholeWord(splice);
  const shown = meaning.about(value.evidence(Trait.List | Trait.Code | Trait.Glob));
  if (shown) return { is: "several", because: shown };
  // With its values empty, `$a$b` is no word, nor is `$a\$b`, and `$a#` starts a comment.
  const rest = withHoles(splice.word.text).replace(/^(\0|\$\w+|\$\{\w+\})+/, "");
  const empty =
    isSplit && !standsAlone && /^(#|$)/.test(rest) ? meaning.about(value.evidence(ABSENT)) : undefined;
  if (empty) return { is: rest === "" ? "several" : "unknown", because: empty };
  if (!standsAlone) {
    // `-r$(echo $files | sed 's/ / -r/g')` starts a list.
    const because =
      several ?? (isSplit && !meaning.one ? meaning.about(value.evidence(Trait.Output)) : undefined);
    return because ? { is: "unknown", because } : { is: "one" };
  }

  const isOptional =
    value.has(ABSENT) ||
    (value.has(Trait.Unset) && !value.isOnly(Trait.Unset | Trait.NamedOne | Trait.Blind));
  const vanishes = isOptional ? meaning.about(value.evidence(ABSENT | Trait.Unset)) : undefined;
  if (vanishes) return { is: "several", because: vanishes };
  const doubted = mayComeToNothing(splice, meaning)
    ? meaning.about(value.evidence(Trait.Doubted))
    : undefined;
  if (doubted) return { is: "unknown", because: doubted };
  if (
    seenValue(part, facts)
      .without(Trait.NamedOne)
      .isOnly(PLAIN | Trait.Path) ||
    (meaning.one && !several && !mayBeOmitted(splice, meaning))
  )
    return { is: "one" };
  if (several) return { is: meaning.one ? "unknown" : "several", because: several };
  return {
    is: "unknown",
    because: { text: `nothing shows whether ${excerpt(part.text)} is one word or several`, at: part },
  };
}
