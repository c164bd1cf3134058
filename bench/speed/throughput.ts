import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { printHeading, printList, printTable, sum } from "../support/markdown.ts";
import { CORES, onEveryCore, run, versionOf } from "../support/processes.ts";
import { scratchFolder } from "../support/scratch.ts";
import type { Corpus } from "../support/scripts.ts";
import { type Shellmend, complaintsOf } from "../support/shellmend.ts";
import { medianSeconds, times } from "./timing.ts";

/** Enough to hide the cost of starting a process, and few enough to keep every core busy to the end. */
const FILES_PER_PROCESS = 16;

interface Timing {
  readonly tool: string;
  readonly cores: number;
  readonly seconds: number;
}

export async function measureThroughput(
  shellmend: Shellmend,
  corpus: Corpus,
  runs: number,
  withShellcheck: boolean,
): Promise<void> {
  const notes = new Set<string>();
  const dryRun = async (args: readonly string[]): Promise<void> => {
    const finished = await shellmend.run(args, { cwd: corpus.folder, discardOutput: true });
    for (const { message } of complaintsOf(finished)) notes.add(`shellmend: ${message}`);
  };
  const timings: Timing[] = [
    { tool: `\`${shellmend.label}\``, cores: CORES, seconds: await medianSeconds(runs, () => dryRun([])) },
    { tool: "with `--jobs 1`", cores: 1, seconds: await medianSeconds(runs, () => dryRun(["--jobs", "1"])) },
    await timeFloor(corpus, runs),
  ];
  const shellharden = await timeOtherTool("shellharden", ["--transform"], corpus, runs, notes);
  const shellcheck = withShellcheck
    ? await timeOtherTool("shellcheck", ["--norc", "-f", "diff"], corpus, 1, notes)
    : undefined;
  timings.push(...[shellharden, shellcheck].filter((timing) => timing !== undefined));

  const megabytes = sum(corpus.scripts.map((path) => statSync(join(corpus.folder, path)).size)) / 1e6;
  printHeading(`Dry run over ${corpus.name} (${corpus.scripts.length} scripts, ${megabytes.toFixed(1)} MB)`);
  printTable(
    ["Tool", "Cores", "Seconds", "MB/s", "Against ShellCheck"],
    timings.map(({ tool, cores, seconds }) => [
      tool,
      cores,
      seconds.toFixed(2),
      (megabytes / seconds).toFixed(2),
      shellcheck ? times(shellcheck.seconds / seconds) : "n/a",
    ]),
  );
  printList("Notes", [...notes]);
}

async function timeFloor({ folder, scripts }: Corpus, runs: number): Promise<Timing> {
  const list = join(scratchFolder(), "scripts");
  writeFileSync(list, scripts.join("\0"));
  const floor = fileURLToPath(new URL("floor.js", import.meta.url));
  const seconds = await medianSeconds(runs, async () => {
    const { status, stderr } = await run(process.execPath, [floor, list], { cwd: folder });
    if (status !== 0) throw new Error(`the parser alone failed:\n${stderr}`);
  });
  return { tool: "the floor: read, parse and walk", cores: 1, seconds };
}

/** These tools use one core each, so they get the cores as `xargs -P` would share them out. */
async function timeOtherTool(
  program: string,
  flags: readonly string[],
  { folder, scripts }: Corpus,
  runs: number,
  notes: Set<string>,
): Promise<Timing | undefined> {
  const version = await versionOf(program);
  if (version === undefined) {
    notes.add(`${program} is not on the PATH`);
    return undefined;
  }
  const size = Math.min(FILES_PER_PROCESS, Math.ceil(scripts.length / CORES));
  const batches = Array.from({ length: Math.ceil(scripts.length / size) }, (_, index) =>
    scripts.slice(index * size, (index + 1) * size).map((path) => `./${path}`),
  );
  const seconds = await medianSeconds(runs, () =>
    onEveryCore(batches, async (batch) => {
      const { status } = await run(program, [...flags, ...batch], { cwd: folder, discardOutput: true });
      if (status !== 0 && status !== 1) {
        notes.add(`${program} ended with ${status ?? "a signal"} on the batch that starts at ${batch[0]}`);
      }
    }),
  );
  return { tool: `\`${[program, ...flags].join(" ")}\` ${version}`, cores: CORES, seconds };
}
