import { lastUpTo } from "../../syntax/lines.ts";
import { type Command, type CommandArgument, enclosing, parentOf } from "../../syntax/nodes.ts";
import { parseCode } from "../../syntax/parse.ts";
import { literalTextOf } from "../../syntax/word-pieces.ts";
import { quoteLiteral } from "../../syntax/words.ts";
import { programsNamedBy } from "../calls/index.ts";
import {
  type Invocation,
  codeWordsOf,
  hasOption,
  inputOf,
  invocationAs,
  invocationOf,
} from "../commands/index.ts";
import { greedyProgramOf } from "../effects/index.ts";
import type { Facts, Site } from "../facts.ts";
import { isMessage } from "../roles/index.ts";
import { standardInputOf } from "./input.ts";

/** How a command reads its standard input, given the values in sight of its variables and the code that it runs. */
export function appetiteOf({ node, facts }: Site<Command>): Appetite {
  return facts.onceFor(findAppetite, node);
}

type Appetite = ReturnType<typeof inputOf>;

function findAppetite(command: Command, facts: Facts): Appetite {
  const invocation = invocationOf(command);
  if (invocation.name === "read")
    return hasOption(invocation, "ps") || followsQuestion(command, facts) ? "prompt" : "data";
  const program = invocation.name ?? greedyProgramOf(invocation.word, facts);
  const plain = inputOf(invocation);
  if (program === undefined || plain === "data" || plain === "prompt") return plain;
  const all = new Set(spellingsOf(program, invocation.args, facts).map(appetiteWithCode));
  return (["data", "attached", "greedy"] as const).find((appetite) => all.has(appetite)) ?? "none";
}

/** The command with the values in sight in place of its variables: `ssh -n host` for `$SSH $options host`. */
function spellingsOf(program: string, args: readonly CommandArgument[], facts: Facts): Invocation[] {
  const choices = args.map((word) => {
    const splits = !word.text.startsWith('"') || word.text.includes("[@]");
    const values = programsNamedBy(word, facts).map((value) =>
      value === undefined
        ? word.text
        : (splits ? (value.match(/\S+/g) ?? []) : [value]).map(quoteLiteral).join(" "),
    );
    return values.length > 0 ? values : [word.text];
  });
  const length = Math.max(1, ...choices.map((values) => values.length));
  return Array.from({ length }, (_, index) =>
    choices.map((values) => values[index] ?? values[0]).join(" "),
  ).map((words) =>
    invocationAs(program, undefined, parseCode(`: ${words}`)?.nodes("Command")[0]?.args ?? args),
  );
}

function appetiteWithCode(invocation: Invocation): Appetite {
  const appetite = inputOf(invocation);
  return appetite === "greedy" && wantsInput(codeGivenTo(invocation)) ? "attached" : appetite;
}

/** Whether shell code reads the input that it is given. */
export function wantsInput(code: string): boolean {
  return (parseCode(code)?.nodes("Command") ?? []).some(
    (command) => !standardInputOf(command) && inputOf(invocationOf(command)) !== "none",
  );
}

/** The text of the code that a command hands to another shell, as `ssh` and `sh -c` do. */
function codeGivenTo(invocation: Invocation): string {
  return codeWordsOf(invocation)
    .map((word) => (word.type === "Word" ? word.value : word.text))
    .join(" ");
}

const QUESTION = /\?\s*$|\by(es)?\/no?\b|\b(press|hit) (any|enter|return|\[|<)/i;

/** `echo -n "Delete $f? "; read answer` */
function followsQuestion(read: Command, facts: Facts): boolean {
  const statement = enclosing(read, "Statement");
  const list = statement && parentOf(statement);
  if (!statement || list?.type !== "CompoundList") return false;
  const before = lastUpTo(list.commands, statement.pos - 1, ({ pos }) => pos)?.command;
  if (before?.type !== "Command" || !isMessage(before, facts)) return false;
  return before.args.some((word) => word.type === "Word" && QUESTION.test(literalTextOf(word, "_")));
}
