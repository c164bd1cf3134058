import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { printHeading, printList, printTable } from "../support/markdown.ts";
import { run } from "../support/processes.ts";
import { scratchCopy } from "../support/scratch.ts";
import { type Corpus, differingFiles } from "../support/scripts.ts";
import type { Shellmend } from "../support/shellmend.ts";
import { lostTests, passingTests } from "./test-output.ts";

export interface Suite {
  readonly command: string;
  readonly limitSeconds: number;
  readonly baselineFile: string | undefined;
}

/** Counted as one more test, and the only one of a suite whose output names none. */
const EXITS_ZERO = "(the test command exits 0)";

export async function compareTests(shellmend: Shellmend, { folder }: Corpus, suite: Suite): Promise<boolean> {
  const before = await baselineOf(folder, suite);
  const rewritten = scratchCopy(folder);
  await shellmend.run(["--write"], { cwd: rewritten });
  const changed = differingFiles(folder, rewritten);
  const after = await runSuite(rewritten, suite);
  const lost = lostTests(before, after.passed);

  printHeading("Tests");
  printTable(
    ["Files changed", "Passed before", "Passed after", "Broken"],
    [[changed.length, countNamed(before), countNamed(after.passed), countNamed(lost)]],
  );
  if (after.timedOut) console.log(`\nThe rewritten suite was stopped after ${suite.limitSeconds} s.`);
  printList("FAILED: passed before, and not after", lost);
  return lost.length === 0;
}

async function baselineOf(folder: string, suite: Suite): Promise<string[]> {
  const { baselineFile } = suite;
  const kept =
    baselineFile !== undefined && existsSync(baselineFile) ? readFileSync(baselineFile, "utf8") : "";
  if (kept.trim() !== "") return kept.split("\n").filter(Boolean);
  const { passed, timedOut, output } = await runSuite(scratchCopy(folder), suite);
  if (timedOut)
    throw new Error(`the tests take over ${suite.limitSeconds} s before the rewrite; raise --timeout`);
  if (passed.length === 0) throw new Error(`no test passes before the rewrite:\n${output.slice(-2000)}`);
  if (baselineFile !== undefined) writeFileSync(baselineFile, `${passed.join("\n")}\n`);
  return passed;
}

async function runSuite(
  cwd: string,
  { command, limitSeconds }: Suite,
): Promise<{ passed: string[]; timedOut: boolean; output: string }> {
  const scratch = dirname(cwd);
  const env = { HOME: join(scratch, "home"), TMPDIR: join(scratch, "tmp") };
  for (const folder of Object.values(env)) mkdirSync(folder);
  const { status, stdout, timedOut } = await run("sh", ["-c", `exec 2>&1\n${command}`], {
    cwd,
    env,
    limitSeconds,
  });
  // The two runs are in different folders, and a test's name may hold its path.
  const output = stdout.toString().replaceAll(scratch, "SCRATCH");
  return { passed: [...passingTests(output), ...(status === 0 ? [EXITS_ZERO] : [])], timedOut, output };
}

function countNamed(passed: readonly string[]): number {
  return passed.filter((name) => name !== EXITS_ZERO).length || passed.length;
}
