import { type Evaluation, matchesName, soleSimpleCommand } from "../../analysis/code-strings/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { filesInSight } from "../../analysis/project/index.ts";
import { optionsOf } from "../../analysis/state/index.ts";
import { type Definition, isDeclarer, variablesOf } from "../../analysis/symbols/index.ts";
import { type Edit, insert, replace } from "../../fixes/edit.ts";
import { separatorAt } from "../../fixes/layout.ts";
import { type Command, type Node, enclosing } from "../../syntax/nodes.ts";
import { Script } from "../../syntax/script.ts";
import { isWholeStatement, substitutionOf } from "../../syntax/search.ts";
import { commandName } from "../../syntax/words.ts";
import { type Reads, assignmentsOf } from "./name-variables.ts";

/** `x=$(eval echo \$$n)` is `x=${!n}`. The evaluation's code has its `${!n}` already. */
export function withoutEcho(
  { command, code }: Evaluation,
  { nameVariables, names }: Reads,
  facts: Facts,
): Edit[] | undefined {
  const substitution = substitutionOf(command);
  if (substitution?.type !== "CommandExpansion" || command.redirects.length + command.prefix.length > 0)
    return undefined;
  const printed = soleWordPrintedBy(code.script);
  const [, quote, read] = /^("?)(\$\{!(?:\w+|#)\})\1$/.exec(printed ?? "") ?? [];
  // An unset name ends only the subshell.
  if (!read || optionsOf(facts).mayBeOn("nounset", command)) return undefined;
  const [name = ""] = nameVariables.keys();
  if (name.includes("[") || (!quote && (read === "${!#}" || mayBeTidied(names.join("|"), facts))))
    return undefined;
  if (nameVariables.size === 0) return [replace(substitution, read)];

  const owner = enclosing(substitution, "Command");
  if (!owner || !onlyAssigns(owner, substitution) || /\$\{?\?|PIPESTATUS/.test(name)) return undefined;
  const separator = separatorAt(owner, facts.script);
  return [
    insert(owner.pos, assignmentsOf(nameVariables, owner).join(separator) + separator),
    replace(substitution, read),
  ];
}

function soleWordPrintedBy(code: Script): string | undefined {
  const command = soleSimpleCommand(code);
  if (!command || command.redirects.length > 0) return undefined;
  const [first, second, third] = command.args.map(({ text }) => text);
  if (commandName(command) === "echo") return second === undefined ? first : undefined;
  const isCopy =
    commandName(command) === "printf" && /^["']?%s["']?$/.test(first ?? "") && third === undefined;
  return isCopy && second?.startsWith('"') ? second : undefined;
}

/** A statement of its own, such as `x=$(…)` or `local x="$(…)"`, ahead of which another can go. */
function onlyAssigns(command: Command, substitution: Node): boolean {
  const [assignment, more] = [...command.prefix, ...command.suffix];

  return (
    (!command.name || isDeclarer(commandName(command))) &&
    !more &&
    assignment?.type === "Assignment" &&
    assignment.value.end - assignment.value.pos <= substitution.end - substitution.pos + '""'.length &&
    isWholeStatement(command)
  );
}

/** An unquoted `echo` joins lines, squeezes blanks and expands globs. Whether a variable that may be read needs that. */
function mayBeTidied(names: string, facts: Facts): boolean {
  return filesInSight(facts).some((file) => file.once(untidyNames).some((name) => matchesName(names, name)));
}

function untidyNames(facts: Facts): string[] {
  const variables = variablesOf(facts);
  return [...variables.definedNames()].filter((name) => !variables.definitionsOf(name).every(isTidy));
}

/** Single blanks between plain words. A copy is as tidy as its source, which has a name of its own. */
function isTidy({ kind, node, value }: Definition): boolean {
  if (kind !== "assignment" || value?.type !== "Word") return kind !== "read" && kind !== "printf";
  if (/^"?(\$\(|`)eval echo |^"?\$\{![\w#]+\}"?$/.test(value.text)) return true;
  const isAppend = node.type === "Assignment" && node.append;
  return !isAppend && !/^\s|\s$|\s\s|[\t\n*?[`]|\$\(|^-[neE]+\b|\$\S*\s/.test(value.value);
}
