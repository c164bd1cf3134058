import {
  LEADING_LISTS,
  LEADING_NUMBERS,
  LEADING_PATHS,
  LEADING_SWITCHES,
  NAME_SENSES,
  NARROWING_ENDINGS,
  type NameSense,
  SINGULAR_ENDINGS,
} from "../../knowledge/names.ts";

export function isSingular(sense: NameSense | undefined): boolean {
  return sense === "path" || sense === "word" || sense === "text" || sense === "secret";
}

/** The words of a list in `knowledge/`. */
export function wordSet(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/));
}

const endingIn = (list: string): RegExp => new RegExp(`(${list.replaceAll(/\s+/g, "|")})$`);

const SENSES = NAME_SENSES.map(({ sense, endings, words }) => ({
  sense,
  endings: endingIn(endings),
  words: wordSet(words),
}));
const [LEADS_LIST, NARROWS, NOT_PLURAL] = [
  endingIn(LEADING_LISTS),
  endingIn(NARROWING_ENDINGS),
  endingIn(SINGULAR_ENDINGS),
];
const [SWITCHES, NUMBERS, PATHS] = [
  wordSet(LEADING_SWITCHES),
  wordSet(LEADING_NUMBERS),
  wordSet(LEADING_PATHS),
];

const senses = new Map<string, NameSense | undefined>();

/** The last word of a name decides: `file_list` is a list and `list_file` a path. */
export function senseOfName(name: string): NameSense | undefined {
  if (senses.has(name)) return senses.get(name);
  if (senses.size > 10_000) senses.clear();
  const found = readName(name);
  // A copy, since a name cut from a script would keep the whole script in memory.
  senses.set(structuredClone(name), found);
  return found;
}

function readName(name: string): NameSense | undefined {
  const words = name
    .replaceAll(/([a-z])([A-Z])/g, "$1_$2")
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter(Boolean);
  const last = words.at(-1) ?? "";
  const first = words.length > 1 ? (words[0] ?? "") : "";
  const found = SENSES.find(({ endings, words: whole }) => whole.has(last) || endings.test(last))?.sense;
  if (LEADS_LIST.test(first) && !NARROWS.test(last)) return "list";
  if (SWITCHES.has(first) && found !== "list") return "switch";
  if (found) return found;
  if (NUMBERS.has(first)) return "word";
  if (last.length > 2 && last.endsWith("s") && !NOT_PLURAL.test(last)) return "plural";
  return PATHS.has(first) ? "path" : undefined;
}
