import { isPlainParameter, literalOf, parameterName } from "../../syntax/words.ts";
import { flowOf } from "../flow/index.ts";
import { type Definition, variablesOf } from "../symbols/index.ts";
import { PLAIN, SEVERAL, SPACED, Trait } from "../values/index.ts";
import type { Evidence, Ground, Spot, SpotIn } from "./evidence.ts";
import { Meaning } from "./meaning.ts";

/** Unquoted, `echo` squeezes blanks and joins lines. That matters only to whoever reads what it prints. */
export function inEcho(spot: SpotIn<"echo">): Evidence {
  const { role, meaning, glue, part } = spot;
  const { value } = meaning;
  if (value.has(SEVERAL | SPACED) && hasNothingToSqueeze(spot)) return { one: "its values" };
  const gap = role.isAlone || glue !== "nothing" ? undefined : meaning.absent;
  if (meaning.glob) return { one: glue === "nothing" ? undefined : "its place", several: meaning.glob };
  if (role.reader === "person") {
    const reshaped = value.evidence(Trait.List | Trait.Code | Trait.Output | Trait.Padded);
    // Alone on its line, a row such as `Jan  1` may be the script's result, with its alignment squeezed out.
    const row = role.isAlone && value.has(Trait.Line) ? value.evidence(Trait.Blanks) : undefined;
    const aligned = row && { ...row, text: `${row.text}, and quotes would keep the blanks that align them` };
    return { one: "its place", doubt: meaning.about(reshaped ?? aligned) ?? gap };
  }

  const shown = meaning.about(value.evidence(SEVERAL | SPACED));
  // Beside other words, as in `echo key=$(cat file)`, the lines are joined to make one record.
  const isRecord = value.has(Trait.Output) && (!role.isAlone || glue !== "nothing");
  const keepsText =
    role.reader === "parser" || (role.reader === "file" && value.has(Trait.FileText) && !isRecord);
  if (keepsText && !meaning.list && !meaning.padding) return { one: "its place" };
  if (meaning.sense === "secret" && !meaning.list && !meaning.padding) return { one: "its name", doubt: gap };

  // On one line, the fields are the same however many blanks part them.
  if (role.reader === "fields" && !value.has(Trait.Output | SEVERAL)) return { one: "its place" };

  const one = wholeValue(meaning, glue, role.reader);
  const mayBeReshaped = value.has(
    glue === "path" ? SPACED : SPACED | Trait.Output | (meaning.byValue ? 0 : Trait.Blind),
  );
  if (one && !meaning.list && !mayBeReshaped) return { one, doubt: gap };
  const trims = {
    text: `without quotes echo squeezes ${shown ? "the" : "any"} blanks and newlines in ${meaning.subject}, and what reads its output may count on that`,
    at: shown?.at ?? part,
  };
  const isMeant = shown !== undefined || role.reader === "trimmer";
  return isMeant
    ? { one: one ?? (meaning.byName && "its name"), several: trims }
    : { one: undefined, doubt: trims };
}

const MAX_DEFINITIONS = 20;

/** Whether every value is written out with single blanks between its words, so that echo prints it as it is. */
function hasNothingToSqueeze({ part, facts }: Spot): boolean {
  if (
    !isPlainParameter(part) ||
    variablesOf(facts).definitionsOf(parameterName(part)).length > MAX_DEFINITIONS
  )
    return false;
  const { definitions, outside, blind } = flowOf(facts).reaching(part);
  const isEven = ({ node, value }: Definition): boolean =>
    node.type === "Assignment" &&
    !node.append &&
    value?.type === "Word" &&
    /^(?!-[neE]+ )[^\s*?[(]+( [^\s*?[(]+)*$/.test(literalOf(value) ?? "");
  return !outside && !blind && definitions.every(isEven);
}

/** What shows that the value has no blanks that are there to be squeezed. */
function wholeValue(
  meaning: Meaning,
  glue: Spot["glue"],
  reader: SpotIn<"echo">["role"]["reader"],
): Ground | undefined {
  const { value, sense } = meaning;
  if (
    meaning.isPlainWord ||
    value.has(Trait.Path | Trait.Item) ||
    (value.has(Trait.Integer) && meaning.byValue && !value.has(Trait.Line))
  )
    return "its values";
  if (
    reader !== "trimmer" &&
    value.has(Trait.Required) &&
    value.isOnly(Trait.Required | PLAIN | Trait.NamedOne)
  )
    return "its values";
  if (glue === "path" || (reader === "pieces" && !value.has(Trait.Line))) return "its place";
  if (meaning.usage.asPath) return "another use";
  // A line that was read or cut out may have blanks round it, whatever it is called.
  const isTidy = reader !== "trimmer" && !value.has(Trait.Line);
  return sense === "path" || (isTidy && meaning.byName) ? "its name" : undefined;
}
