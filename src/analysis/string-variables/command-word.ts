import type { ParameterPart, Word } from "../../syntax/nodes.ts";
import { isParameter, literalOf, partsOf, wordAround } from "../../syntax/words.ts";
import { functionsOf } from "../calls/index.ts";
import {
  CodeString,
  Objections,
  PLACEHOLDER,
  type Reading,
  expandsAlias,
  evaluationOf,
  hasText,
  isCodeFromOutside,
  isKeyword,
  isListExpansion,
  namesCommand,
  originsOf,
} from "../code-strings/index.ts";
import { traitsOf } from "../commands/index.ts";
import type { Facts } from "../facts.ts";
import { isLibrary, sourcesUnreadFile } from "../project/index.ts";
import type { Reason } from "../reason.ts";
import { isDeclarer } from "../symbols/index.ts";
import { Trait, valuesOf } from "../values/index.ts";
import type { AssignedText } from "./assigned-text.ts";
import type { Elements } from "./elements.ts";
import type { StringVariable } from "./string-variable.ts";
import type { StringUse } from "./uses.ts";

const isAssignment = ({ text }: Word): boolean => /^[A-Za-z_]\w*(\[.*\])?\+?=/.test(text);

/**
 * Checks the words that may start the command, where the shell reads keywords, assignments and aliases
 * and an array holds only a name. Returns whether they need `env` before them.
 */
export function checkCommandWord(
  { words, code }: Elements,
  { at, appends, variable }: AssignedText,
  reading: Reading,
  facts: Facts,
  objections: Objections,
): boolean {
  const [first, second] = words;
  if (!first) return false;
  const refuse = (why: string): false => {
    objections.refuse({ text: `${variable.name} ${why}`, at });
    return false;
  };
  const isSyntax = (word: Word): boolean => isAssignment(word) || isKeyword(word.text);
  const spliced = code.splices.find(({ word }) => word === first)?.part;
  if (
    spliced &&
    reading === "split" &&
    isListExpansion(spliced) &&
    isParameter(spliced) &&
    comesFromUnseenCaller(spliced, facts)
  )
    objections.doubt({
      text: "a caller out of sight may pass the whole command as one argument",
      remedy: "apply the fix if every caller passes separate words",
      at: spliced,
    });
  const mayVanish = spliced !== undefined && /^\w+$/.test(first.text);
  if (reading === "parsed" && (appends ? isSyntax(first) : mayVanish && second && isSyntax(second))) {
    objections.doubt({ text: `an assignment or a keyword may come first in ${variable.name}`, at });
  }
  if (appends) return false;

  const start = words.findIndex((word) => !isAssignment(word));
  const program = words[start];
  if (!program) return refuse("holds assignments, not a command");
  const name = PLACEHOLDER.test(program.text) ? undefined : literalOf(program);
  if (reading === "parsed") {
    if (isKeyword(program.text)) return refuse(`holds the keyword '${program.text}'`);
    if (isDeclarer(name) || name === "eval" || name === "alias" || name === "let")
      return refuse(`runs ${name}, whose arguments are syntax`);
    objections.refuse(expandsAlias(name, facts));
  }
  if (start === 0) return false;

  if (name !== undefined && (traitsOf(name)?.builtin || functionsOf(facts).named(name).length > 0)) {
    return refuse(`sets a variable for ${name}, which env cannot run`);
  }
  const assignments = words.slice(0, start);
  const isPlain = (word: Word): boolean =>
    /^\w+=/.test(word.text) &&
    !PLACEHOLDER.test(word.text.split("=", 1)[0] ?? "") &&
    partsOf(word).every(({ type }) => /^(Literal|\w+Quoted)$/.test(type));
  if (!assignments.every(isPlain) || program.text.includes("="))
    return refuse("starts with an assignment that env would read differently");
  const mayBeFunction =
    (name === undefined && mayNameFunction(program, code, facts)) ||
    (name !== undefined &&
      !name.includes("/") &&
      traitsOf(name) === undefined &&
      (isLibrary(facts) || sourcesUnreadFile(facts)));
  if (mayBeFunction)
    objections.doubt({
      text: "the command after the assignment may be a function, which env cannot run",
      at,
    });
  return true;
}

function mayNameFunction(program: Word, { splices }: CodeString, facts: Facts): boolean {
  const part = splices.find(({ word }) => word === program)?.part;
  const word = part && wordAround(part);
  if (program.text.includes("/")) return false;
  return (
    !part ||
    !word ||
    !isParameter(part) ||
    !valuesOf(facts).ofPart(part).without(Trait.NamedOne).isOnly(Trait.Path)
  );
}

function comesFromUnseenCaller(list: ParameterPart, facts: Facts): boolean {
  return [...originsOf(list, facts)].some(({ kind }) => kind === "argument");
}

/** `code=$(tool)`, `hook=$1`: a string that is run, and that is no more than a value from outside. */
export function holdsOutsideCode(
  { variable, texts, uses }: StringVariable,
  facts: Facts,
): Reason | undefined {
  const isOutside = ({ template, appends }: AssignedText): boolean =>
    !appends &&
    !hasText(template) &&
    template.expansions.length > 0 &&
    template.expansions.every((part) => isCodeFromOutside(part, facts));
  const runsIt = (use: StringUse): boolean =>
    use.kind === "eval" &&
    evaluationOf(use.command, facts)?.code.splices.some(
      (splice) => splice.part === use.part && namesCommand(splice),
    ) === true;
  const at = uses.some(runsIt) ? texts.find(isOutside)?.at : undefined;
  return (
    at && {
      text: `${variable.name} holds code that is not in the script`,
      remedy: "only eval can run that, so make sure that its source is trusted",
      at,
    }
  );
}
