import type { Word, WordPart } from "./nodes.ts";
import { partsOf } from "./words.ts";

/** Text that stands for itself, or a part that the shell expands. */
export type WordPiece = string | { readonly part: WordPart; readonly quoted: boolean };

/** A word without its quotes. Neighbouring text is joined, so no two strings follow one another. */
export function wordPieces(word: Word): WordPiece[] {
  const pieces: WordPiece[] = [];
  const add = (part: WordPart, quoted: boolean): void => {
    if (part.type === "DoubleQuoted") {
      for (const inner of part.parts) add(inner, true);
    } else if (part.type === "Literal" || part.type === "SingleQuoted" || part.type === "AnsiCQuoted") {
      const last = pieces.at(-1);
      if (typeof last === "string") pieces[pieces.length - 1] = last + part.value;
      else if (part.value !== "") pieces.push(part.value);
    } else {
      pieces.push({ part, quoted });
    }
  };
  for (const part of partsOf(word)) add(part, false);
  return pieces;
}

/** The word's own text, with `gap` in place of each expansion. */
export function literalTextOf(word: Word, gap: string): string {
  return wordPieces(word)
    .map((piece) => (typeof piece === "string" ? piece : gap))
    .join("");
}

/** `$@` or `${a[@]}`, with any operator: several words even in quotes. */
export function expandsToEachElement(part: WordPart): boolean {
  if (part.type === "SimpleExpansion") return part.text === "$@";
  if (part.type !== "ParameterExpansion" || part.prefix === "#") return false;
  return /^\$\{!?(@|\w+\[@\]|\w+@\})|\$@|\$\{@|\[@\]\}/.test(part.text);
}

/** Whether the part makes file names or a brace list of its word. */
export function isPattern(part: WordPart): boolean {
  return part.type === "Glob" || part.type === "ExtendedGlob" || part.type === "BraceExpansion";
}

/** Whether the part means the same in double quotes and in a here-document as where it stands. */
export function movesFreely(part: WordPart): boolean {
  if (expandsToEachElement(part)) return false;
  if (part.type === "SimpleExpansion" || part.type === "ArithmeticExpansion") return true;
  if (part.type === "CommandExpansion" && part.text.startsWith("$")) return !part.text.includes("\n");
  return (
    (part.type === "CommandExpansion" || part.type === "ParameterExpansion") && !/["'\\~\n]/.test(part.text)
  );
}
