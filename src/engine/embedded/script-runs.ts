import { Setting } from "../../analysis/setting.ts";
import type { Edit } from "../../fixes/edit.ts";
import { Assembly } from "../../hosts/assembly/assembly.ts";
import { type Written, writeBack } from "../../hosts/assembly/way-back.ts";
import { type EmbeddedScript, type KnownShell, UnreadableHost, unlessUnreadable } from "../../hosts/host.ts";
import { countUpTo } from "../../syntax/lines.ts";
import { matchShebang } from "../../transforms/match-shebang/index.ts";
import type { Transform } from "../../transforms/transform.ts";
import { Passes } from "../passes.ts";
import type { Change, Fault, Outcome, RewriteOptions } from "../result.ts";
import { HostPlaces } from "./host-places.ts";
import { type OpenHost, fragmentsOf } from "./open-host.ts";
import { OtherUses } from "./other-uses.ts";
import { Screen } from "./screen.ts";

export interface ScriptRun {
  readonly findings: readonly Outcome[];
  readonly faults: readonly Fault[];
  /** To the host's plain text. Undefined if the fixes, each of which the host can hold, do not fit together. */
  readonly changes: readonly Change[] | undefined;
  readonly codes: Written["codes"];
}

/** Takes the scripts of one host through the passes. */
export class ScriptRuns {
  readonly #host: OpenHost;
  readonly #transforms: readonly Transform[];
  readonly #options: RewriteOptions;
  readonly #others: OtherUses;
  #made: readonly Edit[] = [];

  constructor(host: OpenHost, transforms: readonly Transform[], options: RewriteOptions) {
    this.#host = host;
    this.#transforms = transforms;
    this.#options = options;
    const surveying = { ...options, level: undefined, accept: (): boolean => false };
    this.#others = new OtherUses(host, async (script) => {
      const run = await this.#run(script, surveying, undefined);
      return run instanceof UnreadableHost ? undefined : run.findings;
    });
  }

  /** Gives the cause instead if the script is passed over. */
  async rewrite(script: EmbeddedScript): Promise<ScriptRun | UnreadableHost | undefined> {
    const owns = fragmentsOf(script).some((fragment) => (this.#host.ownerOf(fragment) ?? script) === script);
    if (!owns) return undefined;
    const run = await this.#run(script, this.#options, this.#others);
    if (!(run instanceof UnreadableHost)) this.#made = [...this.#made, ...(run.changes ?? [])];
    return run;
  }

  async #run(
    embedded: EmbeddedScript,
    options: RewriteOptions,
    others: OtherUses | undefined,
  ): Promise<ScriptRun | UnreadableHost> {
    const { shell } = embedded;
    if (shell.dialect === "other")
      return new UnreadableHost(shell.name, fragmentsOf(embedded)[0]?.code.span.pos ?? 0);
    const assembly = unlessUnreadable(() => new Assembly(embedded, shell));
    if (assembly instanceof UnreadableHost) return assembly;

    const { layout } = assembly;
    const screen = new Screen(this.#host, { embedded, shell, assembly }, others);
    const places = new HostPlaces(this.#host, layout, screen, this.#made);
    const transforms = this.#transforms.filter(
      (transform) => shell.dialect !== "either" || transform !== matchShebang,
    );
    const passes = new Passes(transforms, places, this.#settingOf(shell, assembly), options);
    const { revision, findings } = await passes.run(layout.text, () => assembly.script);

    const written = writeBack(layout, revision.changes);
    if ("refused" in written)
      return { findings, faults: passes.faults, changes: undefined, codes: new Map() };
    const sources = revision.changes.map((change) => ({
      ...change,
      start: layout.endInHost(change.start) ?? 0,
    }));
    const ordered = sources.toSorted((a, b) => a.start - b.start);
    const changes = written.edits.map((edit) => {
      const source = ordered[Math.max(0, countUpTo(ordered, edit.end, ({ start }) => start) - 1)];
      return { ...edit, transforms: source?.transforms ?? [] };
    });
    return { findings, faults: passes.faults, changes, codes: written.codes };
  }

  /** The host decides the dialect, whatever `shell` says of the repository's scripts. */
  #settingOf({ dialect }: KnownShell, { lists }: Assembly): Setting {
    const { runsBeside, isPartOfProject } = this.#host.file;
    const { readFile, repository, lists: configured = [] } = this.#options;
    return new Setting({
      ...this.#options,
      filename: runsBeside,
      shell: dialect === "bash" ? "bash" : "sh",
      assumedShell: undefined,
      isStep: true,
      lists: [...configured, ...lists],
      readFile: runsBeside === undefined ? undefined : readFile,
      repository: isPartOfProject ? repository : undefined,
    });
  }
}
