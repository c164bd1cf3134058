// The one harness for every transform. test/__fixtures__/README.md has the format.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { rewrite } from "../src/index.ts";
import { runInFolder } from "./support/shell.ts";

const root = path.join(import.meta.dirname, "__fixtures__");
const KEYS = ["args", "run", "file", "transforms", "unsafe", "bash", "with", "prints", "left", "held"];

function readFixture(folder: string, name: string) {
  const read = (file: string) => fs.readFileSync(path.join(root, folder, file), "utf8");
  const text = read(name);
  const settings = [...text.matchAll(/^#: (\w+) ?(.*)\n/gm)].map(([, key = "", value = ""]) => ({
    key,
    value,
  }));
  const all = (wanted: string) => settings.filter(({ key }) => key === wanted).map(({ value }) => value);
  const fixedName = name.replace(/\.sh$/, ".fixed.sh");
  const script = text.replaceAll(/^#: .*\n/gm, "");
  const fixed = fs.existsSync(path.join(root, folder, fixedName)) ? read(fixedName) : undefined;
  const companions = Object.fromEntries(all("with").map((file) => [file, read(path.join("with", file))]));
  return { script, fixed, companions, all, unknown: settings.filter(({ key }) => !KEYS.includes(key)) };
}

for (const folder of fs.readdirSync(root).filter((name) => !name.endsWith(".md"))) {
  const names = fs.readdirSync(path.join(root, folder)).filter((name) => /(?<!\.fixed)\.sh$/.test(name));
  describe(folder, () => {
    test.each(names)("%s", async (name) => {
      const { script, fixed, companions, all, unknown } = readFixture(folder, name);
      expect(unknown).toEqual([]);
      const [filename = "case.sh"] = all("file");
      const [named = folder] = all("transforms");
      const options = {
        transforms: named === "default" ? undefined : named.split(","),
        unsafe: all("unsafe").length > 0,
        oldestBash: all("bash")[0],
        filename,
        readFile: (file: string) => companions[file],
      };

      const result = await rewrite(script, options);
      expect(result.faults).toEqual([]);
      expect(result.output).toBe(fixed ?? script);
      expect(fixed).not.toBe(script);
      expect((await rewrite(result.output, options)).output).toBe(result.output);

      for (const [key, verdict] of [
        ["left", "left"],
        ["held", "unsafe"],
      ] as const) {
        const reasons = result.findings
          .filter((finding) => finding.verdict === verdict)
          .map(({ reason }) => reason);
        for (const reason of all(key)) expect(reasons).toContainEqual(expect.stringContaining(reason));
      }

      const [command = `./${filename} ${all("args")[0] ?? ""}`] = all("run");
      const behaviour = (text: string) => runInFolder({ ...companions, [filename]: text }, command);
      const before = behaviour(script);
      const after = fixed === undefined ? before : behaviour(fixed);
      expect(after, "a fixture must print something").not.toMatch(/^\[exit/);
      const printed = all("prints")
        .map((line) => `${line}\n`)
        .join("");
      expect(printed === "" ? after : after.replace(/\[exit \d+\]$/, "")).toBe(printed || before);
    });
  });
}
