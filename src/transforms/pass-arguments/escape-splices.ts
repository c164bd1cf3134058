import { CodeString, type Splice, type Template } from "../../analysis/code-strings/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import type { Edit } from "../../fixes/edit.ts";
import { isQuoted } from "../../syntax/words.ts";
import type { Finding } from "../transform.ts";
import { isArgumentList, isHarmless, judgeSplice } from "./data.ts";
import type { LoginString } from "./shell-strings.ts";

const MESSAGE = "escape the data with printf %q";

/** Escapes the data in the string, and leaves the splices that may be code as they are. */
export function escapeSplices(
  { program, word }: LoginString,
  template: Template,
  facts: Facts,
): Finding | undefined {
  const code = template.expansions.length > 0 ? CodeString.parse(template) : undefined;
  const splices =
    code?.splices.filter((splice) => !isHarmless(splice, facts) && !splice.part?.text.includes("%q")) ?? [];
  if (!code || splices.length === 0) return undefined;
  if (facts.dialect === "sh")
    return { at: word, message: MESSAGE, leftBecause: { text: "sh has no printf %q" } };

  const verdicts = splices.map((splice) => judgeSplice(splice, facts));
  const edits = splices.flatMap((splice, index) =>
    verdicts[index]?.code || isArgumentList(splice)
      ? []
      : (escape(splice, code.script.text, facts.script.text) ?? []),
  );
  if (edits.length === 0) {
    const leftBecause = verdicts.find((verdict) => verdict.code)?.code ?? {
      text: splices.some(isArgumentList)
        ? "a list of arguments is spliced in"
        : "the value is not spliced in within double quotes",
      at: word,
    };
    return { at: word, message: MESSAGE, leftBecause };
  }
  const unsafeBecause = {
    text: `the fix escapes the value with printf %q, which is right if ${program} starts bash and the value is plain data`,
    at: word,
  };
  return { at: word, message: MESSAGE, edits, unsafeBecause };
}

/** The escaped value has to stand outside the string's own quotes, so those are closed round it or taken away. */
function escape({ part, quotes, pos, end }: Splice, code: string, source: string): Edit | undefined {
  if (!part || !isQuoted(part)) return undefined;
  const escaped = `$(printf %q "${part.text}")`;
  if (quotes === "none") return { start: part.pos, end: part.end, text: escaped };
  const quote = quotes === "single" ? "'" : '\\"';
  const opens =
    source.endsWith(quote, part.pos) && /(^|[\s=])["']$/.test(code.slice(Math.max(0, pos - 2), pos));
  // A plain ending such as `/bin` needs no quotes of its own.
  const ending = /^[\w./-]*/.exec(code.slice(end, end + 200))?.[0] ?? "";
  const closes = source.startsWith(ending + quote, part.end) && code[end + ending.length] === quote.at(-1);
  return {
    start: part.pos - (opens ? quote.length : 0),
    end: part.end + (closes ? ending.length + quote.length : 0),
    text: `${opens ? "" : quote}${escaped}${closes ? ending : quote}`,
  };
}
