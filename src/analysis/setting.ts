import { posix } from "node:path";
import type { Dialect } from "../syntax/dialect.ts";
import { ShellSyntaxError } from "../syntax/error.ts";
import { PlainText } from "../syntax/line-ends.ts";
import { parseScript } from "../syntax/parse.ts";
import type { Script } from "../syntax/script.ts";
import { Facts } from "./facts.ts";
import { Recent } from "./recent.ts";

export interface SettingOptions {
  /** The script's path. It hints at the dialect and anchors the files that the script sources. */
  readonly filename?: string | undefined;
  /** Overrides the dialect. */
  readonly shell?: Dialect | undefined;
  /** The oldest bash that the script must run on, such as "4.4". The default is "3.2". */
  readonly oldestBash?: string | undefined;
  /** Variables known to hold several words. */
  readonly lists?: readonly string[] | undefined;
  /** Variables known to hold one word. */
  readonly words?: readonly string[] | undefined;
  /** Returns the text of a sourced file, or undefined if it cannot be had. Without it, none is read. */
  readonly readFile?: ((path: string) => string | undefined) | undefined;
}

/** A ring through symlinked folders gives ever new paths, so the count is bounded too. */
const MAX_SOURCED_FILES = 200;

/** What is known of one script from outside its text. It lasts through all the passes. */
export class Setting {
  readonly filename: string | undefined;
  readonly shell: Dialect | undefined;
  /** As major * 100 + minor. */
  readonly oldestBash: number;
  readonly lists: ReadonlySet<string>;
  readonly words: ReadonlySet<string>;
  readonly #readFile: SettingOptions["readFile"];
  readonly #opened = new Map<string, Facts | undefined>();

  constructor({ filename, shell, oldestBash = "3.2", lists, words, readFile }: SettingOptions) {
    const version = /^(\d+)(?:\.(\d+))?(?:\.\d+)?$/.exec(oldestBash);
    if (!version) throw new TypeError(`oldestBash must be a version such as "4.4", not "${oldestBash}"`);
    if (![undefined, "bash", "sh"].includes(shell))
      throw new TypeError(`shell must be "bash" or "sh", not "${shell}"`);
    this.filename = filename;
    this.shell = shell;
    this.oldestBash = Number(version[1]) * 100 + Number(version[2] ?? 0);
    this.lists = new Set(lists);
    this.words = new Set(words);
    this.#readFile = readFile;
    // The script itself is never read again as a sourced file.
    if (filename !== undefined) this.#opened.set(posix.normalize(filename), undefined);
  }

  get canRead(): boolean {
    return this.#readFile !== undefined;
  }

  /** Reads each sourced file once. */
  open(path: string): Facts | undefined {
    if (!this.#opened.has(path) && this.#opened.size < MAX_SOURCED_FILES) {
      const text = this.#readFile?.(path);
      const script = text === undefined ? undefined : trees.get(text, text.length, () => parseSourced(text));
      this.#opened.set(path, script && new Facts(script, this, path));
    }
    return this.#opened.get(path);
  }
}

const trees = new Recent<Script | undefined>();

function parseSourced(text: string): Script | undefined {
  try {
    return parseScript(new PlainText(text).text);
  } catch (error) {
    if (error instanceof ShellSyntaxError) return undefined;
    throw error;
  }
}
