import type { CommandArgument, Span, WordPart } from "../../syntax/nodes.ts";
import { escapeForDoubleQuotes } from "../../syntax/quoting.ts";
import { Script } from "../../syntax/script.ts";
import { partsOf } from "../../syntax/words.ts";
import { HOLE } from "../commands/index.ts";

/**
 * The text that a string stands for, with a placeholder wherever an expansion is spliced in.
 * Placeholders are names, so that `\$$n` and `$n=1` still parse as an expansion and an assignment.
 */
export interface Template {
  readonly code: string;
  /** The expansions, by their placeholders' numbers. */
  readonly expansions: readonly WordPart[];
  /** Where the source continued on a new line. The string does not hold these, but the rewritten code should. */
  readonly breaks: readonly LineBreak[];
}

export interface LineBreak {
  readonly at: number;
  readonly text: string;
}

export interface Placeholder extends Span {
  readonly index: number;
}

export const PLACEHOLDER = /_sm(\d+)ms_/;
/** For `matchAll` and `replaceAll`, which keep no state in it. */
export const PLACEHOLDERS = new RegExp(PLACEHOLDER, "g");

export function placeholder(index: number): string {
  return `_sm${index}ms_`;
}

/** The code with a NUL for each placeholder, so that a pattern need not spell one. */
export function withHoles(code: string): string {
  return code.replaceAll(PLACEHOLDERS, HOLE);
}

export function placeholdersIn(code: string): Placeholder[] {
  return [...code.matchAll(PLACEHOLDERS)].map((match) => ({
    pos: match.index,
    end: match.index + match[0].length,
    index: Number(match[1]),
  }));
}

/** Joins words by blanks, as `eval` does. Undefined when the text depends on a glob, a brace list or a `~`. */
export function decode(
  words: readonly CommandArgument[],
  script: Script,
  globs = true,
): Template | undefined {
  let code = "";
  const expansions: WordPart[] = [];
  const breaks: LineBreak[] = [];

  const unescape = (text: string, escape: RegExp): void => {
    for (const [index, piece] of text.split(escape).entries()) {
      if (index % 2 === 1 && piece === "\n") breaks.push({ at: code.length, text: "\\\n" });
      else code += piece;
    }
  };
  const add = (part: WordPart, quoted: boolean, mayMatch: boolean): boolean => {
    switch (part.type) {
      case "Literal":
        unescape(part.text, quoted ? /\\([$`"\\\n])/ : /\\([^])/);
        // unbash leaves `a=($x)` unparsed when it is an argument of eval.
        return quoted || !/(^|[=:])~|[(`]/.test(part.text.replaceAll(/\\[^]/g, "_"));
      case "SingleQuoted":
      case "AnsiCQuoted":
        code += part.value;
        return true;
      case "DoubleQuoted":
        return part.parts.every((inner) => add(inner, true, false));
      case "Glob":
        // `name[$i]=` and `\${name[$i]}` are subscripts.
        if (part.parts && !mayMatch && part.text.includes("$")) {
          code += "[";
          const isRead = part.parts.every((inner) => add(inner, false, false));
          code += "]";
          return isRead;
        }
        unescape(part.text, /\\([^])/);
        return !mayMatch && !/[$`'"]/.test(part.text);
      case "SimpleExpansion":
      case "ParameterExpansion":
      case "CommandExpansion":
      case "ArithmeticExpansion":
        code += placeholder(expansions.push(part) - 1);
        return true;
      default:
        return false;
    }
  };

  for (const [index, word] of words.entries()) {
    if (word.type !== "Word" || PLACEHOLDER.test(word.text)) return undefined;
    const previous = words[index - 1];
    if (previous) {
      code += " ";
      const text = /\\\n[ \t]*$/.exec(script.text.slice(previous.end, word.pos))?.[0];
      if (text) breaks.push({ at: code.length, text });
    }
    // No file is named like the words of `eval a[1]=x` and `eval echo \${a[@]}`.
    const mayMatch = globs && !/\\\$|\]\+?=/.test(word.text);
    if (!partsOf(word).every((part) => add(part, false, mayMatch))) return undefined;
  }
  return { code, expansions, breaks };
}

/** Text to put in the place of a stretch of a template's code. */
export interface Substitution {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Applies sorted, disjoint substitutions to the code. */
export function edited({ code, expansions, breaks }: Template, edits: readonly Substitution[]): Template {
  let result = "";
  let copied = 0;
  let next = 0;
  const moved: LineBreak[] = [];
  for (const { start, end, text } of [...edits, { start: code.length, end: code.length, text: "" }]) {
    for (let line = breaks[next]; line && line.at < end; line = breaks[++next]) {
      if (line.at <= start) moved.push({ ...line, at: result.length + line.at - copied });
    }
    result += code.slice(copied, start) + text;
    copied = end;
  }
  return { code: result, expansions, breaks: moved };
}

export function wrapped(template: Template, before: string, after: string): Template {
  const end = template.code.length;
  return edited(template, [
    { start: 0, end: 0, text: before },
    { start: end, end, text: after },
  ]);
}

/** The text from `start` up to `end`, with only the expansions that it holds. */
export function sliced(template: Template, start: number, end: number = template.code.length): Template {
  const rest = edited(template, [
    { start: 0, end: start, text: "" },
    { start: end, end: template.code.length, text: "" },
  ]);
  return concatenated([rest]);
}

export function concatenated(templates: readonly Template[]): Template {
  const expansions: WordPart[] = [];
  let code = "";
  const breaks: LineBreak[] = [];
  for (const template of templates) {
    const renumbered = edited(
      template,
      placeholdersIn(template.code).flatMap(({ pos, end, index }) => {
        const part = template.expansions[index];
        return part ? [{ start: pos, end, text: placeholder(expansions.push(part) - 1) }] : [];
      }),
    );
    for (const line of renumbered.breaks) breaks.push({ ...line, at: line.at + code.length });
    code += renumbered.code;
  }
  return { code, expansions, breaks };
}

/** The text as the script spells it between double quotes. */
export function asDoubleQuoted({ code, expansions }: Template): string {
  const pieces = code.split(PLACEHOLDER);
  return pieces
    .map((piece, index) => {
      const text = index % 2 === 0 ? escapeForDoubleQuotes(piece) : (expansions[Number(piece)]?.text ?? "");
      return index % 2 === 1 && /^\$\w+$/.test(text) && /^[\w[]/.test(pieces[index + 1] ?? "")
        ? `\${${text.slice(1)}}`
        : text;
    })
    .join("");
}
