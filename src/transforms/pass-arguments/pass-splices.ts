import {
  CodeString,
  Objections,
  PLACEHOLDER,
  type Spelled,
  type Template,
  becomesSyntax,
  dependsOnQuotes,
  edited,
  kindOfSplicing,
  placeholder,
  placeholdersIn,
  setsArguments,
} from "../../analysis/code-strings/index.ts";
import { codeRunnerIn } from "../../analysis/commands/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { scopeOf } from "../../analysis/symbols/index.ts";
import { writeCode } from "../../fixes/code.ts";
import { type Edit, insert, replace } from "../../fixes/edit.ts";
import { propose } from "../../fixes/proposal.ts";
import { type CommandArgument, parentOf } from "../../syntax/nodes.ts";
import { offsetsOf } from "../../syntax/occurrences.ts";
import { parseCode } from "../../syntax/parse.ts";
import { quoteCode } from "../../syntax/quoting.ts";
import { Script } from "../../syntax/script.ts";
import { argumentReadsIn } from "../../syntax/search.ts";
import { isQuoted, literalOf, quoteLiteral } from "../../syntax/words.ts";
import type { Finding } from "../transform.ts";
import { isArgumentList, isHarmless, judgeSplice, takesAsOneWord } from "./data.ts";
import type { ShellString } from "./shell-strings.ts";

const MESSAGE = "pass the data as arguments";

export function passSplices(
  { shell, shellWord, word, passed, marker, takesLines, doubt }: ShellString,
  decoded: Template,
  facts: Facts,
): Finding | undefined {
  const template = withPathsQuoted(withMarkers(decoded, marker));
  if (placeholdersIn(template.code).length === 0) return undefined;
  const objections = new Objections();
  const code = CodeString.parse(template);
  if (!code)
    return {
      at: word,
      message: MESSAGE,
      leftBecause: { text: "the string is not whole code without its values", at: word },
    };
  if (code.strays.length === 0 && code.splices.every((splice) => isHarmless(splice, facts))) return undefined;

  objections.refuse(becomesSyntax(code.strays));
  const first = Math.max(passed.length, 1);
  const { spellings, added } = numbered(code, first, marker, facts, objections);
  if (code.splices.some((splice) => scopeOf(splice.word)))
    objections.refuse({ text: "a function in the code has arguments of its own", at: word });
  const list = code.splices.find(isArgumentList)?.part;
  if (list) {
    const start = first + added.length;
    const text = start === 1 ? '"$@"' : `"\${@:${start}}"`;
    for (const splice of code.splices.filter(isArgumentList))
      spellings.set(splice.index, { kind: "bare", text });
    added.push(`"${list.text.replace("*", "@")}"`);
    if (
      code.splices.some((splice) => isArgumentList(splice) && splice.part?.text !== list.text) ||
      (start > 1 && shell !== "bash") ||
      marker !== undefined
    )
      objections.refuse({
        text: `${list.text} is a list, and the new shell could not tell it from its other arguments`,
        at: list,
      });
    objections.doubt({
      text: `a caller may quote twice, or pass code, to get through ${shell} -c`,
      at: list,
    });
  }

  const uses = usesArguments(code.script, first);
  if (uses) objections.refuse({ text: `the code uses ${uses}, which new arguments would change`, at: word });
  const loose = passed.find((argument) => !isOneWord(argument));
  objections.refuse(
    loose && { text: "the number of arguments that the shell already gets is not known", at: loose },
  );
  objections.doubt(doubt);
  if (takesLines && !takesAsOneWord(code.splices))
    objections.doubt({ text: "a line that xargs reads may be meant as several words", at: word });
  if (codeRunnerIn(code.script)) {
    objections.doubt({
      text: "the code sources or evaluates other code, which would see the new arguments",
      at: word,
    });
  }

  const written = writeCode(code, { pos: 0, end: template.code.length }, spellings);
  if (marker !== undefined && written.includes(marker))
    objections.refuse({ text: `${marker} would be replaced in the new code too`, at: word });
  // With no arguments, `$0` was the shell as the command spelled it.
  const name = /\$\{?0/.test(template.code) ? shellWord.text : shell;
  const words = [...(passed.length === 0 ? [name] : []), ...added].join(" ");
  const last = passed.at(-1);
  const edits: Edit[] = last
    ? [replace(word, quoteCode(written)), insert(last.end, ` ${words}`)]
    : [replace(word, `${quoteCode(written)} ${words}`)];
  return propose(
    {
      at: word,
      message: MESSAGE,
      kind: marker === undefined ? kindOfSplicing(template.expansions, facts) : "risk",
    },
    edits,
    objections,
  );
}

/** Gives each value but a list of arguments its number, from `first` on. */
function numbered(
  code: CodeString,
  first: number,
  marker: string | undefined,
  facts: Facts,
  objections: Objections,
): { spellings: Map<number, Spelled>; added: string[] } {
  const numbers = new Map<string, number>();
  const added: string[] = [];
  const spellings = new Map<number, Spelled>();
  for (const splice of code.splices) {
    const { part } = splice;
    const verdict = judgeSplice(splice, facts);
    objections.refuse(verdict.code);
    objections.doubt(verdict.doubt);
    if (isArgumentList(splice)) continue;
    if (part && !isQuoted(part)) objections.refuse(dependsOnQuotes(part));
    const value = part ? `"${part.text}"` : marker === "{}" ? marker : quoteLiteral(marker ?? "");
    // Each `$(…)` runs once for each time that it is written.
    const key = /[(`]|RANDOM/.test(value) ? `${splice.index}` : value;
    const number = numbers.get(key) ?? first + added.push(value) - 1;
    numbers.set(key, number);
    spellings.set(splice.index, { kind: "quoted", text: number > 9 ? `\${${number}}` : `$${number}` });
  }
  return { spellings, added };
}

/** Gives each `{}` a placeholder, past those of the expansions. */
function withMarkers(template: Template, marker: string | undefined): Template {
  if (marker === undefined || /^\w{1,2}$/.test(marker)) return template;
  const edits: Edit[] = [];
  for (const start of offsetsOf(marker, template.code)) {
    if (start < (edits.at(-1)?.end ?? 0)) continue;
    const text = placeholder(template.expansions.length + edits.length);
    edits.push({ start, end: start + marker.length, text });
  }
  return edited(template, edits);
}

/** `$(basename {})` would split the name again. */
function withPathsQuoted(template: Template): Template {
  const parts = /\$\((base|dir)name /.test(template.code)
    ? parseCode(template.code)?.nodes("CommandExpansion")
    : undefined;
  const edits = (parts ?? []).flatMap((part) => {
    const word = parentOf(part);
    const isSplit = word?.type === "Word" && parentOf(word)?.type === "Command";
    const isOfValue = /^\$\((base|dir)name [^()]*\)$/.test(part.text) && PLACEHOLDER.test(part.text);
    return isSplit && isOfValue ? [insert(part.pos, '"'), insert(part.end, '"')] : [];
  });
  return edited(
    template,
    edits.toSorted((a, b) => a.start - b.start),
  );
}

/** What in the code would notice arguments from number `first` on. */
function usesArguments(code: Script, first: number): string | undefined {
  const read = argumentReadsIn(code).find(({ highest }) => highest >= first)?.node;
  if (read) return read.type === "For" ? "a for loop over its arguments" : code.textOf(read);
  return (
    ["shift", "getopts"].find((name) => code.commandsNamed(name).length > 0) ??
    (setsArguments(code) ? "set" : undefined)
  );
}

function isOneWord(word: CommandArgument): boolean {
  return literalOf(word) !== undefined || /^"[^"@]*"$/.test(word.text);
}
