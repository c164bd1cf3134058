import { type Command, type CommandArgument, type Span, enclosing } from "../../syntax/nodes.ts";
import { Script } from "../../syntax/script.ts";
import { isQuoted } from "../../syntax/words.ts";
import type { Facts } from "../facts.ts";
import { filesInSight } from "../project/index.ts";
import type { Reason } from "../reason.ts";
import { fateOfStatus, ifsChangeAt } from "../state/index.ts";
import { variablesOf } from "../symbols/index.ts";
import { CodeString, type Splice, becomesSyntax, keptByFunction } from "./code-string.ts";
import { endsInComment, soleSimpleCommand } from "./grammar.ts";
import { Objections } from "./objections.ts";
import { isListExpansion } from "./origins.ts";
import { changesItsSplices } from "./own-changes.ts";
import { needsLateParsing } from "./portability.ts";
import { type Spelled, spellSplice } from "./splices.ts";
import { withSubscriptsInPlace } from "./subscripts.ts";
import { PLACEHOLDER, PLACEHOLDERS, type Template, decode } from "./template.ts";

/** An `eval` whose arguments could be decoded and parsed. */
export interface Evaluation {
  readonly command: Command;
  /** From the word `eval` to its last argument. */
  readonly span: Span;
  readonly template: Template;
  readonly code: CodeString;
}

export function evaluationOf(command: Command, facts: Facts): Evaluation | undefined {
  return facts.onceFor(readEvaluation, command);
}

/** Every `eval` that holds code of its own, rather than only running a value. */
export function literalEvaluations(facts: Facts): Evaluation[] {
  return facts.script
    .commandsNamed("eval")
    .flatMap((command) => evaluationOf(command, facts) ?? [])
    .filter(({ template }) => hasText(template));
}

export function hasText({ code }: Template): boolean {
  return /\S/.test(code.replaceAll(PLACEHOLDERS, ""));
}

/** `eval "$x"`, with nothing else in it. */
export function isOnlyRun({ template, command }: Evaluation): boolean {
  return template.expansions.length === 1 && !hasText(template) && command.prefix.length === 0;
}

function argumentsOfEval({ args }: Command): readonly CommandArgument[] {
  return args[0]?.text === "--" ? args.slice(1) : args;
}

function readEvaluation(command: Command, facts: Facts): Evaluation | undefined {
  const words = argumentsOfEval(command);
  const last = words.at(-1);
  if (!command.name || !last) return undefined;
  const span = { pos: command.name.pos, end: last.end };
  if (command.redirects.some(({ pos }) => span.pos < pos && pos < span.end)) return undefined;
  const template = decode(words, facts.script);
  const code = template && CodeString.parse(template);
  const evaluation = code && { command, span, template, code };
  return evaluation && !computesName(evaluation) ? withSubscriptsInPlace(evaluation, facts) : evaluation;
}

/** Whether a variable's name is spliced in, as in `\$$n` and `$n=1`. */
export function computesName({ code: { script } }: Evaluation): boolean {
  return (
    script.nodes("Assignment").some(({ name }) => PLACEHOLDER.test(name)) ||
    script.nodes("SimpleExpansion").some(({ text }) => PLACEHOLDER.test(text)) ||
    script.nodes("ParameterExpansion").some(({ parameter }) => PLACEHOLDER.test(parameter))
  );
}

/** How each splice is spelled once the `eval` is gone, and what speaks against its going. */
export function spellAll(
  { command, span, template, code }: Evaluation,
  facts: Facts,
  objections: Objections,
  spellOwn: (splice: Splice) => Spelled | undefined = () => undefined,
  ownStrays: ReadonlySet<number> = new Set(),
): Map<number, Spelled> {
  const { script, splices } = code;
  objections.refuse(becomesSyntax(code.strays.filter(({ index }) => !ownStrays.has(index))));
  objections.refuse(keptByFunction(code));
  if (/^["']?-/.test((facts.dialect === "sh" ? command.args : argumentsOfEval(command))[0]?.text ?? ""))
    objections.refuse({
      text: "eval takes a first word with a dash for an option, or for a command, by shell",
      at: span,
    });
  objections.refuse(assignsReadonly(script, facts));
  objections.doubt(survivesError(command, script, facts));
  if (script.root.commands.length === 0 || endsInComment(script) || script.nodes("HereDoc").length > 0) {
    objections.refuse({ text: "the code ends in a comment or holds a here-document", at: span });
  }
  objections.refuse(needsLateParsing(script, span, facts));
  if (script.commandsNamed("set").length > 0 && splices.some(({ quotes }) => quotes === "none"))
    objections.refuse({
      text: "eval set reads the quotes in a list of arguments, which has no other spelling",
      at: span,
    });
  if (
    command.prefix.length > 0 &&
    (/[$`]/.test(template.code) || facts.dialect === "sh" || soleSimpleCommand(script)?.name === undefined)
  ) {
    objections.refuse({
      text: "what stands before eval is in force while the code is expanded",
      at: command,
    });
  }
  objections.doubt(changesItsSplices(code, facts));

  const spellings = new Map<number, Spelled>();
  for (const splice of splices) {
    if (objections.isRefused) break;
    if (splice.part && !isQuoted(splice.part)) objections.doubt(ifsChangeAt(splice.part, facts, true));
    spellings.set(
      splice.index,
      spellOwn(splice) ??
        spellSplice(splice, {
          reading: "parsed",
          code,
          isSqueezed: splice.part && !isQuoted(splice.part),
          facts,
          objections,
        }),
    );
  }
  return spellings;
}

function assignsReadonly(code: Script, facts: Facts): Reason | undefined {
  for (const { name } of code.nodes("Assignment")) {
    for (const file of filesInSight(facts)) {
      const variables = variablesOf(file);
      const marked =
        variables.definitionsOf(name).find(({ flags, kind }) => flags.includes("r") && kind !== "read") ??
        variables
          .usesOf(name)
          .find(({ kind, node }) => kind === "name" && enclosing(node, "Command")?.name?.text === "readonly");
      if (marked)
        return {
          text: `${name} is readonly, and without eval a failed assignment ends the whole command`,
          at: file.placeOf(marked.node),
        };
    }
  }
  return undefined;
}

/** A failed assignment, or bad arithmetic, ends the whole command that holds it. An `eval` ends only itself. */
function survivesError(command: Command, code: Script, facts: Facts): Reason | undefined {
  const onlyAssigns =
    soleSimpleCommand(code)?.prefix.every(
      (item) => item.type === "Assignment" && !PLACEHOLDER.test(item.name),
    ) && code.nodes("Command").every(({ name }) => !name);
  const mayFail = onlyAssigns || code.nodes("ArithmeticExpansion").length > 0;
  return mayFail && fateOfStatus(command, facts) === "tested"
    ? { text: "eval may be there to go on after an error in this code", at: command }
    : undefined;
}

/** `eval "$@"` and `eval $tool $options`, which take their values for words. `eval "$hook"` takes one for code. */
export function runsWords({ template: { expansions } }: Evaluation): boolean {
  return expansions.length > 1 || expansions.some(isListExpansion);
}
