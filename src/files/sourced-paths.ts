import { basename, dirname, join, sep } from "node:path";
import { liesOutside } from "../analysis/project/index.ts";
import { addTo } from "../syntax/script.ts";

/** `. PATH`, `source PATH` or `source=PATH`, up to the end of the word. */
const SOURCING = /[\s;&|{(](?:\.[ \t]|source[ \t=])[ \t]*((?:\$\(.*\)|`.*`|[^\s;&|<>)])+)/g;
const COMMAND_START = /^(?:[^#]*(?:[;&|{()!]|\b(?:then|do|else|if|command|builtin)))?[ \t]*$/;

/**
 * The paths that a script may source, as far as they are written out: `lib/helpers` for `. "$ROOT/lib/helpers"`.
 * A search runs over every script of a repository before any is parsed, so it goes by the text. The files that it
 * finds are still judged like any other.
 */
export function sourcedTailsIn(text: string): string[] {
  const code = `\n${text}`;
  const words = [...code.matchAll(SOURCING)].flatMap(({ index, 0: whole, 1: word = "" }) => {
    const before = code.slice(code.lastIndexOf("\n", index) + 1, index + 1);
    if (whole.startsWith("source=", 1)) return /#\s*shellcheck /.test(before) ? [word] : [];
    return COMMAND_START.test(before) ? spellingsOf(word, code) : [];
  });
  const tails = words.map(tailOf).filter((tail) => tail !== undefined);
  // Copies, since a string cut from a script would keep the whole script in memory.
  return structuredClone([...new Set(tails)]);
}

/** `. "$lib"` stands for whatever is assigned to `lib`, or what a loop gives it. */
function spellingsOf(word: string, code: string): string[] {
  const name = /^"?\$\{?([A-Za-z_]\w*)\}?"?$/.exec(word)?.[1];
  if (name === undefined) return [word];
  const settings = code.matchAll(new RegExp(String.raw`\b${name}=(.*)|\bfor ${name} in ([^;\n]*)`, "g"));
  return [...settings].flatMap(([, value, list]) =>
    value === undefined ? (list?.split(/\s+/) ?? []) : [value],
  );
}

function tailOf(word: string): string | undefined {
  const bare = word
    .replaceAll(/["']/g, "")
    .replace(/^\$\{\w+:?[-=](.*)\}$/, "$1")
    .trim();
  if (liesOutside(bare)) return undefined;
  const tail = bare.replace(/^.*(?:[)}`]|\$\w+)/, "").replace(/^(?:\.{0,2}\/)+/, "");
  const isWhole = tail === bare || bare.at(-tail.length - 1) === "/";
  return isWhole && /^[\w.+/-]*(?:[\w.+-]|\/\*(?:\.\w+)?)$/.test(tail) ? tail : undefined;
}

/** The files that a script's `.` may mean: the scripts themselves, and the files that show no kind. */
export class Sourceable {
  readonly #byName = new Map<string, string[]>();
  readonly #byFolderName = new Map<string, string[]>();

  add(path: string): void {
    addTo(this.#byName, basename(path), path);
    addTo(this.#byFolderName, basename(dirname(path)), path);
  }

  /** The file that the path names from the script's folder or one above, else the only one that ends so. */
  meantBy(tail: string, script: string): string[] {
    const [, folder, ending = ""] = /^(.*)\/\*(.*)$/.exec(tail) ?? [];
    const placeOf = folder === undefined ? (path: string): string => path : dirname;
    const route = join(sep, folder ?? tail);
    const fitting = ((folder === undefined ? this.#byName : this.#byFolderName).get(basename(route)) ?? [])
      .filter((path) => placeOf(path).endsWith(route))
      .filter((path) => folder === undefined || (path.endsWith(ending) && !basename(path).startsWith(".")));
    if (new Set(fitting.map(placeOf)).size <= 1) return fitting;
    for (let above = dirname(script); above !== dirname(above); above = dirname(above)) {
      const exact = fitting.filter((path) => placeOf(path) === above + route);
      if (exact.length > 0) return exact;
    }
    return [];
  }
}
