import fc from "fast-check";
import { expect, test } from "vitest";
import { rewrite } from "../../src/index.ts";
import { runInFolder } from "../support/shell.ts";
import { scripts } from "./scripts.ts";

const seed = Number(process.env.PROPERTY_SEED ?? 1);
const batches = Number(process.env.PROPERTY_BATCHES ?? 4);

const FILES = { "a.txt": "", "b.txt": "", "x y.log": "", "d/e": "", "d/f": "", lines: "one\ntwo three\n" };

/** One bash runs the whole batch, each script in a subshell of its own. */
function outputsOf(texts: string[]) {
  const files = Object.fromEntries(texts.map((text, index) => [`.scripts/${index}`, text]));
  const show = `show() { printf '<%s>' "$#" "$@"; echo; }`;
  const run = `${show}; for n in $(seq 0 ${texts.length - 1}); do (. ".scripts/$n") </dev/null; echo "=====$?"; done`;
  return runInFolder({ ...FILES, ...files }, run).split(/(?<======\d+\n)/);
}

test.each(Array.from({ length: batches }, (_, index) => seed * 1000 + index))(
  "the default run changes only what was meant (seed %i)",
  async (batchSeed) => {
    const pieces = fc.sample(scripts, { seed: batchSeed, numRuns: 60 });
    const results = await Promise.all(pieces.map(({ script }) => rewrite(script)));
    expect(results.flatMap(({ faults }) => faults)).toEqual([]);
    expect(results.filter(({ changed }) => changed).length).toBeGreaterThan(pieces.length / 2);

    const wanted = outputsOf(pieces.map(({ meant }) => meant));
    const got = outputsOf(results.map(({ output }) => output));
    expect(got).toHaveLength(pieces.length + 1);
    for (const [index, { output }] of results.entries()) {
      expect(got[index], `${pieces[index]?.script}\n--- became\n${output}`).toBe(wanted[index]);
      expect((await rewrite(output)).output).toBe(output);
    }
  },
  60_000,
);
