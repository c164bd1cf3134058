import type { Command, CommandArgument } from "../../syntax/nodes.ts";
import { isPlainParameter, parameterName, solePart } from "../../syntax/words.ts";
import { FOUND_ON_PATH, mayBeShellCode, programsNamedBy } from "../calls/index.ts";
import { builtinOf, changesWorld, inputOf, invocationOf, traitsOf } from "../commands/index.ts";
import type { Facts } from "../facts.ts";

export type EffectKind =
  /** It ends the shell, or the function or loop round the code. */
  | "leaves"
  /** It changes the folder, options, traps, arguments, descriptors or anything else but a variable's value. */
  | "changesShell"
  /** It runs code that the text does not show. */
  | "hidden"
  /** It runs a command that is neither a function in sight nor in the table. */
  | "unknownCommand"
  /** It sets a variable whose name is computed. */
  | "setsUnseen"
  /** It asks which process it runs in. */
  | "seesProcess"
  | "startsJob"
  | "waits"
  /** It may change something outside the shell, such as a file. */
  | "writes";

/** What a command that is not a function does to the shell that runs it. `break` and `return` depend on their place. */
export function effectOnShell(command: Command, facts: Facts): EffectKind | undefined {
  if (!command.name) return undefined;
  const name = builtinOf(command);
  if (name === undefined) return mayBeShellCode(command.name, facts) ? "hidden" : undefined;
  if (name === "exit" || name === "logout") return "leaves";
  if (name === "exec") return command.args.length > 0 ? "leaves" : "changesShell";
  if (traitsOf(name)?.runsCodeHere) return "hidden";
  if (name === "wait" || name === "jobs") return "waits";
  if (name.includes("/")) return undefined;
  if (!traitsOf(name)) return "unknownCommand";
  const { traits, name: runs } = invocationOf(command);
  return runs === name && traits?.changesShell ? "changesShell" : undefined;
}

export function mayWrite(command: Command): boolean {
  return command.name !== undefined && changesWorld(invocationOf(command));
}

/** Whether a command that is not a function reads its standard input. */
export function readsInput(command: Command, facts: Facts): boolean {
  const invocation = invocationOf(command);
  if (invocation.name === undefined) return greedyProgramOf(invocation.word, facts) !== undefined;
  return inputOf(invocation) !== "none";
}

/** A program such as `ssh` or `ffmpeg`, if a computed command word runs one. Where its value does not show, its name may. */
export function greedyProgramOf(word: CommandArgument | undefined, facts: Facts): string | undefined {
  const shown = programsNamedBy(word, facts).filter(
    (value) => value !== undefined && value !== FOUND_ON_PATH,
  );
  const part = word?.type === "Word" ? solePart(word) : undefined;
  const name = part && isPlainParameter(part) ? parameterName(part).toLowerCase() : "";
  for (const text of shown.length > 0 ? shown : [name.replace(/_?(bin|cmd|exe|path)$/, "")]) {
    const [path = "", ...options] = text?.split(/\s+/) ?? [];
    const program = path.slice(path.lastIndexOf("/") + 1);
    const flag = traitsOf(program)?.stopsReading;
    if (flag && !options.includes(flag)) return program;
  }
  return undefined;
}
