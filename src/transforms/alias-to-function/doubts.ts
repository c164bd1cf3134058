import { builtinOf } from "../../analysis/command-effects.ts";
import { traitsOf } from "../../analysis/command-table.ts";
import type { Facts } from "../../analysis/facts.ts";
import { invocationOf } from "../../analysis/invocation.ts";
import type { Reason } from "../../analysis/reason.ts";
import { scopeOf } from "../../analysis/variables.ts";
import { descriptorOf, isLoop } from "../../syntax/control.ts";
import { type Node, parentOf } from "../../syntax/nodes.ts";
import type { Script } from "../../syntax/script.ts";
import { commandName, parameterName } from "../../syntax/words.ts";
import { excerpt } from "../transform.ts";
import type { Alias } from "./definition.ts";
import type { FunctionBody } from "./function-body.ts";
import { type Call, type Surroundings, isReadAfter } from "./surroundings.ts";

/** The calls of a name are checked against each of its definitions, up to this many. */
const MAX_DEFINITIONS = 16;

/** Why the function may not do what the alias did. */
export function doubtAbout(
  alias: Alias,
  body: FunctionBody,
  around: Surroundings,
  facts: Facts,
): Reason | undefined {
  const { name, fixed } = alias;
  if (fixed)
    return { text: `${excerpt(fixed.text)} is expanded once now, and would be at each call`, at: fixed };
  const definitions = around.definitions.get(name) ?? [];
  if (definitions.length > MAX_DEFINITIONS) return { text: `${name} is defined too many times to follow` };
  const calls = around.calls.get(name) ?? [];
  return (
    around.doubt ??
    (body.wasFunction ? undefined : (seesItsFrame(body.source) ?? unsetsLocal(body.source, facts))) ??
    askedAbout(alias, around) ??
    catchesMore(alias, body, calls, around, facts) ??
    (around.aliasesWork ? (bindsEarly(definitions, calls) ?? differsAtACall(body, calls, facts)) : undefined)
  );
}

/** Code that can tell whether it runs inside a function. */
function seesItsFrame(body: Script): Reason | undefined {
  const runner = body
    .nodes("Command")
    .map(builtinOf)
    .find((name) => name === "eval" || name === "source" || name === ".");
  if (runner) return { text: `what ${runner} runs would be inside a function, where declare makes locals` };
  const variable = [...body.nodes("SimpleExpansion"), ...body.nodes("ParameterExpansion")]
    .map(parameterName)
    .find((name) => /^(FUNCNAME|LINENO|BASH_(SOURCE|LINENO|COMMAND|ARG[CV])|PIPESTATUS|_)$/.test(name));
  return variable === undefined
    ? undefined
    : { text: `$${variable} would describe the function, not its caller` };
}

/** `unset` of a caller's local uncovers the variable behind it; that of its own local does not. */
function unsetsLocal(body: Script, facts: Facts): Reason | undefined {
  const word = body
    .commandsNamed("unset")
    .flatMap(({ args }) => args)
    .find(({ text }) => facts.variables.definitionsOf(text).some(({ isLocal }) => isLocal));
  return word && { text: `unset treats a caller's local ${word.text} differently from its own` };
}

function askedAbout({ name, command }: Alias, around: Surroundings): Reason | undefined {
  const question = around.mentions.get(name)?.find((mention) => {
    const asks =
      commandName(mention) === "type" ||
      (commandName(mention) === "command" && /^-[vV]/.test(mention.args[0]?.text ?? ""));
    return asks && mention.pos > command.pos && mention.redirects.length === 0;
  });
  return question && { text: `the script asks what ${name} is, and would get another answer`, at: question };
}

/** A function also catches `\rm`, `"$cmd"` and code that was read before the alias. */
function catchesMore(
  { name, command }: Alias,
  { source }: FunctionBody,
  calls: readonly Call[],
  around: Surroundings,
  facts: Facts,
): Reason | undefined {
  const bypass = calls.find((call) => call.command.name?.text !== name);
  if (bypass)
    return { text: `quoting ${name} bypasses the alias, and would not bypass a function`, at: bypass.at };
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
    isRunBefore || traitsOf(name) !== undefined || commands.some((each) => invocationOf(each).name === name);
  const mayRecurse = around.aliasesWork && commands.some((each) => facts.functions.calledBy(each).length > 0);
  if (early && (shadows || mayRecurse))
    return {
      text: `code read before the alias runs the real ${name}, and would run the function`,
      at: early.at,
    };
  if (!shadows) return undefined;

  if (around.isShared)
    return {
      text: "a function named after a command also catches other files' calls of it, even with a backslash",
    };
  if (!around.aliasesWork)
    return { text: `aliases are off in this script, so ${name} is the real command now` };
  const firstCall = calls.find(({ owner }) => !owner)?.command.pos ?? Infinity;
  const toggle = facts.options
    .switchesOf("expand_aliases")
    .find(({ on, at }, index) => !on || (index === 0 && at.pos > firstCall));
  if (toggle)
    return {
      text: `aliases are off for part of the script, where ${name} is the real command`,
      at: toggle.at,
    };
  const indirect = around.mentions.get(name)?.find((mention) => {
    const user = commandName(mention);
    return user === undefined || user === "local" || facts.functions.named(user).length > 0;
  });
  if (indirect)
    return { text: `${name} may be run through a variable, which bypasses only an alias`, at: indirect };
  const sourced = facts.sources.direct[0];
  const isUsedElsewhere =
    facts.sources.direct.some((each) => !each.facts) ||
    facts.sources.all.some((file) => file.script.commandsNamed(name).length > 0);
  return sourced && isUsedElsewhere
    ? { text: `a sourced file may need the real ${name}`, at: sourced.command }
    : undefined;
}

function mayRunAfter(node: Node, definition: Node): boolean {
  if (node.pos > definition.pos) return true;
  for (let above = parentOf(node); above; above = parentOf(above)) {
    if (above.type === "Function" || (isLoop(above) && above.end > definition.pos)) return true;
  }
  return false;
}

/** A function's text takes the alias as it is when the text is read; a call finds the latest function. */
function bindsEarly(definitions: readonly Alias[], calls: readonly Call[]): Reason | undefined {
  const last = definitions.at(-1);
  if (!last || definitions.length === 1) return undefined;
  const call = calls.find(
    ({ command, owner }) => !owner && scopeOf(command) && command.pos < last.command.pos,
  );
  return (
    call && {
      text: `a function keeps the ${last.name} of its time, which is defined again later`,
      at: last.word,
    }
  );
}

/** An alias is text, so what stands round a call applies to the body's first or last command alone. */
function differsAtACall(body: FunctionBody, calls: readonly Call[], facts: Facts): Reason | undefined {
  for (const call of calls) {
    const text = differenceAt(call, body, facts);
    if (text) return { text, at: call.at };
  }
  return undefined;
}

function differenceAt({ command, owner, at }: Call, body: FunctionBody, facts: Facts): string | undefined {
  const { source, parameter, takes, wasFunction, tail } = body;
  if (wasFunction) return undefined;
  if (command.args.length > takes) return "a call passes more words than the function would use";
  if (parameter && command.args.length === 0 && !owner)
    return "a call passes nothing, so the alias reads its caller's arguments";

  const [first, second] = source.root.commands;
  const above = parentOf(command);
  const isList =
    second !== undefined || first?.command.type === "AndOr" || body.endsInBackground || tail !== "";
  const isAlone = above?.type === "Statement" && !above.background;
  const isDressed = command.prefix.length + command.redirects.length > 0;
  if (isList && (!isAlone || isDressed))
    return "a call's pipe, redirection or && applies to part of the body only";
  if (first?.command.type === "Pipeline") {
    const redirectsAnother = command.redirects.some(
      (each) => descriptorOf(each) !== 1 || each.operator.startsWith("&"),
    );
    if (command.prefix.length > 0 || redirectsAnother || (first.command.prefixes.length > 0 && !isAlone))
      return "a call's assignment or redirection applies to one stage of the body only";
  }
  const hasOwnRedirections = source.nodes("Redirect").length + source.nodes("HereString").length > 0;
  if (command.redirects.length > 0 && hasOwnRedirections)
    return "a call's redirection comes after the body's, and would come before";
  const expands = source.nodes("SimpleExpansion").length + source.nodes("ParameterExpansion").length > 0;
  if (command.prefix.length > 0 && expands)
    return "a call's assignment would be seen by the body's expansions";

  const last = source.root.commands.at(-1)?.command;
  const failsQuietly =
    (last?.type === "AndOr" && last.operators.includes("&&")) ||
    (last?.type === "Pipeline" && last.prefixes.length > 0) ||
    (last !== undefined && "body" in last && source.nodes("AndOr").length > 0) ||
    (last?.type === "If" && source.nodes("AndOr").length > 0);
  const place = owner?.command ?? command;
  if (failsQuietly && facts.options.mayBeOn("errexit", place))
    return "under set -e a false test in the body would now end the script";
  const nextLines = facts.script.text.slice(
    at.end,
    facts.script.lines.endOfLine(facts.script.lines.endOfLine(at.end) + 1),
  );
  return source.nodes("Pipeline").length > 0 && nextLines.includes("PIPESTATUS")
    ? "PIPESTATUS would hold the function's status only"
    : undefined;
}
