import { realpathSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import type { Repository, SettingOptions } from "../../analysis/setting.ts";
import { type HostKind, hostKindOf } from "../../hosts/names.ts";
import { addTo } from "../../syntax/script.ts";
import { askGit } from "../git.ts";
import { listFiles, type Listing, type Root } from "./listing.ts";
import { ShellTexts } from "./shell-texts.ts";
import { WordIndex } from "./word-index.ts";

export type { Root };

/** Reading this many files costs about as much as starting git. */
const FEW_FILES = 48;
/** A run that needs more searches than this is on many files, and an index repays itself. */
const MOST_GREPS = 3;
/** So does a run that rewrites one in this many of the files. */
const FILES_PER_SCRIPT = 50;

/**
 * Searches the files under one root, and does nothing until it is asked. `git grep` and the index only narrow down
 * which files are read, so the answers are the same whichever is used.
 */
export class SearchedRepository implements Repository {
  readonly #root: Root;
  readonly #prefix: string;
  readonly #texts: ShellTexts;
  readonly #answers = new Map<string, readonly string[]>();
  readonly #grepped = new Map<string, readonly string[]>();
  #listing: Listing | undefined;
  #byName: Map<string, string[]> | undefined;
  #index: WordIndex | undefined;
  #lastFolder = { given: "", real: "" };
  #greps = 0;
  #looks = 0;

  constructor(root: Root, readFile?: SettingOptions["readFile"]) {
    this.#root = root;
    this.#prefix = join(root.path, sep).replaceAll(sep, "/");
    this.#texts = new ShellTexts(readFile);
  }

  /** Whether making it again would cost much. */
  get isLarge(): boolean {
    return this.#index !== undefined && this.#names.length > 2000;
  }

  readonly absolute = (path: string): string => {
    const folder = dirname(path);
    if (folder !== this.#lastFolder.given)
      this.#lastFolder = { given: folder, real: dirname(withRealFolder(path)) };
    return join(this.#lastFolder.real, basename(path)).replaceAll(sep, "/");
  };

  readonly textOf = (path: string): string => this.#texts.textOf(path);

  readonly hostKindOf = (path: string): HostKind | undefined => hostKindOf(path, this.textOf(path));

  readonly isPartial = (): boolean => this.#listed.isPartial;

  readonly filesNamed = (name: string): readonly string[] => {
    if (!this.#byName) {
      this.#byName = new Map();
      for (const file of this.#names) addTo(this.#byName, file.slice(file.lastIndexOf("/") + 1), file);
    }
    const paths = this.#byName.get(basename(name))?.map((file) => this.#prefix + file) ?? [];
    return paths.filter((path) => path.endsWith(`/${name}`));
  };

  readonly filesMentioning = (
    word: string,
    limit: number,
    soon: () => Iterable<string>,
  ): readonly string[] => {
    const key = `${limit} ${word}`;
    const known = this.#answers.get(key);
    if (known || word === "") return known ?? [];
    const paths: string[] = [];
    for (const name of this.#candidates(word, soon)) {
      if (paths.length >= limit) break;
      this.#looks++;
      if (this.#texts.mentions(this.#prefix + name, word)) paths.push(this.#prefix + name);
    }
    if (this.#answers.size > 20_000) this.#answers.clear();
    // A copy of the key, since a word cut from a script would keep the whole script in memory.
    this.#answers.set(structuredClone(key), paths);
    return paths;
  };

  get #listed(): Listing {
    return (this.#listing ??= listFiles(this.#root));
  }

  get #names(): readonly string[] {
    return this.#listed.names;
  }

  *#candidates(word: string, soon: () => Iterable<string>): Generator<string> {
    const names = this.#names;
    const [first, ...others] = word.match(/\w+/g) ?? [];
    if (names.length <= FEW_FILES || first === undefined) return yield* names;
    const { scripts = 1 } = this.#root;
    const isWide = scripts > MOST_GREPS && scripts * FILES_PER_SCRIPT >= names.length;
    if (!this.#index && !isWide && this.#looks < 20_000 + names.length) {
      if (!this.#listed.untracked || this.#isCommon(word)) return yield* names;
      if (!this.#grepped.has(word) && this.#greps++ < MOST_GREPS) this.#grep([word, ...soon()]);
      const grepped = this.#grepped.get(word);
      if (grepped) return yield* grepped;
    }
    this.#index ??= new WordIndex(names.length, (file) => this.#texts.bytesOf(this.#prefix + names[file]));
    for (const file of this.#index.filesWith([first, ...others])) yield names[file] ?? "";
  }

  /** A word that a sample of the files is full of reaches the limit soon, and would swamp a search for the others. */
  #isCommon(word: string): boolean {
    const names = this.#names;
    let hits = 0;
    for (let at = 0; at < names.length && hits < 2; at += Math.ceil(names.length / FEW_FILES)) {
      if (this.#texts.mentions(this.#prefix + names[at], word)) hits++;
    }
    return hits === 2;
  }

  #grep(asked: readonly string[]): void {
    const words = [...new Set(asked)].filter(
      (word) => /^[\w.:+@-]+$/.test(word) && !this.#grepped.has(word) && !this.#isCommon(word),
    );
    const untracked = this.#listed.untracked ?? new Set();
    const found =
      words.length > 0 ? filesFromGrep(this.#root.path, words, untracked.size > FEW_FILES) : undefined;
    if (!found) return;
    const candidates = this.#names.filter(
      (name) => found.has(name) || (untracked.size <= FEW_FILES && untracked.has(name)),
    );
    for (const word of words) this.#grepped.set(word, candidates);
  }
}

/** Undefined if git fails, as one that was built without Perl's patterns does. Those are many times as fast. */
function filesFromGrep(
  top: string,
  words: readonly string[],
  untrackedToo: boolean,
): Set<string> | undefined {
  const pattern = String.raw`(?<![A-Za-z0-9_])(?:${words.join("|").replaceAll(/[.+]/g, String.raw`\$&`)})(?![A-Za-z0-9_])`;
  const found = new Set<string>();
  // With --untracked, git passes over a tracked file that an ignore pattern covers.
  for (const scope of untrackedToo ? [[], ["--untracked"]] : [[]]) {
    const answer = askGit(
      top,
      ["grep", "-lazP", "--no-color", "--no-recurse-submodules", ...scope, "-f", "-"],
      pattern,
    );
    if ("failure" in answer && answer.failure !== "") return undefined;
    if ("output" in answer) for (const name of answer.output.split("\0")) found.add(name);
  }
  return found;
}

/** The file itself may be a link whose name says what it is, or a buffer that was never saved. */
export function withRealFolder(path: string): string {
  try {
    return join(realpathSync.native(dirname(resolve(path))), basename(path));
  } catch {
    return resolve(path);
  }
}

/** The repositories that one thread has lately used, each for as long as its files stay as they are. */
export class Repositories {
  readonly #readFile: SettingOptions["readFile"];
  /** The most recently used last. */
  readonly #open = new Map<string, SearchedRepository>();

  constructor(readFile?: SettingOptions["readFile"]) {
    this.#readFile = readFile;
  }

  at(root: Root): Repository {
    const repository = this.#open.get(root.path) ?? new SearchedRepository(root, this.#readFile);
    this.#open.delete(root.path);
    const small = [...this.#open].filter(([, { isLarge }]) => !isLarge);
    for (const [path] of small.slice(0, -1)) this.#open.delete(path);
    this.#open.set(root.path, repository);
    return repository;
  }
}
