import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { Sandbox } from "./fuzz/behaviour.ts";
import { SHAPES, type Shape } from "./fuzz/scripts.ts";
import { VARIABLES } from "./fuzz/shell-text.ts";
import { type Call, main, positiveInteger, selectParts } from "./support/command-line.ts";
import { printHeading, printTable } from "./support/markdown.ts";
import { onEveryCore } from "./support/processes.ts";
import { scratchFolder } from "./support/scratch.ts";
import { Shellmend, complaintsOf } from "./support/shellmend.ts";

const USAGE = `npm run fuzz -- [OPTION...]

Generates scripts that keep code in strings, backticks and aliases, rewrites them, and runs each in bash before
and after. Exits 1 if a script that worked behaves differently, a fix is dropped, or a second run changes more.

  --seed N         (default: 1)
  --runs N         scripts of each shape (default: 5000)
  --only A,B       of ${[...SHAPES.keys()].join(", ")}`;

const SHOWN_FAULTS = 5;

interface Tally {
  readonly rewritten: number;
  readonly compared: number;
  readonly faults: string[];
}

async function fuzz(
  { transforms, script }: Shape,
  seed: number,
  numRuns: number,
  shellmend: Shellmend,
): Promise<Tally> {
  const cwd = scratchFolder();
  const cases = fc
    .sample(script, { seed, numRuns, unbiased: true })
    .map((before, index) => ({ before, name: `${index}.sh` }));
  for (const { before, name } of cases) writeFileSync(join(cwd, name), before);
  const read = (name: string): string => readFileSync(join(cwd, name), "utf8");
  const complaints = new Map(
    complaintsOf(await shellmend.run(["--write", "-t", transforms], { cwd })).map(({ path, message }) => [
      path,
      message,
    ]),
  );
  const touched = cases
    .map((each) => ({ ...each, after: read(each.name) }))
    .filter(({ before, after, name }) => after !== before || complaints.has(name));
  await shellmend.run(["--write", "-t", transforms], { cwd });

  const sandbox = new Sandbox();
  const faults: string[] = [];
  let compared = 0;
  await onEveryCore(touched, async ({ before, after, name }) => {
    const was = await sandbox.behaviourOf(before, name);
    if (was.isBroken) return;
    compared++;
    const is = await sandbox.behaviourOf(after, name);
    const fault =
      complaints.get(name) ??
      (is.seen === was.seen ? undefined : "it behaves differently") ??
      (read(name) === after ? undefined : "a second run changes it");
    if (fault)
      faults.push([`${fault}:`, body(before), was.seen, "--- became", body(after), is.seen].join("\n"));
  });
  return { rewritten: touched.filter(({ before, after }) => after !== before).length, compared, faults };
}

function body(script: string): string {
  return script.replace(`#!/bin/bash\n${VARIABLES}`, "").trimEnd();
}

async function measure(call: Call): Promise<boolean> {
  const shellmend = await Shellmend.from(call);
  const [seed, runs] = [positiveInteger(call, "seed", 1), positiveInteger(call, "runs", 5000)];
  const names = selectParts(call.options.only, [...SHAPES.keys()]);
  const rows: [string, number, number, number, number][] = [];
  for (const [name, shape] of SHAPES) {
    if (!names.includes(name)) continue;
    const { rewritten, compared, faults } = await fuzz(shape, seed, runs, shellmend);
    rows.push([name, runs, rewritten, compared, faults.length]);
    for (const fault of faults.toSorted((a, b) => a.length - b.length).slice(0, SHOWN_FAULTS))
      console.log(`\n${name}: ${fault}`);
  }
  if (rows.some((row) => row[4] > 0)) console.log(`\nEach script starts with:\n${VARIABLES}`);
  printHeading(`Seed ${seed}`);
  printTable(["Shape", "Scripts", "Rewritten", "Compared", "Faults"], rows);
  // A shape that nothing rewrites has tested nothing.
  return rows.every(([, , rewritten, , faults]) => rewritten > 0 && faults === 0);
}

await main(USAGE, ["seed", "runs", "only"], measure);
