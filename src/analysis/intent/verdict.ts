import { type Word, parentOf } from "../../syntax/nodes.ts";
import { flatPartsOf, isName, isParameter, isPlainParameter, parameterName } from "../../syntax/words.ts";
import type { Facts } from "../facts.ts";
import { sourcesOf } from "../project/index.ts";
import type { Reason } from "../reason.ts";
import type { WordRole } from "../roles/index.ts";
import { ifsChangeAt } from "../state/index.ts";
import { commentForbidsQuotes, givesElements, variablesOf } from "../symbols/index.ts";
import { Trait, UNSEEN } from "../values/index.ts";
import type { Evidence, Ground } from "./evidence.ts";
import { evidenceAt } from "./in-place.ts";
import { type Expansion, type Meaning, meaningOf } from "./meaning.ts";
import { evidenceOnList } from "./on-list.ts";
import { changedByQuotes } from "./spelling.ts";

export type Judgement =
  | { readonly verdict: "needless" }
  | { readonly verdict: "safe"; readonly ground: Ground }
  | { readonly verdict: "unsafe" | "left"; readonly reason: Reason };

const NEEDLESS: Judgement = { verdict: "needless" };
const SAFE: Judgement = { verdict: "safe", ground: "its place" };

/** The verdict on quoting one expansion, in a place where the shell splits. */
export function judge(part: Expansion, word: Word, role: WordRole, facts: Facts): Judgement {
  // `${1+"$@"}` is quoted already, in the spelling that old shells needed.
  if (/^\$\{[\w@]+(\[@\])?:?\+"[^"]*"\}$/.test(part.text) && word.parts?.length === 1) return NEEDLESS;
  if (part.type === "CommandExpansion" && part.script?.commands.length === 0) return NEEDLESS;
  const meaning = meaningOf(part, facts);
  const isList = isParameter(part) && givesElements(part, facts);
  const changed = changedByQuotes(part, word, facts.script);
  if (changed) return { verdict: "left", reason: changed };
  if (part.text === "$-" || (meaning.value.isOnly(Trait.Integer) && !isList)) return NEEDLESS;
  if (role.kind === "eval")
    return {
      verdict: "left",
      reason: {
        text: "eval reads its arguments again as code, so quotes here would protect nothing",
        at: word,
      },
    };
  if (role.kind === "declared") return SAFE;

  const name = isParameter(part) ? parameterName(part) : "";
  if (facts.setting.lists.has(name) && !isList)
    return { verdict: "left", reason: { text: `the configuration says that ${name} is a list` } };
  if (facts.setting.words.has(name)) return SAFE;
  const array = isPlainParameter(part) ? sourcedArrayNamed(name, facts) : undefined;
  if (array) return { verdict: "left", reason: array };

  const glue = glueIn(word, part);
  const comment = glue === "path" ? undefined : commentForbidsQuotes(part, name, facts);
  const evidence = isList
    ? evidenceOnList(part, role, meaning, facts)
    : evidenceAt({ part, word, role, meaning, facts, glue });
  // `IFS=$'\n'` is set to split a command's output, or the arguments, into lines.
  const splitsLines =
    meaning.value.has(Trait.Output) || (isList && role.kind === "list" && part.text.includes("*"));
  // No IFS is meant to split the file of a redirection or the operand of a test.
  const refusesMore =
    role.kind === "single" && role.absence === "fails" && role.holds !== "word" && !role.takesMore;
  const ifs = refusesMore
    ? undefined
    : ifsChangeAt(part, facts, !splitsLines || word.parts?.length !== 1 || role.kind === "single");
  // Under another IFS, a value with no blanks says nothing.
  const underIfs = ifs && {
    one: meaning.isPlainWord ? undefined : evidence.one,
    several: evidence.several ?? {
      ...ifs,
      text: `${ifs.text}, so ${meaning.subject} may be split on purpose`,
    },
  };
  const found: Evidence = underIfs ?? evidence;
  const doubt = comment && { text: "a comment asks for no quotes here", at: comment };
  return weigh(doubt ? { ...found, doubt } : found, meaning, part);
}

/** Quotes would hide the real mistake, which is the missing `[@]`. */
function sourcedArrayNamed(name: string, facts: Facts): Reason | undefined {
  if (variablesOf(facts).definitionsOf(name).length > 0) return undefined;
  for (const file of sourcesOf(facts).withVariable(name)) {
    if (!variablesOf(file).isArray(name)) continue;
    const array = variablesOf(file)
      .definitionsOf(name)
      .find(({ value, scope }) => value?.type === "ArrayValue" && !variablesOf(file).isLocalTo(name, scope));
    if (array)
      return {
        text: `${name} is an array, and this reads only its first element`,
        at: file.placeOf(array.node),
      };
  }
  return undefined;
}

/** One word alone is safe. Several alone is left. Both, or neither, is unsafe. */
function weigh({ one, several, doubt }: Evidence, meaning: Meaning, part: Expansion): Judgement {
  if (several && !one) return { verdict: "left", reason: { text: several.text, at: several.at ?? part } };
  if (one && !several && !doubt) return { verdict: "safe", ground: one };
  const { text, at } = several ?? doubt ?? unknownValue(meaning);
  const action = isName(meaning.subject) ? 'add it to "words" in shellmend.json' : "quote it";
  const remedy = `if it is always exactly one word, ${action}`;
  return { verdict: "unsafe", reason: { text, at: at ?? part, remedy } };
}

function unknownValue({ value, subject }: Meaning): Reason {
  const { text = "has no value in sight", at } = value.evidence(Trait.Blind) ?? value.evidence(UNSEEN) ?? {};
  return {
    text: `${subject} ${text}${text.includes("may") ? "" : ", so it may be several words or none"}`,
    at,
  };
}

/** What the expansion is joined to. */
function glueIn(word: Word, part: Expansion): "nothing" | "path" | "text" {
  if (parentOf(part) !== word) return /^\{.*\}$/.test(word.text) ? "nothing" : "text";
  if (word.parts?.length === 1) return "nothing";
  // Each of its expansions would read the whole word again.
  if (word.text.length > 2000) return "text";
  const texts = flatPartsOf(word).map((piece) => (piece !== part && "value" in piece ? piece.value : ""));
  if (texts.some((text) => text.includes("/"))) return "path";
  return texts.some((text) => text !== "") ? "text" : "nothing";
}
