import type { Word } from "../../syntax/nodes.ts";
import { isPattern } from "../../syntax/word-pieces.ts";
import { isParameter, partsOf, solePart } from "../../syntax/words.ts";
import { functionsOf } from "../calls/index.ts";
import type { Facts } from "../facts.ts";
import type { WordRole } from "../roles/index.ts";
import { givesElements } from "../symbols/index.ts";
import { isOneArgument, isOneField, valuesOf } from "../values/index.ts";
import type { Expansion } from "./meaning.ts";
import { quotesWouldShowMore } from "./usage.ts";

/**
 * Whether all that is known of the script would be the same with these expansions quoted. Nearly always
 * it is, and the script then needs no second analysis.
 */
export function quotesKeepFacts(
  parts: Iterable<Expansion>,
  word: Word,
  role: WordRole,
  facts: Facts,
): boolean {
  if (changesFields(word, role, facts)) return false;
  for (const part of parts) if (isParameter(part) && quotesWouldShowMore(part, facts)) return false;
  return true;
}

/** A loop's variable, an array or a function gets what the word splits into: `f="my notes"; keep $f`. */
function changesFields(word: Word, role: WordRole, facts: Facts): boolean {
  // What is known of a function in another file does not depend on the calls in this one.
  const reachesOwnFunction =
    role.kind === "parameter" &&
    functionsOf(facts)
      .calledBy(role.call)
      .some((callee) => callee.facts === facts);
  if (role.kind !== "list" && !reachesOwnFunction) return false;
  const sole = solePart(word);
  if ((sole && isParameter(sole) && givesElements(sole, facts)) || partsOf(word).some(isPattern))
    return false;
  const value = valuesOf(facts).ofWord(word);
  return !(role.kind === "list" ? isOneField(value) : isOneArgument(value));
}
