import { type Command, type Node, type ParameterPart, type Word, parentOf } from "../../syntax/nodes.ts";
import { isFileTest } from "../../syntax/test-terms.ts";
import {
  flatPartsOf,
  isParameter,
  isPositional,
  keepsValue,
  parameterName,
  solePart,
  wordAround,
} from "../../syntax/words.ts";
import { functionsOf, parametersTakenBy } from "../calls/index.ts";
import type { Facts } from "../facts.ts";
import { type Web, copiesOf, flowOf, optionBranchOf, webAt, webOf } from "../flow/index.ts";
import { sourcesOf } from "../project/index.ts";
import type { Reason } from "../reason.ts";
import { type WordRole, roleOf } from "../roles/index.ts";
import { ifsChangeAt } from "../state/index.ts";
import { scopeOf, variablesOf } from "../symbols/index.ts";
import { SEVERAL, SPACED, Trait, UNSEEN, valuesOf } from "../values/index.ts";

/** What the other uses of a value show. */
export interface Usage {
  /** It is used as one path, or as part of one. */
  readonly asPath?: Reason | undefined;
  /** It stands before a slash in a path. */
  readonly asFolder?: Reason | undefined;
  /** It is split into a list on purpose. */
  readonly split?: Reason | undefined;
  /** It stands unquoted among the words of a list, as in `for d in $top /tmp`. */
  readonly listed?: Reason | undefined;
  /** It is run, unquoted, as a command. */
  readonly run?: Reason | undefined;
}

const NO_USAGE: Usage = {};

/** How many calls deep an argument is followed. */
const MAX_CALLS = 2;
const MAX_CALLEES = 3;
const MAX_OPTIONS = 200;

/** How the value of this expansion is used elsewhere, followed through copies and into functions. */
export function usageOf(part: ParameterPart, facts: Facts): Usage {
  const name = parameterName(part);
  const branch = optionBranchOf(part);
  if (branch) {
    const uses = webOf(part, facts)?.uses.slice(0, MAX_OPTIONS) ?? [];
    return uses
      .filter(({ pos }) => pos >= branch.pos && pos < branch.end)
      .reduce((usage, use) => either(usage, shownBy(use, facts, MAX_CALLS)), NO_USAGE);
  }
  const own = usageOfWeb(webOf(part, facts), facts, MAX_CALLS);
  if (isPositional(name) || variablesOf(facts).isLocalTo(name, scopeOf(part))) return own;
  return sourcesOf(facts)
    .withVariable(name)
    .reduce((usage, file) => either(usage, file.onceFor(globalUsage, name)), own);
}

/** Whether quotes round this use would pass for evidence that the variable does not have yet. */
export function quotesWouldShowMore(part: ParameterPart, facts: Facts): boolean {
  if (!keepsValue(part)) return false;
  const quoted = shownBy(part, facts, MAX_CALLS, true);
  if (quoted === NO_USAGE) return false;
  const known = usageOfWeb(webOf(part, facts), facts, MAX_CALLS);
  return (["asPath", "split", "listed", "run"] as const).some((key) => quoted[key] && !known[key]);
}

/** How the functions that a call runs use one of its arguments. */
export function usageOfArgument(call: Command, number: number, facts: Facts, calls = MAX_CALLS): Usage {
  let usage = NO_USAGE;
  for (const { node, facts: home } of functionsOf(facts).calledBy(call).slice(0, MAX_CALLEES)) {
    const web = webAt(flowOf(home).positionals.startOf(node), String(number), home);
    usage = either(usage, usageOfWeb(web, home, calls - 1));
  }
  return usage;
}

/** By how many more calls were followed. */
const usagesOf = (): Map<object, Usage[]> => new Map();

function usageOfWeb(web: Web | undefined, facts: Facts, calls: number): Usage {
  if (!web) return NO_USAGE;
  const known = facts.once(usagesOf);
  const gather = <Item>(items: readonly Item[], usageIn: (item: Item) => Usage): Usage => {
    const byCalls = known.get(items) ?? [];
    known.set(items, byCalls);
    return (byCalls[calls] ??= items.reduce((usage, item) => either(usage, usageIn(item)), NO_USAGE));
  };
  const own = ({ uses }: Web): Usage => gather(uses, (use) => shownBy(use, facts, calls));
  const copies = copiesOf(web, facts);
  return copies.length === 1 ? own(web) : either(own(web), gather(copies, own));
}

function either(a: Usage, b: Usage): Usage {
  if (a === NO_USAGE || b === NO_USAGE) return a === NO_USAGE ? b : a;
  return {
    asPath: a.asPath ?? b.asPath,
    asFolder: a.asFolder ?? b.asFolder,
    split: a.split ?? b.split,
    listed: a.listed ?? b.listed,
    run: a.run ?? b.run,
  };
}

/** How a sourced file uses a global that none of its functions sets for itself. */
function globalUsage(name: string, file: Facts): Usage {
  const variables = variablesOf(file);
  if (!variables.definitionsOf(name).every(({ scope, kind }) => !scope && kind !== "for")) return NO_USAGE;
  return variables
    .usesOf(name)
    .map(({ node }) => node)
    .filter(isParameter)
    .filter(keepsValue)
    .reduce((found, use) => either(found, shownBy(use, file, 0)), NO_USAGE);
}

/** Quotes in another file are not counted as its author's, since this run may add them. */
function shownBy(
  use: ParameterPart,
  facts: Facts,
  calls: number,
  countsAsQuoted = !facts.isRelated && parentOf(use)?.type === "DoubleQuoted",
): Usage {
  const word = wordAround(use);
  if (!word) return NO_USAGE;
  const role = roleOf(word, facts);
  const shown = (key: keyof Usage, text: string): Usage => ({ [key]: { text, at: facts.placeOf(use) } });
  const asPathIf = (holds: boolean): Usage => (holds ? shown("asPath", "is used as one path") : NO_USAGE);
  if (solePart(word) !== use) {
    if (role.kind === "echo" || role.kind === "eval") return NO_USAGE;
    const usage = asPathIf(isPartOfPath(use, word) || startsPath(use, word, role));
    return usage.asPath && isBeforeSlash(use, word) ? { ...usage, asFolder: usage.asPath } : usage;
  }

  const isBare = parentOf(use) === word && !countsAsQuoted;
  switch (role.kind) {
    case "list":
      // `IFS=. parts=($version)` shows no blanks in the value.
      return isBare && !ifsChangeAt(use, facts, true)
        ? shown(role.isAlone ? "split" : "listed", "is split into a list of words")
        : NO_USAGE;
    case "command":
      return isBare ? shown("run", "is run as a command, and may hold arguments too") : NO_USAGE;
    case "single":
      return asPathIf(role.holds === "path");
    case "parameter": {
      // An unquoted list may fill several parameters, each of which the function may use as a path.
      const taken = parametersTakenBy(functionsOf(facts).calledBy(role.call));
      const isOneParameter = countsAsQuoted || (!taken.takesAll && taken.highest <= role.call.args.length);
      return calls > 0 && isOneParameter ? usageOfArgument(role.call, role.number, facts, calls) : NO_USAGE;
    }
    case "argument": {
      if (!role.isFile) return NO_USAGE;
      // Quotes that shellmend would add show nothing new: the value was plainly one word, or the place shows it.
      const value = valuesOf(facts).ofPart(use);
      if (!value.has(UNSEEN | SPACED) || value.has(Trait.Path | Trait.Item | Trait.Required)) return NO_USAGE;
      const isNamedOne = value.has(Trait.NamedOne) && !value.has(SEVERAL | SPACED | Trait.Output);
      return asPathIf(countsAsQuoted || (role.absence === "fails" && isNamedOne));
    }
    default: {
      const test = parentOf(word);
      return asPathIf(test?.type === "TestUnary" && isFileTest(test.operator));
    }
  }
}

/** `$dir/x`, `out/$name`, `$base.txt`. */
function isPartOfPath(use: ParameterPart, word: Word): boolean {
  if (word.text.length > 400) return false;
  const parts = flatPartsOf(word);
  const textOf = (part: Node | undefined): string =>
    part?.type === "Literal" || part?.type === "SingleQuoted" ? part.value : "";
  const texts = parts.map(textOf);
  const whole = texts.join("\0");
  // A message, or a `sed` program such as `s/$old/$new/`.
  if (/\s|^[\0]*[sy]\/|^\/.*\/[dpg]?$/.test(whole) && !/^\/[\w\0./-]*\/$/.test(whole)) return false;
  const index = parts.indexOf(use);
  return (
    /\/[\w.-]*$/.test(texts[index - 1] ?? "") || /^[\w.-]*(\/|\.[A-Za-z]\w*$)/.test(texts[index + 1] ?? "")
  );
}

/** `$top/x`. */
export function isBeforeSlash(use: ParameterPart, word: Word): boolean {
  return textAfterFirst(use, word).startsWith("/");
}

/** `> $input.$lang`. */
function startsPath(use: ParameterPart, word: Word, role: WordRole): boolean {
  const isPath = role.kind === "single" ? role.holds === "path" : role.kind === "argument" && role.isFile;
  return isPath && /^[._-]/.test(textAfterFirst(use, word));
}

/** The text that follows the expansion, if that starts the word. */
function textAfterFirst(use: ParameterPart, word: Word): string {
  // Each expansion of a long word would list all of its parts again.
  const [first, second] = use.pos - word.pos > 1 ? [] : flatPartsOf(word);
  return first === use && second?.type === "Literal" ? second.value : "";
}
