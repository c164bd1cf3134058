import { type Command, type CommandArgument, type Node, type Word, parentOf } from "../../syntax/nodes.ts";
import { isFileTest, testTermsOf } from "../../syntax/test-terms.ts";
import { commandName } from "../../syntax/words.ts";
import { callsFunction } from "../calls/index.ts";
import { type Invocation, firstNewArgument, invocationOf, shapeOf } from "../commands/index.ts";
import type { Facts } from "../facts.ts";
import { isDeclarer } from "../symbols/index.ts";
import { roleInCommand } from "./arguments.ts";
import { readerOfOutput } from "./readers.ts";
import { ARGUMENT, type WordRole } from "./role.ts";

const UNSPLIT: WordRole = { kind: "unsplit" };

const rolesOf = (): Map<Node, WordRole> => new Map();

export function roleOf(word: Word, facts: Facts): WordRole {
  const above = parentOf(word);
  switch (above?.type) {
    case "Command": {
      const roles = facts.once(rolesOf);
      if (!roles.has(word)) assignRoles(above, roles, facts);
      return roles.get(word) ?? ARGUMENT;
    }
    case "Redirect":
      return { kind: "single", holds: above.operator.endsWith("&") ? "word" : "path", absence: "fails" };
    case "For":
    case "Select":
      return { kind: "list", isAlone: above.wordlist?.length === 1 };
    case "ArrayValue":
      return word.text.startsWith("[") ? UNSPLIT : { kind: "list", isAlone: above.elements.length === 1 };
    case "Assignment": {
      const command = parentOf(above);
      const isArgument =
        command?.type === "Command" && command.name !== undefined && command.name.pos < above.pos;
      return isArgument && word === above.value && isDeclarer(commandName(command))
        ? { kind: "declared" }
        : UNSPLIT;
    }
    default:
      return UNSPLIT;
  }
}

function assignRoles(command: Command, roles: Map<Node, WordRole>, facts: Facts): void {
  if (command.name) roles.set(command.name, { kind: "command" });
  if (callsFunction(command, facts)) {
    for (const [index, word] of command.args.entries())
      roles.set(word, { kind: "parameter", call: command, number: index + 1 });
    return;
  }
  const invocation = invocationOf(command);
  const roleAt = rolesIn(command, invocation, facts);
  for (const [index, word] of command.args.entries()) {
    roles.set(word, word === invocation.word ? { kind: "command" } : roleAt(word, index));
  }
  for (const { operator, operands } of testTermsOf(command)?.terms ?? []) {
    const holds = isFileTest(operator) ? "path" : /^-(eq|ne|l[te]|g[te])$/.test(operator) ? "number" : "text";
    for (const operand of operands) roles.set(operand, { kind: "single", holds, absence: "fails" });
  }
}

function rolesIn(
  command: Command,
  invocation: Invocation,
  facts: Facts,
): (word: CommandArgument, index: number) => WordRole {
  const { name, traits, args } = invocation;
  if (name === "eval") return () => ({ kind: "eval" });
  // The text of an alias is read again wherever it is used.
  if (name === "let" || name === "alias") return () => UNSPLIT;
  if (traits?.language === "echo") {
    const isAlone = args.filter((word) => !/^-[neE]+$/.test(shapeOf(word))).length === 1;
    const role: WordRole = { kind: "echo", reader: readerOfOutput(command, facts), isAlone };
    return () => role;
  }
  if (name === "set") {
    const first = firstNewArgument(command) ?? Infinity;
    return (_, index) => (index >= first ? { kind: "list", isAlone: args.length === first + 1 } : ARGUMENT);
  }
  return (word, index) => roleInCommand(word, command.args[index - 1], command, invocation);
}
