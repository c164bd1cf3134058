import { functionsOf } from "../../analysis/calls/index.ts";
import { builtinOf } from "../../analysis/commands/index.ts";
import { destructionWokenBy } from "../../analysis/effects/index.ts";
import type { Facts, Site } from "../../analysis/facts.ts";
import { isMessage } from "../../analysis/roles/index.ts";
import { fateOfStatus, mayRunInCondition, optionsOf, pathSpelling } from "../../analysis/state/index.ts";
import type { PipedReader } from "../../analysis/streams/index.ts";
import { scopeOf } from "../../analysis/symbols/index.ts";
import { FAILURE_STATUS, SUCCESS_STATUS } from "../../knowledge/names.ts";
import { frameOf, statementAfter } from "../../syntax/control.ts";
import { type Command, enclosing, parentOf } from "../../syntax/nodes.ts";
import { loopsRound } from "../../syntax/search.ts";
import { commandName } from "../../syntax/words.ts";

/** An `exit` or a `return` after which the script goes on as if nothing had happened. */
export function goesUnnoticed({ node }: Site, { pipeline }: PipedReader, facts: Facts): boolean {
  if (node.type !== "Command" || !/^(exit|return)$/.test(builtinOf(node) ?? "")) return false;
  if (
    fails(node) !== false &&
    optionsOf(facts).mayBeOn("errexit", pipeline) &&
    !mayRunInCondition(pipeline, facts)
  )
    return false;
  const fate = fateOfStatus(pipeline, facts);
  const endsFunction = builtinOf(node) === "exit" && frameOf(pipeline).type === "Function";
  return (
    fate === "dropped" ||
    (fate === "returned" &&
      (loopsRound(pipeline).length > 0 || (endsFunction && !mayRunInCondition(pipeline, facts))))
  );
}

/** Whether an `exit` or a `return` gives a status other than 0, where its word shows that. A bare one hands on that of the test before it. */
function fails(command: Command): boolean | undefined {
  const [status] = command.args;
  const above = parentOf(command);
  if (!status) return above?.type === "AndOr" && above.operators.at(-1) === "||";
  const spelling = pathSpelling(status);
  if (SUCCESS_STATUS.test(spelling)) return false;
  return FAILURE_STATUS.test(spelling) || undefined;
}

/** A `return` that may now leave the function: its opposite follows the loop, or nothing does. */
export function isMeantToReturn({ node }: Site, { pipeline }: PipedReader, facts: Facts): boolean {
  if (node.type !== "Command" || builtinOf(node) !== "return" || frameOf(pipeline).type !== "Function")
    return false;
  const fate = fateOfStatus(pipeline, facts);
  if (fate !== "dropped") return fate === "returned" && loopsRound(pipeline).length === 0;
  if (fails(node) === undefined) return false;
  const opposite = !fails(node);
  let statement = enclosing(pipeline, "Statement");
  while (statement && !statementAfter(statement)) statement = enclosing(statement, "Statement");
  // Only messages may be skipped on the way to it.
  for (
    let next = statement && statementAfter(statement);
    next?.command.type === "Command";
    next = statementAfter(next)
  ) {
    const name = commandName(next.command);
    if (name === "return") return next.command.args.length > 0 && fails(next.command) === opposite;
    if ((name === "true" || name === "false") && !statementAfter(next))
      return (name === "false") === opposite;
    if (!isMessage(next.command, facts)) break;
  }
  return false;
}

const MAX_CALLS = 50;

/** The function never gave this status, so its callers never took that branch. */
export function wokenInCallers(command: Command, facts: Facts): Site | undefined {
  const scope = scopeOf(command);
  const calls = scope ? functionsOf(facts).callsOf(scope).slice(0, MAX_CALLS) : [];
  return calls.map((call) => destructionWokenBy(call, !fails(command), facts)).find(Boolean);
}
