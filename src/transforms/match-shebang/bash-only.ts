import { functionsOf } from "../../analysis/calls/index.ts";
import { traitsOf } from "../../analysis/commands/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { variablesOf } from "../../analysis/symbols/index.ts";
import { BASH_VARIABLES } from "../../knowledge/variables.ts";
import { bashSyntaxIn } from "../../syntax/bash-syntax.ts";
import { type Command, type Node, enclosing } from "../../syntax/nodes.ts";
import type { Script } from "../../syntax/script.ts";
import { parametersIn } from "../../syntax/search.ts";
import { commandName, isName, isPlainParameter, parameterName } from "../../syntax/words.ts";

/** What dash cannot run: bash's grammar, and its own builtins, options and variables. */
export function bashOnlyIn(script: Script, facts: Facts): Node[] {
  return [
    ...bashSyntaxIn(script).filter((node) => !isAlsoPosix(node)),
    ...script.nodes("Function").filter(({ name, pos }) => pos === name.pos && !isName(name.text)),
    ...script.nodes("BraceExpansion"),
    ...script.nodes("Command").filter(hasBashArgument),
    ...script.commandsNamed("printf").filter(({ args }) => args[0]?.text === "-v"),
    ...script.commandsNamed("source").filter(() => functionsOf(facts).named("source").length === 0),
    // Without $RANDOM a name such as `tmp$RANDOM$$` is still a name, but a sum is no sum.
    ...script
      .nodes("ArithmeticWord")
      .filter(
        ({ value }) =>
          /^\$?\{?RANDOM\}?$/.test(value) && variablesOf(facts).definitionsOf("RANDOM").length === 0,
      ),
    ...parametersIn(script).filter((part) => {
      const name = parameterName(part);
      if (!BASH_VARIABLES.test(name) || !isPlainParameter(part)) return false;
      return (
        variablesOf(facts).definitionsOf(name).length === 0 && !isCheckedForValue(enclosing(part, "Command"))
      );
    }),
  ];
}

function hasBashArgument(command: Command): boolean {
  const refused = traitsOf(commandName(command))?.dashRefuses;
  return refused !== undefined && command.args.some(({ text }) => refused.test(text));
}

/** unbash reads `!(cmd)` as a pattern. To dash it is a negated subshell. */
function isAlsoPosix(node: Node): boolean {
  return node.type === "ExtendedGlob" && enclosing(node, "Command")?.name?.pos === node.pos;
}

function isCheckedForValue(command: Command | undefined): boolean {
  if (!command || !/^(\[|test)$/.test(commandName(command) ?? "")) return false;
  return command.args.length <= 2 || /^-[nz]$/.test(command.args[0]?.text ?? "");
}
