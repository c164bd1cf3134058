import { type Command, type CommandArgument, parentOf } from "../../syntax/nodes.ts";
import { isParameter, parameterName, solePart } from "../../syntax/words.ts";
import type { Facts } from "../facts.ts";
import { variablesOf } from "../symbols/index.ts";
import { liesOutside } from "./source-paths.ts";
import { sourcesOf } from "./sources.ts";

/** More assignments than this to the variable in `. "$file"` are not looked through. */
const MAX_DEFINITIONS = 8;
const EXPANSION = /\$\((?:[^()]|\([^()]*\))*\)|`[^`]*`|\$\{[^}]*\}|\$[\w@]+/g;

/** Whether it sources files whose names are worked out as it runs, as a loader of plugins does. */
export function loadsByPattern(facts: Facts): boolean {
  return facts.once(loadedPaths) !== undefined;
}

/** Whether one of those names may be this path. */
export function mayLoadByPattern(path: string, facts: Facts): boolean {
  return facts.once(loadedPaths)?.test(path) === true;
}

function loadedPaths(facts: Facts): RegExp | undefined {
  const unfollowed = sourcesOf(facts).direct.filter((source) => !source.facts);
  const spellings = new Set(unfollowed.flatMap(({ command }) => spellingsOf(command, facts)));
  const patterns = [...spellings].flatMap((spelling) => patternOf(spelling) ?? []);
  return patterns.length > 0 ? new RegExp(`/(?:${patterns.join("|")})$`) : undefined;
}

/** `. "$file"` stands for what is assigned to `file`, or what a loop gives it. */
function spellingsOf({ args }: Command, facts: Facts): string[] {
  const word: CommandArgument | undefined = args.find(({ text }) => text !== "--");
  if (word?.type !== "Word") return [];
  const part = solePart(word);
  if (!part || !isParameter(part)) return [word.text];
  return variablesOf(facts)
    .definitionsOf(parameterName(part))
    .slice(0, MAX_DEFINITIONS)
    .flatMap(({ node, value }) => {
      const loop = parentOf(node);
      if (loop?.type === "For") return loop.wordlist?.map(({ text }) => text) ?? [];
      return value?.type === "Word" ? [value.text] : [];
    });
}

/** The last folder and the name, such as `plugins/*.sh`. Undefined if the name is fixed, or nothing at all is. */
function patternOf(spelling: string): string | undefined {
  if (liesOutside(spelling)) return undefined;
  const steps = spelling.replaceAll(EXPANSION, "*").replaceAll(/["']/g, "").split("/");
  const tail = steps.slice(-2).filter((step) => step !== "." && step !== "..");
  if (!/[*?[{]/.test(tail.join("/").replace(/^\*\//, "")) || !/\w/.test(tail.join(""))) return undefined;
  return tail
    .join("/")
    .split(/(?:[*?]|\[[^\]]*\]|\{[^}]*\})+/)
    .map((piece) => piece.replaceAll(/\W/g, String.raw`\$&`))
    .join("[^/]*");
}
