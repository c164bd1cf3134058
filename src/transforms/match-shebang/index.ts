import { type Reason, excerpt } from "../../analysis/reason.ts";
import { replace } from "../../fixes/edit.ts";
import { directivesOf } from "../../syntax/comments.ts";
import { shellOfShebang } from "../../syntax/dialect.ts";
import { type Node, enclosing, parentOf } from "../../syntax/nodes.ts";
import type { Script } from "../../syntax/script.ts";
import { shellTestsOf } from "../../syntax/shell-tests.ts";
import type { Finding, Transform } from "../transform.ts";
import { bashOnlyIn } from "./bash-only.ts";
import { respellingsIn } from "./spellings.ts";

export const matchShebang: Transform = {
  name: "match-shebang",
  summary: "Gives bash syntax under #!/bin/sh its POSIX spelling.",
  explanation:
    "`/bin/sh` is bash on some systems and dash on others, so bash syntax under `#!/bin/sh` works only by luck. " +
    "`==` in a test, `function`, `&>`, `|&`, `<<<`, `source` and `SIGINT` in a trap get their POSIX spellings. " +
    "Some syntax has no such spelling, such as arrays and `[[ ]]`. A script that holds any of it is not respelled at " +
    "all. It gets one unsafe fix, which names bash in the shebang.",
  leavesAlone: [
    "Code behind a test of the shell is left, such as a test of `$BASH_VERSION` or a probe for a feature, and so is the probe itself.",
    "A script for BusyBox's ash is not reported, because ash has most of this syntax.",
    "`source` of a bare name is unsafe, because `.` looks for it only in `PATH`. The fix adds `./`.",
    "A `source` that is allowed to fail is unsafe, because a failing `.` ends the script. The fix is `command .`.",
    "`source` of a file that is written for bash, such as `.bashrc`, is unsafe, because dash skipped it and would now read it.",
    "`&>` after `nohup` or before `$!` is unsafe, because dash runs that command in the background.",
    "`&> /dev/null` is unsafe where a failure would end the script, because under dash that command has never failed.",
    "`==` is unsafe where the test guards a command that deletes, moves or edits files, because under dash that command has never run.",
  ],
  example: {
    before:
      '#!/bin/sh\nfunction has {\n  command -v "$1" &>/dev/null\n}\nif [ "$1" == check ]; then has ls && echo ok; fi\n',
    after:
      '#!/bin/sh\nhas() {\n  command -v "$1" >/dev/null 2>&1\n}\nif [ "$1" = check ]; then has ls && echo ok; fi\n',
  },
  shellcheck: [2039, 2112, 2113, 3010, 3011, 3014, 3020, 3021, 3029, 3030, 3046, 3048, 3051],
  kind: "bug",
  *find(script, facts) {
    if (facts.dialect !== "sh" || !promisesPosix(script)) return;
    const fixes = [...respellingsIn(script, facts)];
    const respelled = new Set(fixes.map(({ at }) => at));
    const rest = bashOnlyIn(script, facts).filter(
      (at) => !respelled.has(at.type === "AnsiCQuoted" ? (enclosing(at, "HereString") ?? at) : at),
    );
    // Code that needs bash anyway gains nothing from POSIX spellings, and under dash would get further before it fails.
    const [first] = rest.filter((at) => !guardOf(at, script)).toSorted((a, b) => a.pos - b.pos);
    if (first) {
      yield nameBash(first, script);
      return;
    }

    for (const fix of fixes) {
      const leftBecause = guardOf(fix.at, script);
      const symptom = "where sh is dash, this does not work as it does in bash";
      yield leftBecause
        ? { at: fix.at, message: fix.message, kind: "tidy", leftBecause }
        : { ...fix, symptom };
    }
    for (const at of rest) {
      const leftBecause = guardOf(at, script);
      if (leftBecause)
        yield { at, message: `${excerpt(script.textOf(at))} is not POSIX`, kind: "tidy", leftBecause };
    }
  },
};

function promisesPosix(script: Script): boolean {
  const { shebang } = script.root;
  if (shebang === undefined || shellOfShebang(shebang) !== "sh" || /busybox|\bash\b/.test(shebang))
    return false;
  return !directivesOf(script).some(({ settings }) => /^(busybox|ash)$/.test(settings.get("shell") ?? ""));
}

function guardOf(node: Node, script: Script): Reason | undefined {
  const tests = shellTestsOf(script);
  const { gate } = tests;
  const at = tests.guardOf(node) ?? (gate && gate.pos < node.pos ? gate : undefined);
  return at && { text: "the script tests which shell runs it", at };
}

function nameBash(at: Node, script: Script): Finding {
  const shebang = script.root.shebang ?? "";
  const shown = at.type === "ArrayValue" ? (parentOf(at) ?? at) : at;
  return {
    at,
    message: "name bash in the shebang",
    symptom: `where sh is dash, ${excerpt(script.textOf(shown))} does not work`,
    edits: [replace({ pos: 0, end: shebang.length }, shebang.replace(/\b(da)?sh(?=\s|$)/, "bash"))],
    unsafeBecause: {
      text: `${excerpt(script.textOf(shown))} needs bash, which may not be installed where the script runs`,
      at,
    },
  };
}
