import { Script } from "../../syntax/script.ts";
import { commandName, isName } from "../../syntax/words.ts";
import { functionsOf } from "../calls/index.ts";
import { codeRunnerIn } from "../commands/index.ts";
import type { Facts } from "../facts.ts";
import { filesInSight } from "../project/index.ts";
import { type Reason, excerpt } from "../reason.ts";
import { variablesOf } from "../symbols/index.ts";
import { CodeString } from "./code-string.ts";
import { setsArguments, soleSimpleCommand } from "./grammar.ts";

/** Splices were all expanded before the first command ran. Written in place, each sees what the code has done so far. */
export function changesItsSplices({ script, splices }: CodeString, facts: Facts): Reason | undefined {
  // The assignments of one command are made in turn.
  if (splices.length === 0 || (soleSimpleCommand(script)?.prefix.length ?? 2) < 2) return undefined;
  const assigned = namesSetBy(script);
  const callsFunction = script
    .nodes("Command")
    .some((command) => functionsOf(facts).named(commandName(command) ?? "").length > 0);
  const runsOtherCode = codeRunnerIn(script) !== undefined;
  const movesArguments = script.commandsNamed("shift").length > 0 || setsArguments(script);
  const isSetByFunction = (name: string): boolean =>
    filesInSight(facts).some((file) =>
      variablesOf(file)
        .definitionsOf(name)
        .some(({ scope }) => scope && !variablesOf(file).isLocalTo(name, scope)),
    );
  const changes = (name: string): boolean =>
    isName(name) ? assigned.has(name) || (callsFunction && isSetByFunction(name)) : movesArguments;

  const changed = splices.find(({ part }) => {
    if (!part) return false;
    return (
      runsOtherCode ||
      /[(`?!]|PWD|RANDOM|PIPESTATUS/.test(part.text) ||
      (part.text.match(/\w+|[@*#]/g) ?? []).some(changes)
    );
  })?.part;
  return (
    changed && { text: `${excerpt(changed.text)} is now expanded before any of the code runs`, at: changed }
  );
}

function namesSetBy(code: Script): Set<string> {
  const setters = [
    ...["read", "unset", "getopts", "mapfile", "let"].flatMap((name) => code.commandsNamed(name)),
    ...code.commandsNamed("printf").filter(({ args }) => args[0]?.text === "-v"),
  ];
  return new Set([
    ...code.nodes("Assignment").map(({ name }) => name),
    ...code.nodes("For").map(({ name }) => name.text),
    ...[...setters, ...code.nodes("ArithmeticWord")].flatMap((node) => code.textOf(node).split(/\W+/)),
  ]);
}
