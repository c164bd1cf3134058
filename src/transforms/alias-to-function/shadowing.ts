import { callsFunction, functionsOf, programsNamedBy } from "../../analysis/calls/index.ts";
import { invocationOf, traitsOf } from "../../analysis/commands/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { sourcesOf, sourcesUnreadFile } from "../../analysis/project/index.ts";
import type { Reason } from "../../analysis/reason.ts";
import { optionsOf } from "../../analysis/state/index.ts";
import { scopeOf } from "../../analysis/symbols/index.ts";
import { isLoop } from "../../syntax/control.ts";
import { type Command, type Node, isInside, parentOf } from "../../syntax/nodes.ts";
import { commandName } from "../../syntax/words.ts";
import type { Alias } from "./definition.ts";
import type { FunctionBody } from "./function-body.ts";
import { type Call, Surroundings, isReadAfter } from "./surroundings.ts";

/** Whether the command runs the program of this name, perhaps as `$EDITOR`. */
function runsProgram(command: Command, name: string, facts: Facts): boolean {
  const { name: program, word } = invocationOf(command);
  if (program !== undefined) return program === name;
  return programsNamedBy(word, facts).some((value) => value?.split(" ", 1)[0] === name);
}

/** A function also catches `\rm`, `"$cmd"` and code that was read before the alias. */
export function catchesMore(
  { name, command }: Alias,
  { source }: FunctionBody,
  calls: readonly Call[],
  around: Surroundings,
  facts: Facts,
): Reason | undefined {
  const bypass = calls.find((call) => call.command.name?.text !== name)?.at ?? around.quotedInCode.get(name);
  if (bypass)
    return { text: `quoting ${name} bypasses the alias, and would not bypass a function`, at: bypass };
  const first = around.definitions.get(name)?.[0]?.command ?? command;
  const early = calls.find(
    (call) =>
      !call.owner && !isReadAfter(call.command, first, facts.script) && mayRunAfter(call.command, first),
  );
  const commands = source.nodes("Command");
  const isRunBefore = calls.some(
    (call) => !call.owner && call.command.pos < first.pos && (around.aliasesWork || !scopeOf(call.command)),
  );
  const shadows =
    isRunBefore ||
    traitsOf(name) !== undefined ||
    commands.some((each) => runsProgram(each, name, facts)) ||
    (!around.aliasesWork && looksLikeProgram(name, command, commands, around));
  const mayRecurse = around.aliasesWork && commands.some((each) => callsFunction(each, facts));
  if (early && (shadows || mayRecurse))
    return {
      text: `code read before the alias runs the real ${name}, and would run the function`,
      at: early.at,
    };
  if (!shadows) return undefined;

  if (around.isShared)
    return {
      text: "unlike the alias, a function with a command's name also runs for that command in other files, and after a backslash",
    };
  if (!around.aliasesWork)
    return { text: `aliases are off in this script, so ${name} is the real command now` };
  const firstCall = calls.find(({ owner }) => !owner)?.command.pos ?? Infinity;
  const toggle = optionsOf(facts)
    .switchesOf("expand_aliases")
    .find(({ on, at }, index) => !on || (index === 0 && at.pos > firstCall));
  if (toggle)
    return {
      text: `aliases are off for part of the script, where ${name} is the real command`,
      at: toggle.at,
    };
  const indirect =
    around.stored.get(name) ??
    around.mentions.get(name)?.find((mention) => {
      const user = commandName(mention);
      return user === undefined || user === "local" || functionsOf(facts).named(user).length > 0;
    });
  if (indirect)
    return { text: `${name} may be run through a variable, which bypasses only an alias`, at: indirect };
  const sourced = sourcesOf(facts).direct[0];
  const isUsedElsewhere =
    sourcesUnreadFile(facts) ||
    sourcesOf(facts).all.some((file) => file.script.commandsNamed(name).length > 0);
  return sourced && isUsedElsewhere
    ? { text: `a sourced file may need the real ${name}`, at: sourced.command }
    : undefined;
}

/**
 * Signs of a real program that the table lacks: the alias picks a variant of it (`node=nodejs`,
 * `docker-compose='docker compose'`), the script looks it up, or its calls run whether or not the alias is defined.
 */
function looksLikeProgram(
  name: string,
  definition: Command,
  body: readonly Command[],
  around: Surroundings,
): boolean {
  const isVariant = body.some((command) => {
    const { name: program = "", args } = invocationOf(command);
    return (name.length > 2 && program.includes(name)) || name === `${program}-${args[0]?.text}`;
  });
  const isLookedUp = around.mentions
    .get(name)
    ?.some(
      (mention) =>
        invocationOf(mention).traits?.findsCommand ?? /^(type|hash)$/.test(commandName(mention) ?? ""),
    );
  const above = parentOf(definition);
  const block = above?.type === "Statement" ? parentOf(above) : above;
  const isSometimes =
    around.definitions.get(name)?.length === 1 &&
    block !== undefined &&
    !scopeOf(block) &&
    around.calls.get(name)?.some(({ command, owner }) => !owner && !isInside(command, block));
  return isVariant || isLookedUp === true || isSometimes === true;
}

function mayRunAfter(node: Node, definition: Node): boolean {
  if (node.pos > definition.pos) return true;
  for (let above = parentOf(node); above; above = parentOf(above)) {
    if (above.type === "Function" || (isLoop(above) && above.end > definition.pos)) return true;
  }
  return false;
}
