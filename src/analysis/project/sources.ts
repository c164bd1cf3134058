import { posix } from "node:path";
import { shellcheckValuesAt } from "../../syntax/comments.ts";
import type { Command, CommandArgument } from "../../syntax/nodes.ts";
import { addTo } from "../../syntax/script.ts";
import type { Facts } from "../facts.ts";
import { type Variables, variablesOf } from "../symbols/index.ts";
import { openFile } from "./open-files.ts";
import { pathNamedBy, tailOfPath } from "./source-paths.ts";

export interface Source {
  readonly command: Command;
  /** Undefined when the path cannot be worked out, or the file cannot be read or parsed. */
  readonly facts: Facts | undefined;
}

/** How many files are followed from one script. */
const MAX_FILES = 200;

/** The files that a script reads with `source` or `.`. */
export class Sources {
  readonly direct: readonly Source[];
  /** The commands that source each file that could be followed. */
  readonly followed = new Map<Facts, Command[]>();
  readonly #facts: Facts;
  readonly #byVariable = new Map<string, readonly Facts[]>();
  #all: Facts[] | undefined;
  #variables: Variables[] | undefined;

  constructor(facts: Facts) {
    this.#facts = facts;
    const commands = [...facts.script.commandsNamed("."), ...facts.script.commandsNamed("source")];
    this.direct = commands.map((command) => ({ command, facts: this.#open(command) }));
    for (const source of this.direct) if (source.facts) addTo(this.followed, source.facts, source.command);
  }

  /** Every file that could be followed, through any number of steps, once each and without the script itself. */
  get all(): readonly Facts[] {
    if (!this.#all) {
      const seen = new Set([this.#facts]);
      for (const file of seen) {
        for (const { facts } of sourcesOf(file).direct)
          if (facts && facts.path !== this.#facts.path && seen.size <= MAX_FILES) seen.add(facts);
      }
      this.#all = [...seen].slice(1);
    }
    return this.#all;
  }

  /** Those of `all` that set or read a variable. */
  withVariable(name: string): readonly Facts[] {
    if (this.all.length === 0) return this.all;
    let files = this.#byVariable.get(name);
    if (!files) {
      const variables = (this.#variables ??= this.all.map(variablesOf));
      files = this.all.filter((_, index) => variables[index]?.has(name));
      this.#byVariable.set(name, files);
    }
    return files;
  }

  #open(command: Command): Facts | undefined {
    const facts = this.#facts;
    const word = command.args.find(({ text }) => text !== "--");
    if (!facts.setting.readFile || !word) return undefined;
    for (const path of pathsTried(command, word, facts)) {
      const file = path === facts.path ? undefined : openFile(path, facts);
      if (file) return file;
    }
    return undefined;
  }
}

const newSources = (facts: Facts): Sources => new Sources(facts);

export function sourcesOf(facts: Facts): Sources {
  return facts.once(newSources);
}

/** The file itself, and then all that it sources. */
export function filesInSight(facts: Facts): readonly Facts[] {
  return [facts, ...sourcesOf(facts).all];
}

/** The same, less the sourced files that neither set nor read this variable. */
export function filesInSightOf(name: string, facts: Facts): readonly Facts[] {
  return [facts, ...sourcesOf(facts).withVariable(name)];
}

/** Whether it sources a file that cannot be followed, itself or through another. */
export function sourcesUnreadFile(facts: Facts): boolean {
  return facts.once(hasUnreadSource);
}

const hasUnreadSource = (facts: Facts): boolean =>
  filesInSight(facts).some((file) => sourcesOf(file).direct.some((source) => !source.facts));

/** Where the file may be, the surest place first. */
function* pathsTried(command: Command, word: CommandArgument, facts: Facts): Iterable<string> {
  const { script, path, setting } = facts;
  const here = posix.dirname(path);
  const from = (folder: string, name: string): string =>
    name.startsWith("/") ? name : posix.join(folder, name);
  // ShellCheck's paths start from where it is run: the script's folder, or one above it.
  const fromAbove = (name: string): string[] =>
    [".", "..", "../..", "../../.."].map((up) => from(posix.join(here, up), name));
  const searched = [
    ...shellcheckValuesAt(script, command.pos, "source-path"),
    ...setting.sourcePaths,
  ].flatMap((folder) =>
    folder.startsWith("SCRIPTDIR") ? [posix.join(here, folder.slice("SCRIPTDIR".length))] : fromAbove(folder),
  );

  const [commented] = shellcheckValuesAt(script, command.pos, "source");
  if (commented !== undefined && commented !== "/dev/null") {
    yield* fromAbove(commented);
    yield* searched.map((folder) => from(folder, commented));
  }
  const named = pathNamedBy(word, facts);
  if (named !== undefined) yield named;
  const tail = tailOfPath(word, facts);
  if (tail === undefined || tail.startsWith("/")) return;
  yield* searched.map((folder) => from(folder, tail));
  const fitting = setting.repository
    ?.filesNamed(posix.basename(tail))
    .filter((file) => file.endsWith(`/${tail}`));
  if (fitting?.length === 1) yield* fitting;
}
