import type { Facts } from "../../analysis/facts.ts";
import { ifsChangeAt } from "../../analysis/ifs.ts";
import { type Expansion, type Meaning, meaningOf } from "../../analysis/meaning.ts";
import type { Reason } from "../../analysis/reason.ts";
import { expandsToList } from "../../analysis/values/arguments.ts";
import { ABSENT, SEVERAL, SPACED, Trait, UNSEEN } from "../../analysis/values/value.ts";
import type { WordRole } from "../../analysis/word-roles.ts";
import type { ParameterPart, Word } from "../../syntax/nodes.ts";
import { flatPartsOf, isParameter, parameterName } from "../../syntax/words.ts";
import { type Evidence, evidenceAt } from "./evidence.ts";
import { changedByQuotes } from "./spelling.ts";

export type Judgement =
  | { readonly verdict: "needless" | "safe" }
  | { readonly verdict: "unsafe" | "left"; readonly reason: Reason };

const NEEDLESS: Judgement = { verdict: "needless" };
const SAFE: Judgement = { verdict: "safe" };

/** The verdict on quoting one expansion, in a place where the shell splits. */
export function judge(part: Expansion, word: Word, role: WordRole, facts: Facts): Judgement {
  // `${1+"$@"}` is quoted already, in the spelling that old shells needed.
  if (/^\$\{[\w@]+(\[@\])?:?\+"[^"]*"\}$/.test(part.text) && word.parts?.length === 1) return NEEDLESS;
  if (part.type === "CommandExpansion" && part.script?.commands.length === 0) return NEEDLESS;
  const meaning = meaningOf(part, facts);
  const isList = isParameter(part) && expandsToList(part);
  const changed = changedByQuotes(part, word, facts.script);
  if (changed) return { verdict: "left", reason: changed };
  if (part.text === "$-" || (meaning.value.isOnly(Trait.Integer) && !isList)) return NEEDLESS;
  if (role.kind === "eval")
    return { verdict: "left", reason: { text: "eval reads its arguments again, as code", at: word } };
  if (role.kind === "declared") return SAFE;

  const name = isParameter(part) ? parameterName(part) : "";
  if (facts.setting.lists.has(name) && !isList)
    return { verdict: "left", reason: { text: `the configuration says that ${name} is a list` } };
  if (facts.setting.words.has(name)) return SAFE;

  const evidence = isList
    ? evidenceOnList(part, role, meaning)
    : evidenceAt({ part, word, role, meaning, facts, glue: glueIn(word, part) });
  const ifs = ifsChangeAt(part, facts, true);
  // Under another IFS, a value with no blanks says nothing.
  return weigh(
    ifs ? { one: evidence.one && !meaning.isPlainWord, several: evidence.several ?? ifs } : evidence,
    meaning,
    part,
  );
}

/** One word alone is safe. Several alone is left. Both, or neither, is unsafe. */
function weigh({ one, several, doubt }: Evidence, meaning: Meaning, part: Expansion): Judgement {
  if (several)
    return { verdict: one ? "unsafe" : "left", reason: { text: several.text, at: several.at ?? part } };
  if (one && !doubt) return SAFE;
  const blind = meaning.about(meaning.value.evidence(Trait.Blind));
  if (blind && !doubt) return { verdict: "unsafe", reason: { text: blind.text, at: blind.at ?? part } };
  const source = meaning.value.evidence(UNSEEN);
  const unknown = `${meaning.subject} ${source?.text ?? "has no value in sight"}, and nothing shows that it is one word`;
  return { verdict: "unsafe", reason: { text: doubt?.text ?? unknown, at: doubt?.at ?? source?.at ?? part } };
}

/** `$@` and `${a[@]}` are separate words already, unless an element is itself meant to split or to vanish. */
function evidenceOnList(part: ParameterPart, role: WordRole, meaning: Meaning): Evidence {
  const { value } = meaning;
  const isShown = role.kind === "echo" && role.reader === "person";
  const resplits = role.kind === "command" || (role.kind === "list" && part.text.includes("*"));
  let telling = isShown ? Trait.Glob | Trait.List : SEVERAL;
  telling |= ABSENT | Trait.Padded | (resplits ? SPACED | Trait.Output | Trait.Line : 0);
  const clause = value.evidence(telling);
  if (clause)
    return { one: true, several: { text: `an element of ${meaning.subject} ${clause.text}`, at: clause.at } };
  if (
    part.type === "ParameterExpansion" &&
    (part.operation?.type === "Replace" || part.operation?.type === "Remove")
  ) {
    return {
      one: true,
      doubt: { text: "an element may be cut down to nothing, and is then meant to vanish", at: part },
    };
  }
  const trims = role.kind === "echo" && !isShown && !meaning.isPlainWord;
  return {
    one: true,
    doubt: trims
      ? { text: "echo may be squeezing blanks for the program that reads it", at: part }
      : undefined,
  };
}

/** What the expansion is joined to. */
function glueIn(word: Word, part: Expansion): "nothing" | "path" | "text" {
  if (word.parts?.length === 1) return "nothing";
  const parts = flatPartsOf(word);
  if (parts.length > 50) return "text";
  const texts = parts.map((piece) => (piece !== part && "value" in piece ? piece.value : ""));
  if (texts.some((text) => text.includes("/"))) return "path";
  return texts.some((text) => text !== "") ? "text" : "nothing";
}
