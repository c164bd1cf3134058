import { joinPieces } from "../../analysis/symbols/index.ts";
import { type Edit, insert, replace } from "../../fixes/edit.ts";
import type { Dialect } from "../../syntax/dialect.ts";
import type { Span, Word, WordPart } from "../../syntax/nodes.ts";
import type { Script } from "../../syntax/script.ts";
import { expandsToEachElement, movesFreely, wordPieces } from "../../syntax/word-pieces.ts";
import { partsOf } from "../../syntax/words.ts";
import { OCTAL, endsInOpenEscape, escapedFormat, plainFormat, printfWith } from "./format.ts";

export interface Echo {
  /** The name and the options. */
  readonly head: Span;
  readonly words: readonly Word[];
  readonly escapes: boolean;
  readonly newline: boolean;
}

/** Beyond this a format is harder to read than the string that it came from. */
const MAX_PLACEHOLDERS = 3;

/** `echo -e "a\t$x"` gives `printf 'a\t%b\n' "$x"`. */
export function withTextInFormat(echo: Echo, script: Script, dialect: Dialect): Edit[] | undefined {
  const { head, words, escapes } = echo;
  const pieces = joinPieces(
    words.flatMap((word, index) => [index > 0 ? " " : "", ...wordPieces(word)]),
  ).filter(Boolean);
  const data = pieces.flatMap((piece) => (typeof piece === "string" ? [] : [piece.part]));
  const onOneLine = words.every((word, index) =>
    /^[ \t]+$/.test(script.text.slice((words[index - 1] ?? head).end, word.pos)),
  );
  if (!onOneLine || !data.every(movesFreely) || !words.every(readsWellInFormat)) return undefined;
  // `%b` also decodes `\1`, which `echo -e` prints as it is, so such text has to go in the format.
  const needsFormat = pieces.some((piece) => escapes && typeof piece === "string" && OCTAL.test(piece));
  const isLong =
    data.length > MAX_PLACEHOLDERS || (data.length > 0 && words.some(({ text }) => text.includes("\n")));
  if (isLong && !needsFormat) return undefined;

  let format = "";
  let { newline } = echo;
  for (const [index, piece] of pieces.entries()) {
    if (typeof piece !== "string") {
      format += escapes ? "%b" : "%s";
      continue;
    }
    const { text, stops } = escapes ? escapedFormat(piece, dialect) : plainFormat(piece);
    if (index < pieces.length - 1 && escapes && (stops || endsInOpenEscape(piece))) return undefined;
    format += text;
    newline &&= !stops;
  }
  const command = [
    printfWith(newline ? `${format}\\n` : format),
    ...data.map(({ text }) => `"${text}"`),
  ].join(" ");
  return [replace({ pos: head.pos, end: (words.at(-1) ?? head).end }, command)];
}

function readsWellInFormat(word: Word): boolean {
  return !/^~|\\\n/.test(word.text) && partsOf(word).every(({ type }) => type !== "AnsiCQuoted");
}

/** `echo -e "$a$b$c$d" x` gives `printf '%b %b\n' "$a$b$c$d" x`. */
export function withWordsKept({ head, words, escapes, newline }: Echo): Edit[] {
  const format = words.map(() => (escapes ? "%b" : "%s")).join(" ") + (newline ? "\\n" : "");
  const edits = [replace(head, printfWith(format))];
  for (const piece of words.flatMap(wordPieces)) {
    if (typeof piece === "string") continue;
    const { part, quoted } = piece;
    const quotes = !quoted && splits(part);
    if (quotes) edits.push(insert(part.pos, '"'));
    if (expandsToEachElement(part)) edits.push(replace(part, part.text.replace("@", "*")));
    if (quotes) edits.push(insert(part.end, '"'));
  }
  return edits;
}

export function splits({ type }: WordPart): boolean {
  return type !== "LocaleString" && type !== "ProcessSubstitution";
}
