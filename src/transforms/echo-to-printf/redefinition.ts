import { functionsOf } from "../../analysis/calls/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { filesInSight } from "../../analysis/project/index.ts";
import type { Reason } from "../../analysis/reason.ts";
import { aliasNamed } from "../../analysis/symbols/index.ts";
import { MOCKING_FUNCTION } from "../../knowledge/names.ts";
import { literalTextOf } from "../../syntax/word-pieces.ts";
import { commandName } from "../../syntax/words.ts";

/** `echo` or `printf` is not the builtin here. */
export function redefinition(facts: Facts): Reason | undefined {
  for (const name of ["echo", "printf"]) {
    const [callee] = functionsOf(facts).named(name);
    if (callee) return { text: `${name} is a function here`, at: callee.facts.placeOf(callee.node) };
    const alias = aliasNamed(name, facts);
    if (alias) return { text: "echo or printf is an alias here", at: alias.command };
  }
  return undefined;
}

const DEFINES_ANY_FUNCTION = /(^|[\s;])(function\s+…\s*[({]|…\s*\(\s*\))/;

/** Test frameworks replace commands with functions, and rely on `echo` going on working when `printf` is one. */
export function possibleMock(facts: Facts): Reason | undefined {
  const mock = facts.script
    .nodes("Command")
    .find(
      (command) =>
        /^(echo|printf)$/.test(command.args[0]?.text ?? "") &&
        MOCKING_FUNCTION.test(commandName(command) ?? ""),
    );
  if (mock) return { text: "echo or printf is replaced by a mock", at: mock };
  for (const file of filesInSight(facts)) {
    const definer = file.script
      .commandsNamed("eval")
      .find(({ args }) =>
        args.some((word) => word.type === "Word" && DEFINES_ANY_FUNCTION.test(literalTextOf(word, "…"))),
      );
    if (definer)
      return {
        text: "the script defines functions under computed names, and printf may be one",
        at: file.placeOf(definer),
      };
  }
  return undefined;
}
