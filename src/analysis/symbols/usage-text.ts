// A usage text is written for people, so it is read as text. It can only hold a fix back.
import { NO_QUOTES } from "../../knowledge/messages.ts";
import type { Assignment, Span } from "../../syntax/nodes.ts";
import { Script } from "../../syntax/script.ts";
import type { Facts } from "../facts.ts";
import type { Scope } from "./variables.ts";

/** How many lines from the word "usage" on are taken for the help. */
const HELP_LINES = 40;
const MAX_TEXTS = 8;
const SEPARATED_BY_BLANKS =
  /(space|blank)[- ](sep[ae]rated|delimited)|sep[ae]rat.*\b((white)?spaces?|blanks?)\b/i;

interface Line extends Span {
  readonly text: string;
  operands?: readonly string[];
}

/** The line that shows this argument of a function, or of the script, in brackets: `usage: pull REMOTE [BRANCH]`. */
export function shownAsOptional(number: number, scope: Scope, { script }: Facts): Span | undefined {
  const lines = scope ? commentAbove(scope, script) : script.once(helpOf);
  return lines.find(
    (line) =>
      (/\boptional\b/i.test(line.text) && mentionsArgument(number, line.text)) ||
      operandsOf(line, scope)[number - 1]?.startsWith("["),
  );
}

/** The line that shows this argument as several words in quotes: `usage: publish 'TAG TAG ...'`. */
export function shownAsList(number: number, scope: Scope, { script }: Facts): Span | undefined {
  const lines = scope ? commentAbove(scope, script) : script.once(helpOf);
  return lines.find((line) => {
    const operand = operandsOf(line, scope)[number - 1];
    return (operand && saysList(operand)) || (mentionsArgument(number, line.text) && saysList(line.text));
  });
}

function mentionsArgument(number: number, text: string): boolean {
  return (
    text.includes(String(number)) &&
    [...text.matchAll(/(?:\$|arg(?:ument)? ?)(\d+)\b/gi)].some(([, digits]) => Number(digits) === number)
  );
}

function operandsOf(line: Line, scope: Scope): readonly string[] {
  return (line.operands ??= operandsIn(line.text, scope));
}

/** The line that describes the value of one of these options as a list: `-t 'TAG TAG ...'`. */
export function optionShownAsList(options: readonly string[], { script }: Facts): Span | undefined {
  return script
    .once(helpOf)
    .find(({ text }) =>
      text
        .split(/(?<![\w-]|[,|] ?)(?=--?[A-Za-z])/)
        .some(
          (entry) =>
            entry.match(/(?<![\w-])--?[A-Za-z][\w-]*/g)?.some((name) => options.includes(name)) &&
            saysList(entry),
        ),
    );
}

/** The comment at an assignment that calls the setting a list, or offers one: `#DIRS="/etc /home"`. */
export function commentShowsList(assignment: Assignment, { script }: Facts): Span | undefined {
  const { text, lines } = script;
  if (lines.startOfLine(assignment.pos) < assignment.pos - "export ".length) return undefined;
  const rest = lineAt(text, assignment.end);
  const beside = /^\s+#/.test(rest.text) ? [rest] : [];
  const below = lineAt(text, rest.end + 1);
  const comment = [...beside, ...commentAbove(assignment, script)];
  const offersList = (line: Line): boolean => {
    const [, name, value = ""] =
      /^[\s#]*(?:export |e\.?g\.?:? |example: )?(\w+)=["']([^"'$`]*)["']/i.exec(line.text) ?? [];
    return name === assignment.name && /\S \S/.test(value);
  };
  return (
    comment.find((line) => SEPARATED_BY_BLANKS.test(line.text) || offersList(line)) ??
    (/^\s*#/.test(below.text) && offersList(below) ? below : undefined)
  );
}

/** The comment on or above this expansion's line that asks for no quotes. One that names variables means only those. */
export function commentForbidsQuotes(part: Span, name: string, facts: Facts): Span | undefined {
  if (!facts.once(hasQuotingRemark)) return undefined;
  const { script } = facts;
  const rest = lineAt(script.text, part.end);
  const beside = { ...rest, text: /\s#.*/.exec(rest.text)?.[0] ?? "" };
  return [beside, ...commentAbove(part, script)].find(({ text }) => {
    const named = Array.from(text.matchAll(/\$\{?(\w+|[@*])/g), ([, each]) => each);
    return NO_QUOTES.test(text) && (named.length === 0 || named.includes(name));
  });
}

/** Each remark holds one of these, which are far quicker to look for. */
const hasQuotingRemark = ({ script: { text } }: Facts): boolean =>
  /q(?:uo|ou)t|splitting/i.test(text) && NO_QUOTES.test(text);

function saysList(text: string): boolean {
  if (/comma/i.test(text)) return false;
  return (
    SEPARATED_BY_BLANKS.test(text) ||
    /['"]\w+ [\w ]*\.\.\.|^\\?['"][\w./-]*\*[\w./*-]*\\?['"]$|\blist of\b|\bwildcards?\b|\bglobs?\b/i.test(
      text,
    )
  );
}

/** The operands after the program's name in a line of usage, less the options. */
function operandsIn(line: string, scope: Scope): string[] {
  const afterWord = /\busage\b:?\s*(?:(?:ba)?sh )?(?:\$\([^)]*\)|`[^`]*`|\S+)(.*)/i.exec(line)?.[1];
  const named = scope && line.replace(/^[\s#]+/, "").startsWith(`${scope.name.value} `);
  const rest =
    afterWord ?? (named ? line.replace(/^[\s#]+\S+/, "") : /^(?:\W|echo)*\$\{?0\}? (.*)/.exec(line)?.[1]);
  const tokens = rest?.match(/\[(?:[^[\]]|\[[^\]]*\])*\]|<[^>]*>|\\?['"][\w*][^'"]*['"]|[^\s"']+/g) ?? [];
  return tokens.filter((token) => !/^\[?\s*(-|<?(options?|flags?)\b)/i.test(token));
}

function helpOf({ text }: Script): Line[] {
  const lines: Line[] = [];
  let reached = 0;
  let texts = 0;
  for (const { index } of text.matchAll(/usage/gi)) {
    if (index < reached) continue;
    if (++texts > MAX_TEXTS) break;
    reached = text.lastIndexOf("\n", index) + 1;
    for (let count = 0; count < HELP_LINES && reached < text.length; count++) {
      const line = lineAt(text, reached);
      // Code that follows the help is not part of it.
      if (/^\s*(#|echo|printf|-|\[?\$0)|usage/i.test(line.text)) lines.push(line);
      reached = line.end + 1;
    }
  }
  return lines;
}

function commentAbove({ pos }: Span, { text, lines }: Script): Line[] {
  const comment: Line[] = [];
  for (let start = lines.startOfLine(pos); start > 0 && comment.length < HELP_LINES;) {
    start = lines.startOfLine(start - 1);
    const line = lineAt(text, start);
    if (!/^\s*#/.test(line.text)) break;
    comment.push(line);
  }
  return comment;
}

function lineAt(text: string, pos: number): Line {
  const newline = text.indexOf("\n", pos);
  const end = newline === -1 ? text.length : newline;
  return { pos, end, text: text.slice(pos, Math.min(end, pos + 300)) };
}
