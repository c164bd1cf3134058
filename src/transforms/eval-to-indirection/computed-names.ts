import {
  CodeString,
  type Evaluation,
  Objections,
  PLACEHOLDER,
  askedForShell,
  edited,
  keptByFunction,
  kindOfSplicing,
  mayBeReadBySh,
  namesInCode,
  soleSimpleCommand,
  withSubscriptsInPlace,
} from "../../analysis/code-strings/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { replace } from "../../fixes/edit.ts";
import { inlineEval } from "../../fixes/inline-eval.ts";
import { propose } from "../../fixes/proposal.ts";
import { freshName } from "../../fixes/variable-name.ts";
import { isParameter, parameterName, solePart } from "../../syntax/words.ts";
import type { Finding } from "../transform.ts";
import { writeTo } from "./assignments.ts";
import { withoutEcho } from "./echoed-value.ts";
import { type Reads, afterSetUp, assignmentsOf, stemFor } from "./name-variables.ts";
import { mentionsIn, needsNameref, throughNamerefs } from "./namerefs.ts";
import { computedName } from "./names.ts";

const MESSAGE = "use the computed name without eval";

/** Rewrites an `eval` that reads or sets variables whose names are spliced in. */
export function rewriteComputedNames(written: Evaluation, facts: Facts): Finding {
  const original = withDefaultAssigned(written) ?? written;
  const { command, span } = original;
  const objections = new Objections();
  const description = { message: MESSAGE, kind: kindOfSplicing(original.template.expansions, facts) };
  objections.doubt(mayBeReadBySh(command, facts));
  objections.refuse(keptByFunction(original.code));
  const { script } = original.code;
  const mentions = mentionsIn(script);
  const usesNameref = mentions.some((mention) => needsNameref(mention, script));
  if (usesNameref || mentions.some(isParameter))
    checkReadsThrough(usesNameref ? "nameref" : "${!name}", original, facts, objections);
  if (usesNameref)
    return propose(
      { at: command, ...description },
      objections.isRefused ? [] : throughNamerefs(original, facts, objections),
      objections,
    );
  const reads = readsOf(original, facts, objections);
  const template = edited(original.template, reads.edits);
  const code = CodeString.parse(template);
  if (!code || objections.isRefused) {
    objections.refuse({ text: "the computed name is part of other syntax", at: span });
    return propose({ at: span, ...description }, [], objections);
  }

  const evaluation = withSubscriptsInPlace({ ...original, template, code }, facts);
  const assignment = evaluation.code.script.nodes("Assignment").find(({ name }) => PLACEHOLDER.test(name));
  const text = assignment
    ? writeTo(assignment, evaluation, facts, objections)
    : inlineEval(evaluation, facts, objections).text;
  const edits = withoutEcho(evaluation, reads, facts) ?? [
    reads.nameVariables.size > 0
      ? afterSetUp(assignmentsOf(reads.nameVariables, command), text, original, facts, objections)
      : replace(span, text),
  ];
  const message = text.startsWith("eval ") ? "keep the value out of the code that eval reads" : MESSAGE;
  return propose({ at: command, ...description, message }, edits, objections);
}

/** Old bash does not assign through `${!n:=v}`, so `: ${x:=v}` is read as `x=${x:-v}`. */
function withDefaultAssigned(evaluation: Evaluation): Evaluation | undefined {
  const { script } = evaluation.code;
  const command = soleSimpleCommand(script);
  const [word, more] = command?.name?.text === ":" && command.redirects.length === 0 ? command.args : [];
  const part = word?.type === "Word" && !more ? solePart(word) : undefined;
  if (!word || part?.type !== "ParameterExpansion" || part.prefix || part.index) return undefined;
  const { operation } = part;
  if (operation?.type !== "Default" || !operation.operator.endsWith("=")) return undefined;
  const sign = operation.pos + operation.operator.length - 1;
  const template = edited(evaluation.template, [
    { start: 0, end: word.pos, text: `${parameterName(part)}=` },
    { start: sign, end: sign + 1, text: "-" },
  ]);
  const code = CodeString.parse(template);
  return code && { ...evaluation, template, code };
}

function checkReadsThrough(
  means: string,
  { span, code: { script } }: Evaluation,
  facts: Facts,
  objections: Objections,
): void {
  if (facts.dialect === "sh")
    objections.refuse({
      text: `sh has no ${means}, so only eval can use a variable whose name is computed`,
      remedy: "keep this eval, or run the script with bash",
    });
  const at = objections.isRefused ? undefined : (askedForShell("ZSH", facts) ?? askedForShell("KSH", facts));
  if (at) objections.doubt({ text: `the file is also read by a shell that has no ${means}`, at });
  if (!soleSimpleCommand(script) && script.nodes("Assignment").length > 0)
    objections.doubt({
      text: "the code sets variables, and the fix works out all its names before that",
      at: span,
    });
}

function readsOf({ command, template, code }: Evaluation, facts: Facts, objections: Objections): Reads {
  const parts = mentionsIn(code.script).filter(isParameter);
  const nameVariables = new Map<string, string>();
  const reads: Reads = { edits: [], nameVariables, names: [] };
  for (const part of objections.isRefused ? [] : parts) {
    const index = part.type === "ParameterExpansion" ? part.index?.text : undefined;
    const name = computedName(
      parameterName(part) + (index === undefined ? "" : `[${index}]`),
      template,
      facts,
      objections,
    );
    reads.names.push(namesInCode(parameterName(part), template, facts));
    let nameVariable = name.nameVariable ?? nameVariables.get(name.word);
    if (nameVariable === undefined) {
      nameVariable = freshName(stemFor(part, command), facts, [...nameVariables.values()]);
      nameVariables.set(name.word, nameVariable);
    }
    reads.edits.push(
      part.type === "SimpleExpansion"
        ? replace(part, `\${!${nameVariable}}`)
        : { start: part.pos, end: part.operation?.pos ?? part.end - 1, text: `\${!${nameVariable}` },
    );
  }
  return reads;
}
