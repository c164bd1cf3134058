import { countUpTo, lastUpTo } from "../syntax/lines.ts";
import { type HereDoc, type Node, type Span, type Word, enclosing } from "../syntax/nodes.ts";
import { Script } from "../syntax/script.ts";
import { movesFreely, wordPieces } from "../syntax/word-pieces.ts";
import { type Edit, insert, remove, replace } from "./edit.ts";
import { indentAt } from "./layout.ts";
import { spelledBefore } from "./words.ts";

/** The word as it is written between double quotes or in a here-document. Undefined if it would mean something else there. */
export function spellInside(word: Word, place: "quotes" | "document"): string | undefined {
  const pieces = wordPieces(word);
  if (word.text.startsWith("~")) return undefined;
  if (
    pieces.some(
      (piece) => typeof piece !== "string" && piece.part.type !== "Glob" && !movesFreely(piece.part),
    )
  )
    return undefined;
  return pieces
    .map((piece, index) => {
      if (typeof piece === "string")
        return piece.replaceAll(place === "quotes" ? /[\\$`"]/g : /[\\$`]/g, "\\$&");
      const next = pieces[index + 1];
      return spelledBefore(piece.part.text, typeof next === "string" ? next : "");
    })
    .join("");
}

const BETWEEN_COMMANDS =
  /^(Script|CompoundList|If|Elif|While|For|Case|CaseItem|BraceGroup|Subshell|AndOr|Pipeline)$/;

/**
 * Writes `lead` and the operator of a here-document in place of `operator`, and `body` below its line.
 * `owner` is the command that gets it. Undefined when the line has no room for one.
 */
export function hereDocument(
  body: string,
  lead: string,
  operator: Span,
  owner: Node,
  script: Script,
): Edit[] | undefined {
  if (enclosing(owner, "HereDoc") || sharesLineWithDocument(operator, script)) return undefined;
  let delimiter = "EOF";
  while (body.split("\n").includes(delimiter)) delimiter += "_";
  return withText(`${lead}<<${delimiter}`, `\n${body}\n${delimiter}`, operator, owner, script);
}

function withText(
  opening: string,
  lines: string,
  operator: Span,
  owner: Node,
  script: Script,
): Edit[] | undefined {
  const text = placeText(lines, operator.end, owner, script);
  if (!text) return undefined;
  if (text.start > operator.end && text.end <= (enclosing(owner, "Statement")?.end ?? 0))
    return [replace(operator, opening), text];
  // Judged apart from its text, the statement would hold a here-document that never ends.
  const between = script.text.slice(operator.end, text.start);
  return [{ start: operator.pos, end: text.end, text: opening + between + text.text }];
}

/** The text goes after the next newline, which must therefore end a command of the same script. */
function placeText(text: string, pos: number, owner: Node, script: Script): Edit | undefined {
  const lineEnd = script.lines.endOfLine(pos);
  // A newline does for a semicolon, and editors lose their way in `<<EOF; then`.
  const semicolon = /^[ \t]*;(?![;&])[ \t]*/.exec(script.text.slice(pos, lineEnd))?.[0];
  if (semicolon !== undefined) {
    const end = pos + semicolon.length;
    return replace({ pos, end }, end === lineEnd ? text : `${text}\n${indentAt(pos, script)}`);
  }
  const around = script.nodeCovering(lineEnd, lineEnd + 1);
  const aroundScript = around.type === "Script" ? around : enclosing(around, "Script");
  const endsCommand = BETWEEN_COMMANDS.test(around.type) && script.text[lineEnd - 1] !== "\\";
  return endsCommand && aroundScript === enclosing(owner, "Script") ? insert(lineEnd, text) : undefined;
}

/** A here-document may have been opened on an earlier line that this one continues. A here-string may become one. */
function sharesLineWithDocument({ pos, end }: Span, script: Script): boolean {
  const [from, to] = [script.lines.startOfLine(pos), script.lines.endOfLine(end)];
  const [documents, strings] = [script.nodes("HereDoc"), script.nodes("HereString")];
  const last = lastUpTo(documents, to, (node) => node.pos);
  const count = countUpTo(strings, to, (node) => node.pos);
  return (
    (last !== undefined && last.body.pos > pos) ||
    strings.slice(Math.max(count - 2, 0), count).some((node) => node.pos >= from && node.end !== end)
  );
}

/** Whether a here-document has been opened before the offset, and its text is still to come. */
export function isDocumentPending(offset: number, script: Script): boolean {
  return (lastUpTo(script.nodes("HereDoc"), offset - 1, ({ pos }) => pos)?.body.pos ?? 0) > offset;
}

/** Hands a here-document, as it is written, to `owner` at a later offset. The caller removes its old operator. */
export function moveDocument(
  document: HereDoc,
  offset: number,
  owner: Node,
  script: Script,
): Edit[] | undefined {
  const { body, closing } = document;
  const opening = ` ${script.textOf(document)}`;
  if (body.pos > offset) return [insert(offset, opening)];
  if (!closing || sharesLineWithDocument({ pos: offset, end: offset }, script)) return undefined;
  const placed = withText(
    opening,
    `\n${script.text.slice(body.pos, closing.end)}`,
    { pos: offset, end: offset },
    owner,
    script,
  );
  return placed && [remove(body.pos, closing.end + 1), ...placed];
}
