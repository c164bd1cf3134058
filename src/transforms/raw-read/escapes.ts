import { invocationOf } from "../../analysis/commands/index.ts";
import { definitionsAt } from "../../analysis/effects/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { usesReachedBy } from "../../analysis/flow/index.ts";
import type { Reason } from "../../analysis/reason.ts";
import type { StandardInput } from "../../analysis/streams/index.ts";
import { literalCopiedInto } from "../../analysis/values/index.ts";
import { COMMENT_ON_ESCAPES } from "../../knowledge/messages.ts";
import { type Command, type Node, enclosing } from "../../syntax/nodes.ts";
import { commandName } from "../../syntax/words.ts";

const ESCAPED_BLANK = /\\[ \t\n]/;

/** Why the author may want `read` to take the backslashes out. */
export function meantEscapes(
  read: Command,
  input: StandardInput | undefined,
  facts: Facts,
): Reason | undefined {
  const escaped =
    input && (escapedText(input, facts) ?? input.producers.find((stage) => addsEscapes(stage, facts)));
  if (escaped) return { text: "the input is escaped for read", at: escaped };

  // A comment can only hold a fix back, as a usage text can.
  const { lines, text } = facts.script;
  const pos = Math.max(lines.startOfLine(Math.max(0, lines.startOfLine(read.pos) - 1)), read.pos - 400);
  const near = text.slice(pos, Math.min(lines.endOfLine(read.end), read.end + 400));
  if (COMMENT_ON_ESCAPES.test(near))
    return { text: "a comment speaks of backslashes or escapes", at: { pos, end: read.end } };

  if (facts.script.commandsNamed("eval").length === 0) return undefined;
  for (const definition of read.args.flatMap((word) => definitionsAt(word, facts))) {
    const users = usesReachedBy(definition, facts).map((use) => enclosing(use, "Command"));
    const at = users.find((command) => command && commandName(command) === "eval");
    if (at)
      return { text: `${definition.name} goes to eval, which would see one more layer of backslashes`, at };
  }
  return undefined;
}

function escapedText({ redirection }: StandardInput, facts: Facts): Reason["at"] {
  if (redirection?.type === "HereDoc") {
    // An unquoted here-document takes one layer off first.
    const escapes = redirection.delimiter?.quoted ? /\\[ \t\n\\]/ : /\\[ \t]|\\\\[\n\\]/;
    return escapes.test(redirection.body.text) ? redirection : undefined;
  }
  if (redirection?.type !== "HereString" || !redirection.target) return undefined;
  const { target } = redirection;
  return ESCAPED_BLANK.test(target.value) ? redirection : literalCopiedInto(target, ESCAPED_BLANK, facts);
}

function addsEscapes(stage: Node, facts: Facts): boolean {
  if (stage.type !== "Command") return false;
  const { language, printsEscaped = false } = invocationOf(stage).traits ?? {};
  if (language === "sed") return stage.args.some(({ text }) => /\\\\(\\\\|&| )/.test(text));
  if (language !== "echo" && language !== "printf") return printsEscaped;
  return stage.args.some(
    (word) =>
      word.type === "Word" &&
      (/%q|\\ /.test(word.value) || literalCopiedInto(word, ESCAPED_BLANK, facts) !== undefined),
  );
}
