import { expect, test } from "vitest";
import { broken, Sandbox } from "./sandbox.ts";

const unsafeOnly = "#!/bin/sh\nls $1\n";
const json = JSON.stringify;

test("the nearest shellmend.json decides for each file, and flags win over it", () => {
  const box = new Sandbox({
    "shellmend.json": `\uFEFF${json({ unsafe: true })}`,
    "deep/er/a.sh": unsafeOnly,
    "own/shellmend.json": json({ skip: ["quote-expansions"] }),
    "own/a.sh": broken,
    "elsewhere.json": json({}),
  });
  expect(box.changing()).toEqual(["deep/er/a.sh"]);
  expect(box.runWith({ cwd: box.path("deep/er") }, "--check").stdout).toBe("a.sh\n");
  expect(box.changing("--no-unsafe")).toEqual([]);
  expect(box.changing("-t", "quote-expansions")).toEqual(["deep/er/a.sh", "own/a.sh"]);
  expect(box.changing("--config", "elsewhere.json")).toEqual(["own/a.sh"]);
});

test("overrides apply by glob, and the later one wins", () => {
  const overrides = [
    { files: ["new/**"], unsafe: true },
    { files: ["*.keep.sh"], transforms: [] },
  ];
  const box = new Sandbox({ "a.sh": unsafeOnly, "new/a.sh": unsafeOnly, "new/a.keep.sh": unsafeOnly });
  box.write("shellmend.json", json({ overrides }));
  expect(box.changing()).toEqual(["new/a.sh"]);
});

test("excludes hold for files that a hook names, even below another configuration", () => {
  const box = new Sandbox({ "a.sh": broken, "vendor/x/a.sh": broken, "vendor/x/shellmend.json": "{broken" });
  box.write("shellmend.json", json({ exclude: ["/vendor"] }));
  expect(box.changing()).toEqual(["a.sh"]);
  expect(box.changing("a.sh", "vendor/x/a.sh")).toEqual(["a.sh"]);
});

test("what is known of the scripts reaches the engine", () => {
  const box = new Sandbox({ "a.sh": "ls $first\nls $second\n" });
  box.write("shellmend.json", json({ shell: "bash", words: ["first"], lists: ["second"] }));
  const [file] = JSON.parse(box.run("--format", "json").stdout).files;
  expect(file).toMatchObject({ dialect: "bash", findings: [{ verdict: "safe" }, { verdict: "left" }] });
});

test.each([
  ['{"unsfe": true}', "unknown key unsfe (did you mean unsafe?)"],
  ['{"unsafe": "yes"}', 'unsafe must be true or false, not "yes"'],
  ['{"oldestBash": 4.4}', 'oldestBash must be a version in quotes, such as "4.4", not 4.4'],
  ['{"lists": ["$opts"]}', "lists[0] must be the name of a variable"],
  [
    '{"skip": ["quote-expansion"]}',
    'skip has the unknown transform "quote-expansion" (did you mean quote-expansions?)',
  ],
  ['{"transforms": ["./run-me.mjs"]}', "transforms[0] must be the name of a built-in transform"],
  ['{"overrides": [{"unsafe": true}]}', "overrides[0].files is missing"],
  ['{"overrides": [{"files": ["a"], "shel": "sh"}]}', "unknown key overrides[0].shel (did you mean shell?)"],
  ["[]", "must be an object"],
  ["null", "must be an object"],
  ['{\n"all": true,\n}', "is not valid JSON"],
])("%s is refused before anything is written", (config, message) => {
  const box = new Sandbox({ "a.sh": broken, "z/shellmend.json": config });
  const stderr = expect.stringContaining(`z/shellmend.json: ${message}`);
  expect(box.run("-w")).toMatchObject({ status: 2, stderr });
  expect(box.read("a.sh")).toBe(broken);
});
