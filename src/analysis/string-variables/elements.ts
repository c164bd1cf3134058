import type { CommandArgument, ParameterExpansionPart, Word, WordPart } from "../../syntax/nodes.ts";
import { Script } from "../../syntax/script.ts";
import { parametersIn } from "../../syntax/search.ts";
import { isParameter, parameterName, partsOf } from "../../syntax/words.ts";
import {
  CodeString,
  Objections,
  type Reading,
  type Spelled,
  type Spellings,
  type Splice,
  becomesSyntax,
  isListExpansion,
  isWholeWord,
  needsLateParsing,
  seenValue,
  soleSimpleCommand,
  spellSplice,
  splitReading,
  structureOf,
  wrapped,
} from "../code-strings/index.ts";
import type { Facts } from "../facts.ts";
import { excerpt } from "../reason.ts";
import { senseOfName } from "../symbols/index.ts";
import { Trait } from "../values/index.ts";
import type { AssignedText } from "./assigned-text.ts";
import { Interval } from "./timing.ts";
import type { Variable } from "./variable.ts";

/** A assigned as the elements of an array. */
export interface Elements {
  readonly code: CodeString;
  readonly words: readonly Word[];
  readonly endsInBlank: boolean;
  readonly dropsQuotes: boolean;
  readonly needsQuotes: boolean;
}

export function elementsOf(
  { template, at, variable }: AssignedText,
  reading: Reading,
  objections: Objections,
): Elements | undefined {
  const refuse = (why: string): undefined => {
    objections.refuse({ text: `${variable.name} ${why}`, at });
    return undefined;
  };
  const split = reading === "split" ? splitReading(template) : undefined;
  if (split?.operator) return refuse(`holds '${excerpt(split.operator)}', which is meant as syntax`);
  objections.doubt(split?.doubt === undefined ? undefined : { text: split.doubt, at });

  // A newline ends a command, but only separates the words of an array.
  const [open, close] = split ? ["a=(", ")"] : [": ", ""];
  const source = split?.template ?? template;
  const code = CodeString.parse(wrapped(source, open, close));
  if (!code) return refuse("holds a piece that is not valid code by itself");
  if (!split && code.script.nodes("Command").some(({ args }) => args.some(holdsBareBackslashN)))
    return refuse(
      String.raw`holds \n, which eval reads as the letter n and not as a newline; separate commands with ';'`,
    );
  const structure = structureOf(code.script);
  if (structure) return refuse(`holds ${structure}`);
  const command = soleSimpleCommand(code.script);
  const words = split
    ? (code.script.nodes("ArrayValue")[0]?.elements ?? [])
    : (command?.args ?? []).filter((word) => word.type === "Word");
  const rest = code.script.text.slice(
    words.at(-1)?.end ?? open.length,
    code.script.text.length - close.length,
  );
  if (!split && /[^ \t]/.test(rest)) return refuse("holds a comment, a ';' or a newline");
  if (words.some(readsDifferentlyInArray)) return refuse("holds a word that an array would read differently");
  objections.refuse(becomesSyntax(code.strays));
  return {
    code,
    words,
    endsInBlank: rest !== "",
    dropsQuotes: split?.dropsQuotes === true,
    needsQuotes: split?.needsQuotes === true,
  };
}

function holdsBareBackslashN(word: CommandArgument): boolean {
  return (
    word.type === "Word" &&
    partsOf(word).some(({ type, text }) => type === "Literal" && /(?<!\\)\\n/.test(text))
  );
}

/** `[` opens a subscript there, and the `~` of `name=~` is not expanded. */
function readsDifferentlyInArray({ text }: Word): boolean {
  return /^\[(?![\w!^.-]+\](?!\+?=))|^\w+=.*~/s.test(text);
}

export interface Writing {
  readonly reading: Reading;
  /** The string starts a command. */
  readonly leads: boolean;
  /** An unquoted `eval` splits it before it parses it. */
  readonly isSqueezed: boolean;
  readonly interval: () => Interval;
  /** Takes over the splices that become arrays themselves. */
  readonly spellMember: (splice: Splice) => Spelled | undefined;
  readonly facts: Facts;
  readonly objections: Objections;
}

export interface SpelledElements {
  readonly spellings: Spellings;
  /** None of its words is sure to be there. */
  readonly mayBeEmpty: boolean;
}

export function spellElements(
  { code, words }: Elements,
  assigned: AssignedText,
  writing: Writing,
): SpelledElements {
  const { reading, interval, spellMember, facts, objections } = writing;
  const { at, node, appends, variable } = assigned;
  const isArgumentList = node.type === "Command" && node.args.length > (variable.parameter?.number ?? 0);
  const context = {
    ...writing,
    code,
    isArguments: !writing.leads || (appends && /^\s/.test(assigned.template.code)),
    isArgumentList,
  };
  const spellings = new Map<number, Spelled>();
  const vanishing = new Set<Word>();
  let globs = words.some((word) => mayMatchFiles(word, facts));
  for (const splice of code.splices) {
    const member = spellMember(splice);
    const own = member ?? spellSplice(splice, context);
    const spelled =
      !member && words.length === 1 && isOptionsInOne(splice, variable)
        ? ({ ...own, kind: "bare" } as const)
        : own;
    spellings.set(splice.index, spelled);
    const { part } = splice;
    if (!part) continue;
    if (spelled.kind === "bare" || isListExpansion(part)) vanishing.add(splice.word);
    if (!member && spelled.kind === "bare" && (isParameter(part) || part.type === "CommandExpansion"))
      globs ||= seenValue(part, facts).has(Trait.Glob);
  }

  if (globs && !interval().isImmediate)
    objections.doubt({
      text: "a glob may match other files when the array is built than when it is used",
      remedy: "apply the fix if no such file comes or goes in between",
      at,
    });
  if (reading === "parsed") {
    objections.refuse(needsLateParsing(code.script, at, facts));
    checkDeferred(code.script, assigned, writing);
    for (const word of words) if (partsOf(word).some(mayVanish)) vanishing.add(word);
  }

  return { spellings, mayBeEmpty: vanishing.size === words.length };
}

/** `--extra "-a -b"` is how a script is handed options for the program that it runs. */
function isOptionsInOne(splice: Splice, { name }: Variable): boolean {
  return (
    isWholeWord(splice) &&
    /^\$\{?(OPTARG|2)\}?$/.test(splice.part?.text ?? "") &&
    /^(list|switch)$/.test(senseOfName(name) ?? "")
  );
}

/** No file is named like `--exclude=*.o` or a URL, which matters only when a glob without a match is not kept. */
function mayMatchFiles(word: Word, { script }: Facts): boolean {
  if (!partsOf(word).some(({ type }) => type === "Glob")) return false;
  return (
    !/^(--[\w-]+=|\w+:\/\/)/.test(word.text) ||
    script.commandsNamed("shopt").some(({ args }) => args.some(({ text }) => /(null|fail)glob/.test(text)))
  );
}

function mayVanish(part: WordPart): boolean {
  return part.type === "DoubleQuoted"
    ? part.parts.some(isListExpansion)
    : isParameter(part) || part.type === "CommandExpansion";
}

/** `\$x` in the string was expanded when it ran. In an array it is expanded at once. */
function checkDeferred(
  code: Script,
  { at, variable }: AssignedText,
  { interval, objections }: Writing,
): void {
  for (const part of parametersIn(code)) {
    objections.doubt(interval().mayChange(parameterName(part), at));
  }
  if (code.nodes("ProcessSubstitution").length > 0)
    objections.refuse({ text: `${variable.name} holds a process substitution`, at });
  const computes =
    code.nodes("CommandExpansion").length + code.nodes("ArithmeticExpansion").length > 0 ||
    code.nodes("ParameterExpansion").some(readsMoreThanItsVariable);
  if (computes)
    objections.doubt({
      text: `${variable.name} holds an expansion that is worked out only when it runs`,
      at,
    });
}

/** An index and a slice are arithmetic, and `${x:=v}` and `${x:?}` act. */
function readsMoreThanItsVariable({ prefix, index, operation }: ParameterExpansionPart): boolean {
  const acts = operation !== undefined && (operation.type === "Slice" || /[=?]$/.test(operation.operator));
  return prefix === "!" || acts || !/^([@*]|\d*)$/.test(index?.text ?? "");
}
