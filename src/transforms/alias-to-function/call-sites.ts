import { builtinOf } from "../../analysis/commands/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import type { Reason } from "../../analysis/reason.ts";
import { errorTrapOf, optionsOf, quietFailureAtEndOf, statusReadAfter } from "../../analysis/state/index.ts";
import { variablesOf } from "../../analysis/symbols/index.ts";
import { descriptorOf } from "../../syntax/control.ts";
import { type CommandArgument, parentOf } from "../../syntax/nodes.ts";
import type { Script } from "../../syntax/script.ts";
import { isWholeStatement, nodesInside, parametersIn } from "../../syntax/search.ts";
import { isParameter, parameterName } from "../../syntax/words.ts";
import type { FunctionBody } from "./function-body.ts";
import type { Call } from "./surroundings.ts";

/** An alias is text, so what stands round a call applies to the body's first or last command alone. */
export function differsAtACall(body: FunctionBody, calls: readonly Call[], facts: Facts): Reason | undefined {
  for (const call of calls) {
    const text = differenceAt(call, body, facts);
    if (text) return { text, at: call.at };
  }
  return undefined;
}

function differenceAt({ command, owner }: Call, body: FunctionBody, facts: Facts): string | undefined {
  const { source, parameter, takes, wasFunction, tail } = body;
  if (wasFunction) return undefined;
  if (command.args.length > takes) return "a call passes more words than the function would use";
  if (parameter && command.args.length === 0 && !owner)
    return "a call passes nothing, so the alias reads its caller's arguments";

  const [first, second] = source.root.commands;
  const above = parentOf(command);
  const place = owner?.command ?? command;
  const isList =
    second !== undefined || first?.command.type === "AndOr" || body.endsInBackground || tail !== "";
  const isAlone = isWholeStatement(command);
  const isDressed = command.prefix.length + command.redirects.length > 0;
  if (isList && (!isAlone || isDressed))
    return "a call's pipe, redirection or && applies to part of the body only";
  if (isList && !parameter && command.args.some((word) => dependsOnBody(word, source)))
    return "a call's words are expanded after the body's first commands, and would be expanded before";
  if (above?.type === "Statement" && above.background && variablesOf(facts).usesOf("!").length > 0)
    return "$! would be a subshell that runs the function, not the command itself";
  if (
    (isList || first?.command.type !== "Command") &&
    facts.once(errorTrapOf) &&
    !optionsOf(facts).mayBeOn("errtrace", place)
  )
    return "the script's trap would not fire for the commands inside a function";
  if (first?.command.type === "Pipeline") {
    const redirectsAnother = command.redirects.some(
      (each) => descriptorOf(each) !== 1 || each.operator.startsWith("&"),
    );
    if (command.prefix.length > 0 || redirectsAnother || (first.command.prefixes.length > 0 && !isAlone))
      return "a call's assignment or redirection applies to one stage of the body only";
  }
  const hasOwnRedirections = source.nodes("Redirect").length + source.nodes("HereString").length > 0;
  if (command.redirects.length > 0 && hasOwnRedirections)
    return "a call's redirection comes after the body's, and would come before";
  if (command.redirects.length > 0 && source.nodes("Command").some((each) => builtinOf(each) === "exec"))
    return "a call's redirection lasts through exec, and would end with the function";
  if (command.prefix.length > 0 && parametersIn(source).length > 0)
    return "a call's assignment would be seen by the body's expansions";

  if (quietFailureAtEndOf(source.root.commands.at(-1)) && optionsOf(facts).mayBeOn("errexit", place))
    return "under set -e a false test in the body would now end the script";
  return source.nodes("Pipeline").length > 0 && statusReadAfter(place, "PIPESTATUS", facts)
    ? "PIPESTATUS would hold the function's status only"
    : undefined;
}

/** A glob, a substitution, `$?`, or a variable that the body may set. */
function dependsOnBody(word: CommandArgument, body: Script): boolean {
  const mentioned = nodesInside(body.root).flatMap((node) =>
    node.type === "Assignment"
      ? [node.name]
      : node.type === "Word" || node.type === "ArithmeticWord"
        ? node.value.split(/[^\w$]+/)
        : [],
  );
  return nodesInside(word).some((node) =>
    isParameter(node)
      ? [...mentioned, "?", "!", "PWD", "OLDPWD"].includes(parameterName(node))
      : /^(Glob|ExtendedGlob|CommandExpansion|ArithmeticExpansion)$/.test(node.type),
  );
}
