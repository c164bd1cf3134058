import type { Facts } from "../analysis/facts.ts";
import type { Reason } from "../analysis/reason.ts";
import { optionsOf } from "../analysis/state/index.ts";
import type { Node } from "../syntax/nodes.ts";
import { parseCode } from "../syntax/parse.ts";
import { Script } from "../syntax/script.ts";

/** Bash 3.2 finds the end of `$(…)` and `<(…)` by counting quotes and parentheses, without parsing. */
export function misreadByOldBash(code: Script, brackets: string, facts: Facts): string | undefined {
  if (facts.hasBash(4, 0)) return undefined;
  if (code.nodes("CaseItem").some(({ pos, pattern }) => !code.text.slice(pos, pattern[0]?.pos).includes("(")))
    return `bash 3.2 takes the ) of a case pattern for the end of ${brackets}`;
  const comments = [...code.text.matchAll(/(?<=\s)#.*/g)]
    .filter(({ index }) => !/Quoted|Literal|Word|Expansion$/.test(code.nodeCovering(index, index + 1).type))
    .map(([comment]) => comment);
  return comments.some((comment) => /['"`()]/.test(comment)) ||
    code.nodes("HereDocBody").some(({ text }) => isUnbalanced(text))
    ? `bash 3.2 trips over a stray quote or parenthesis in a comment or here-document inside ${brackets}`
    : undefined;
}

function isUnbalanced(text: string): boolean {
  const count = (character: string): number => text.split(character).length - 1;
  return ["'", '"', "`"].some((quote) => count(quote) % 2 === 1) || count("(") !== count(")");
}

/** `<(code)`, and why the shell that runs the script may not be able to read it. */
export function processSubstitution(
  code: string,
  at: Node,
  facts: Facts,
): { text: string; doubt: Reason | undefined } {
  // `<((` would start arithmetic.
  const text = code.startsWith("(") ? `<( ${code} )` : `<(${code})`;
  const posix = facts.hasBash(5, 1) ? undefined : optionsOf(facts).mayBeOn("posix", at);
  if (posix)
    return { text, doubt: { ...posix, text: "posix mode has no process substitution before bash 5.1" } };
  const parsed = /case|#|<</.test(code) ? parseCode(code) : undefined;
  const misread = parsed && misreadByOldBash(parsed, "<(…)", facts);
  return { text, doubt: misread ? { text: misread, at } : undefined };
}

/** The code of such backticks is not their text, so it cannot be moved as it is written. */
export function hasEscapesInBackticks({ text }: { readonly text: string }): boolean {
  return text.startsWith("`") && text.includes("\\");
}
