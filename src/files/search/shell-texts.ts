import { lstatSync } from "node:fs";
import { hostKindOf } from "../../hosts/names.ts";
import { libraryName } from "../../knowledge/file-kinds.ts";
import { baseName } from "../../syntax/dialect.ts";
import { offsetsOfWord } from "../../syntax/occurrences.ts";
import { headLength, kindOfFile, languageOfName, otherLanguageOf, textOfStart } from "../kind.ts";
import { readStart, sizeLimit } from "../read.ts";

/** Most files of a repository are no larger, and take one read. */
const SMALL = 32 * 1024;
const MOST_KEPT = 3_000_000;

/** Reads those of a repository's files that may be shell, or hold some. */
export class ShellTexts {
  readonly #readFile: ((path: string) => string | undefined) | undefined;
  /** "" for a file that is no shell. */
  readonly #kept = new Map<string, string>();
  #weight = 0;

  /** `readFile` stands in for the disk, where the files have been changed since the run began. */
  constructor(readFile: ((path: string) => string | undefined) | undefined) {
    this.#readFile = readFile;
  }

  bytesOf(path: string): Buffer | undefined {
    if (languageOfName(path) !== undefined && hostKindOf(path) === undefined) return undefined;
    try {
      const stats = lstatSync(path, { throwIfNoEntry: false });
      if (!stats?.isFile() || stats.size > sizeLimit) return undefined;
      const start = readStart(path, stats.size > SMALL ? headLength : stats.size);
      if (!mayBeShell(path, textOfStart(start.subarray(0, headLength)))) return undefined;
      return stats.size > SMALL ? readStart(path, stats.size) : start;
    } catch {
      // A file that cannot be read cannot be sourced either.
      return undefined;
    }
  }

  /** Whether the word stands in the file with no letter, digit or underscore on either side. */
  mentions(path: string, word: string): boolean {
    return !offsetsOfWord(word, this.textOf(path)).next().done;
  }

  textOf(path: string): string {
    let text = this.#kept.get(path);
    if (text !== undefined) return text;
    const bytes = this.bytesOf(path);
    text = (bytes && (this.#readFile ? this.#readFile(path) : bytes.toString())) ?? "";
    if (this.#weight > MOST_KEPT) this.#kept.clear();
    this.#weight = (this.#kept.size > 0 ? this.#weight : 0) + text.length + path.length;
    this.#kept.set(path, text);
    return text;
  }
}

function mayBeShell(path: string, start: string | undefined): boolean {
  if (start === undefined) return false;
  const kind = kindOfFile(path, start);
  if (kind.is !== "unknown") return kind.is !== "foreign";
  return libraryName.test(baseName(path)) && otherLanguageOf(path, start) === undefined;
}
