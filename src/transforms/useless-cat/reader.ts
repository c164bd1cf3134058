import { callsFunction } from "../../analysis/calls/index.ts";
import { invocationOf, noticesFile, traitsOf } from "../../analysis/commands/index.ts";
import { effectsOf } from "../../analysis/effects/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { isLibrary, sourcesUnreadFile } from "../../analysis/project/index.ts";
import { type Reason, excerpt } from "../../analysis/reason.ts";
import { statusReadAfter } from "../../analysis/state/index.ts";
import { inputRedirectionOf } from "../../syntax/control.ts";
import type { CommandNode, Node, Pipeline } from "../../syntax/nodes.ts";
import { commandName } from "../../syntax/words.ts";

export function hasOwnInput(reader: CommandNode): Reason | undefined {
  if (reader.type === "Function" || reader.type === "Coproc" || (reader.type === "Command" && !reader.name))
    return { text: "no command reads the pipe", at: reader };
  const own = inputRedirectionOf(reader);
  return own && { text: "the next command has an input of its own", at: own };
}

/** The last stage of a pipeline runs in a subshell, and the same command with `<` does not. */
export function movesIntoThisShell(reader: CommandNode, facts: Facts): Reason | undefined {
  const command = reader.type === "Redirected" ? reader.command : reader;
  if (command.type === "Subshell") return undefined;
  const because = (what: string): Reason => ({
    text: `${what} would no longer run in a subshell`,
    at: reader,
  });
  if (command.type !== "Command") return because("the block");

  const name = commandName(command);
  const shown = excerpt(command.name?.text ?? "");
  if (callsFunction(command, facts) || traitsOf(name)?.builtin) return because(shown);
  const { sets, first } = effectsOf(command, facts);
  if (sets.size > 0 || first.has("leaves")) return because("an assignment in its arguments");
  if (traitsOf(name) || command.name?.text.includes("/")) return undefined;
  const mayBeFunction = name === undefined || isLibrary(facts) || sourcesUnreadFile(facts);
  return mayBeFunction ? because(`${shown} may be a function, and`) : undefined;
}

export function noticesAFile(reader: Node, facts: Facts): Reason | undefined {
  if (reader.type !== "Command") return undefined;
  const invocation = invocationOf(reader);
  const { name, args } = invocation;
  const because = (text: string): Reason => ({ text, at: reader });
  if (args.some((word) => effectsOf(word, facts).readers.size > 0))
    return because("a substitution among the arguments reads the pipe");
  if (args.some(({ text }) => /\/dev\/(stdin|fd\/0)/.test(text)))
    return because("opening /dev/stdin gives the file itself, not a pipe");
  const difference = noticesFile(invocation);
  return difference === undefined ? undefined : because(`${name} ${difference}`);
}

export function readsPipeStatus(pipeline: Pipeline, facts: Facts): Reason | undefined {
  const at = statusReadAfter(pipeline, "PIPESTATUS", facts);
  return at && { text: "PIPESTATUS would count one command fewer", at };
}
