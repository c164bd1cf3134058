import { lstatSync, readdirSync, realpathSync, statSync, type Dirent } from "node:fs";
import { join, resolve, sep } from "node:path";
import { shellOfName } from "../syntax/dialect.ts";
import { isIgnored, rulesAbove, rulesInside, type IgnoreRules } from "./gitignore.ts";
import type { PathTest } from "./globs.ts";
import { foreignLanguage, headLength, isRecordedOutput, kindOfFile } from "./kind.ts";
import { byPath, shownPath } from "./paths.ts";
import { readProblem, UsageError, type Problem } from "./problem.ts";
import { readStart, refuseIrregular } from "./read.ts";
import { isTemporaryName } from "./write.ts";

export interface ScriptFile {
  /** Free of symbolic links, and spelled as it is shown. */
  readonly path: string;
  /** The path that tells what kind of script it is: a link `.bashrc` says more than its target `dots/rc`. */
  readonly name: string;
  readonly size: number;
}

export interface SkippedFile {
  readonly path: string;
  readonly language: string;
}

export interface Search {
  /** Paths from the command line: a file is taken whatever its name. */
  readonly named: readonly string[];
  /** Paths from a list such as `git ls-files` prints: a file is taken only if it is a shell script. */
  readonly listed: readonly string[];
  /** Builds the test for absolute paths at or below a folder that the user gave. */
  readonly excludedBelow: (folder: string) => PathTest;
  /** Take a named file even if it says that it is in another language. */
  readonly forceNamed: boolean;
}

export interface Found {
  /** In path order, each once. */
  readonly scripts: readonly ScriptFile[];
  readonly skipped: readonly SkippedFile[];
  readonly problems: readonly Problem[];
}

const passedOver: ReadonlySet<string> = new Set([".git", ".hg", ".svn", "node_modules"]);

export function findScripts(search: Search): Found {
  const finder = new Finder(search);
  for (const path of search.named) finder.attempt(path, () => finder.addNamed(path));
  for (const path of search.listed) finder.attempt(path, () => finder.addListed(path));
  return finder.found();
}

class Finder {
  readonly #scripts = new Map<string, ScriptFile>();
  readonly #skipped = new Map<string, SkippedFile>();
  readonly #problems = new Map<string, Problem>();
  readonly #search: Search;
  readonly #isExcluded: PathTest;

  constructor(search: Search) {
    this.#search = search;
    this.#isExcluded = search.excludedBelow(process.cwd());
  }

  found(): Found {
    return {
      scripts: [...this.#scripts.values()].toSorted(byPath),
      skipped: [...this.#skipped.values()].filter(({ path }) => !this.#scripts.has(path)).toSorted(byPath),
      problems: [...this.#problems.values()].toSorted(byPath),
    };
  }

  attempt(path: string, add: () => void): void {
    try {
      add();
    } catch (error) {
      if (error instanceof UsageError) throw error;
      this.#problems.set(path, readProblem(path, error));
    }
  }

  addNamed(given: string): void {
    if (this.#isExcluded(resolve(given))) return;
    const stats = statSync(given);
    if (stats.isDirectory()) return this.#addFolder(given);
    refuseIrregular(stats);
    const real = realpathSync.native(given);
    if (this.#isExcluded(real)) return;

    const path = shownPath(real);
    const name =
      shellOfName(path) === undefined && shellOfName(given) !== undefined ? shownPath(given) : path;
    const language = this.#search.forceNamed ? undefined : foreignLanguage(name, readStart(real, headLength));
    if (language === undefined) this.#scripts.set(path, { path, name, size: stats.size });
    else this.#skipped.set(path, { path, language });
  }

  addListed(given: string): void {
    if (this.#isExcluded(resolve(given))) return;
    const stats = lstatSync(given);
    if (stats.isDirectory()) this.#addFolder(given);
    else if (stats.isFile()) this.#addIfScript(realpathSync.native(given));
  }

  #addFolder(given: string): void {
    const folder = realpathSync.native(given);
    this.#walk(folder, rulesAbove(folder), this.#search.excludedBelow(folder));
  }

  #walk(folder: string, above: IgnoreRules, isExcluded: PathTest): void {
    const entries = readdirSync(folder, { withFileTypes: true });
    const rules = rulesInside(folder, above, (name) => entries.some((entry) => entry.name === name));
    const prefix = join(folder, sep);
    for (const entry of entries.filter(isCandidate)) {
      const path = prefix + entry.name;
      if (isIgnored(rules, entry.isFile() ? path : path + sep) || isExcluded(path)) continue;
      if (entry.isFile()) this.#addIfScript(path);
      else this.attempt(shownPath(path), () => this.#walk(path, rules, isExcluded));
    }
  }

  #addIfScript(real: string): void {
    try {
      const kind = kindOfFile(real, readStart(real, headLength));
      if (kind.is === "unknown") return;
      const path = shownPath(real);
      if (kind.is === "foreign") this.#skipped.set(path, { path, language: kind.language });
      else if (!this.#scripts.has(path)) {
        const { size, mode } = statSync(real);
        if (isRecordedOutput(path, mode)) this.#skipped.set(path, { path, language: "recorded output" });
        else this.#scripts.set(path, { path, name: path, size });
      }
    } catch (error) {
      if (mayBeScript(real)) this.#problems.set(shownPath(real), readProblem(shownPath(real), error));
    }
  }
}

function isCandidate(entry: Dirent): boolean {
  return entry.isFile() ? !isTemporaryName(entry.name) : entry.isDirectory() && !passedOver.has(entry.name);
}

/** Whether a file that cannot be read is worth a message. A private key beside the scripts is not. */
function mayBeScript(path: string): boolean {
  if (shellOfName(path) !== undefined) return true;
  try {
    return (statSync(path).mode & 0o111) !== 0;
  } catch {
    return false;
  }
}
