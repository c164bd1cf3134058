import { describe, expect, test } from "vitest";
import { broken, isInstalled, mended, Sandbox } from "./sandbox.ts";

const latin1 = (text: string) => Buffer.from(text, "latin1");

/** Each holds one `$dir` to quote. */
const saved = {
  "crlf.sh": latin1("#!/bin/sh\r\ncd $dir\r\n"),
  "mixed-ends.sh": latin1("#!/bin/sh\r\n: a\ncd $dir\r\n: b\n"),
  "bom.sh": Buffer.from("\uFEFFcd $dir\n"),
  "latin1.sh": latin1("#!/bin/sh\ncd $dir # caf\xE9 \x85\xA0\xFF\n"),
  "bom-and-latin1.sh": latin1("\xEF\xBB\xBFcd $dir # caf\xE9\n"),
  "wide.sh": Buffer.from("#!/bin/sh\n\techo '日本語 🐚';\tcd $dir\n"),
  "no-newline.sh": latin1("#!/bin/sh\ncd $dir"),
  "no-newline-after.sh": latin1("#!/bin/sh\ncd $dir\n: end"),
  "installer.sh": latin1("#!/bin/sh\ncd $dir\nexit 0\n\x1F\x8B\x08\0\xFF($x\r\n\0"),
  "my dir/café (1).sh": latin1(broken),
  'odd "name"\t\\.sh': latin1(broken),
};

const appliers = {
  "--write": "shellmend --write",
  "git apply": "shellmend | git apply",
  "patch -p1": "shellmend | patch -p1 --binary",
};

test.for(Object.entries(appliers))(
  "%s mends files as people save them, and keeps their other bytes",
  ([name, line], { skip }) => {
    skip(name.startsWith("patch") && !isInstalled("patch", "--binary", "--version"));
    const box = new Sandbox(saved);
    expect(box.shell(`set -o pipefail; ${line}`).status).toBe(0);
    for (const [file, bytes] of Object.entries(saved)) {
      expect(box.bytes(file).toString("latin1"), file).toBe(
        bytes.toString("latin1").replace("$dir", '"$dir"'),
      );
    }
  },
);

describe("the patch applies", () => {
  test.each(["a.sh", "./a.sh", '"$PWD/a.sh"', "../sub/a.sh"])(
    "in a repository's subfolder, for the path %s",
    (path) => {
      const box = new Sandbox({ "sub/a.sh": broken });
      box.commitAll();
      box.shell(`cd sub && shellmend ${path} | git apply`);
      expect(box.read("sub/a.sh")).toBe(mended);
    },
  );

  test("from the root, for a file outside the current folder", () => {
    const there = new Sandbox({ "a.sh": broken });
    new Sandbox().shell(`shellmend '${there.folder}' | (cd / && git apply)`);
    expect(there.read("a.sh")).toBe(mended);
  });
});
