import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { printHeading, printTable } from "../support/markdown.ts";
import { scratchFolder } from "../support/scratch.ts";
import type { Shellmend } from "../support/shellmend.ts";
import { median, milliseconds, times } from "./timing.ts";

const SMALL = 2_000;
const LARGE = 20_000;
const LIMIT_SECONDS = 60;

/** Scripts of `size` repeated parts, each of which would find a different quadratic step. */
const SHAPES: Readonly<Record<string, (size: number) => string>> = {
  "Lines of commands": (size) => repeat(size, (n) => `cp $1/file${n} $HOME/backup\n`),
  "Assignments to one variable": (size) => repeat(size, (n) => `file=$1/part${n}; cat $file\n`),
  "Appends in branches": (size) =>
    repeat(size, (n) => `if [ -e f${n} ]; then name=$name.${n}; fi; cat $name\n`),
  "A chain of copies": (size) => `v0=$1\n${repeat(size, (n) => `v${n + 1}=$v${n}; cat $v${n + 1}\n`)}`,
  "A chain of functions": (size) =>
    `${repeat(size, (n) => `f${n}() { cat $1; f${n + 1} "$1"; }\n`)}f0 "$1"\n`,
  Aliases: (size) =>
    `shopt -s expand_aliases\n${repeat(size, (n) => `alias show${n}='cat $1 | head -${n}'\n`)}`,
  Evals: (size) => repeat(size, (n) => `command${n}="ls -l dir${n}"; eval "$command${n}"\n`),
  "Piped loops": (size) =>
    repeat(size, (n) => `n${n}=0; ls | while read -r line; do n${n}=$((n${n} + 1)); done; echo "$n${n}"\n`),
  "Expansions in one word": (size) => `cat ${repeat(size, (n) => `$1/${n}`)}\n`,
  "Words on one line": (size) => `cat${repeat(size, (n) => ` $1/file${n}`)}\n`,
};

export async function measureScaling(shellmend: Shellmend, runs: number): Promise<void> {
  const cwd = scratchFolder();
  const time = async (body: string): Promise<number> => {
    writeFileSync(join(cwd, "shape.sh"), `#!/bin/bash\n${body}`);
    const seconds: number[] = [];
    while (seconds.length < runs) {
      const finished = await shellmend.run([], { cwd, discardOutput: true, limitSeconds: LIMIT_SECONDS });
      if (finished.timedOut) return Infinity;
      if (finished.status !== 0)
        throw new Error(`a generated script was refused:\n${finished.stderr.slice(0, 500)}`);
      seconds.push(finished.seconds);
    }
    return median(seconds);
  };

  const startUp = await time("");
  const rows: string[][] = [];
  for (const [name, generate] of Object.entries(SHAPES)) {
    const small = await time(generate(SMALL));
    const large = await time(generate(LARGE));
    rows.push([
      name,
      duration(small),
      duration(large),
      ratio(large, small),
      ratio(large - startUp, small - startUp),
    ]);
  }
  printHeading("One file at ten times the size");
  printTable(["Shape", `${SMALL} parts`, `${LARGE} parts`, "Ratio", "Ratio without start-up"], rows);
}

function repeat(size: number, part: (index: number) => string): string {
  return Array.from({ length: size }, (_, index) => part(index)).join("");
}

function duration(seconds: number): string {
  return Number.isFinite(seconds) ? milliseconds(seconds) : `over ${LIMIT_SECONDS} s`;
}

function ratio(large: number, small: number): string {
  return Number.isFinite(large) && small > 0 ? times(large / small) : "n/a";
}
