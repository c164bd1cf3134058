import {
  type Evaluation,
  Objections,
  type Spelled,
  type Splice,
  checkEvalNeedless,
  kindOfSplicing,
  mayBeReadBySh,
  soleCommand,
  spanOfCommands,
  spellAll,
} from "../analysis/code-strings/index.ts";
import type { Facts } from "../analysis/facts.ts";
import { optionsOf, statusReadAfter } from "../analysis/state/index.ts";
import { isDeclarer } from "../analysis/symbols/index.ts";
import { bashSyntaxIn } from "../syntax/bash-syntax.ts";
import { parentOf } from "../syntax/nodes.ts";
import { isWholeStatement } from "../syntax/search.ts";
import { commandName } from "../syntax/words.ts";
import { inBraces, writeCode } from "./code.ts";
import { type Edit, replace } from "./edit.ts";
import { type Proposal, propose } from "./proposal.ts";

/** Replaces an `eval` of literal code by that code. */
export function removeEval(evaluation: Evaluation, facts: Facts): Proposal {
  const objections = new Objections();
  checkEvalNeedless(evaluation, facts, objections);
  if (bashSyntaxIn(evaluation.code.script).length > 0)
    objections.doubt(mayBeReadBySh(evaluation.command, facts));
  const edit = inlineEval(evaluation, facts, objections);
  return propose(
    {
      at: evaluation.span,
      message: "run the code without eval",
      kind: kindOfSplicing(evaluation.template.expansions, facts),
    },
    [edit],
    objections,
  );
}

/** Writes the code in the place of its `eval`. `spellOwn` takes over the splices that the caller knows more of. */
export function inlineEval(
  evaluation: Evaluation,
  facts: Facts,
  objections: Objections,
  spellOwn: (splice: Splice) => Spelled | undefined = () => undefined,
): Edit {
  const { span, code } = evaluation;
  const spellings = spellAll(evaluation, facts, objections, spellOwn);
  const written = writeCode(code, spanOfCommands(code.script), spellings);
  return replace(span, fitted(written, evaluation, facts, objections));
}

/** `eval` is one simple command. Other code needs braces to take its redirections, or its place in a list. */
function fitted(
  written: string,
  { command, span, code }: Evaluation,
  facts: Facts,
  objections: Objections,
): string {
  const { script } = code;
  const inner = soleCommand(script);
  const owner = parentOf(command);
  const isRedirected = command.redirects.length > 0;
  if (inner?.type === "Command") {
    const name = commandName(inner);
    if (name === "exec" && isRedirected)
      objections.refuse({ text: "eval undoes its own redirections, and exec would keep them", at: span });
    if (
      facts.dialect === "sh" &&
      isDeclarer(name) &&
      /[^"]\$/.test(inner.args.map(({ text }) => text).join(" "))
    )
      objections.doubt({ text: "older dash splits the values of a declaration", at: span });
    const readsRedirected =
      inner.redirects.length > 0 ||
      script.nodes("CommandExpansion").length + script.nodes("ProcessSubstitution").length > 0;
    if (!isRedirected || !readsRedirected) return written;
  } else {
    const isPlainPipe = inner?.type === "Pipeline" && inner.prefixes.length === 0;
    if (!isPlainPipe) {
      const errexit = optionsOf(facts).mayBeOn("errexit", command);
      objections.doubt(
        errexit && {
          text: "under set -e a failing eval ends the script, where this code may not",
          at: errexit.at,
        },
      );
    }
    if (statusReadAfter(command, "PIPESTATUS", facts))
      objections.doubt({ text: "PIPESTATUS would now show the stages of this code", at: span });
    const standsAlone = isWholeStatement(command) && !script.root.commands.at(-1)?.background;
    const joinsPipe = owner?.type === "Pipeline" && !owner.operators.includes("|&");
    const fits = standsAlone || (isPlainPipe && (owner?.type === "AndOr" || joinsPipe));
    if (fits && !isRedirected && command.prefix.length === 0) return written;
  }
  if (command.prefix.length > 0)
    objections.refuse({ text: "what stands before eval applies to all of the code", at: command });
  return inBraces(written, script);
}
