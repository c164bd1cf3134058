import { expect, test } from "vitest";
import { rewrite } from "../src/engine/rewrite.ts";

const BULK = `# ${"-".repeat(200_000)}\n`;

/** Rewrites scripts that each source one library and a large file of their own, and counts what is read. */
async function runScripts(numbers) {
  const reads = new Map();
  const readFile = (path) => {
    reads.set(path, (reads.get(path) ?? 0) + 1);
    if (path === "/r/lib.sh") return ". ./inner.sh\n";
    return path === "/r/inner.sh" ? 'extra="-a -b"\n' : BULK;
  };
  const repository = { absolute: String, filesMentioning: () => [], textOf: () => "", filesNamed: () => [] };
  const reasons = [];
  for (const number of numbers) {
    const text = `#!/bin/sh\n. ./lib.sh\n. ./own${number}.sh\nls $extra\n`;
    const { findings } = await rewrite(text, { filename: `/r/${number}.sh`, readFile, repository });
    reasons.push(findings.map(({ reason }) => reason).join());
  }
  return { reads, reasons };
}

test("a library in use, and what it sources, is read once while other files are dropped", async () => {
  const { reads, reasons } = await runScripts([1, 2, 3, 4, 5, 6, 7, 8, 9, 1]);
  expect(reads.get("/r/lib.sh")).toBe(1);
  expect(reads.get("/r/inner.sh")).toBe(1);
  expect(reads.get("/r/own1.sh")).toBe(2);
  expect(new Set(reasons)).toEqual(new Set(["extra holds several words (inner.sh:1)"]));
});
