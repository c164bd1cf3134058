import { type Edit, insert } from "../fixes/edit.ts";
import { hostKindOf } from "../hosts/names.ts";
import { enclosingBackticks } from "../syntax/backticks.ts";
import { directivesOf, isInText } from "../syntax/comments.ts";
import { ShellSyntaxError } from "../syntax/error.ts";
import { PlainText } from "../syntax/line-ends.ts";
import { lastUpTo } from "../syntax/lines.ts";
import { type Node, enclosing, parentOf } from "../syntax/nodes.ts";
import { parseScript } from "../syntax/parse.ts";
import type { Script } from "../syntax/script.ts";
import { applyEdits } from "./edits.ts";
import { anchorsIn, payloadMovedBy } from "./payload.ts";
import { Suppressions } from "./suppressions.ts";

/**
 * The edit that writes a `# shellmend disable=` comment for the finding that starts at `start`, covering as little
 * else as it can. Undefined if the place is covered already, or no comment can be added without harm.
 */
export async function suppressionEdit(
  source: string,
  filename: string | undefined,
  { transform, start }: { readonly transform: string; readonly start: number },
): Promise<Edit | undefined> {
  const plain = new PlainText(source);
  const offset = new PlainText(source.slice(0, start)).text.length;
  const kind = hostKindOf(filename ?? "", source);
  const host = kind && (await (await import("./embedded/open-host.ts")).openHost(kind, plain, { filename }));
  if (host instanceof Error) return undefined;
  const edit = host
    ? (await import("./embedded/host-comment.ts")).hostCommentEdit(host, transform, offset, (text, at) =>
        commentEdit(text, undefined, transform, at),
      )
    : commentEdit(plain.text, filename, transform, offset);
  if (!edit) return undefined;
  const text = plain.withLineEnds(edit.text, edit.start);
  return { start: plain.sourceOffset(edit.start), end: plain.sourceOffset(edit.end), text };
}

function commentEdit(
  text: string,
  filename: string | undefined,
  transform: string,
  offset: number,
): Edit | undefined {
  const script = parsed(text);
  const isCovered = (version: Script, pos: number): boolean =>
    new Suppressions(version, { name: transform, shellcheck: [] }).reasonFor({ pos, end: pos }, []) !==
    undefined;
  if (!script || isCovered(script, offset)) return undefined;

  const anchors = anchorsIn(script, filename);
  for (const { edit, shift } of waysToSuppress(script, offset, transform)) {
    if (payloadMovedBy([edit], anchors, script)) continue;
    const after = parsed(applyEdits(script.text, [edit]));
    if (after && isCovered(after, offset + shift)) return edit;
  }
  return undefined;
}

interface Way {
  readonly edit: Edit;
  /** How far the edit moves the finding. */
  readonly shift: number;
}

/** Best first. */
function* waysToSuppress(script: Script, offset: number, transform: string): Generator<Way> {
  const { text, lines, root } = script;
  const disable = `# shellmend disable=${transform}`;
  const statement = statementStartingLine(script, offset);
  const lineStart = statement ? lines.startOfLine(statement.pos) : 0;
  const indent = text.slice(lineStart, statement?.pos ?? 0);
  const opening = `${indent}${disable}\n`;
  // Above the first statement a comment covers the whole file, and above an `enable` it may pair with that.
  const standsAlone =
    statement !== undefined &&
    statement.pos !== root.commands[0]?.pos &&
    !directivesOf(script).some(
      ({ tool, pos, settings }) => tool === "shellmend" && pos > lineStart && settings.has("enable"),
    );
  const above = standsAlone ? [{ edit: insert(lineStart, opening), shift: opening.length }] : [];

  if (statement && !script.nodes("Statement").some((inner) => isOnLaterLine(inner, statement, script)))
    yield* above;
  const lineEnd = lines.endOfLine(offset);
  if (canTakeComment(script, lineEnd)) yield { edit: insert(lineEnd, ` ${disable}`), shift: 0 };
  yield* above;

  if (!statement) return;
  const end = endOfLines(statement, script);
  const wrapped = `${opening}${text.slice(lineStart, end)}\n${indent}# shellmend enable=${transform}`;
  if (canTakeComment(script, end) || end > lines.endOfLine(statement.end))
    yield { edit: { start: lineStart, end, text: wrapped }, shift: opening.length };
}

/** The innermost statement or case item over the offset that can have a comment line above it. */
function statementStartingLine(script: Script, offset: number): Node | undefined {
  const { text, lines } = script;
  for (let node: Node | undefined = script.nodeCovering(offset, offset + 1); node; node = parentOf(node)) {
    if (node.type !== "Statement" && node.type !== "CaseItem") continue;
    const lineStart = lines.startOfLine(node.pos);
    const isFirst = text.slice(lineStart, node.pos).trim() === "" && !isContinued(script, lineStart - 1);
    if (isFirst && !isReadLate(node)) return node;
    if (parentOf(node) !== script.root) continue;
    // In `a; b`, the comment goes above `a` and needs an `enable` to reach `b`.
    return { ...node, pos: firstOnSameLines(node, script).pos };
  }
  return undefined;
}

function firstOnSameLines(statement: Node, { root, lines }: Script): Node {
  let first = statement;
  for (const earlier of root.commands.filter(({ pos }) => pos < statement.pos).toReversed()) {
    if (earlier.end > lines.startOfLine(first.pos)) first = earlier;
  }
  return first;
}

function isOnLaterLine(inner: Node, outer: Node, { lines }: Script): boolean {
  return inner.pos > lines.endOfLine(outer.pos) && inner.pos < outer.end;
}

/** The end of the statement's last line, or of the last here-document that it opens. */
function endOfLines(statement: Node, script: Script): number {
  const end = script.lines.endOfLine(statement.end);
  const documents = script.nodes("HereDoc");
  const closing = lastUpTo(documents, end, ({ pos }) => pos)?.closing;
  return Math.max(end, closing ? script.lines.endOfLine(closing.pos) : 0);
}

function canTakeComment(script: Script, lineEnd: number): boolean {
  if (isContinued(script, lineEnd)) return false;
  if (lineEnd === script.text.length) return !closesDocument(script, lineEnd);
  const around = script.nodeCovering(lineEnd, lineEnd + 1);
  const holdsCommands = !/^(Arithmetic|Test|Parameter|Default|Replace|Remove|Locale)/.test(around.type);
  return (
    holdsCommands && !isInText(script, lineEnd) && !isReadLate(around) && !closesDocument(script, lineEnd)
  );
}

function closesDocument(script: Script, lineEnd: number): boolean {
  return script
    .nodes("HereDoc")
    .some(({ closing }) => closing && script.lines.endOfLine(closing.pos) === lineEnd);
}

function isContinued({ text }: Script, lineEnd: number): boolean {
  return text[lineEnd - 1] === "\\";
}

/** In backticks and here-documents a comment is a part of a string until it is run. */
function isReadLate(node: Node): boolean {
  return enclosingBackticks(node, false) !== undefined || enclosing(node, "HereDocBody") !== undefined;
}

function parsed(text: string): Script | undefined {
  try {
    return parseScript(text);
  } catch (error) {
    if (error instanceof ShellSyntaxError) return undefined;
    throw error;
  }
}
