import { CodeString, type Spellings } from "../analysis/code-strings/index.ts";
import { countUpTo } from "../syntax/lines.ts";
import type { Span, Word } from "../syntax/nodes.ts";
import { Script } from "../syntax/script.ts";
import { respell } from "./words.ts";

/** Writes a stretch of a code string as plain code, with each splice spelled in its place. */
export function writeCode(code: CodeString, span: Span, spellings: Spellings): string {
  const {
    script: { text },
    changes,
  } = code;
  let result = "";
  let copied = span.pos;
  for (let at = countUpTo(changes, span.pos - 1, ({ pos }) => pos); ; at++) {
    const change = changes[at];
    if (!change || change.pos >= span.end) return result + text.slice(copied, span.end);
    if (change.pos < copied || change.end > span.end || change.end === span.pos) continue;
    result += text.slice(copied, change.pos);
    result +=
      change.type === "Break"
        ? change.text
        : respell(change, spellings, (part) => writeCode(code, part, spellings));
    copied = change.end;
  }
}

/** Spells an assignment's value as an argument: nothing in it may split or match files. */
export function writeAsOneWord(code: CodeString, word: Word, spellings: Spellings): string {
  return respell(word, spellings, (part) => writeCode(code, part, spellings), true);
}

/** `written` stands for the span of the code's commands. */
export function inBraces(written: string, { root }: Script): string {
  return `{ ${written}${root.commands.at(-1)?.background ? " &" : ";"} }`;
}
