import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { causesOf, expectHeld, expectQuotes, lacks, lines, mend } from "./support.ts";

const LISTING = '\t@opts="-l -a"; show $$opts';

/** Each runs in real make too. `show` prints its arguments as <a><b>. */
const QUOTED: string[][] = [
  [
    "make's references stay outside",
    "D = a b",
    "all: ",
    "\t@show «$$HOME»/$(D) ${D}/x $D/y $@ $(subst a,$$HOME/x,$(D)) «$$HOME/z»",
  ],
  ["prefixes", "all:", "\t-@+ «$$HOME/tool» ran"],
  [
    "a variable that stands for @",
    "Q = @",
    "all:",
    "\t$(Q)for f in *.txt; do show «$$f»; done",
    "\t$(Q)logfile=*.txt; show $$logfile",
  ],
  ["one before a plain command", "Q = @", "all:", "\t$(Q)cd «$$HOME» && $(Q:@=)show a"],
  ["a target's own export", "all: export X = one", "other: export X = -x -y", "all:", "\tshow «$$X»"],
  [
    "disable comments",
    "all:",
    "\t@# shellmend disable",
    "\tshow $$HOME/a",
    "\tshow «$$HOME/b»",
    "# shellcheck disable=SC2086",
    "other:",
    "\t:",
    "\tshow $$HOME/c",
  ],
  ["continued lines", "all:", "\tshow \\", "\t«$$HOME/a» \\", "  «$$HOME/b»"],
  [
    "a recipe on the rule's line",
    "all: other ; show «$$HOME/a» # $$HOME/b",
    "other: X = a;$$HOME/b",
    "other:;",
  ],
  [
    "assignments, define and $(shell)",
    "A := $(shell echo $$HOME/a)",
    "\tB = $$HOME/b",
    "define C",
    "x:",
    "\tshow $$HOME/c",
    "endef",
    "all:",
    "\tshow «$$HOME/d»",
    "E = 1",
    "\tF = $$HOME/f",
  ],
  [
    "conditionals, comments and blank lines in a rule",
    "all:",
    "ifeq (a:b,a:b)",
    "\tshow «$$HOME/a»",
    "else",
    "\tshow «$$HOME/b»",
    "endif",
    "",
    "# note \\",
    "\tshow $$HOME/c",
    "\tshow «$$HOME/d»",
  ],
  [".RECIPEPREFIX", ".RECIPEPREFIX = >", "all:", ">show \\", ">«$$HOME/a»"],
  ["each line has its own shell", "export X = one", "all:", "\tX=*.txt", "\tshow «$$X»"],
  [".ONESHELL joins them", "all:", "\t@logfile=*.txt", "\t@show $$logfile «$$HOME/a»", ".ONESHELL:"],
  [
    "exported variables",
    "export A = one",
    "B = -x",
    "B += -y",
    "C = $(B)",
    "export B C",
    "all:",
    "\tshow «$$A» $$B $$C",
  ],
  [
    "all variables exported",
    "OUT_FILE = -x -y",
    ".EXPORT_ALL_VARIABLES:",
    "all:",
    "\tshow $$OUT_FILE «$$HOME/a»",
  ],
  ["a list that is pasted into a value", "SRCS = a.c b.c", "all:", '\tsrc="$(SRCS)"; show $$src «$$HOME/a»'],
  ["sh gets no array", "all:", LISTING, "\tshow «$$HOME/a»"],
];

test.each(QUOTED)("%s", (_, ...marked) => expectQuotes("Makefile", lines(...marked)));

test.each([
  [["SHELL := /bin/bash"], true],
  [["SHELL = /usr/bin/env bash -o pipefail"], true],
  [["SHELL := $(shell command -v bash)"], true],
  [["all: SHELL := bash"], true],
  [["include shell.mk"], true],
  [["other: SHELL := bash"], false],
  [["top: SHELL := bash", "top: all"], false],
  [["SHELL ?= bash"], false],
  [["ifdef CI", "SHELL := bash", "endif"], false],
  [["SHELL := bash", "all: SHELL := /bin/sh"], false],
])("with %j, an array is %j", async (settings, isBash) => {
  const readFile = (path: string) => (path === "a/shell.mk" ? "SHELL = bash\n" : undefined);
  const { output } = await mend("a/Makefile", lines(...settings, "all:", LISTING), { readFile });
  expect(output.includes('opts=(-l -a); show "$${opts[@]}"')).toBe(isBash);
});

test("bash syntax goes only where no other makefile can set the shell", async () => {
  const text = lines("all:", "\t[ a == b ]");
  expect((await mend("Makefile", text)).output).toContain("a = b");
  await expectQuotes("rules.mk", text);
  await expectQuotes("Makefile", `include $(TOP)/rules.mk\n${text}`);
});

const counting = '\tn=0; git ls-files | while read -r f; do n=1; done; echo "$$n"';
test.each([
  [
    ["ifeq ($(OS),Windows_NT)", "SHELL = cmd.exe", "endif", "all:", "\tls $$HOME/a"],
    /SHELL may not be sh or bash \(line 2\)/,
  ],
  [["top: SHELL = python3", "top: all", "all:", "\tls $$HOME/a"], /SHELL may not be sh or bash/],
  [["SHELL = bash", ".SHELLFLAGS = -eo pipefail -c", "all:", counting], /pipefail/],
  [["SETUP = logfile=*.log", "all:", "\t$(SETUP); rm $$logfile"], /\$\(SETUP\) may set logfile/],
  [["IN = sh -c '", "all:", "\t$(IN) ls $$HOME/a $(OUT)"], /pair of quotes/],
  [["include far.mk", "all:", "\tlogfile=*.log", "\trm $$logfile"], /\.ONESHELL \(line 3\)/],
  [
    [".ONESHELL:", "all:", "\tx=*.log", "ifdef A", "\tx=one", "endif", "\trm $$x"],
    /may leave out \(line 5\)/,
  ],
  [["all:", "\tls $$dir$(SUFFIX)/a"], /quotes round \$\(SUFFIX\)/],
])("%j is held back", (text, reason) => expectHeld("Makefile", lines(...text), reason));

test.each([
  [["SHELL = python3", "all:", "\tls $$HOME/a"], "script, line 3: python3"],
  [["all:", "\t$(call begin) ls $$HOME/a; done"], "script, line 2: does not parse as shell"],
  [["!IF 1", "all:", "\tls $$HOME/a", "!ENDIF"], "file, line 1: a makefile for nmake"],
])("%j is passed over", async (text, cause) => {
  expect(await causesOf("Makefile", lines(...text))).toEqual([cause]);
});

describe.skipIf(lacks("make", /GNU Make [4-9]/))("in real make", () => {
  function made(text: string, homeName: string) {
    const cwd = mkdtempSync(join(tmpdir(), "make-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    mkdirSync(join(cwd, homeName));
    for (const path of ["show", `${homeName}/tool`])
      writeFileSync(join(cwd, path), "#!/bin/sh\nprintf '<%s>' \"$@\"; echo\n", { mode: 0o755 });
    for (const name of ["a.txt", "b.txt"]) writeFileSync(join(cwd, name), "");
    writeFileSync(join(cwd, "Makefile"), text);
    const env = { PATH: `${cwd}:${process.env.PATH}`, HOME: `./${homeName}` };
    const { status, stdout, stderr } = spawnSync("make", ["-s", "all"], { cwd, env, encoding: "utf8" });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    return stdout;
  }

  test.each([
    ...QUOTED,
    ["an array", "SHELL := bash", "all:", LISTING],
    [
      "a loop",
      "SHELL := bash",
      ".ONESHELL:",
      "all:",
      "\tcat a.txt | while read -r f; do",
      '\t  show "$$f"',
      "\tdone",
      "\tshow $$HOME/a",
    ],
    ["CRLF", "all:\r", "\tshow \\\r", "\t$$HOME/a\r"],
  ])("%s: the same before and after", async (_, ...marked) => {
    const text = lines(...marked).replaceAll(/[«»]/g, "");
    const { output, changed } = await mend("Makefile", text);
    expect(changed).toBe(true);
    expect(made(output, "home")).toBe(made(text, "home"));
  });

  test("a home with a blank stays one word", async () => {
    const text = lines("all:", "\t@show $$HOME/a");
    expect(made(text, "my home")).toBe("<./my><home/a>\n");
    expect(made((await mend("Makefile", text)).output, "my home")).toBe("<./my home/a>\n");
  });
});

test.each([
  ["a hidden failure", ["all:", "\trm *.o &> /dev/null"], /dash never saw this command fail/],
  [
    "a missing file",
    ["all:", '\tcat extra | while read p; do show "$$p"; done'],
    /would now count as failure/,
  ],
  [
    "quoted globs",
    ["OLD = '*.o' '*.a'", "all:", "\tfor f in $(OLD); do rm -f $$f; done"],
    /has quoted words, so f may/,
  ],
  [
    "quoted pairs",
    ['P = "os one" "os two"', "all:", "\tfor p in $(P); do ./b $$p; done"],
    /has quoted words, so p may/,
  ],
])("%s holds back a fix that would break the recipe", async (_, recipe, reason) => {
  await expectHeld("Makefile", lines(...recipe), reason);
});

test("a failure that is not the line's last is no reason to hold back", async () => {
  const { output } = await mend("Makefile", lines("all:", "\trm *.o &> /dev/null; echo done"));
  expect(output).toContain("rm *.o > /dev/null 2>&1; echo done");
});
