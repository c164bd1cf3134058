import type { Facts } from "../../analysis/facts.ts";
import { type Expansion, meaningOf } from "../../analysis/meaning.ts";
import type { Reason } from "../../analysis/reason.ts";
import { PLAIN, Trait, type Value } from "../../analysis/values/value.ts";
import { parentOf } from "../../syntax/nodes.ts";
import { excerpt } from "../transform.ts";
import { type Slot, isWholeWord } from "./code-string.ts";

export type WordCount =
  | { readonly is: "one" }
  | { readonly is: "several" | "unknown"; readonly because: Reason };

/** Any `eval "$cmd"` blinds the values after it, and counting that would let each eval protect itself. */
export function seenValue(part: Expansion, facts: Facts): Value {
  const value = facts.values.ofPart(part);
  const at = value.evidence(Trait.Blind)?.at;
  const isEval =
    typeof at === "object" && /^eval\s+"?\$\{?[A-Za-z_]\w*\}?["\s]/.test(`${facts.script.textOf(at)} `);
  return isEval ? value.without(Trait.Blind) : value;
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
    value.has(Trait.Empty) || (value.has(Trait.Unset) && !value.isOnly(Trait.Unset | Trait.NamedOne));
  const vanishes = isOptional ? meaning.about(value.evidence(Trait.Empty | Trait.Unset)) : undefined;
  if (vanishes) return { is: "several", because: vanishes };
  if (seenValue(part, facts).isOnly(PLAIN | Trait.Path) || (meaning.one && !several)) return { is: "one" };
  if (several) return { is: meaning.one ? "unknown" : "several", because: several };
  return {
    is: "unknown",
    because: { text: `nothing shows whether ${excerpt(part.text)} is one word or several`, at: part },
  };
}
