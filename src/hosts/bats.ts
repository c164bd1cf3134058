import type { Command } from "../syntax/nodes.ts";
import { parseCode } from "../syntax/parse.ts";
import { literalOf } from "../syntax/words.ts";
import type { Doubt, Fragment, Host, Respelled } from "./host.ts";
import { MappedText, edited } from "./mapped-text.ts";

/** Bats turns such a line into the head of a function wherever it stands, even in a here-document. */
const TEST_LINE = /^([ \t]*)(@test[ \t]+.*[^ \t])[ \t]+\{/gm;
/** The other way to write a test, which is valid bash. */
const COMMENTED_TEST = /^[ \t]*(?:function[ \t]+)?([\w-]+)[ \t]*(?:\(\))?[ \t]*\{[ \t]+#[ \t]*@test[ \t]*$/gm;

/** What bats sets before a test, and what `run` sets. */
const SET_BY_BATS = `BATS_TEST_DIRNAME=$(cd "$(dirname "$0")" && pwd) BATS_TEST_FILENAME=$0
BATS_TMPDIR=$(pwd) BATS_RUN_TMPDIR=$(pwd) BATS_SUITE_TMPDIR=$(pwd) BATS_FILE_TMPDIR=$(pwd) BATS_TEST_TMPDIR=$(pwd)
export status=$? output=$(run) stderr=$(run)
lines=("$(run)") stderr_lines=("$(run)")`;

const OUTPUTS: readonly Doubt[] = ["output", "stderr"].map((name) => ({
  variable: name,
  reason: { text: `${name} holds all that a command under run printed, which may be several words` },
}));

export const bats: Host = {
  resembles: () => true,
  read(text, { filename }) {
    const heads = Array.from(text.matchAll(TEST_LINE), ({ index, 1: indent = "", 2: head = "" }, number) => ({
      pos: index + indent.length,
      end: index + indent.length + head.length,
      spelling: `_test${number + 1}_()`,
    }));
    // At the same offsets as the text itself.
    const script = parseCode(
      edited(
        text,
        heads.map(({ pos, end }) => ({ start: pos, end, text: "t()".padEnd(end - pos) })),
      ),
    );
    const defines = (name: string): boolean =>
      script?.nodes("Function").some((node) => node.name.value === name) === true;
    const callsOf = (name: string): readonly Command[] =>
      script && !defines(name) ? script.commandsNamed(name) : [];

    const tests = [
      ...heads.map(({ spelling }) => spelling.slice(0, -2)),
      ...Array.from(text.matchAll(COMMENTED_TEST), ([, name = ""]) => name),
    ];
    const masks = [...heads, ...callsOf("run").flatMap(withoutRun), ...callsOf("load").flatMap(asSource)];
    // A loaded helper may be what defines `setup`.
    const mayDefine = (name: string): boolean => defines(name) || callsOf("load").length > 0;
    const code = new MappedText(text, 0).add(0, text.length);
    const fragment = {
      code,
      masks: masks.toSorted((a, b) => a.pos - b.pos),
      write: (edits) => [...edits],
    } satisfies Fragment;
    return {
      scripts: [
        {
          fragments: [{ supplied: SET_BY_BATS }, fragment, { supplied: runningAll(tests, mayDefine) }],
          shell: { dialect: "bash", options: ["errexit"] },
          variables: [],
          doubts: callsOf("run").length > 0 ? [...OUTPUTS, ...callsOf("run").map(doubtOfRun)] : [],
        },
      ],
      comments: [],
      runsBeside: filename,
      isPartOfProject: true,
    };
  },
};

/** Each test has a shell of its own, which it shares with `setup` and `teardown`. */
function runningAll(tests: readonly string[], mayDefine: (name: string) => boolean): string {
  const call = (name: string): string => (mayDefine(name) ? `${name}; ` : "");
  const each = tests.map((test) => `( ${call("setup")}${test}; ${call("teardown")})\n`);
  return `${call("setup_file")}\n${each.join("")}${call("teardown_file")}:`;
}

/** `run -1 rm $x` gives `rm` its words as `rm $x` does. */
function withoutRun({ name, args }: Command): Respelled[] {
  const command = args.find(({ text }) => !/^(!|-\d+|--[a-z-]*)$/.test(text));
  // After `run`, a reserved word or `x=1` is only a command's name.
  const isPlain =
    command &&
    !/^(\w+=|(time|if|for|while|case|function|select|until|do|done|then|fi|\[\[|\{|\})$)/.test(command.text);
  return name && isPlain ? [{ pos: name.pos, end: command.pos, spelling: " " }] : [];
}

function doubtOfRun(command: Command): Doubt {
  return {
    reason: { text: "run takes a command's words, and runs it in a subshell", at: command.pos },
    restructures: { pos: command.pos, end: command.args[0]?.end ?? command.end },
  };
}

/** `load x` sources `x.bash` from the test's folder. */
function asSource({ name, args: [file] }: Command): Respelled[] {
  const path = literalOf(file);
  if (!name || !file) return [];
  if (path === undefined || !/^[\w.][\w./-]*$/.test(path))
    return [{ pos: name.pos, end: name.end, spelling: "source" }];
  const suffix = /\.(ba)?sh$/.test(path) ? "" : ".bash";
  return [{ pos: name.pos, end: file.end, spelling: `source "$(dirname "$0")/${path}${suffix}"` }];
}
