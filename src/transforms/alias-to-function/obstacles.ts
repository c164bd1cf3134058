import { functionsOf } from "../../analysis/calls/index.ts";
import { actsOnCaller, builtinOf, invocationOf } from "../../analysis/commands/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { relatedFilesOf, sourcesOf } from "../../analysis/project/index.ts";
import type { Reason } from "../../analysis/reason.ts";
import { optionsOf } from "../../analysis/state/index.ts";
import { aliasNamed, scopeOf } from "../../analysis/symbols/index.ts";
import { type Command, parentOf } from "../../syntax/nodes.ts";
import { Script } from "../../syntax/script.ts";
import { commandName, isName, literalOf } from "../../syntax/words.ts";
import { type Alias, endsInAssignment } from "./definition.ts";
import { type FunctionBody, lastCommandOf } from "./function-body.ts";
import { type Surroundings, runsNextWord } from "./surroundings.ts";

const RESERVED =
  /^(if|then|else|elif|fi|case|esac|for|select|while|until|do|done|in|function|time|coproc|command)$/;
const SPECIAL_BUILTIN =
  /^(break|continue|eval|exec|exit|export|local|readonly|return|set|shift|times|trap|unset)$/;

/** Why no function can stand in for the alias, judging by its name. */
export function obstacleInName(
  { name, command }: Alias,
  around: Surroundings,
  facts: Facts,
): Reason | undefined {
  const isPosix = facts.dialect === "sh" || optionsOf(facts).mayBeOn("posix", command) !== undefined;
  if (RESERVED.test(name) || !/^(?!\d+$)[\p{L}\w.:+@,][\p{L}\w.:+@,-]*$/u.test(name))
    return { text: `${name} cannot be a function's name` };
  if (isPosix && (!isName(name) || SPECIAL_BUILTIN.test(name)))
    return { text: `${name} cannot be a function's name in sh` };

  const [existing] = functionsOf(facts).named(name);
  if (existing)
    return { text: `a function is already named ${name}`, at: existing.facts.placeOf(existing.node) };
  for (const mention of around.mentions.get(name) ?? []) {
    const user = commandName(mention) ?? "";
    if (user === "unalias" || user === "alias" || user === "unset")
      return { text: `${user} ${name} would treat a function differently`, at: mention };
    if (around.definitions.get(user)?.some(({ chains }) => chains) && literalOf(mention.args[0]) === name)
      return {
        text: `it is reached through the ${user} alias, after which the shell looks for another`,
        at: mention,
      };
  }
  for (const file of relatedFilesOf(facts)) {
    const removal = file.script
      .commandsNamed("unalias")
      .find(({ args }) => args.some((word) => literalOf(word) === name));
    const isSourced = sourcesOf(facts).all.includes(file);
    const other = (isSourced ? aliasNamed(name, file)?.command : undefined) ?? removal;
    const text = isSourced
      ? `a sourced file also defines or removes the alias ${name}`
      : `a file that runs in the same shell removes the alias ${name}, and would leave a function`;
    if (other) return { text, at: file.placeOf(other) };
  }
  return undefined;
}

export function obstacleInCommand({ command, nestsQuotes }: Alias): Reason | undefined {
  const above = parentOf(command);
  if (command.prefix.length + command.redirects.length > 0 || above?.type === "Pipeline")
    return { text: "the alias command is redirected, piped or has assignments of its own" };
  const option = command.args.find(({ text }) => !nestsQuotes && text !== "--" && !text.includes("="));
  return option && { text: `the same command also asks for ${option.text}`, at: option };
}

/** Why no function can hold this body. */
export function obstacleInBody(
  alias: Alias,
  { source, wasFunction }: FunctionBody,
  around: Surroundings,
): Reason | undefined {
  if (wasFunction) return undefined;
  if (alias.chains && mayBeFollowedByAlias(alias, source, around)) {
    const end = endsInAssignment(source) ? "an assignment" : "a blank";
    return { text: `it ends in ${end}, which makes the shell expand an alias after it` };
  }
  const acting = source
    .nodes("Command")
    .find((command) => !scopeOf(command) && (actsOnCaller(command) || awaitsAssignments(command)));
  return acting && { text: `its ${builtinOf(acting)} acts on the caller, and in a function would not` };
}

/** A call in sight has an alias there, or a command may stand there where aliases work. */
function mayBeFollowedByAlias({ name }: Alias, body: Script, around: Surroundings): boolean {
  const calls = around.calls.get(name) ?? [];
  if (calls.some(({ command }) => around.definitions.has(command.args[0]?.text ?? ""))) return true;
  const last = body.root.commands.at(-1);
  const command = last && lastCommandOf(last);
  const isUnknown = command !== undefined && !invocationOf(command).traits;
  return (around.aliasesWork && runsNextWord(body)) || (around.isShared && isUnknown);
}

/** `x a=$b` is an assignment, free of splitting, only after the real `export`. */
function awaitsAssignments(command: Command): boolean {
  const name = builtinOf(command);
  return (name === "export" || name === "readonly") && command.args.every(({ text }) => text.startsWith("-"));
}
