import { frameOf, isSubshell } from "../../syntax/control.ts";
import type { Command } from "../../syntax/nodes.ts";
import type { Script } from "../../syntax/script.ts";
import { loopsRound } from "../../syntax/search.ts";
import { commandName, literalOf } from "../../syntax/words.ts";
import { traitsOf } from "./entries.ts";
import { invocationOf } from "./invocation.ts";

/** The builtin that a command runs in this shell. `sudo cd` and `/usr/bin/umask` run none. */
export function builtinOf(command: Command): string | undefined {
  const name = commandName(command);
  return name === "command" || name === "builtin" ? invocationOf(command).name : name;
}

/** The first builtin in the code that runs other code in the same shell, such as `eval`. */
export function codeRunnerIn(code: Script): string | undefined {
  return code
    .nodes("Command")
    .map(builtinOf)
    .find((name) => traitsOf(name)?.runsCodeHere);
}

/** The index of the first word that a `set` command makes a positional parameter, if it sets them at all. */
export function firstNewArgument({ args }: Command): number | undefined {
  for (let index = 0; index < args.length; index++) {
    const literal = literalOf(args[index]);
    if (literal === "--" || literal === "-") return index + 1;
    if (literal === undefined ? !/^[-+]/.test(args[index]?.text ?? "") : !/^[-+]/.test(literal)) return index;
    if (literal?.endsWith("o")) index++;
  }
  return undefined;
}

/** A format cut at its conversions, which have the odd indices. */
export function piecesOfFormat(format: string): string[] {
  return format.replaceAll("%%", "_").split(/(%[-+ #\d.]*[a-zA-Z])/);
}

/** Whether it acts on the function or the loop that it stands in, and so cannot move into a function of its own. */
export function actsOnCaller(command: Command): boolean {
  const name = builtinOf(command);
  const first = command.args[0];
  const option = literalOf(first) ?? "";
  if (isSubshell(frameOf(command)) || isSubshell(command)) return false;
  if (name === "break" || name === "continue") return first !== undefined || loopsRound(command).length === 0;
  if (name === "set") return !first || firstNewArgument(command) !== undefined;
  if (name === "declare" || name === "typeset") return !/^-\w*[fFgp]/.test(option);
  if (name === "trap") return command.args.some(({ text }) => /^(RETURN|ERR|DEBUG)$/.test(text));
  return name === "return" || name === "shift" || name === "local" || name === "getopts" || name === "caller";
}
