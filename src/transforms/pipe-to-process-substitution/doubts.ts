import { invocationOf } from "../../analysis/commands/index.ts";
import { type EffectKind, type Effects, isUndone } from "../../analysis/effects/index.ts";
import type { Facts, Site } from "../../analysis/facts.ts";
import { filesInSightOf } from "../../analysis/project/index.ts";
import { type Reason, excerpt } from "../../analysis/reason.ts";
import {
  errorTrapOf,
  isInCondition,
  mayRunInCondition,
  optionsOf,
  quietFailureAtEndOf,
} from "../../analysis/state/index.ts";
import type { PipedReader } from "../../analysis/streams/index.ts";
import { scopeOf, variablesOf } from "../../analysis/symbols/index.ts";
import { ALWAYS_SET } from "../../knowledge/variables.ts";
import { descriptorOf, frameOf } from "../../syntax/control.ts";
import { type Node, type ParameterPart, parentOf } from "../../syntax/nodes.ts";
import { nodesInside } from "../../syntax/search.ts";
import { isParameter, parameterName } from "../../syntax/words.ts";
import { hasDefault } from "./purpose.ts";
import { isMeantToReturn } from "./returns.ts";
import { mayBeUnseenFunction, runsOnlyPrograms } from "./unseen-code.ts";

export function cite({ node, facts }: Site, text: (code: string) => string): Reason {
  const shown = node.type === "Default" ? (parentOf(node) ?? node) : node;
  const code = facts.script.textOf(shown.type === "Command" ? (shown.name ?? shown) : shown);
  return { text: text(excerpt(code)), at: facts.placeOf(node) };
}

const ESCAPES: readonly (readonly [EffectKind, (code: string) => string])[] = [
  ["setsUnseen", (code) => `${code} sets a variable whose name is computed, and may overwrite any`],
  ["seesProcess", (code) => `${code} in the loop would stand for the shell itself`],
  ["waits", (code) => `${code} in the loop would see the whole shell's jobs, and the producer`],
];

/** What the subshell kept in, other than variables. */
export function escapesTheLoop(
  piped: PipedReader,
  { first, every, unfollowed }: Effects,
  facts: Facts,
): Reason | undefined {
  const exit = every("leaves").find((site) => !isMeantToReturn(site, piped, facts));
  if (exit)
    return {
      ...cite(exit, (code) => `${code} ends only the loop's subshell now, and would reach past the loop`),
      remedy: "apply the fix if that is what it is there for",
    };
  const change = every("changesShell").find((site) => !isUndone(site, { node: piped.pipeline, facts }));
  if (change) return cite(change, (code) => `${code} in the loop would change the shell itself`);
  const hidden =
    every("hidden").find((site) => !runsOnlyPrograms(site, facts)) ??
    (unfollowed.size > 0 ? first.get("hidden") : undefined);
  if (hidden) return cite(hidden, (code) => `${code} in the loop could leave or change the shell itself`);
  for (const [kind, text] of ESCAPES) {
    const site = first.get(kind);
    if (site) return cite(site, text);
  }
  const job = first.get("startsJob");
  const wait = facts.script.commandsNamed("wait")[0] ?? facts.script.commandsNamed("jobs")[0];
  if (job && wait) return { text: "the loop's background jobs would now be waited for", at: wait };
  const unknown = every("unknownCommand").find((site) => mayBeUnseenFunction(site, facts));
  if (unknown)
    return {
      ...cite(unknown, (code) => `${code} may be a function from a file out of sight, which could exit`),
      remedy: 'name the sourced file in a "# shellcheck source=" comment',
    };
  return undefined;
}

/** A failure of the loop that counted only for a pipeline, or would count only without one. */
export function changesFailure({ pipeline, reader }: PipedReader, facts: Facts): Reason | undefined {
  if (reader.type !== "While") return undefined;
  const errexit = optionsOf(facts).mayBeOn("errexit", pipeline);
  const trap = facts.once(errorTrapOf);
  if (trap && !errexit) return cite(trap, () => "the trap would now fire inside the loop");
  const at = errexit && !isInCondition(pipeline) ? quietFailureAtEndOf(reader.body) : undefined;
  return (
    at && { text: "under set -e a false test at the loop's end stops the script now, and would not", at }
  );
}

/** What in the loop's own text is harmless only while the loop is a process of its own. */
export function reliesOnSubshell({ pipeline, stage }: PipedReader, facts: Facts): Reason | undefined {
  // Under `set -e` a loop that died took the script with it already.
  const diesAlone = !optionsOf(facts).mayBeOn("errexit", pipeline) || mayRunInCondition(pipeline, facts);
  const needsSet = diesAlone && optionsOf(facts).mayBeOn("nounset", stage);
  for (const at of nodesInside(stage)) {
    if (at.type === "Command" && invocationOf(at).traits?.selectsByParent)
      return { text: "the loop looks for the producer by its parent, which would change", at };
    if (at.type === "Redirect" && descriptorOf(at) === undefined && frameOf(at) === stage)
      return { text: "the descriptor that the loop opens would stay open", at };
    if (diesAlone && mayDivideByZero(at) && frameOf(at) === stage)
      return { text: "a division by zero ends only the loop now, and would end more", at };
    if (needsSet && isParameter(at) && frameOf(at) === stage && mayBeUnset(at, facts))
      return {
        text: `under set -u an unset ${excerpt(at.text)} ends only the loop now, and would end the script`,
        at,
      };
  }
  return undefined;
}

function mayDivideByZero(node: Node): boolean {
  if (node.type !== "ArithmeticBinary" || !/^[/%]=?$/.test(node.operator)) return false;
  return node.right.type !== "ArithmeticWord" || !/^[1-9]\d*$/.test(node.right.value);
}

/** Nothing in sight sets it, and the script has not got past another use of it. */
function mayBeUnset(part: ParameterPart, facts: Facts): boolean {
  const name = parameterName(part);
  if (ALWAYS_SET.test(name) || hasDefault(part)) return false;
  if (filesInSightOf(name, facts).some((file) => variablesOf(file).definitionsOf(name).length > 0))
    return false;
  const frame = scopeOf(part) ?? facts.script.root;
  return !variablesOf(facts)
    .usesOf(name)
    .some(({ node }) => node.pos < part.pos && !hasDefault(node) && frameOf(node) === frame);
}
