// The transforms that re-spell escapes, tried on random text against the shells themselves.
import fc from "fast-check";
import { expect, test } from "vitest";
import { rewrite } from "../src/index.ts";
import { runInFolder } from "./support/shell.ts";

const seed = Number(process.env["SEED"] ?? 1);
const textOf = (...tokens: string[]) =>
  fc.array(fc.constantFrom(...tokens), { maxLength: 6 }).map((chosen) => chosen.join(""));

/** Each line goes to a script of its own, so that one which is not valid spoils no other. */
async function expectSameOutput(lines: string[], transform: string, shell: string) {
  const before: Record<string, string> = {};
  const after: Record<string, string> = {};
  for (const [index, line] of lines.entries()) {
    const script = `#!/bin/${shell}\nv='5% \\t.'; n=41\n${line}\n`;
    const { output, faults } = await rewrite(script, { transforms: [transform] });
    expect(faults, line).toEqual([]);
    if (output === script) continue;
    before[`${index}.sh`] = script;
    after[`${index}.sh`] = output;
  }
  expect(Object.keys(after).length).toBeGreaterThan(lines.length / 4);
  const run = (files: Record<string, string>) =>
    runInFolder(files, `for f in *.sh; do echo "@@$f"; ${shell} "$f" 2>/dev/null; done`).split("@@");
  const [expected, actual] = [run(before), run(after)];
  for (const [index, output] of expected.entries())
    expect(actual[index], before[output.split("\n", 1)[0] ?? ""]).toBe(output);
}

const ESCAPES = [
  "\\",
  "\\\\",
  "0",
  "1",
  "33",
  "x",
  "4",
  "n",
  "t",
  "e",
  "c",
  "q",
  "%",
  "s",
  "-",
  " ",
  "$v",
  "${n}",
];
const word = fc.oneof(
  textOf(...ESCAPES, '"').map((text) => `'${text}'`),
  textOf(...ESCAPES, "'").map((text) => `"${text} "`),
);

test("printf prints what echo printed", async () => {
  const echo = fc
    .tuple(fc.constantFrom("-e", "-n", "-ne", "-n -E"), fc.array(word, { maxLength: 2 }))
    .map(([options, words]) => `echo ${options} ${words.join(" ")}`);
  await expectSameOutput(fc.sample(echo, { seed, numRuns: 120 }), "echo-to-printf", "bash");
}, 60_000);

test.each(["bash", "dash"])(
  "$(…) runs what backticks ran in %s",
  async (shell) => {
    const code = textOf(
      "\\\\",
      "\\\\\\\\",
      "\\$n",
      "\\\\$n",
      "$n",
      "\\a",
      " ",
      "'\\\\'",
      '\\"a b\\"',
      '"a  b"',
      "\\\n",
      "\\`echo \\\\\\$n\\`",
    );
    const line = fc
      .tuple(fc.constantFrom("", '"'), fc.constantFrom("", "$", "$n"), code)
      .map(([quote, prefix, text]) => `printf '<%s>' ${quote}${prefix}\`printf '[%s]' ${text}.\`${quote}`);
    await expectSameOutput(fc.sample(line, { seed, numRuns: 80 }), "backticks-to-substitution", shell);
  },
  60_000,
);
