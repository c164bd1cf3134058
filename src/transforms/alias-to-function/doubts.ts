import { functionsOf } from "../../analysis/calls/index.ts";
import { codeRunnerIn, destroys, hasOption, invocationOf } from "../../analysis/commands/index.ts";
import { destructionIn, destructionLedToBy, wakes } from "../../analysis/effects/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { type Reason, excerpt } from "../../analysis/reason.ts";
import { optionsOf, switchesIn } from "../../analysis/state/index.ts";
import { scopeOf, variablesOf } from "../../analysis/symbols/index.ts";
import { DESCRIBES_FRAME } from "../../knowledge/variables.ts";
import { descriptorOf } from "../../syntax/control.ts";
import type { Command } from "../../syntax/nodes.ts";
import type { Script } from "../../syntax/script.ts";
import { parametersIn } from "../../syntax/search.ts";
import { commandName, parameterName } from "../../syntax/words.ts";
import { differsAtACall } from "./call-sites.ts";
import type { Alias } from "./definition.ts";
import type { FunctionBody } from "./function-body.ts";
import { catchesMore } from "./shadowing.ts";
import type { Call, Surroundings } from "./surroundings.ts";

/** The calls of a name are checked against each of its definitions, up to this many. */
const MAX_DEFINITIONS = 16;

/** Why the function may not do what the alias did. */
export function doubtAbout(
  alias: Alias,
  body: FunctionBody,
  around: Surroundings,
  facts: Facts,
): Reason | undefined {
  const { name, fixed, nestsQuotes } = alias;
  if (nestsQuotes)
    return {
      text: "single quotes do not nest; the fix takes all between the first and the last for the body",
    };
  if (fixed)
    return { text: `${excerpt(fixed.text)} is expanded once now, and would be at each call`, at: fixed };
  const definitions = around.definitions.get(name) ?? [];
  if (definitions.length > MAX_DEFINITIONS) return { text: `${name} is defined too many times to follow` };
  const calls = around.calls.get(name) ?? [];
  return (
    around.doubt ??
    (body.wasFunction ? undefined : (seesItsFrame(body.source) ?? unsetsLocal(body.source, facts))) ??
    turnsOffGlobs(body.source) ??
    askedAbout(alias, around) ??
    exportedByOption(alias, facts) ??
    catchesMore(alias, body, calls, around, facts) ??
    (around.aliasesWork
      ? (bindsEarly(definitions, calls) ?? travels(alias, calls, facts) ?? differsAtACall(body, calls, facts))
      : undefined) ??
    (around.mayBeInert && calls.length > 0 ? wokenBy(alias, body, calls, facts) : undefined)
  );
}

/** Where aliases are off, the body has never run, and no call has ever succeeded. */
function wokenBy(
  { command }: Alias,
  { source }: FunctionBody,
  calls: readonly Call[],
  facts: Facts,
): Reason | undefined {
  const commands = source.nodes("Command");
  const own = commands.find((each) => destroys(invocationOf(each)));
  const reason = own && wakes({ node: own, facts });
  if (reason) return { ...reason, at: command };
  const called = commands
    .flatMap((each) => functionsOf(facts).calledBy(each))
    .map((callee) => destructionIn([callee.node], callee.facts));
  const led = calls.filter(({ owner }) => !owner).map((call) => destructionLedToBy(call.command, facts));
  return wakes([...called, ...led].find(Boolean));
}

/** Code that can tell whether it runs inside a function. */
function seesItsFrame(body: Script): Reason | undefined {
  const runner = codeRunnerIn(body);
  if (runner) return { text: `what ${runner} runs would be inside a function, where declare makes locals` };
  const variable = parametersIn(body)
    .map(parameterName)
    .find((name) => DESCRIBES_FRAME.test(name));
  return variable === undefined
    ? undefined
    : { text: `$${variable} would describe the function, not its caller` };
}

/** `unset` of a caller's local uncovers the variable behind it; that of its own local does not. */
function unsetsLocal(body: Script, facts: Facts): Reason | undefined {
  const word = body
    .commandsNamed("unset")
    .flatMap(({ args }) => args)
    .find(({ text }) =>
      variablesOf(facts)
        .definitionsOf(text)
        .some(({ isLocal }) => isLocal),
    );
  return word && { text: `unset treats a caller's local ${word.text} differently from its own` };
}

/** `alias calc='set -f; calc'` is how a command gets a bare `*`. */
function turnsOffGlobs(body: Script): Reason | undefined {
  const isOff = switchesIn(body, "noglob").some(({ on }) => on);
  return isOff ? { text: "a function's words are globbed before its set -f can run" } : undefined;
}

function askedAbout({ name, command }: Alias, around: Surroundings): Reason | undefined {
  const mentions = around.mentions.get(name) ?? [];
  const completion = mentions.find(({ args }) => args.some(({ text }) => /^_\w*alias\w*$/.test(text)));
  if (completion) return { text: `the completion of ${name} looks the alias up`, at: completion };
  const question = mentions.find((mention) => mention.pos > command.pos && asksWhatItIs(mention));
  return question && { text: `the script asks what ${name} is, and would get another answer`, at: question };
}

/** With its output thrown away, `type` only asks whether there is such a command. `hash` finds no alias. */
function asksWhatItIs(command: Command): boolean {
  const name = commandName(command);
  const describes = name === "type" || (name === "command" && /^-[vV]/.test(command.args[0]?.text ?? ""));
  return name === "hash" || (describes && !command.redirects.some((each) => descriptorOf(each) === 1));
}

function exportedByOption({ command }: Alias, facts: Facts): Reason | undefined {
  const allexport = facts.dialect === "bash" ? optionsOf(facts).mayBeOn("allexport", command) : undefined;
  const last = optionsOf(facts)
    .switchesOf("allexport")
    .findLast(({ at }) => at.pos < command.pos);
  return allexport && last?.on !== false
    ? { ...allexport, text: "set -a would export the function to other scripts" }
    : undefined;
}

/** A function that is exported or printed takes the alias's text to the other shell, and would take only its name. */
function travels({ name }: Alias, calls: readonly Call[], facts: Facts): Reason | undefined {
  const senders = facts.once(sendersByFunction);
  const at = calls.map(({ command }) => senders.get(scopeOf(command)?.name.value ?? "")).find(Boolean);
  return (
    at && { text: `a function that uses ${name} is sent to another shell, which would lack ${name}`, at }
  );
}

function sendersByFunction({ script }: Facts): Map<string, Command> {
  const senders = ["export", "declare", "typeset"]
    .flatMap((name) => script.commandsNamed(name))
    .filter((command) => hasOption(invocationOf(command), "f"));
  return new Map(senders.flatMap((command) => command.args.map(({ text }) => [text, command] as const)));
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
