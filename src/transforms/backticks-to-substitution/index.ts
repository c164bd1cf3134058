import type { Facts } from "../../analysis/facts.ts";
import { type Reason, excerpt } from "../../analysis/reason.ts";
import { type Edit, insert, replace } from "../../fixes/edit.ts";
import { misreadByOldBash } from "../../fixes/substitution.ts";
import { enclosingBackticks, isBackticks } from "../../syntax/backticks.ts";
import { type NodeOf, parentOf } from "../../syntax/nodes.ts";
import { parseCode } from "../../syntax/parse.ts";
import type { Script } from "../../syntax/script.ts";
import { isQuoted } from "../../syntax/words.ts";
import type { Finding, Transform } from "../transform.ts";

type Backticks = NodeOf<"CommandExpansion" | "ArithmeticCommandExpansion">;

export const backticksToSubstitution: Transform = {
  name: "backticks-to-substitution",
  summary: "Writes backticks as $(…).",
  explanation:
    "Backticks strip a layer of backslashes from the code inside them, so quoting and nesting work differently there " +
    "than anywhere else. `$(…)` holds ordinary code. The fix removes that layer of escapes, and converts nested backticks too.",
  leavesAlone: [
    "Backticks that end in a comment are left, because the comment would swallow the `)`. The inline comment `` `# why` `` is one of these.",
    "Backticks are left when they are empty, or when their text is not valid code.",
    'The fix is unsafe for `\\"` in a here-document or in a quoted `${…}`, which bash and dash read differently.',
    "It is unsafe for code that bash 3.2 misreads inside `$(…)`: a `case` pattern without its `(`, or a stray quote or parenthesis in a comment or a here-document.",
  ],
  example: {
    before: '#!/bin/sh\nfolder=`basename "\\`pwd\\`"`\necho "in $folder"\n',
    after: '#!/bin/sh\nfolder=$(basename "$(pwd)")\necho "in $folder"\n',
  },
  shellcheck: [2006],
  kind: "tidy",
  optIn: true,
  *find(script, facts) {
    for (const part of [...script.nodes("CommandExpansion"), ...script.nodes("ArithmeticCommandExpansion")]) {
      // Inner backticks get their turn once the outer ones have gone.
      if (isBackticks(part) && !enclosingBackticks(part)) yield convert(part, script, facts);
    }
  },
};

function convert(at: Backticks, script: Script, facts: Facts): Finding {
  const written = script.textOf(at).slice(1, -1);
  const message = `write \`${excerpt(written)}\` as $(…)`;
  if (written.trim() === "")
    return {
      at,
      message,
      leftBecause: { text: "it runs no command, so it is there as layout or markup", at },
    };
  const code = unescape(written, parentOf(at)?.type === "DoubleQuoted" && !inQuotedOperand(at));
  // `$((` would start arithmetic, and `EOF)` does not end a here-document.
  const open = code.startsWith("(") ? "$( " : "$(";
  const documents = code.includes("<<") ? parseCode(code)?.nodes("HereDoc") : undefined;
  const close = documents?.some(({ closing }) => closing?.end === code.length) ? "\n)" : ")";
  const parsed = parseCode(`: ${open}${code}${close}`);
  if (!parsed || parsed.nodes("CommandExpansion")[0]?.end !== parsed.text.length) {
    const text =
      parseCode(code) && code.includes("#") ? "it ends in a comment" : "its text is not valid code";
    return { at, message, leftBecause: { text, at } };
  }

  const edits: Edit[] =
    code === written
      ? [replace({ pos: at.pos, end: at.pos + 1 }, open), replace({ pos: at.end - 1, end: at.end }, close)]
      : [replace(at, open + code + close)];
  if (followsLoneDollar(at, script)) edits.unshift(insert(at.pos - 1, "\\"));
  const doubt = disputedQuote(at, written) ?? misreadInSubstitution(parsed, facts);
  const unsafeBecause: Reason | undefined = doubt === undefined ? undefined : { text: doubt, at };
  return { at, message, edits, unsafeBecause };
}

function unescape(written: string, inDoubleQuotes: boolean): string {
  const lines = [""];
  for (const [token] of written.matchAll(/\\[^]?|[^\\]+/g)) {
    const isEscape = /^\\[$`\\]/.test(token) || (inDoubleQuotes && token === '\\"');
    if (token === "\\\n") lines.push("");
    else lines[lines.length - 1] += isEscape ? token.slice(1) : token;
  }
  return lines.length === 1 ? lines.join("") : withContinuations(lines);
}

/** Backticks join continued lines everywhere. `$(…)` does not in single quotes, in a comment or after a backslash. */
function withContinuations(lines: readonly string[]): string {
  const parsed = parseCode(lines.join(""));
  let offset = 0;
  const continued = lines.map((line, index) => {
    offset += line.length;
    if (!parsed || index === lines.length - 1 || offset === 0) return line;
    const node = parsed.nodeCovering(offset - 1, offset + 1);
    const isLiteral = /^(SingleQuoted|AnsiCQuoted)$/.test(node.type) || parsed.nodes("HereDoc").length > 0;
    const before = parsed.text.slice(parsed.lines.startOfLine(offset), offset);
    return isLiteral || before.endsWith("\\") || /(^|[\s;&|(])#/.test(before) ? line : `${line}\\\n`;
  });
  return continued.join("");
}

function inQuotedOperand(backticks: Backticks): boolean {
  const parent = parentOf(backticks);
  return parent !== undefined && isQuoted(parent);
}

function disputedQuote(backticks: Backticks, written: string): string | undefined {
  const isDisputed =
    parentOf(backticks)?.type === "HereDocBody" ||
    inQuotedOperand(backticks) ||
    backticks.type !== "CommandExpansion";
  return isDisputed && written.includes('\\"')
    ? 'bash and dash read \\" differently in these backticks'
    : undefined;
}

/** "$`date`" prints a dollar sign, and "$$(date)" the process id. */
function followsLoneDollar({ pos }: Backticks, script: Script): boolean {
  if (script.text[pos - 1] !== "$" || script.nodeCovering(pos - 1, pos).type === "SimpleExpansion")
    return false;
  let backslashes = 0;
  while (script.text[pos - 2 - backslashes] === "\\") backslashes++;
  return backslashes % 2 === 0;
}

function misreadInSubstitution(code: Script, facts: Facts): string | undefined {
  return code.nodes("ExtendedGlob").length > 0
    ? "$(…) is parsed earlier than backticks, when extglob may still be off"
    : misreadByOldBash(code, "$(…)", facts);
}
