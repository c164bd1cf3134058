import type { Node, ParameterPart, Word } from "../../syntax/nodes.ts";
import { expandsToList, isParameter, solePart } from "../../syntax/words.ts";
import { shapeOf } from "../commands/index.ts";
import type { Facts, Site } from "../facts.ts";
import { meaningOf } from "../intent/index.ts";
import { type Reason, excerpt } from "../reason.ts";
import { scopeOf } from "../symbols/index.ts";
import { SEVERAL, Trait, valuesOf } from "../values/index.ts";
import { originsOf } from "./origins.ts";

/** `f "-l -a"` counts on `eval "ls $@"` to split its one argument, and `a=("-o $x")` on `eval "${a[@]}"`. */
export function elementThatSplits(part: ParameterPart, facts: Facts): Reason | undefined {
  const seen = new Set<Node>();
  const lists: Site<ParameterPart>[] = [{ node: part, facts }];
  const text = `${excerpt(part.text)} gets a list, a glob or nothing as one word, and now splits it`;
  for (const list of lists) {
    for (const origin of originsOf(list.node, list.facts, facts)) {
      // Only the values know what other scripts pass to this one.
      const isScripts = origin.kind === "argument" && !scopeOf(list.node);
      const given = isScripts ? valuesOf(list.facts).ofPart(list.node).evidence(SEVERAL) : undefined;
      if (given) return { text, at: given.at };
      if (origin.kind !== "word" || seen.has(origin.node)) continue;
      const { node, facts: file } = origin;
      seen.add(node);
      const sole = solePart(node);
      if (sole && isParameter(sole) && sole.text.includes("@")) lists.push({ node: sole, facts: file });
      else if (isSplitAgain(node, file)) return { text, at: file.placeOf(node) };
    }
  }
  return undefined;
}

export function isSplitAgain(word: Word, facts: Facts): boolean {
  if (!/["'\\]/.test(word.text)) return false;
  const sole = solePart(word);
  if (sole && (isParameter(sole) || sole.type === "CommandExpansion")) {
    if (isParameter(sole) && expandsToList(sole) && sole.text.includes("*")) return true;
    const meaning = meaningOf(sole, facts);
    return Boolean(meaning.several ?? meaning.absent) || (meaning.value.has(Trait.Output) && !meaning.one);
  }
  return /^$|[\s*?]/.test(shapeOf(word));
}
