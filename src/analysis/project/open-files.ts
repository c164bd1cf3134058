import { ShellSyntaxError } from "../../syntax/error.ts";
import { PlainText } from "../../syntax/line-ends.ts";
import { parseScript } from "../../syntax/parse.ts";
import { Script } from "../../syntax/script.ts";
import { Facts } from "../facts.ts";
import { type Repository, Setting } from "../setting.ts";

/** How much text the shared files may hold, beyond what one script needs. A tree is many times its text. */
const SHARED_TEXT = 600_000;
/** A ring through a symlinked folder gives ever longer paths. */
const MAX_SAME_FOLDER = 4;

/** A file as it was read. Its facts are undefined if it cannot be read or parsed. */
interface Opened {
  readonly facts: Facts | undefined;
  readonly weight: number;
  /** The files that it sources, to which its facts refer. */
  readonly needs: Set<Opened>;
  /** The last script that asked for it, and whether an earlier one did too. */
  asker: number;
  isShared: boolean;
}

type OpenFiles = Map<string, Opened>;

/** A related file's facts do not depend on who asks, so scripts with one repository and config share them. */
class Shelf {
  repository: Repository | undefined;
  /** By the settings that they were read under. */
  readonly files = new Map<string, OpenFiles>();
  weight = 0;
  /** Counts the scripts. */
  script = 0;
  #weightAtLastScript = 0;
  #heaviestScript = 0;

  /** Files are dropped only between scripts. */
  startScript(repository: Repository): void {
    this.#heaviestScript = Math.max(this.#heaviestScript, this.weight - this.#weightAtLastScript);
    if (repository !== this.repository) this.files.clear();
    if (this.files.size === 0 || this.weight > SHARED_TEXT + this.#heaviestScript) this.#keepLibrariesInUse();
    this.repository = repository;
    this.#weightAtLastScript = this.weight;
    this.script++;
  }

  /** What the last script shared with an earlier one, the next is likely to need too. */
  #keepLibrariesInUse(): void {
    const all = [...this.files.values()].flatMap((files) => [...files.values()]);
    const kept = new Set(all.filter(({ asker, isShared }) => isShared && asker === this.script));
    for (const { needs } of kept) for (const needed of needs) kept.add(needed);
    for (const files of this.files.values())
      for (const [path, file] of files) if (!kept.has(file)) files.delete(path);
    this.weight = this.#heaviestScript = [...kept].reduce((sum, { weight }) => sum + weight, 0);
  }
}

const shelf = new Shelf();
const filesBySetting = new WeakMap<Setting, OpenFiles>();

function openFilesOf(setting: Setting): OpenFiles {
  const { repository, shell, oldestBash, lists, words, sourcePaths, assumedShell } = setting;
  if (!repository) return new Map();
  shelf.startScript(repository);
  const key = JSON.stringify([shell, oldestBash, [...lists], [...words], sourcePaths, assumedShell]);
  const files = shelf.files.get(key) ?? new Map<string, Opened>();
  shelf.files.set(key, files);
  return files;
}

/** Another file as `from` sees it. Undefined if it cannot be read or parsed. */
export function openFile(path: string, from: Facts): Facts | undefined {
  const { setting } = from;
  let files = filesBySetting.get(setting);
  if (!files) filesBySetting.set(setting, (files = openFilesOf(setting)));
  let file = files.get(path);
  if (!file) {
    const text = goesRound(path) ? undefined : setting.readFile?.(path);
    const script = text === undefined ? undefined : parseRelated(text);
    const facts = script && new Facts(script, setting, { relatedPath: path });
    file = {
      facts,
      weight: text?.length ?? path.length,
      needs: new Set(),
      asker: shelf.script,
      isShared: false,
    };
    if (setting.repository) shelf.weight += file.weight;
    files.set(path, file);
  }
  file.isShared ||= file.asker !== shelf.script;
  file.asker = shelf.script;
  if (from.isRelated) files.get(from.path)?.needs.add(file);
  return file.facts;
}

/** The tree of a script that is about to be rewritten, if another script has had it parsed already. */
export function shelvedScript(text: string, { repository, filename }: Setting): Script | undefined {
  if (!repository || repository !== shelf.repository || filename === undefined) return undefined;
  const path = repository.absolute(filename);
  for (const files of shelf.files.values()) {
    const script = files.get(path)?.facts?.script;
    if (script?.text === text) return script;
  }
  return undefined;
}

function goesRound(path: string): boolean {
  const folders = path.split("/").filter((folder) => folder !== "..");
  return folders.length - new Set(folders).size > MAX_SAME_FOLDER;
}

function parseRelated(text: string): Script | undefined {
  try {
    return parseScript(new PlainText(text).text);
  } catch (error) {
    if (error instanceof ShellSyntaxError) return undefined;
    throw error;
  }
}
