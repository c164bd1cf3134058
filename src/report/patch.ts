import { encode } from "../files/encoding.ts";
import { quotePath } from "../files/paths.ts";
import { hunksOf, type Comparison } from "./hunks.ts";
import type { Rewritten } from "./rewritten.ts";

export const noNewlineNote = "\\ No newline at end of file";

export function comparisonOf({ text, result }: Rewritten): Comparison {
  return { before: text, after: result.output, changes: result.changes };
}

/**
 * There is no `diff --git` line: with one, git takes the paths from the top of the repository,
 * and in a subfolder it skips the patch without a word.
 */
export function patchHeader(path: string): [string, string] {
  const name = (side: string): string => quotePath(`${side}/${path.replace(/^\//, "")}`);
  return [`--- ${name("a")}`, `+++ ${name("b")}`];
}

/** A unified diff in the script's own bytes. */
export function patchOf(script: Rewritten): Buffer {
  const comparison = comparisonOf(script);
  let body = "";
  for (const { header, rows } of hunksOf(comparison)) {
    body += `${header}\n`;
    for (const { sign, start, end } of rows) {
      const line = (sign === "+" ? comparison.after : comparison.before).slice(start, end);
      body += line.endsWith("\n") ? sign + line : `${sign}${line}\n${noNewlineNote}\n`;
    }
  }
  // patch ends a name at its first blank, unless a tab follows the name.
  const nameEnd = script.path.includes(" ") ? "\t\n" : "\n";
  const header = patchHeader(script.path).join(nameEnd) + nameEnd;
  return Buffer.concat([Buffer.from(header), encode({ text: body, encoding: script.encoding })]);
}
