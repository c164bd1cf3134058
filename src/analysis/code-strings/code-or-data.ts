import type { Word, WordPart } from "../../syntax/nodes.ts";
import { isParameter, parameterName } from "../../syntax/words.ts";
import { invocationOf, shapeOf, stagesOf } from "../commands/index.ts";
import type { Facts } from "../facts.ts";
import { type Expansion, meaningOf } from "../intent/index.ts";
import { isLibrary } from "../project/index.ts";
import { type Reason, excerpt } from "../reason.ts";
import { PLAIN, Trait, UNSEEN, valuesOf } from "../values/index.ts";
import type { Splice } from "./code-string.ts";
import { isKeyword } from "./grammar.ts";
import { type Ingredient, type Position, ingredientsOf } from "./ingredients.ts";
import { Objections } from "./objections.ts";
import { expandsAlias } from "./portability.ts";
import { whereWritten } from "./written-text.ts";

const NAMES_HOOK = /hook|callback|handler/i;

/**
 * Objects when a value that is spliced in unquoted is meant to be read as code. Any other is data:
 * that `eval` would run a `;` in it is the bug.
 */
export function checkIsData(part: Expansion, position: Position, facts: Facts, objections: Objections): void {
  const shown = excerpt(part.text);
  const syntax = whereWritten("syntax", part, facts);
  objections.refuse(
    syntax === undefined
      ? undefined
      : {
          text: `${shown} holds shell syntax, which is read as code here`,
          remedy: "to do without eval, keep words in an array and other code in a function",
          at: syntax,
        },
  );
  if (objections.isRefused) return;
  const ingredients = ingredientsOf(part, position, facts);
  for (const ingredient of ingredients) {
    const at = ingredient.facts.placeOf(ingredient.node);
    if (ingredient.source === "text") {
      const why =
        ingredient.leads && ingredient.startsWord ? syntaxStarting(ingredient.node, facts) : undefined;
      objections.refuse(
        why === undefined
          ? undefined
          : { text: `${shown} starts with ${why}, which only eval reads here`, at },
      );
    } else {
      const why = whyCode(ingredient);
      objections.doubt(
        why === undefined
          ? undefined
          : {
              text: `${excerpt(ingredient.node.text)} ${why}`,
              at,
              remedy: "apply the fix if it only ever holds plain words",
            },
      );
    }
  }
  if (
    position.leads &&
    ingredients.every(({ source, node }) => source === "text" && shapeOf(node).trim() === "")
  )
    objections.doubt({ text: `${shown} is run, and the script shows no command in it`, at: part });
  if (position.leads && isParameter(part) && NAMES_HOOK.test(parameterName(part)) && isLibrary(facts))
    objections.doubt({
      text: `${shown} is a library's hook, and its users may put any code in it`,
      remedy: "apply the fix if it may only name a command",
      at: part,
    });
}

function findsCommand(node: Expansion): boolean {
  const [first] = node.type === "CommandExpansion" ? stagesOf(node) : [];
  const command = first?.type === "AndOr" ? first.commands[0] : first;
  return command?.type === "Command" && invocationOf(command).traits?.findsCommand === true;
}

function syntaxStarting(word: Word, facts: Facts): string | undefined {
  const [first = ""] = shapeOf(word).trimStart().split(/\s/, 1);
  if (isKeyword(first)) return `the keyword '${first}'`;
  if (/^[^-/=]*=/.test(first)) return "an assignment";
  return expandsAlias(first, facts) && `the alias ${first}`;
}

function whyCode(ingredient: Exclude<Ingredient, { source: "text" }>): string | undefined {
  const { source, node, facts, leads, startsWord, endsWord } = ingredient;
  if (!startsWord) return undefined;
  const meaning = meaningOf(node, facts);
  const { sense, value } = meaning;
  const isSetting = source === "environment" || source === "unread code";
  if (!isSetting && value.without(Trait.NamedOne).isOnly(PLAIN | Trait.Path)) return undefined;
  // Only its value or a test of it shows a command to be one file. A name such as `pre_script` does not.
  const isPath = (): boolean =>
    value.without(Trait.NamedOne | Trait.Doubted).isOnly(Trait.Path) ||
    meaning.usage.asPath !== undefined ||
    findsCommand(node);
  if (source === "typed" && (sense === "path" || meaning.usage.asPath))
    return "is a path that a person types, and only eval expands a ~ in it";
  if (!endsWord) return undefined;
  if (leads && !isPath())
    return "is a command from outside the script, and may hold quotes or operators that only eval reads";
  if (!isSetting) return undefined;
  const mayBeOptions = sense === "list" || sense === "switch" || (source === "environment" && !meaning.one);
  const from = source === "environment" ? "comes from the environment" : "may be set by code out of sight";
  return mayBeOptions ? `${from}, and may hold options with quotes that only eval reads` : undefined;
}

/** An unquoted `eval $cmd` splits the string first, also between the quotes in it. */
export function squeezedBySplitting({ part, quotes }: Splice, facts: Facts): Reason | undefined {
  if (!part || quotes === "none" || (!isParameter(part) && part.type !== "CommandExpansion"))
    return undefined;
  const meaning = meaningOf(part, facts);
  const unseen = meaning.value.evidence(meaning.one ? Trait.Padded : Trait.Padded | Trait.Output);
  const at = whereWritten("spacing", part, facts) ?? unseen?.at;
  return at === undefined
    ? undefined
    : {
        text: `${excerpt(part.text)} may hold lines or runs of blanks, which the unquoted eval now squeezes`,
        remedy: "apply the fix if they should be kept",
        at,
      };
}

/** Whether all the code that `eval "$x"` runs may come from outside the script. A list of arguments is words, not code. */
export function isCodeFromOutside(part: WordPart, facts: Facts): boolean {
  if (part.type === "CommandExpansion") return !part.text.includes("%q");
  if (!isParameter(part) || part.text.includes("@")) return false;
  const isWhole = ({ leads, startsWord, endsWord }: Position): boolean => leads && startsWord && endsWord;
  const ingredients = ingredientsOf(part, { leads: true, startsWord: true, endsWord: true }, facts);
  return (
    ingredients.some(
      (each) =>
        each.source !== "text" &&
        each.source !== "unread code" &&
        isWhole(each) &&
        whyCode(each) !== undefined,
    ) || ingredients.every(({ source }) => source !== "text")
  );
}

/** Text that is read again can go wrong only when something from outside is spliced into it. */
export function kindOfSplicing(parts: readonly WordPart[], facts: Facts): "risk" | "tidy" {
  const isFixed = (part: WordPart): boolean =>
    !valuesOf(facts)
      .ofPart(part)
      .has((UNSEEN & ~Trait.Blind) | Trait.Path | Trait.Item);
  return parts.every(isFixed) ? "tidy" : "risk";
}
