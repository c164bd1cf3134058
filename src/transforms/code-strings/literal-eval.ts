import type { Facts } from "../../analysis/facts.ts";
import { parentOf } from "../../syntax/nodes.ts";
import { commandName } from "../../syntax/words.ts";
import { type Finding, excerpt } from "../transform.ts";
import { type Evaluation, inlineEval } from "./inline-eval.ts";
import { Objections } from "./objections.ts";
import { PLACEHOLDER } from "./template.ts";

/** Whether a variable's name is spliced in, as in `\$$n` and `$n=1`. */
export function computesName({ code: { script } }: Evaluation): boolean {
  return (
    script.nodes("Assignment").some(({ name }) => PLACEHOLDER.test(name)) ||
    script.nodes("SimpleExpansion").some(({ text }) => PLACEHOLDER.test(text)) ||
    script.nodes("ParameterExpansion").some(({ parameter }) => PLACEHOLDER.test(parameter))
  );
}

/** Replaces an `eval` of literal code by that code. */
export function removeEval(evaluation: Evaluation, facts: Facts): Finding {
  const objections = new Objections();
  checkSecondReadingUnwanted(evaluation, objections);
  const edit = inlineEval(evaluation, facts, objections);
  return objections.finding(evaluation.span, "run the code without eval", [edit]);
}

/** Where the code only prints or stores a splice, the `eval` can be there only to expand it again. */
function checkSecondReadingUnwanted({ code, span }: Evaluation, objections: Objections): void {
  for (const { word, part, quotes } of code.slots) {
    const owner = parentOf(word);
    const name = owner?.type === "Command" ? commandName(owner) : undefined;
    if (!part || quotes === "single") continue;
    const shown = excerpt(part.text);
    if (name === "set" && quotes === "none")
      objections.refuse({ text: "eval set reads the quotes in a list of arguments", at: span });
    if (
      name === "echo" ||
      name === "printf" ||
      owner?.type === "Assignment" ||
      owner?.type === "ArrayValue"
    ) {
      const reason = { text: `${shown} may be expanded twice on purpose`, at: part };
      if (quotes === "none") objections.refuse(reason);
      else objections.doubt(reason);
    }
  }
}
