import {
  CodeString,
  PLACEHOLDERS,
  type Template,
  originsOf,
  placeholdersIn,
} from "../../analysis/code-strings/index.ts";
import { Facts } from "../../analysis/facts.ts";
import { variablesOf } from "../../analysis/symbols/index.ts";
import { insert, replace } from "../../fixes/edit.ts";
import { spelledBefore } from "../../fixes/words.ts";
import { enclosingBackticks } from "../../syntax/backticks.ts";
import type { ParameterPart, Word } from "../../syntax/nodes.ts";
import { quoteCode } from "../../syntax/quoting.ts";
import { isPlainParameter, parameterName } from "../../syntax/words.ts";
import type { Finding } from "../transform.ts";

/** `bash -c "for n in 1 2; do echo $n; done"`: the outer shell expands a variable that only the inner one sets. */
export function deferInnerVariables(word: Word, template: Template, facts: Facts): Finding | undefined {
  const code = template.expansions.length > 0 ? CodeString.parse(template) : undefined;
  if (!code) return undefined;
  const inner = variablesOf(new Facts(code.script, facts.setting));
  const early = placeholdersIn(template.code).flatMap(({ pos, index }) => {
    const part = template.expansions[index];
    if (!part || !isPlainParameter(part)) return [];
    const isSetInside = inner
      .definitionsOf(parameterName(part))
      .some(({ kind, node }) => kind !== "environment" && node.end <= pos);
    return isSetInside && isNeverSet(part, facts) ? [part] : [];
  });
  const [first] = early;
  if (!first) return undefined;

  const variable = parameterName(first);
  const isAllInner = early.length === template.expansions.length && template.breaks.length === 0;
  const whole = template.code.replaceAll(PLACEHOLDERS, (match, index: string, at: number, text: string) =>
    spelledBefore(template.expansions[Number(index)]?.text ?? "", text.charAt(at + match.length)),
  );
  return {
    at: word,
    message: `let the new shell expand $${variable}`,
    kind: "bug",
    symptom: `$${variable} is expanded before the new shell sets it, and is always empty`,
    variable,
    edits: isAllInner ? [replace(word, quoteCode(whole))] : early.map(({ pos }) => insert(pos, "\\")),
    unsafeBecause: {
      text: `this shell expands $${variable}, though only the code in the string sets it`,
      at: first,
    },
  };
}

function isNeverSet(part: ParameterPart, facts: Facts): boolean {
  const name = parameterName(part);
  const isOnlyUnset = [...originsOf(part, facts)].every(({ kind }) => kind === "environment");
  return isOnlyUnset && /[a-z]/.test(name) && !enclosingBackticks(part);
}
