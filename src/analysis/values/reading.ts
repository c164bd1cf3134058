import { PROMPT_FORBIDS, PROMPT_FOR_GLOB, PROMPT_FOR_LIST } from "../../knowledge/messages.ts";
import { inputRedirectionOf } from "../../syntax/control.ts";
import { lastUpTo } from "../../syntax/lines.ts";
import { type Command, type Node, enclosing, parentOf } from "../../syntax/nodes.ts";
import { solePart } from "../../syntax/words.ts";
import { hasOption, invocationOf, operandsOf, optionOf, shapeOf, stagesOf } from "../commands/index.ts";
import type { Definition } from "../symbols/index.ts";
import type { Evaluator } from "./evaluator.ts";
import { streamThrough } from "./output.ts";
import { WORD } from "./stream.ts";
import { joinSegments } from "./text.ts";
import { ABSENT, PLAIN, SEVERAL, SPACED, Trait, type Traits, Value } from "./value.ts";

/** Enough of a table to judge its columns by. */
const MAX_ROWS = 50;
const ONE_FIELD: Traits = PLAIN | ABSENT | Trait.Path | Trait.Item | Trait.Glob;

/** `read a b rest` gives a field to each name but the last, which takes the rest of the line. */
export function readInto(definition: Definition, values: Evaluator): Value {
  return (
    typedAnswer(definition, values) ?? fieldOfAnyLine(definition, values).or(shownByTable(definition, values))
  );
}

/** `mapfile` trims nothing, and without -t each element keeps its newline. */
export function mappedInto({ node, command }: Definition, values: Evaluator): Value {
  const dropsNewline = command !== undefined && hasOption(invocationOf(command), "td");
  const line = streamThrough(producerGivenTo(command), values)?.line ?? Value.NOTHING;
  const each = dropsNewline ? Trait.Line : Trait.Line | Trait.Padded;
  return Value.of(each, values.facts.placeOf(node)).or(line.only(Trait.Padded));
}

/** What a person types: a secret is one word, and a prompt may ask for a wildcard or a list. */
function typedAnswer({ node, command, flags }: Definition, values: Evaluator): Value | undefined {
  if (!command || flags.includes("a")) return undefined;
  const invocation = invocationOf(command);
  if (invocation.operands.length > 1) return undefined;
  const at = values.facts.placeOf(node);
  if (hasOption(invocation, "s")) return Value.of(WORD, at);
  const prompt = optionOf(invocation, "-p")?.value ?? messageBefore(command);
  const asked = prompt.replace(PROMPT_FORBIDS, "");
  const glob =
    PROMPT_FOR_GLOB.test(asked) && Value.of(Trait.Glob, at, "is typed at a prompt that asks for a wildcard");
  const list =
    PROMPT_FOR_LIST.test(asked) && Value.of(Trait.List, at, "is typed at a prompt that asks for a list");
  return glob || list
    ? Value.join([glob || Value.NOTHING, list || Value.NOTHING, Value.of(Trait.Line, at)])
    : undefined;
}

/** The text of `echo "Which files?"` just before a `read` from the terminal. */
function messageBefore(read: Command): string {
  const statement = parentOf(read);
  const list = statement && parentOf(statement);
  if (statement?.type !== "Statement" || (list?.type !== "Script" && list?.type !== "CompoundList"))
    return "";
  const before = lastUpTo(list.commands, statement.pos - 1, ({ pos }) => pos)?.command;
  const language = before?.type === "Command" ? invocationOf(before).traits?.language : undefined;
  const asks = before?.type === "Command" && (language === "echo" || language === "printf");
  return asks && !read.redirects.some(({ operator }) => operator.startsWith("<<"))
    ? before.args.map(shapeOf).join(" ")
    : "";
}

function fieldOfAnyLine({ node, command, flags }: Definition, values: Evaluator): Value {
  const at = values.facts.placeOf(node);
  const names = command ? operandsOf(invocationOf(command)) : [];
  const hereString = command?.redirects.find((redirect) => redirect.type === "HereString")?.target;
  const text = hereString ? values.ofWord(hereString) : Value.NOTHING;
  // A loop takes a listing line by line.
  const given = text.has(Trait.Output) && command && aboveLoopOf(command) ? text.without(Trait.List) : text;
  // Only blanks in IFS are trimmed from a field, and settings are often written `key = value`.
  const mayHoldBlanks = hereString
    ? given.has(SPACED | Trait.List)
    : command?.prefix.some((item) => /^IFS=["']?=["']?$/.test(values.facts.script.textOf(item)));
  const padded = command?.prefix.length && mayHoldBlanks ? Value.of(Trait.Padded, at) : Value.NOTHING;
  const isOneField = command?.prefix.length === 0 && given.isOnly(ONE_FIELD);
  const missing =
    isOneField && names[0] !== node
      ? Value.of(Trait.Empty, at, "may be empty, as the text that is read has too few fields")
      : given.only(Trait.Empty);
  const isLast = !flags.includes("a") && (names.length === 0 || names.at(-1) === node);
  const line =
    isLast && names.length === 1 && command ? streamThrough(producerFor(command), values)?.line : undefined;
  if (line?.isOnly(Trait.Path | WORD) && line.has(Trait.Path | Trait.Item)) return line;
  // Outside a loop, `read -d ''` takes in all the lines.
  if (isLast && command && hasOption(invocationOf(command), "d") && !aboveLoopOf(command))
    return Value.of(Trait.Output, at, "holds all the text that read takes in, which may be several lines").or(
      given.only(SEVERAL | SPACED),
    );
  // After `IFS=` the author has asked for the line as it is.
  const isVerbatim =
    names.length === 1 &&
    command?.prefix.some((item) => /^IFS=(""|'')?$/.test(values.facts.script.textOf(item)));
  if (isLast)
    return Value.of(isVerbatim ? Trait.Line | Trait.FileText : Trait.Line, at)
      .or(isVerbatim && line ? line.only(Trait.Padded) : Value.NOTHING)
      .or(given.only(SEVERAL | SPACED))
      .or(missing)
      .or(padded);
  // Text in sight may have fewer fields than there are names, and another IFS leaves blanks in a field.
  const isDoubtful =
    hereString !== undefined &&
    (names[0] !== node || command?.prefix.length !== 0 || !given.isOnly(~Trait.Empty));
  return Value.of(isDoubtful ? Trait.Line : Trait.Item | Trait.Outside, at)
    .or(given.only(Trait.Glob))
    .or(missing)
    .or(padded);
}

/** What the rows of a here-document show of the column that this name gets. */
function shownByTable({ node, command, flags }: Definition, values: Evaluator): Value {
  if (!command || flags.includes("a")) return Value.NOTHING;
  const loop = aboveLoopOf(command);
  const redirects = [...command.redirects, ...(loop?.type === "Redirected" ? loop.redirects : [])];
  const table = redirects.find((redirect) => redirect.type === "HereDoc");
  if (!table) return Value.NOTHING;

  const names: readonly Node[] = operandsOf(invocationOf(command));
  const column = names.indexOf(node);
  const ifs = command.prefix
    .map((item) => values.facts.script.textOf(item))
    .find((text) => text.startsWith("IFS="));
  const separator = ifs === undefined ? /\s+/ : /^IFS=["'\\]?([^\w"'$\\])["']?$/.exec(ifs)?.[1];
  if (column === -1 || (separator === undefined && names.length > 1)) return Value.NOTHING;
  const at = values.facts.placeOf(table);
  const rows = table.body.text
    .split("\n", MAX_ROWS)
    .filter((row) => /^\s*[^#\s]/.test(row) && !/[$`]/.test(row));
  const cells = rows.map((row) => {
    const fields = row.trim().split(separator ?? "\n");
    return joinSegments(
      [fields.slice(column, column === names.length - 1 ? undefined : column + 1).join(" ")],
      at,
    );
  });
  return Value.join(cells).only(SEVERAL | SPACED | Trait.Empty);
}

/** What holds the loop whose condition has this `read`. */
function aboveLoopOf(read: Command): Node | undefined {
  const loop = enclosing(read, "While");
  return loop && read.end <= loop.clause.end ? parentOf(loop) : undefined;
}

/** The stages in `… | while read f` and `while read f; do …; done < <(…)`. */
function producerFor(read: Command): readonly Node[] {
  const above = aboveLoopOf(read);
  if (above?.type === "Pipeline") return above.commands.filter(({ end }) => end <= read.pos);
  return producerGivenTo(above);
}

/** The stages in `< <(…)`. */
function producerGivenTo(node: Node | undefined): readonly Node[] {
  const redirect = node && inputRedirectionOf(node);
  const source =
    redirect?.type === "Redirect" && redirect.operator === "<" && redirect.target
      ? solePart(redirect.target)
      : undefined;
  return source?.type === "ProcessSubstitution" ? stagesOf(source) : [];
}
