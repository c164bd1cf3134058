import { invocationOf, printsOneNameALine, stagesOf } from "../../analysis/commands/index.ts";
import { isReadIn } from "../../analysis/effects/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import type { Reason } from "../../analysis/reason.ts";
import { fateOfStatus, ifsChangeAt, optionsOf } from "../../analysis/state/index.ts";
import { printsOneLine } from "../../analysis/streams/index.ts";
import { replace } from "../../fixes/edit.ts";
import { commentsBetween } from "../../fixes/layout.ts";
import { hasEscapesInBackticks, processSubstitution } from "../../fixes/substitution.ts";
import { isBackticks } from "../../syntax/backticks.ts";
import { type Assignment, type Command, type CommandExpansionPart, parentOf } from "../../syntax/nodes.ts";
import type { Script } from "../../syntax/script.ts";
import { bareSubstitutionIn, isWholeStatement } from "../../syntax/search.ts";
import { commandName } from "../../syntax/words.ts";
import type { Finding } from "../transform.ts";

export function* findSplitArrays(script: Script, facts: Facts): Iterable<Finding> {
  for (const array of script.nodes("ArrayValue")) {
    const part = array.elements.length === 1 ? bareSubstitutionIn(array.elements[0]) : undefined;
    if (!part || facts.dialect !== "bash") continue;
    const assignment = parentOf(array);
    const command = assignment && parentOf(assignment);
    if (assignment?.type === "Assignment" && command?.type === "Command")
      yield judge(assignment, command, part, facts);
  }
}

function judge(at: Assignment, command: Command, part: CommandExpansionPart, facts: Facts): Finding {
  const { name, append } = at;
  const message = `fill ${name} with mapfile`;
  const leftBecause = noMapfile(at, command, part, facts);
  if (leftBecause) return { at, message, leftBecause };

  const mapfile = `mapfile -t ${append ? `-O "\${#${name}[@]}" ` : ""}${name} < <(`;
  const opening = part.pos + (isBackticks(part) ? 1 : 2);
  const edits = [
    replace({ pos: at.pos, end: opening }, command.name ? `${name}; ${mapfile}` : mapfile),
    replace({ pos: part.end - 1, end: at.end }, ")"),
  ];
  const unsafeBecause =
    severalWordsOnALine(part) ??
    processSubstitution(facts.script.text.slice(opening, part.end - 1), at, facts).doubt ??
    ifsChangeAt(command, facts, true) ??
    (command.name ? undefined : usedStatus(command, facts)) ??
    (append
      ? { text: `mapfile appends at the count of ${name}, which is wrong if it has gaps`, at }
      : undefined);
  return { at, message, edits, unsafeBecause };
}

function noMapfile(
  at: Assignment,
  command: Command,
  part: CommandExpansionPart,
  facts: Facts,
): Reason | undefined {
  const { script } = facts;
  const because = (text: string): Reason => ({ text, at });
  if (!facts.hasBash(4, 0))
    return because("mapfile needs bash 4, and neither the script nor the config rules out 3.2");
  const last = stagesOf(part).at(-1);
  if (last?.type === "Command" && printsOneLine(invocationOf(last)))
    return because(`${commandName(last)} prints its words on one line`);
  const first = part.script?.commands[0]?.command;
  if (!first || (first.type === "Command" && !first.name && first.redirects.length > 0))
    return because("it runs no command");
  if (commentsBetween(at.pos, part.pos, script).length + commentsBetween(part.end, at.end, script).length > 0)
    return because("a comment would be lost");
  if (hasEscapesInBackticks(part)) return because("its backticks hold escapes");
  if (at.index) return because("it sets one element");
  if (!command.name)
    return command.prefix.length > 1 ? because("it shares its command with others") : undefined;

  const isPlain =
    /^(local|declare|typeset)$/.test(command.name.text) &&
    command.suffix.every((item) => item === at || (item.type === "Word" && item.text === "-a")) &&
    command.suffix.at(-1) === at &&
    isWholeStatement(command);
  // `local a; mapfile …` would hide the outer a from the command.
  return isPlain && !isReadIn(at.name, part, facts) && !at.append
    ? undefined
    : because("the declaration cannot be split from the assignment");
}

function severalWordsOnALine(part: CommandExpansionPart): Reason | undefined {
  if (printsOneNameALine(stagesOf(part))) return undefined;
  return { text: "the output is split at blanks now, and would be split only into lines", at: part };
}

/** The assignment has the command's status, and mapfile its own. */
function usedStatus(command: Command, facts: Facts): Reason | undefined {
  const text = "the command's exit status would be lost";
  if (fateOfStatus(command, facts) === "tested") return { text, at: command };
  const errexit = optionsOf(facts).mayBeOn("errexit", command);
  return errexit && { text: `${text} to set -e`, at: errexit.at };
}
