import { posix } from "node:path";
import { isRcName } from "../../syntax/dialect.ts";
import { linesHolding } from "../../syntax/occurrences.ts";
import { commandName, isName } from "../../syntax/words.ts";
import { traitsOf } from "../commands/index.ts";
import type { Facts } from "../facts.ts";
import { variablesOf } from "../symbols/index.ts";
import { isLibrary, looksSourced } from "./library.ts";
import { openFile } from "./open-files.ts";
import { filesInSight, sourcesOf } from "./sources.ts";
import { loadsByPattern, mayLoadByPattern } from "./unfollowed.ts";

/** A word that more files than this hold is too common to follow. */
const MAX_FILES = 24;
/** The functions of one file share this many, or a huge library would have the whole repository parsed for it. */
const MAX_FILES_IN_ALL = 2400;

/** What a search of the repository gave. When it is not `complete`, there may be more. */
export interface Found<Item> {
  readonly items: readonly Item[];
  readonly complete: boolean;
}

/** A file that holds a word, before it is parsed. */
interface Mention {
  readonly path: string;
  readonly text: () => string;
  /** Too many files hold the word for all of them to be read. */
  readonly isOneOfMany: boolean;
}

const UNKNOWN: Found<never> = { items: [], complete: false };

/**
 * The repository's other files that hold a word. One that is no script, does not parse or is not `wanted`
 * leaves the result incomplete. `wanted` saves parsing a file that cannot matter.
 */
export function filesMentioning(
  word: string,
  facts: Facts,
  wanted?: (mention: Mention) => boolean,
): Found<Facts> {
  const { repository } = facts.setting;
  if (!repository || facts.isRelated) return UNKNOWN;
  const paths = pathsMentioning(word, facts);
  const most = Math.min(MAX_FILES, Math.floor(MAX_FILES_IN_ALL / facts.script.nodes("Function").length));
  const items = paths
    .slice(0, most)
    .filter(
      (path) =>
        wanted?.({ path, text: () => repository.textOf(path), isOneOfMany: paths.length > most }) ?? true,
    )
    .flatMap((path) => (repository.hostKindOf?.(path) ? [] : (openFile(path, facts) ?? [])));
  return { items, complete: items.length === paths.length && !repository.isPartial?.() };
}

export function pathsMentioning(word: string, facts: Facts): string[] {
  const { script, setting, path } = facts;
  const soon = (): Set<string> =>
    new Set([
      ...namesOf(path),
      ...script.nodes("Function").map(({ name }) => name.value),
      ...[...variablesOf(facts).usedNames()].filter(isName),
      ...script
        .nodes("Command")
        .flatMap((command) => commandName(command) ?? [])
        .filter((name) => !traitsOf(name)),
    ]);
  return (
    setting.repository?.filesMentioning(word, MAX_FILES + 2, soon).filter((other) => other !== path) ?? []
  );
}

/** Bats' `load helper` sources `helper.bash`. */
function namesOf(path: string): string[] {
  return [...new Set([posix.basename(path), posix.basename(path, ".bash")])];
}

/** The scripts that source a file by name, and whether something that cannot be analysed seems to. */
function directSourcersOf(path: string, facts: Facts): Found<Facts> {
  const { repository } = facts.setting;
  const items: Facts[] = [];
  // A search that is cut short, in a large home folder or for a name like run.sh, does not make a library of a program.
  const isProgram = !looksSourced(facts);
  let complete = isProgram || !repository?.isPartial?.();
  for (const name of namesOf(path)) {
    const paths = pathsMentioning(name, facts);
    complete &&= isProgram || paths.length <= MAX_FILES || name !== posix.basename(path);
    for (const other of paths.slice(0, MAX_FILES)) {
      // Most files that name a script only run it, and need not be parsed.
      if (!mayLoad(repository?.textOf(other) ?? "", name, facts)) continue;
      const file = repository?.hostKindOf?.(other) ? undefined : openFile(other, facts);
      const sources = file ? sourcesOf(file).direct : [];
      if (file && sources.some((source) => source.facts?.path === path)) items.push(file);
      else if (
        !file ||
        sources.some((source) => !source.facts && source.command.args[0]?.text.includes(name))
      )
        complete = false;
    }
  }
  return { items, complete };
}

/** A library's name may reach `.` through a variable. For any other script, it has to stand on that line. */
function mayLoad(text: string, name: string, facts: Facts): boolean {
  const lines = isLibrary(facts) && name.includes(".") ? [text] : linesHolding(name, text);
  return lines.some((line) => /(^|[\s;&|({"'@])(source|\.|load)\s/.test(line));
}

/** The files that source this one, directly or through others. */
export function sourcersOf(facts: Facts): Found<Facts> {
  return facts.once(findSourcers);
}

function findSourcers(facts: Facts): Found<Facts> {
  if (!facts.setting.repository || facts.isRelated) return UNKNOWN;
  const reached = new Set([facts]);
  let complete = true;
  for (const file of reached) {
    // A script that does work of its own is where the chain starts.
    if (file !== facts && !looksSourced(file)) continue;
    const found = directSourcersOf(file.path, facts);
    complete &&= found.complete && reached.size <= MAX_FILES;
    if (reached.size <= MAX_FILES) for (const sourcer of found.items) reached.add(sourcer);
  }
  return { items: [...reached].slice(1), complete };
}

/** The other files known to run in one shell with this one: what it sources, what sources it, and what those source. */
export function relatedFilesOf(facts: Facts): readonly Facts[] {
  return facts.once(findRelatedFiles);
}

function findRelatedFiles(facts: Facts): Facts[] {
  const files = new Set([...sourcesOf(facts).all, ...sourcersOf(facts).items.flatMap(filesInSight)]);
  return [...files].filter(({ path }) => path !== facts.path);
}

/** The files that hold a word, and may run in one shell with this one though no `source` can be followed to them. */
export function filesLoadedUnseen(
  word: string,
  facts: Facts,
  wanted: (text: string) => boolean = () => true,
): Facts[] {
  if (facts.isRelated) return [];
  const loaders = facts.once(loadersInSight);
  const isPlugin = looksSourced(facts) && sourcersOf(facts).items.length === 0;
  if (loaders.length === 0 && !isPlugin) return [];
  const isLoaded = (path: string): boolean => loaders.some((loader) => mayLoadByPattern(path, loader));
  const isNeighbour = (path: string): boolean => posix.dirname(path) === posix.dirname(facts.path);
  // A name that is all over the repository says nothing of one neighbour.
  const mayMatter = ({ path, text, isOneOfMany }: Mention): boolean =>
    ((isPlugin && !isOneOfMany) || isLoaded(path)) && wanted(text());
  return filesMentioning(word, facts, mayMatter).items.filter(
    (file) =>
      isLoaded(file.path) ||
      mayLoadByPattern(facts.path, file) ||
      (isNeighbour(file.path) && looksSourced(file)),
  );
}

const loadersInSight = (facts: Facts): Facts[] => filesInSight(facts).filter(loadsByPattern);

/**
 * The other files that may share a global variable or a function with this one, as far as their text
 * holds its name. It is not `complete` for a library whose users are out of sight.
 */
export function filesSharing(name: string, facts: Facts): Found<Facts> {
  const holdsName = (file: Facts): boolean => file.once(wordsOf).has(name);
  const sourcers = sourcersOf(facts);
  const related = relatedFilesOf(facts).filter(holdsName);
  if (isRcName(facts.path)) return { items: related, complete: false };
  const isSourced = sourcers.items.length > 0 || isLibrary(facts);
  if (facts.setting.repository ? sourcers.complete && (sourcers.items.length > 0 || !isSourced) : !isSourced)
    return { items: [...new Set([...related, ...filesLoadedUnseen(name, facts)])], complete: true };
  // It may be loaded by a path that cannot be worked out, so any file that holds the name may share it.
  const found = filesMentioning(name, facts);
  const isUsedInSight = sourcers.items.length > 0 || !isLibrary(facts) || facts.once(isCalledInSight);
  return { items: [...new Set([...related, ...found.items])], complete: found.complete && isUsedInSight };
}

const wordsOf = ({ script }: Facts): ReadonlySet<string> =>
  new Set([...(script.text.match(/\w+/g) ?? []), ...(script.text.match(/\w+(?:[:.-]+\w+)+/g) ?? [])]);

function isCalledInSight(facts: Facts): boolean {
  return facts.script
    .nodes("Function")
    .slice(0, MAX_FILES)
    .some(({ name: { value } }) =>
      filesMentioning(value, facts).items.some(
        ({ script }) =>
          script.commandsNamed(value).length > 0 &&
          !script.nodes("Function").some(({ name }) => name.value === value),
      ),
    );
}
