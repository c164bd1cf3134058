import fc from "fast-check";
import { expect, test } from "vitest";
import { Sandbox } from "./sandbox.ts";

const statement = fc.constantFrom(
  "cd $dir",
  "cp $dir/*.txt $HOME/é",
  "ls $1",
  'opts="-l -a"; ls $opts',
  'cmd="ls -l"\neval "$cmd"',
  "alias ll='ls -l'",
  "cat $file | while read -r line; do\n\tn=$((n + 1))\ndone",
  "cat <<E\n$(cat $dir/x)\nE",
  "x=`dirname $0`",
  "# caf\xE9 \xFF",
  "echo '\x1B[0m\r'",
  "",
  "exit 0",
);
const noise = fc.oneof(
  fc.string({ unit: fc.constantFrom(...Array.from("$(){}[]\"'`\\<>|&;#= \n\r\0ax1")), maxLength: 12 }),
  fc.uint8Array({ maxLength: 12 }).map((bytes) => Buffer.from(bytes).toString("latin1")),
);
const file = fc
  .record({
    mark: fc.boolean(),
    shebang: fc.constantFrom("#!/bin/bash\n", "#!/bin/sh\n", ""),
    lines: fc.array(fc.oneof({ arbitrary: statement, weight: 12 }, { arbitrary: noise, weight: 1 }), {
      maxLength: 14,
      size: "max",
    }),
    lineEnd: fc.constantFrom("\n", "\n", "\r\n"),
    last: fc.constantFrom("\n", ""),
    encoding: fc.constantFrom<BufferEncoding[]>("utf8", "latin1"),
  })
  .map(({ mark, shebang, lines, lineEnd, last, encoding }) => {
    const text = (shebang + lines.join("\n") + last).replaceAll("\n", lineEnd);
    return Buffer.concat([Buffer.from(mark ? "\uFEFF" : ""), Buffer.from(text, encoding)]);
  });

// One process takes all the samples, since starting one for each would be slow.
const samples = fc.sample(
  fc.oneof(
    { arbitrary: file, weight: 9 },
    fc.uint8Array().map((bytes) => Buffer.from(bytes)),
  ),
  {
    seed: 6,
    numRuns: 600,
  },
);
const files = Object.fromEntries(samples.map((bytes, index) => [`${index}.sh`, bytes]));
const names = Object.keys(files);
const contents = (box: Sandbox) =>
  Object.fromEntries(names.map((name) => [name, box.bytes(name).toString("latin1")]));

test("any bytes give a result or a clear error", () => {
  const report = JSON.parse(new Sandbox(files).run("--format", "json", "--all", "--unsafe", ...names).stdout);
  const errors: { message: string }[] = report.errors;
  expect(errors.filter(({ message }) => message.includes("a bug in"))).toEqual([]);
  expect(report.files.length + errors.length).toBe(names.length);
  expect(Math.min(errors.length, report.summary.changed)).toBeGreaterThan(30);
});

test("with no transform, nothing changes", () => {
  const box = new Sandbox({ ...files, "shellmend.json": '{"transforms": []}' });
  const before = contents(box);
  expect(box.run("-w").stderr).toMatch(/\d{3} files read, 0 changed/);
  expect(contents(box)).toEqual(before);
});

test.each(["", "--all --unsafe"])(
  "with '%s' the patch gives what --write does, and a second run changes nothing",
  (flags) => {
    const [patched, written] = [new Sandbox(files), new Sandbox(files)];
    expect(patched.shell(`shellmend ${flags} | git apply --whitespace=nowarn`).status).toBe(0);
    expect(written.shell(`shellmend -w ${flags}`).stderr).toMatch(/read, \d{3} changed/);
    expect(contents(patched)).toEqual(contents(written));
    expect(written.shell(`shellmend ${flags}`).stdout).toBe("");
  },
);
