import { applyPatch } from "diff";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { Change } from "../../src/index.ts";
import { patchOf } from "../../src/report/patch.ts";

/** Each piece is text that stays, text that goes, and text that comes in its place. */
function patchFor(pieces: readonly (readonly [string, string, string])[]) {
  const changes: Change[] = [];
  let [text, output] = ["", ""];
  for (const [kept, removed, added] of pieces) {
    const start = text.length + kept.length;
    if (removed !== added)
      changes.push({ start, end: start + removed.length, text: added, transforms: ["t"] });
    text += kept + removed;
    output += kept + added;
  }
  const result = { output, changes, changed: true, dialect: "sh", findings: [], faults: [] } as const;
  return { text, output, patch: patchOf({ path: "a", text, encoding: "utf8", result }).toString() };
}

test("any edits give a patch that applies, with true line numbers", () => {
  const text = (maxLength: number) =>
    fc.string({ unit: fc.constantFrom("a", "b", "\n", "\n"), maxLength, size: "max" });
  const property = fc.property(fc.array(fc.tuple(text(20), text(3), text(3))), text(10), (pieces, end) => {
    const { text: before, output, patch } = patchFor([...pieces, [end, "", ""]]);
    expect(applyPatch(before, patch, { autoConvertLineEndings: false })).toBe(output);
    for (const [, oldLine, newLine, body = ""] of patch.matchAll(
      /^@@ -(\d+)\S* \+(\d+).*\n((?:[-+ \\].*\n)*)/gm,
    )) {
      for (const [whole, line, signs] of [
        [before, oldLine, /^[- ](.*)/gm],
        [output, newLine, /^[+ ](.*)/gm],
      ] as const) {
        const lines = [...body.matchAll(signs)].map(([, content]) => content);
        expect(whole.split("\n").slice(Number(line) - 1, Number(line) - 1 + lines.length)).toEqual(lines);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test("neighbouring lines form one block, and hunks part after six unchanged lines", () => {
  const { patch } = patchFor([
    ["", "", "new\n"],
    ["0\n", "a", "A"],
    ["\n", "b", "B"],
    ["\n1\n2\n3\n4\n5\n6\n7\n", "c\n", ""],
  ]);
  expect(patch.split("\n").join("|")).toBe(
    "--- a/a|+++ b/a|@@ -1,6 +1,7 @@|+new| 0|-a|-b|+A|+B| 1| 2| 3|@@ -8,4 +9,3 @@| 5| 6| 7|-c|",
  );
});
