import type { Dialect } from "../syntax/dialect.ts";

/**
 * A way to search the files round a script. Its paths are absolute. What is learnt of those files is
 * kept with this object, so it stands for one state of them: make a new one when any changes.
 */
export interface Repository {
  /** A script's path in the form that the searches give. */
  readonly absolute: (path: string) => string;
  /**
   * The first files, in path order, that may be shell and hold this as a whole word. `soon` gives the
   * words that may be asked for next, so that one search can serve them all.
   */
  readonly filesMentioning: (word: string, limit: number, soon: () => Iterable<string>) => readonly string[];
  /** The text that the search saw in a file that it gave. */
  readonly textOf: (path: string) => string;
  /** Its format, if it is a workflow, a Makefile or another file that holds scripts and is not one. */
  readonly hostKindOf?: (path: string) => string | undefined;
  /** Whether some files were too many or too deep to be searched. */
  readonly isPartial?: () => boolean;
  /** The files whose path ends in this name. */
  readonly filesNamed: (name: string) => readonly string[];
}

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
  /** @internal The files round the script, which `readFile` reads. */
  readonly repository?: Repository | undefined;
  /** @internal The `source-path` values of `.shellcheckrc`: absolute, or starting with SCRIPTDIR. */
  readonly sourcePaths?: readonly string[] | undefined;
  /** @internal The `disable` items of `.shellcheckrc`. */
  readonly disabledCodes?: readonly string[] | undefined;
  /** @internal The `shell` of `.shellcheckrc`. */
  readonly assumedShell?: Dialect | undefined;
  /** @internal A host runs the script, and stops when its last command fails. */
  readonly isStep?: boolean | undefined;
}

/** What is known of one script from outside its text. It lasts through all the passes. */
export class Setting {
  readonly filename: string | undefined;
  readonly shell: Dialect | undefined;
  /** As major * 100 + minor. */
  readonly oldestBash: number;
  readonly lists: ReadonlySet<string>;
  readonly words: ReadonlySet<string>;
  readonly readFile: SettingOptions["readFile"];
  readonly repository: Repository | undefined;
  readonly sourcePaths: readonly string[];
  readonly disabledCodes: readonly string[];
  readonly assumedShell: Dialect | undefined;
  readonly isStep: boolean;

  constructor(options: SettingOptions) {
    const { filename, shell, oldestBash = "3.2", lists, words, readFile, repository } = options;
    const version = /^(\d+)(?:\.(\d+))?(?:\.\d+)?$/.exec(oldestBash);
    if (!version) throw new TypeError(`oldestBash must be a version such as "4.4", not "${oldestBash}"`);
    if (![undefined, "bash", "sh"].includes(shell))
      throw new TypeError(`shell must be "bash" or "sh", not "${shell}"`);
    this.filename = filename;
    this.shell = shell;
    this.oldestBash = Number(version[1]) * 100 + Number(version[2] ?? 0);
    this.lists = new Set(lists);
    this.words = new Set(words);
    this.readFile = readFile;
    this.repository = repository;
    this.sourcePaths = options.sourcePaths ?? [];
    this.disabledCodes = options.disabledCodes ?? [];
    this.assumedShell = options.assumedShell;
    this.isStep = options.isStep ?? false;
  }
}
