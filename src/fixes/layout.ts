import { lastUpTo } from "../syntax/lines.ts";
import { type CompoundList, type Node, type Span, enclosing } from "../syntax/nodes.ts";
import { Script } from "../syntax/script.ts";
import { type Edit, insert, replace } from "./edit.ts";

/** The blanks that the line of this offset starts with. */
export function indentAt(offset: number, { text, lines }: Script): string {
  const start = lines.startOfLine(offset);
  let end = start;
  while (text[end] === " " || text[end] === "\t") end++;
  return text.slice(start, end);
}

/** Whether only blanks stand before the node, on a line that does not continue another. */
export function startsLine({ pos }: Span, { text }: Script): boolean {
  let start = pos;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start === 0 || (text[start - 1] === "\n" && text[start - 2] !== "\\");
}

/** What goes between a new command and the one that starts here. */
export function separatorAt(next: Span, script: Script): string {
  return startsLine(next, script) ? `\n${indentAt(next.pos, script)}` : "; ";
}

/** The comments in a gap between two nodes, where there are no words. */
export function commentsBetween(start: number, end: number, { text }: Script): string[] {
  return text.slice(start, end).match(/#.*/g) ?? [];
}

/** Changes the indentation of the lines of `span` after its first, but for those inside a string or a here-document. */
export function reindent(span: Span, from: string, to: string, script: Script): Edit[] {
  const { text, lines } = script;
  const edits: Edit[] = [];
  for (let start = lines.endOfLine(span.pos) + 1; start < span.end; start = lines.endOfLine(start) + 1) {
    const joinsWords = /\S\\\n$/.test(text.slice(start - 3, start)) && (from === "" || to === "");
    if (text.startsWith(from, start) && text[start] !== "\n" && !joinsWords && !isData(start, span, script))
      edits.push(replace({ pos: start, end: start + from.length }, to));
  }
  return edits;
}

function isData(offset: number, span: Span, script: Script): boolean {
  const documents = script.nodes("HereDoc");
  const document = lastUpTo(documents, offset, ({ body }) => body.pos);
  if (document && offset <= (document.closing ?? document.body).end) return true;
  const node = script.nodeCovering(offset - 1, offset + 1);
  return ((node.type === "Word" ? node : enclosing(node, "Word"))?.pos ?? -1) >= span.pos;
}

/** Where `< input` goes: ahead of the command's own redirections. After `2>log`, whatever gives the input would write there too. */
export function inputOffsetIn(command: Node): number {
  if (command.type === "Redirected") return command.command.end;
  if (command.type !== "Command") return command.end;
  const own = command.suffix.findIndex((item) => "operator" in item);
  return (own === -1 ? command : (command.suffix[own - 1] ?? command.name ?? command)).end;
}

/** The text of a span once these edits, which lie inside it and in order, are made. */
export function textAfter(edits: readonly Edit[], { pos, end }: Span, { text }: Script): string {
  const pieces = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? pos, edit.start) + edit.text);
  return pieces.join("") + text.slice(edits.at(-1)?.end ?? pos, end);
}

/** Puts statements at the start of a loop's body. The comments above its first statement stay with that. */
export function prependTo(
  { commands: [first] }: CompoundList,
  lines: readonly string[],
  script: Script,
): Edit[] {
  if (!first) return [];
  if (!startsLine(first, script)) return [insert(first.pos, `${lines.join("; ")}; `)];
  const indent = indentAt(first.pos, script);
  let start = script.lines.startOfLine(first.pos);
  for (let above = script.lines.startOfLine(start - 1); /^\s*#/.test(script.text.slice(above, start));) {
    start = above;
    above = script.lines.startOfLine(start - 1);
  }
  return [insert(start, lines.map((line) => `${indent}${line}\n`).join(""))];
}
