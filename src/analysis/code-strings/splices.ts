import { type WordPart, enclosing, parentOf } from "../../syntax/nodes.ts";
import {
  commandName,
  isParameter,
  isPositional,
  isQuoted,
  literalOf,
  parameterName,
  partsOf,
  solePart,
  wordAround,
} from "../../syntax/words.ts";
import type { Facts } from "../facts.ts";
import { meaningOf } from "../intent/index.ts";
import { type Reason, excerpt } from "../reason.ts";
import { ifsChangeAt } from "../state/index.ts";
import { givesElements, isDeclarer, scopeOf } from "../symbols/index.ts";
import { callersOf } from "./callers.ts";
import { checkIsData, squeezedBySplitting } from "./code-or-data.ts";
import { CodeString, type Splice, isWholeWord } from "./code-string.ts";
import { Objections } from "./objections.ts";
import { isListExpansion } from "./origins.ts";
import { askedForShell } from "./portability.ts";
import { positionOf } from "./position.ts";
import { elementThatSplits } from "./split-again.ts";
import { withHoles } from "./template.ts";
import { wordCountOf } from "./word-count.ts";
import { whereWritten } from "./written-text.ts";

/** What happens to the finished string: `eval` and `sh -c` parse it, and a bare `$x` only splits it. */
export type Reading = "parsed" | "split";

/** What takes a placeholder's place: an expansion that gets double quotes, or text that goes in as it is. */
export interface Spelled {
  readonly kind: "quoted" | "bare";
  readonly text: string;
}

/** By placeholder number. */
export type Spellings = ReadonlyMap<number, Spelled>;

const READS_FILE = /^(\$\(|`)\s*(cat\s|<)[^|]*$/;

/** The string that a splice stands in. */
export interface SpliceContext {
  readonly reading: Reading;
  readonly code: CodeString;
  /** The code is a list of words that something else starts, so its first word is no command. */
  readonly isArguments?: boolean;
  /** The string is split before it is parsed, as by `eval $cmd`. */
  readonly isSqueezed?: boolean | undefined;
  /** The words were written as the arguments of a call, where quotes show that each is meant as one. */
  readonly isArgumentList?: boolean;
  readonly facts: Facts;
  readonly objections: Objections;
}

/** Decides whether a splice is one word of data, or words that must still be split. */
export function spellSplice(splice: Splice, context: SpliceContext): Spelled {
  const { part } = splice;
  const { reading, facts, objections } = context;
  if (!part) return { kind: "quoted", text: "" };
  const unescaped =
    splice.quotes === "none" && reading === "parsed" ? withoutEscaping(part, splice) : undefined;
  if (unescaped) return unescaped;

  if (context.isSqueezed) objections.doubt(squeezedBySplitting(splice, facts));
  const spelled =
    splice.quotes === "none" ? unquotedSplice(splice, part, context) : quotedSplice(splice, part, context);
  if (isQuoted(part) !== (spelled.kind === "quoted")) objections.refuse(dependsOnQuotes(part));
  return spelled;
}

/** Inside `${x:-'a'}` and backticks, quotes and backslashes depend on the quotes outside. */
export function dependsOnQuotes(part: WordPart): Reason | undefined {
  const isPlainElement = part.type === "ParameterExpansion" && !part.operation;
  if (isPlainElement || !/^(\$\{.*['"\\~]|`.*\\)/s.test(part.text)) return undefined;
  return { text: `${excerpt(part.text)} would read differently in other quotes`, at: part };
}

function quotedSplice(
  splice: Splice,
  part: WordPart,
  { reading, facts, objections }: SpliceContext,
): Spelled {
  const shown = excerpt(part.text);
  if (isListExpansion(part) && part.text.includes("@")) {
    objections.refuse({ text: `${shown} is joined into one word in the string`, at: part });
  }
  if (reading === "parsed") {
    const escaped = whereWritten("escaping", part, facts);
    const expands = whereWritten("expansion", part, facts);
    if (escaped) objections.refuse({ text: `${shown} is already escaped to be read again`, at: escaped });
    if (expands && splice.quotes === "double")
      objections.doubt({
        text: `${shown} holds a $ or a backslash that eval expands, and the fix would not`,
        at: expands,
      });
    if (splice.quotes === "double" && READS_FILE.test(part.text))
      objections.doubt({ text: `${shown} may be a template, which eval fills in`, at: part });
  }
  return { kind: "quoted", text: part.text };
}

function unquotedSplice(splice: Splice, part: WordPart, context: SpliceContext): Spelled {
  const { reading, facts, objections } = context;
  const shown = excerpt(part.text);
  const quoted: Spelled = { kind: "quoted", text: part.text };
  if (!isParameter(part) && part.type !== "CommandExpansion") return quoted;

  const owner = parentOf(splice.word)?.type;
  const position = positionOf(splice, context.code, context.isArguments === true, facts);
  if (reading === "parsed") checkIsData(part, position, facts, objections);
  if (isParameter(part) && givesElements(part, facts)) {
    if (!isWholeWord(splice) || owner === "Assignment")
      objections.refuse({ text: `${shown} is joined to other text`, at: part });
    if (part.type === "ParameterExpansion" && part.operation && part.operation.type !== "Slice")
      objections.refuse({ text: `${shown} is edited as one string`, at: part });
    const splits = elementThatSplits(part, facts);
    if (splits && reading === "parsed" && owner === "Command") {
      objections.doubt(ifsChangeAt(part, facts));
      return { kind: "bare", text: part.text };
    }
    objections.doubt(splits);
    const scope = scopeOf(part);
    if (scope && isPositional(parameterName(part)) && !callersOf(scope, facts).complete)
      objections.doubt({
        text: `a caller out of sight may pass ${scope.name.value} a list as one argument`,
        remedy: "apply the fix if every caller passes separate words",
        at: part,
      });
    return { kind: "quoted", text: part.text.replace(/^(\$\{?|\$\{\w+\[)\*/, "$1@") };
  }

  // The expansion that it is the default of has the quotes, or lacks them.
  if (owner === "Default") return { kind: "bare", text: part.text };
  const count = wordCountOf(splice, part, facts);
  if (
    count.is === "one" ||
    (count.is === "unknown" && context.isArgumentList && isQuotedAlone(part) && !position.leads)
  )
    return quoted;
  if (owner !== "Command" && owner !== "ArrayValue" && owner !== "For") {
    // Only one word can stand in a redirection, a test or an assignment.
    if (count.is === "several") objections.refuse(count.because);
    // What follows a blank in `export x=$v` is exported too.
    const isDeclared = owner === "Assignment" && isDeclarer(enclosing(splice.word, "Command")?.name?.text);
    if (isDeclared && reading === "parsed") objections.doubt(meaningOf(part, facts).blanks);
    return quoted;
  }
  if (partsOf(splice.word).some(({ type }) => type === "BraceExpansion"))
    objections.refuse({ text: `${shown} is split before the brace list beside it is expanded`, at: part });
  if (reading === "parsed" && /^\0+#/.test(withHoles(splice.word.text)))
    objections.doubt({ text: `${shown} may be empty, and the # after it then starts a comment`, at: part });
  objections.doubt(ifsChangeAt(part, facts));
  const zsh = reading === "parsed" && isParameter(part) ? askedForShell("ZSH", facts) : undefined;
  if (zsh)
    objections.doubt({
      text: `zsh also reads this file, and splits ${shown} only under eval`,
      remedy: "keep its words in an array",
      at: zsh,
    });
  return { kind: "bare", text: part.text };
}

/** `$(printf %q "$f")` and `${f@Q}` are escaped only to survive the second reading. */
function withoutEscaping(part: WordPart, splice: Splice): Spelled | undefined {
  if (part.type === "ParameterExpansion") {
    const isEscaped = part.text.endsWith("@Q}") && part.operation?.type === "Transform";
    return isEscaped && !part.text.includes("*")
      ? { kind: "quoted", text: `${part.text.slice(0, -3)}}` }
      : undefined;
  }
  const [only, more] =
    (part.type === "CommandExpansion" && !part.text.startsWith("`") && part.script?.commands) || [];
  const command = only?.command;
  if (
    more ||
    command?.type !== "Command" ||
    commandName(command) !== "printf" ||
    command.redirects.length > 0
  )
    return undefined;
  const [format, ...words] = command.args;
  const text = words.map((word) => word.text).join(" ");
  if (words.length === 0 || !words.every((word) => /^("[^"]*"|[\w./-]+)$/.test(word.text))) return undefined;
  if (/^( %q|%q )$/.test(literalOf(format) ?? "") && isWholeWord(splice)) return { kind: "bare", text };
  const isOneWord = literalOf(format) === "%q" && words.length === 1 && !text.includes("@");
  return isOneWord ? { kind: "quoted", text: text.replace(/^"(.*)"$/s, "$1") } : undefined;
}

function isQuotedAlone(part: WordPart): boolean {
  const word = isQuoted(part) ? wordAround(part) : undefined;
  return word !== undefined && solePart(word) === part;
}
