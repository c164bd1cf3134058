import {
  CodeString,
  type Evaluation,
  Objections,
  PLACEHOLDER,
  edited,
  ingredientsOf,
  isListExpansion,
  namesInCode,
  soleSimpleCommand,
  withSubscriptsInPlace,
} from "../../analysis/code-strings/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { excerpt } from "../../analysis/reason.ts";
import { scopeOf } from "../../analysis/symbols/index.ts";
import type { Edit } from "../../fixes/edit.ts";
import { inlineEval } from "../../fixes/inline-eval.ts";
import { freshName } from "../../fixes/variable-name.ts";
import { type Assignment, type ParameterPart, parentOf } from "../../syntax/nodes.ts";
import type { Script } from "../../syntax/script.ts";
import { parametersIn } from "../../syntax/search.ts";
import { isParameter, parameterName } from "../../syntax/words.ts";
import { afterSetUp } from "./name-variables.ts";
import { computedName } from "./names.ts";

/** A place in the code where a variable with a computed name is set or read. */
export type Mention = Assignment | ParameterPart;

const nameOf = (mention: Mention): string =>
  mention.type === "Assignment" ? mention.name : parameterName(mention);

export function mentionsIn(code: Script): Mention[] {
  return [...code.nodes("Assignment"), ...parametersIn(code)]
    .filter((mention) => PLACEHOLDER.test(nameOf(mention)))
    .toSorted((a, b) => a.pos - b.pos);
}

/** `printf -v` sets one whole string and `${!n}` has no length or keys. Bash 3.2 does not assign through `${!n:=v}`. */
export function needsNameref(mention: Mention, code: Script): boolean {
  if (mention.type === "SimpleExpansion") return false;
  if (mention.type === "Assignment") {
    const { value, append, index } = mention;
    const command = soleSimpleCommand(code);
    return value.type !== "Word" || Boolean(append ?? index) || !command || command.prefix.length > 1;
  }
  const { prefix, index, operation } = mention;
  if (prefix || (index && (operation || !/^([@*]|\w+)$/.test(index.text)))) return true;
  return (
    operation !== undefined &&
    (!["Default", "Remove", "Replace", "Slice"].includes(operation.type) || operation.operator.endsWith("="))
  );
}

/** Declares a nameref for each computed name, and writes the code with those. */
export function throughNamerefs(evaluation: Evaluation, facts: Facts, objections: Objections): Edit[] {
  const { command, span } = evaluation;
  const references = new Map<string, string>();
  const edits = mentionsIn(evaluation.code.script).map((mention) => {
    const name = nameOf(mention);
    if (!fitsNameref(mention) || namesInCode(name, evaluation.template, facts) === String.raw`\d+`)
      objections.refuse({ text: "only eval can give a computed name to this kind of code", at: span });
    const { word } = computedName(name, evaluation.template, facts, objections);
    const reference = references.get(word) ?? freshName(stemOf(word), facts, [...references.values()]);
    references.set(word, reference);
    const start = mention.pos + mention.text.indexOf(name);
    return { start, end: start + name.length, text: reference };
  });
  const template = edited(evaluation.template, edits);
  const code = CodeString.parse(template);
  if (!code || objections.isRefused) {
    objections.refuse({ text: "the computed name is part of other syntax", at: span });
    return [];
  }

  checkElementsPlain(code, facts, objections);
  const { text } = inlineEval(
    withSubscriptsInPlace({ ...evaluation, template, code }, facts),
    facts,
    objections,
  );
  if (!facts.hasBash(4, 3))
    objections.doubt({
      text: "the fix declares a nameref, which needs bash 4.3",
      remedy: 'set "oldestBash" in shellmend.json if no older one runs this script',
    });
  const declarer = scopeOf(command) ? "local" : "declare";
  const setUp = [...references].map(([word, reference]) => `${declarer} -n ${reference}=${word}`);
  return [afterSetUp(setUp, text, evaluation, facts, objections)];
}

/** A declaration would act on the nameref itself, and `${!ref}` gives the name that it stands for. */
function fitsNameref(mention: Mention): boolean {
  if (mention.type === "ParameterExpansion")
    return mention.prefix !== "!" || /^[@*]$/.test(mention.index?.text ?? "");
  const owner = mention.type === "Assignment" ? parentOf(mention) : undefined;
  return owner?.type !== "Command" || !owner.name;
}

/** `list_ref` for `"$list"` and `"${list}_all"`. */
function stemOf(word: string): string {
  return `${/\$\{?([A-Za-z_]\w*)/.exec(word)?.[1] ?? "variable"}_ref`;
}

/** `eval "$n=($words)"` is the usual way to split a string at its quotes. */
function checkElementsPlain({ splices }: CodeString, facts: Facts, objections: Objections): void {
  const position = { leads: false, startsWord: true, endsWord: true };
  const list = splices.find(
    ({ part, word, quotes }) =>
      part &&
      quotes === "none" &&
      parentOf(word)?.type === "ArrayValue" &&
      (isParameter(part) || part.type === "CommandExpansion") &&
      (isListExpansion(part) || ingredientsOf(part, position, facts).some(({ source }) => source !== "text")),
  )?.part;
  objections.doubt(
    list && {
      text: `${excerpt(list.text)} may hold quotes, which only eval reads between the elements`,
      at: list,
    },
  );
}
