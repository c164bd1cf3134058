import fc, { type Arbitrary } from "fast-check";
import {
  type Code,
  VARIABLES,
  asString,
  commandList,
  plainText,
  simpleCommand,
  words,
} from "./shell-text.ts";

/** Scripts of one shape, and the transforms that must keep their behaviour. */
export interface Shape {
  readonly transforms: string;
  readonly script: Arbitrary<string>;
}

const pick = (...choices: string[]): Arbitrary<string> => fc.constantFrom(...choices);

/** Fills each gap of a template with a generated text. */
function shell(texts: TemplateStringsArray, ...gaps: Arbitrary<string>[]): Arbitrary<string> {
  return fc.tuple(...gaps).map((filled) => texts.map((text, index) => text + (filled[index] ?? "")).join(""));
}

const MEANWHILE = pick("", "", "", "v1=new\n", ": > c.t\n", "v2=other\n");
const APPEND = pick("c+=", 'c="$c"', "c=$c", 'false && c="${c}"', "true && c+=");

/** Without eval, quotes that group words are the bug, so here they stand only inside a word. */
const SPLIT_WORDS: Arbitrary<Code> = fc
  .array(
    fc.oneof(
      pick(
        "a",
        "-v",
        "--k=1",
        '{"a":1}',
        '-DX="y"',
        "$v1",
        "*.t",
        "~",
        "#",
        "a;b",
        "(",
        "{a,b}",
        "a\\b",
        "`",
        "!",
        "[x]",
        "$",
        "\n",
        "\t",
      ).map((text) => ({ text })),
      pick("$v1", "$v3", "$v4", "$v5", "$v7", "$v8", "$w2", "d/$v1", "${v3:-d}", "${v1:+-k $v1}").map(
        (splice) => ({ splice }),
      ),
    ),
    { minLength: 1, maxLength: 4 },
  )
  .map((pieces) => pieces.flatMap((piece) => [{ text: " " }, piece]));

const anyCode = (splices: boolean): Arbitrary<Code> => fc.oneof(simpleCommand(splices), commandList(splices));

/** Inside backticks a backslash needs escaping only before another, a `$` or a backtick, and `"` may have one in quotes. */
function inBackticks(code: Arbitrary<string>, quoted: boolean): Arbitrary<string> {
  return fc.tuple(code, fc.boolean(), fc.boolean()).map(([text, everyBackslash, dollars]) => {
    const escaped = text.replaceAll(everyBackslash ? /[\\`]/g : /\\(?=[\\`$"])|`/g, String.raw`\$&`);
    const inside = (dollars ? escaped.replaceAll("$", String.raw`\$`) : escaped).replaceAll(
      '"',
      quoted ? '\\"' : '"',
    );
    return quoted ? `"\`${inside}\`"` : `\`${inside}\``;
  });
}

const literalCode = anyCode(false).map(plainText);
const backticks = (code: Arbitrary<string>): Arbitrary<string> =>
  fc.oneof(inBackticks(code, true), inBackticks(code, false));
const NAME = pick("$n", "${n}", "v$i", "${p}1");

const BODIES = {
  "eval-strings": {
    transforms: "eval-to-array,eval-to-function",
    script: shell`c=${asString(simpleCommand(true))}\n${APPEND}${asString(words(true))}\n${MEANWHILE}${pick('eval "$c"', "eval $c", 'eval "$c" z', 'x=$(eval "$c"); show "$x"', 'eval "$c | cat"', 'eval "$c"; eval "$c"')}`,
  },
  "eval-literals": {
    transforms: "eval-to-array,eval-to-function,eval-to-indirection",
    script: shell`${pick("", "! ", "false || ")}eval ${asString(anyCode(true))}${pick("", "", " | cat", " > log; cat log", " && show ok")}`,
  },
  functions: {
    transforms: "eval-to-function",
    script: shell`c=${asString(commandList(true))}\n${MEANWHILE}eval ${pick('"$c"', '"$c"', "$c", '"$c" | cat')}`,
  },
  lists: {
    transforms: "eval-to-array,string-to-array",
    script: shell`${pick("", "set -u\n")}c=${fc.oneof(pick('""', "-a"), asString(SPLIT_WORDS))}\n${APPEND}${asString(SPLIT_WORDS)}\n${MEANWHILE}${pick("show $c", 'for x in $c; do show "$x"; done', 'd="show $c z"; $d', '[ -n "$c" ] && show $c')}`,
  },
  indirection: {
    transforms: "eval-to-indirection",
    script: shell`n=v2 i=1 p=w\n${fc.oneof(
      shell`eval "${pick("x=", "show ", "show a")}${fc.oneof(shell`\\$${NAME}`, shell`\\"\\\${${NAME}${pick("", ":-d", "#a", ":1", "+y", "/b/c")}}z\\"`)}"`,
      shell`eval "${pick("", "export ")}${NAME}="${asString(words(true).map((code) => code.slice(1)))}`,
    )}\nshow "$x" "$v1" "$v2" "$w1"`,
  },
  "sh-c": {
    transforms: "pass-arguments",
    script: shell`export v1\n${pick("bash -c", "bash -ec", "env bash -c")} ${asString(anyCode(true))}${pick("", "", " name", " name 'one arg'")}`,
  },
  backticks: {
    transforms: "backticks-to-substitution",
    script: shell`${pick("show ", "x=")}${backticks(fc.oneof(literalCode, shell`show ${backticks(literalCode)}`))}\nshow "$x"`,
  },
  aliases: {
    transforms: "alias-to-function",
    script: shell`shopt -s expand_aliases\nalias go=${asString(anyCode(true))}\n${MEANWHILE}go${pick("", " one 'two words'", " z | cat")}`,
  },
} satisfies Record<string, Shape>;

export const SHAPES: ReadonlyMap<string, Shape> = new Map(
  Object.entries(BODIES).map(([name, { transforms, script }]) => [
    name,
    { transforms, script: script.map((body) => `#!/bin/bash\n${VARIABLES}${body}\n`) },
  ]),
);
