// What the analysis says must rest on the code alone: not on what was asked before, on comments or on our own quotes.
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { Facts } from "../../src/analysis/facts.ts";
import { Setting } from "../../src/analysis/setting.ts";
import { meaningOf } from "../../src/analysis/intent/index.ts";
import { rewrite } from "../../src/index.ts";
import { parseScript } from "../../src/syntax/parse.ts";
import { scripts } from "./scripts.ts";

const seed = Number(process.env.PROPERTY_SEED ?? 1);
const numRuns = 30 * Number(process.env.PROPERTY_BATCHES ?? 4);
const texts = scripts.map(({ script }) => script);

function expansionsOf(text) {
  const script = parseScript(text);
  const parts = ["SimpleExpansion", "ParameterExpansion", "CommandExpansion"].flatMap((type) =>
    script.nodes(type),
  );
  return { parts, facts: new Facts(script, new Setting({})) };
}

function knownOf(part, facts) {
  const { value, usage } = meaningOf(part, facts);
  const evidence = Array.from({ length: 31 }, (_, bit) => value.evidence(1 << bit));
  return [...evidence, usage.asPath, usage.split, usage.listed, usage.run].map(
    (reason) => reason && `${reason.text} at ${reason.at?.pos}`,
  );
}

test("an answer does not depend on the order of the questions", () => {
  const property = fc.property(texts, fc.infiniteStream(fc.nat()), (text, ranks) => {
    const inOrder = expansionsOf(text);
    const wanted = inOrder.parts.map((part) => knownOf(part, inOrder.facts));
    const { parts, facts } = expansionsOf(text);
    const ranked = parts.map((part, index) => ({ part, index, rank: ranks.next().value }));
    for (const { part, index } of ranked.toSorted((a, b) => a.rank - b.rank))
      expect(knownOf(part, facts)).toEqual(wanted[index]);
  });
  fc.assert(property, { seed, numRuns });
});

const verdictsOf = (findings) =>
  findings.map(
    ({ transform, verdict, reason }) => `${transform} ${verdict} ${reason?.replace(/ \(line \d+\)/, "")}`,
  );

const REMARKS = [
  "",
  "# return early, or exit 0",
  '# [[ ${BASH_SOURCE[0]} == "$0" ]] && main',
  '# eval "$p"; for i in $q; do IFS=: read r; done',
  "# set -euf; export p q r c",
];

test("comments, blank lines and indentation change no verdict", async () => {
  const noise = fc.infiniteStream(fc.tuple(fc.constantFrom(...REMARKS), fc.constantFrom("", "  ", "\t")));
  const property = fc.asyncProperty(texts, noise, async (text, choices) => {
    const dressed = text.replaceAll("\n", () => {
      const [remark, indent] = choices.next().value;
      return `\n${indent}${remark}\n${indent}`;
    });
    const [plain, noisy] = [await rewrite(text), await rewrite(dressed)];
    expect(verdictsOf(noisy.findings)).toEqual(verdictsOf(plain.findings));
  });
  await fc.assert(property, { seed, numRuns });
});

test("analysing a script again after its safe fixes finds just what was left", async () => {
  const property = fc.asyncProperty(texts, async (text) => {
    const first = await rewrite(text);
    const second = await rewrite(first.output);
    const left = first.findings.filter(({ applied }) => !applied);
    expect(verdictsOf(second.findings).toSorted()).toEqual(verdictsOf(left).toSorted());
  });
  await fc.assert(property, { seed, numRuns });
});

test("a script that only gets quotes is analysed once", async () => {
  const asked = vi.spyOn(Facts.prototype, "once");
  const { output } = await rewrite(
    "#!/bin/bash\nfile=$1\nkeep() { rm $1/x; }\nmkdir $file\nkeep $file\nls $2\n",
  );
  const analyses = new Set(asked.mock.contexts);
  asked.mockRestore();
  expect(output).toContain('mkdir "$file"');
  expect(analyses.size).toBe(1);
});

test.each([
  ["in a sourced file", ". ./lib.sh", 1],
  ["of its own", "keep() { rm -- $1; }", 2],
])("quoting what is passed to a function %s, as in `%s`, takes %i analyses", async (_, definition, count) => {
  const asked = vi.spyOn(Facts.prototype, "once");
  const { output } = await rewrite(`#!/bin/bash\n${definition}\nfile="my notes.txt"\nkeep $file\n`, {
    filename: "a.sh",
    readFile: () => "keep() { rm -- $1; }\n",
  });
  const analyses = new Set(asked.mock.contexts.filter(({ isRelated }) => !isRelated));
  asked.mockRestore();
  expect(output).toContain('keep "$file"');
  expect(analyses.size).toBe(count);
});
