import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { printHeading, printTable } from "../support/markdown.ts";
import { scratchFolder } from "../support/scratch.ts";
import { type Corpus, copyScripts } from "../support/scripts.ts";
import type { Shellmend } from "../support/shellmend.ts";

const COPIES = 10;

// Loaded into shellmend. Worker threads are part of its process, so the peak includes them.
const PROBE = `if (require("node:worker_threads").isMainThread) {
  process.on("exit", () => require("node:fs").writeFileSync(__filename + ".peak", String(process.resourceUsage().maxRSS)));
}`;

export async function measureMemory(shellmend: Shellmend, { folder, scripts }: Corpus): Promise<void> {
  const many = scratchFolder();
  for (let copy = 0; copy < COPIES; copy++) copyScripts(folder, scripts, join(many, String(copy)));
  const rows = [
    [scripts.length, ...(await peakAndTime(shellmend, folder))],
    [scripts.length * COPIES, ...(await peakAndTime(shellmend, many))],
  ];
  printHeading("Memory of a dry run");
  printTable(["Scripts", "Peak resident set", "Seconds"], rows);
}

async function peakAndTime(shellmend: Shellmend, cwd: string): Promise<string[]> {
  const probe = join(scratchFolder(), "probe.cjs");
  writeFileSync(probe, PROBE);
  const { seconds } = await shellmend.run([], { cwd, discardOutput: true }, ["--require", probe]);
  const kibibytes = Number(readFileSync(`${probe}.peak`, "utf8"));
  return [`${Math.round((kibibytes * 1024) / 1e6)} MB`, seconds.toFixed(2)];
}
