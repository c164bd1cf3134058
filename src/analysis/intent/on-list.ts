import { SHELL_ARRAY_NAMES } from "../../knowledge/variables.ts";
import { type ParameterPart, parentOf } from "../../syntax/nodes.ts";
import { isPlainParameter, isPositional, parameterName } from "../../syntax/words.ts";
import type { Facts } from "../facts.ts";
import { flowOf } from "../flow/index.ts";
import { filesInSight, filesSharing } from "../project/index.ts";
import type { Reason } from "../reason.ts";
import type { WordRole } from "../roles/index.ts";
import { scopeOf, variablesOf, wordSet } from "../symbols/index.ts";
import { ABSENT, SEVERAL, SPACED, Trait, Value, valuesOf } from "../values/index.ts";
import type { Evidence } from "./evidence.ts";
import { Meaning } from "./meaning.ts";

/** `$@` and `${a[@]}` are separate words already, unless an element is itself meant to split or to vanish. */
export function evidenceOnList(
  part: ParameterPart,
  role: WordRole,
  meaning: Meaning,
  facts: Facts,
): Evidence {
  const { value } = meaning;
  const isShown = role.kind === "echo" && role.reader === "person";
  const absent = value.evidence(ABSENT);
  const clause =
    value.evidence(Trait.Padded | (isShown ? Trait.Glob | Trait.List : SEVERAL)) ??
    (absent && { text: "may be empty, and quotes would keep it as an empty argument", at: absent.at }) ??
    splitAgain(part, role, value, facts);
  if (clause)
    return {
      one: "its values",
      several: { text: `an element of ${meaning.subject} ${clause.text}`, at: clause.at },
    };
  if (
    part.type === "ParameterExpansion" &&
    (part.operation?.type === "Replace" || part.operation?.type === "Remove")
  ) {
    return {
      one: "its values",
      doubt: { text: "an element may be cut down to nothing, and is then meant to vanish", at: part },
    };
  }
  const doubt =
    role.kind === "echo" ? undefined : (notShownAsArray(part, facts) ?? doubtedElement(part, meaning));
  if (doubt) return { one: "its values", doubt };
  const isSplitAgain = role.kind === "command" || (role.kind === "list" && !isLoopedOver(part));
  if (isSplitAgain && value.has(Trait.Argument) && scopeOf(part)) {
    const text =
      "the function's callers are not all in sight, and one may pass several words as one argument";
    return { one: "its values", doubt: { text, at: part } };
  }
  const trims = role.kind === "echo" && !isShown && role.reader !== "parser" && !meaning.isPlainWord;
  return {
    one: "its values",
    doubt: trims
      ? {
          text: "without quotes echo squeezes any blanks, and what reads its output may count on that",
          at: part,
        }
      : undefined,
  };
}

/** An element that is an optional argument, or that is all the lines of a file. */
function doubtedElement(part: ParameterPart, { value, subject }: Meaning): Reason | undefined {
  // `[ -z "$array" ]` asks whether there are any elements, and casts no doubt on them.
  const mayBeMissing = value.has(Trait.Argument) && isPositional(parameterName(part));
  const clause = value.evidence(
    (mayBeMissing ? Trait.Doubted : 0) | (value.has(Trait.FileText) ? Trait.Output : 0),
  );
  return clause && { text: `an element of ${subject} ${clause.text}`, at: clause.at };
}

const SHELL_ARRAYS = wordSet(SHELL_ARRAY_NAMES);

/** People write `${list[@]}` for a string of words too, and the environment holds nothing but strings. */
function notShownAsArray(part: ParameterPart, facts: Facts): Reason | undefined {
  const name = parameterName(part);
  if (isPositional(name) || SHELL_ARRAYS.has(name) || (part.type === "ParameterExpansion" && part.prefix))
    return undefined;
  const makesArray = (file: Facts): boolean => variablesOf(file).isArray(name);
  return filesInSight(facts).some(makesArray) || filesSharing(name, facts).items.some(makesArray)
    ? undefined
    : {
        text: `nothing in sight makes ${name} an array, and a string of words would become one word`,
        at: part,
      };
}

/**
 * Where an element with blanks is likely to be split on purpose: as the command, to fill a new list, or
 * wherever its pieces look alike.
 */
function splitAgain(part: ParameterPart, role: WordRole, value: Value, facts: Facts): Reason | undefined {
  const spaced = SPACED | Trait.Output | Trait.Line;
  if (role.kind === "command") {
    const first =
      isPositional(parameterName(part)) && isPlainParameter(part)
        ? valuesOf(facts).ofArgument(flowOf(facts).reachOf(part), 1)
        : value;
    return first.evidence(spaced);
  }
  if (/^\$\{[^}]*?:?-[^}"]*\s/.test(part.text)) return value.evidence(spaced);
  if (role.kind !== "list") return role.kind === "argument" ? value.evidence(Trait.Alike) : undefined;
  return value.evidence(isLoopedOver(part) && !part.text.includes("*") ? Trait.Output | Trait.Alike : spaced);
}

function isLoopedOver(part: ParameterPart): boolean {
  return parentOf(parentOf(part) ?? part)?.type === "For";
}
