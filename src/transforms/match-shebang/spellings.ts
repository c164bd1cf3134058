import { invocationOf, isOrWrappedBy } from "../../analysis/commands/index.ts";
import { destructionWokenBy, isReadIn, wakes } from "../../analysis/effects/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import type { Reason } from "../../analysis/reason.ts";
import { decidesStep, isInCondition, optionsOf } from "../../analysis/state/index.ts";
import { aliasNamed } from "../../analysis/symbols/index.ts";
import { insert, remove, replace } from "../../fixes/edit.ts";
import { feedsPipe, statementAfter } from "../../syntax/control.ts";
import {
  type Command,
  type FunctionNode,
  type Pipeline,
  type Redirect,
  enclosing,
  parentOf,
} from "../../syntax/nodes.ts";
import type { Script } from "../../syntax/script.ts";
import { testTermsOf } from "../../syntax/test-terms.ts";
import { isName } from "../../syntax/words.ts";
import { respellHereStrings } from "./here-string.ts";
import { respellSources } from "./source.ts";
import type { Respelling } from "./spelling.ts";

export function* respellingsIn(script: Script, facts: Facts): Iterable<Respelling> {
  for (const name of ["[", "test"])
    for (const command of script.commandsNamed(name)) yield* respellEquals(command, facts);
  for (const node of script.nodes("Function")) yield* respellFunction(node, script, facts);
  for (const redirect of script.nodes("Redirect")) yield* respellRedirect(redirect, script, facts);
  for (const pipeline of script.nodes("Pipeline")) yield* respellPipes(pipeline, script);
  for (const trap of script.commandsNamed("trap")) yield* respellSignals(trap);
  yield* respellSources(script, facts);
  yield* respellHereStrings(script, facts);
}

/** In `[ "$op" = == ]` the `==` is an operand. */
function* respellEquals(command: Command, facts: Facts): Iterable<Respelling> {
  const { args } = command;
  if (!args.some(({ text }) => text.includes("=="))) return;
  const lefts = new Set(
    testTermsOf(command)?.terms.flatMap(({ operator, operands }) => (operator === "==" ? [operands[0]] : [])),
  );
  for (const [index, at] of args.entries())
    if (index > 0 && lefts.has(args[index - 1]))
      yield {
        at,
        message: "write == as =",
        edits: [replace(at, "=")],
        unsafeBecause: wakes(destructionWokenBy(command, true, facts)),
      };
}

function* respellSignals({ args }: Command): Iterable<Respelling> {
  const signals = args.slice(1).filter(({ text }) => /^SIG[A-Z]+\d?$/.test(text));
  for (const at of signals)
    yield { at, message: `write ${at.text} without SIG`, edits: [remove(at.pos, at.pos + 3)] };
}

function* respellFunction(at: FunctionNode, script: Script, facts: Facts): Iterable<Respelling> {
  const { pos, name, body } = at;
  // `ll() {` would expand the alias ll, and `function ll` does not.
  if (pos === name.pos || !isName(name.text) || aliasNamed(name.text, facts)) return;
  const hasParentheses = /^\s*\(\s*\)/.test(script.text.slice(name.end, body.pos));
  const edits = [remove(pos, name.pos), ...(hasParentheses ? [] : [insert(name.end, "()")])];
  yield { at, message: `write function ${name.text} as ${name.text}()`, edits };
}

function* respellRedirect(at: Redirect, script: Script, facts: Facts): Iterable<Respelling> {
  const { operator, target, descriptor, pos, end } = at;
  const namesFile =
    operator === ">&" && !descriptor && target?.text.includes("/") === true && !/[`(]/.test(target.text);
  if (!namesFile && !operator.startsWith("&")) return;
  const plain = operator.replace("&", "");
  // In `echo 2&>f` the 2 must not become a descriptor.
  const gap = /\d/.test(script.text[pos - 1] ?? "") ? " " : "";
  const after = /[<>]/.test(script.text[end] ?? "") ? " " : "";
  yield {
    at,
    message: `write ${operator} as ${plain} and 2>&1`,
    edits: [replace({ pos, end: pos + operator.length }, gap + plain), insert(end, ` 2>&1${after}`)],
    unsafeBecause: namesFile ? undefined : (meantForBackground(at, facts) ?? hidesFailure(at, facts)),
  };
}

/** To dash, `server &> log` starts a background job. A script may have come to rely on that. */
function meantForBackground(redirect: Redirect, facts: Facts): Reason | undefined {
  const statement = enclosing(redirect, "Statement");
  if (!statement || statement.background) return undefined;
  const { command } = statement;
  const next = statementAfter(statement);
  const isDetached =
    command.type === "Command" && isOrWrappedBy(invocationOf(command), ({ detaches }) => detaches);
  const isFollowed = next?.command.type === "Command" && isReadIn("!", next, facts);
  return isDetached || isFollowed
    ? {
        text: "dash runs this command in the background, and would now wait for it",
        at: isDetached ? command : next,
      }
    : undefined;
}

/** As a background job, `rm *.o &> /dev/null` never failed under dash, and its author expects errors. */
function hidesFailure(redirect: Redirect, facts: Facts): Reason | undefined {
  const command = parentOf(redirect);
  if (command?.type !== "Command" || redirect.target?.value !== "/dev/null") return undefined;
  if (isInCondition(command) || feedsPipe(command) || invocationOf(command).traits?.cannotFail)
    return undefined;
  const isFatal = optionsOf(facts).mayBeOn("errexit", command) !== undefined || decidesStep(command, facts);
  return isFatal
    ? { text: "dash never saw this command fail, and would now stop when it does", at: command }
    : undefined;
}

function* respellPipes(at: Pipeline, script: Script): Iterable<Respelling> {
  if (!at.operators.includes("|&")) return;
  const edits = at.commands.flatMap(({ end }, index) => {
    if (at.operators[index] !== "|&") return [];
    const bar = script.text.indexOf("|&", end);
    return [replace({ pos: bar, end: bar + 2 }, bar === end ? " 2>&1 |" : "2>&1 |")];
  });
  yield { at, message: "write |& as 2>&1 |", edits };
}
