import { distance } from "fastest-levenshtein";

/** " (did you mean X?)" for the known name that a wrong one was probably meant to be, else "". */
export function didYouMean(wrong: string, known: readonly string[]): string {
  const typed = wrong.toLowerCase();
  const ranked = known
    .map((name) => ({ name, slips: distance(typed, name.toLowerCase()) }))
    .toSorted((a, b) => a.slips - b.slips);
  const meant =
    ranked.find(({ slips }) => slips <= Math.max(2, typed.length / 3) && slips < typed.length) ??
    ranked.find(({ name }) => typed.length > 2 && name.toLowerCase().includes(typed));
  return meant ? ` (did you mean ${meant.name}?)` : "";
}
