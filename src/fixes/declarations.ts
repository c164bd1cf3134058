import { Objections } from "../analysis/code-strings/index.ts";
import type { Facts } from "../analysis/facts.ts";
import { flowOf } from "../analysis/flow/index.ts";
import { MAX_TRACED, type StringVariable } from "../analysis/string-variables/index.ts";
import type { Definition } from "../analysis/symbols/index.ts";
import { type Node, enclosing, parentOf } from "../syntax/nodes.ts";
import { Script } from "../syntax/script.ts";
import { type Edit, insert, remove } from "./edit.ts";

/** In bash 3.2 a bare `local x` holds an empty string, which would become the first element. */
export function declarationEdits({ variable, texts, uses }: StringVariable, facts: Facts): Edit[] {
  const [declaration] = variable.definitions;
  const [first] = texts;
  if (declaration?.kind !== "declaration" || !declaration.isLocal || !first) return [];
  const listOf = (node: Node): Node | undefined => {
    const statement = parentOf(enclosing(node, "Command") ?? node);
    return statement?.type === "Statement" ? parentOf(statement) : undefined;
  };
  const isAssignedAtOnce =
    !first.appends && listOf(first.node) === listOf(declaration.command?.name ?? declaration.node);
  const isNeverRead = (): boolean =>
    texts.length <= MAX_TRACED &&
    texts.every(({ appends }) => !appends) &&
    uses.every(({ part }) => !flowOf(facts).reaching(part).definitions.includes(declaration));
  return isAssignedAtOnce || isNeverRead() ? [] : [insert(declaration.node.end, "=()")];
}

/** Removes the name from `local a cmd`, or the line of `local cmd`. */
export function undeclare(
  { kind, node, command, name }: Definition,
  script: Script,
  objections: Objections,
): Edit[] {
  if (kind === "declaration" && command?.name) {
    const before = command.args[command.args.findIndex((word) => word === node) - 1] ?? command.name;
    if (command.args.length > 1) return [remove(before.end, node.end)];
    const removal = removeLine(command, script);
    return removal ? [removal] : [];
  }
  objections.refuse({ text: `${name} is unset`, at: node });
  return [];
}

/** Undefined unless the command has its line to itself, and others stay in its list. */
export function removeLine(command: Node | undefined, script: Script): Edit | undefined {
  const statement = command && parentOf(command);
  const list = statement?.type === "Statement" ? parentOf(statement) : undefined;
  if (!command || (list?.type !== "CompoundList" && list?.type !== "Script") || list.commands.length === 1)
    return undefined;
  const [start, end] = [script.lines.startOfLine(command.pos), script.lines.endOfLine(command.end)];
  return script.text.slice(start, end).trim() === script.textOf(command) ? remove(start, end + 1) : undefined;
}
