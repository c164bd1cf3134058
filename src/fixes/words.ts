import { PLACEHOLDER, type Spelled, type Spellings } from "../analysis/code-strings/index.ts";
import type { Word, WordPart } from "../syntax/nodes.ts";
import { escapeForDoubleQuotes, quoteText } from "../syntax/quoting.ts";
import { partsOf } from "../syntax/words.ts";

type Piece = Spelled | { readonly kind: "literal"; readonly text: string };

/** Spells a word of decoded code with its splices in it: `--name='$x'` gives `"--name=$x"`. */
export function respell(
  word: Word,
  spellings: Spellings,
  write: (part: WordPart) => string,
  asOneWord = false,
): string {
  const pieces: Piece[] = [];
  const addText = (text: string, add: (between: string) => Piece): void => {
    for (const [index, between] of text.split(PLACEHOLDER).entries()) {
      const spelled = index % 2 === 1 ? spellings.get(Number(between)) : undefined;
      if (spelled) pieces.push(spelled);
      else if (between !== "" || text === "") pieces.push(add(between));
    }
  };

  for (const part of partsOf(word)) {
    if (part.type === "Literal") addText(part.text, asOneWord ? plainText : unquotedText);
    else if (asOneWord && /^(Glob|BraceExpansion)$/.test(part.type) && !/[$`'"]/.test(part.text))
      addText(part.text, plainText);
    else if (asOneWord && part.type.endsWith("Expansion")) pieces.push({ kind: "quoted", text: write(part) });
    else if (part.type === "SingleQuoted") addText(part.value, (text) => ({ kind: "literal", text }));
    else if (part.type !== "DoubleQuoted") pieces.push({ kind: "bare", text: write(part) });
    else if (part.text === '""') pieces.push({ kind: "literal", text: "" });
    else {
      for (const inner of part.parts) {
        if (inner.type === "Literal") addText(inner.text, doubleQuotedText);
        else pieces.push({ kind: "quoted", text: write(inner) });
      }
    }
  }
  return join(pieces);
}

/** A `~` expands, and a bracket may match, only outside quotes. */
function unquotedText(text: string): Piece {
  return /[~[\]]/.test(text) ? { kind: "bare", text } : plainText(text);
}

function plainText(text: string): Piece {
  return { kind: "literal", text: text.replaceAll("\\\n", "").replaceAll(/\\(.)/g, "$1") };
}

function doubleQuotedText(text: string): Piece {
  return { kind: "literal", text: text.replaceAll(/\\(?:([$`"\\])|\n)/g, "$1") };
}

/** One pair of quotes goes round each run of pieces that are not bare. */
function join(pieces: readonly Piece[]): string {
  const spelled: string[] = [];
  let run: Piece[] = [];
  const endRun = (next = ""): void => {
    const last = run.at(-1);
    if (run.some(({ kind }) => kind === "quoted")) {
      // `"$dir"/*.c` is how people write it.
      const startsGlob = last?.kind === "literal" && last.text === "/" && /^[*?[]/.test(next);
      if (startsGlob) run.pop();
      spelled.push(
        `"${adjoin(run.map(({ kind, text }) => (kind === "quoted" ? text : escapeForDoubleQuotes(text))))}"${startsGlob ? "/" : ""}`,
      );
    } else if (run.length > 0) {
      spelled.push(quoteText(run.map(({ text }) => text).join("")));
    }
    run = [];
  };
  for (const piece of pieces) {
    if (piece.kind === "bare") {
      endRun(piece.text);
      spelled.push(piece.text);
    } else {
      run.push(piece);
    }
  }
  endRun();
  return adjoin(spelled);
}

function adjoin(texts: readonly string[]): string {
  return texts
    .filter((text) => text !== "")
    .map((text, index, all) => spelledBefore(text, all[index + 1]))
    .join("");
}

/** `$a` before `b` needs braces. */
export function spelledBefore(expansion: string, next = ""): string {
  return /^\$\w+$/.test(expansion) && /^[\w[]/.test(next) ? `\${${expansion.slice(1)}}` : expansion;
}
