import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { printHeading, printTable } from "../support/markdown.ts";
import { type Finished, run } from "../support/processes.ts";
import { scratchFolder } from "../support/scratch.ts";
import type { Shellmend } from "../support/shellmend.ts";
import { median, milliseconds, times } from "./timing.ts";

const QUOTING = `#!/bin/bash
set -eu
target=$1
mkdir -p $target/logs
for file in *.log; do
  cp $file $target/logs
done
`;

// A structural fix loads the second parser.
const STRUCTURAL = `${QUOTING}count=0
find . -name '*.log' | while read -r file; do
  count=$((count + 1))
done
echo "$count"
`;

export async function measureStartUp(shellmend: Shellmend, runs: number): Promise<void> {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "quoting.sh"), QUOTING);
  writeFileSync(join(cwd, "structural.sh"), STRUCTURAL);
  // Either would slow a bare start too, and flatter the ratio.
  const env = { NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined };
  const bare = contender("`node -e 0`", () => run(process.execPath, ["-e", "0"], { env }));
  const contenders = [
    bare,
    contender("A small file that needs quotes", () => shellmend.run(["quoting.sh"], { cwd, env })),
    contender("A small file with a structural fix too", () => shellmend.run(["structural.sh"], { cwd, env })),
  ];
  // Taking turns spreads any other load on the machine evenly.
  const rounds = runs * 10;
  for (let round = 0; round < rounds; round++) {
    for (const { start, seconds } of contenders) seconds.push((await start()).seconds);
  }
  printHeading(`Start-up (median of ${rounds})`);
  printTable(
    ["Run", "Time", "Against bare Node"],
    contenders.map(({ name, seconds }) => [
      name,
      milliseconds(median(seconds)),
      times(median(seconds) / median(bare.seconds)),
    ]),
  );
}

interface Contender {
  readonly name: string;
  readonly start: () => Promise<Finished>;
  readonly seconds: number[];
}

function contender(name: string, start: Contender["start"]): Contender {
  return { name, start, seconds: [] };
}
