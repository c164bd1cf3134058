import { invocationOf } from "../../analysis/commands/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { aliasNamed, aliasesOf, scopeOf } from "../../analysis/symbols/index.ts";
import type { Command } from "../../syntax/nodes.ts";
import { isPlainParameter, literalOf, parameterName, solePart } from "../../syntax/words.ts";
import type { Left } from "../transform.ts";

/** `run() { "$@"; }; run ll`: the shell looks for aliases before it expands anything. */
export function* findForwardedAliases(facts: Facts): Iterable<Left> {
  if (aliasesOf(facts).length === 0) return;
  const runners = facts.script.commandsNamed("").filter(runsArguments);
  for (const runner of new Set(runners.flatMap((command) => scopeOf(command)?.name.value ?? []))) {
    for (const { args } of facts.script.commandsNamed(runner)) {
      const [word] = args;
      const alias = aliasNamed(literalOf(word) ?? "", facts);
      if (!word || !alias) continue;
      const text = `${runner} runs its arguments, where the alias ${alias.name} is not expanded; make it a function`;
      yield {
        at: word,
        symptom: `${runner} does not find the alias ${alias.name}`,
        message: `run the alias ${alias.name}`,
        leftBecause: { text, at: alias.word },
      };
    }
  }
}

function runsArguments(command: Command): boolean {
  const { word } = invocationOf(command);
  const part = word?.type === "Word" ? solePart(word) : undefined;
  return part !== undefined && isPlainParameter(part) && /^[@*1]$/.test(parameterName(part));
}
