import type { CommandTraits, Output } from "../../knowledge/commands/schema.ts";
import { descriptorOf, divertsOutput, inputRedirectionOf } from "../../syntax/control.ts";
import type { Command, CommandArgument } from "../../syntax/nodes.ts";
import { expandsToEachElement, isPattern } from "../../syntax/word-pieces.ts";
import { flatPartsOf, isPlainParameter, parameterName, partsOf, solePart } from "../../syntax/words.ts";
import { functionsOf } from "../calls/index.ts";
import { type Invocation, filesOf, invocationOf, shapeOf } from "../commands/index.ts";
import { excerpt } from "../reason.ts";
import { senseOfName } from "../symbols/index.ts";
import type { Evaluator } from "./evaluator.ts";
import { afterLauncher, filtered } from "./filters/filter.ts";
import { echoed, filledIn, formatted } from "./printing.ts";
import { type Stream, WORD, anyText, listedBy, multiplied, oneLine, streamOf } from "./stream.ts";
import { type Origin, SEVERAL, SPACED, Trait, type Traits, Value } from "./value.ts";

const PATH = Trait.Path | Trait.Outside;
const ROW = Trait.Line | Trait.Blanks;

/** How many lines, and what each holds. */
const STREAMS: Readonly<Record<Exclude<Output, "nothing" | "filter">, readonly [Stream["count"], Traits]>> = {
  path: ["one", PATH],
  word: ["one", WORD],
  integer: ["one", Trait.Integer],
  padded: ["one", Trait.Padded | Trait.Integer],
  line: ["one", Trait.Line],
  row: ["one", ROW],
  lines: ["several", Trait.Line],
  rows: ["several", ROW],
  paths: ["list", PATH],
  names: ["list", WORD],
  list: ["list", Trait.Line],
};

/** What one simple command prints, given what is piped into it. Undefined when it prints nothing. */
export function streamFrom(
  command: Command,
  piped: Stream | undefined,
  values: Evaluator,
): Stream | undefined {
  const at = values.facts.placeOf(command);
  if (!command.name)
    return command.redirects.length > 0 ? { ...anyText("$(<…)", at), isFileText: true } : undefined;
  if (divertsOutput(command.redirects)) return undefined;
  const invocation = invocationOf(command);
  const name = invocation.name ?? "a command";
  const callees = functionsOf(values.facts).calledBy(command);
  if (callees.length > 0)
    return streamOf(Value.join(callees.map((callee) => values.printedBy(callee))), name, at);

  const { traits, args } = invocation;
  if (!traits) return anyText(excerpt(name), at);
  if (traits.prints === "nothing") return undefined;
  if (traits.language === "echo") return streamOf(echoed(args, at, values), "a command", at);
  if (traits.language === "printf") return streamOf(formatted(args, at, values, true), name, at);
  if (traits.prints !== "filter")
    return forEachOperand(described(command, traits, values), invocation, values);

  const hereString = command.redirects.find((redirect) => redirect.type === "HereString")?.target;
  const given = hereString ? streamOf(values.ofWord(hereString), "a command", at) : piped;
  const files = traits.input === "bare" ? filesOf(invocation) : [];
  const readsFiles = files.some((file) => shapeOf(file) !== "-");
  const isFileText = readsFiles || inputRedirectionOf(command)?.type === "Redirect";
  const input = (isFileText ? undefined : given) ?? {
    ...anyText(name, at),
    isFileText,
    hasSeveralParts: areSeveral(files),
  };
  // Nothing is known yet of what it is given; the solver will come back.
  if (input.line.traits === 0) return input;
  const step = { invocation, name, input, at };
  return forEachOperand(
    traits.launchesAfter === 0 ? afterLauncher(step) : filtered(step),
    invocation,
    values,
  );
}

/** Whether these words stand for more than one file, or for one with a record on each line. */
function areSeveral(words: readonly CommandArgument[]): boolean {
  const [first] = words;
  if (words.length > 1) return true;
  if (first?.type !== "Word") return false;
  return (
    partsOf(first).some(isPattern) ||
    flatPartsOf(first).some(expandsToEachElement) ||
    /\.(jsonl|ndjson)$/.test(first.value)
  );
}

/** What the table says of a command that does not work on its input. */
function described(command: Command, traits: CommandTraits, values: Evaluator): Stream {
  const invocation = invocationOf(command);
  const at = values.facts.placeOf(command);
  const { name = "", args, operands, options } = invocation;
  const line = traits.language === "expr" ? matchedBy(args, at, values) : filledIn(invocation, at);
  if (line) return oneLine(line, name, at);

  const prints = (operands.length > 0 ? traits.printsOfOperands : undefined) ?? traits.prints;
  if (prints === undefined || prints === "nothing" || prints === "filter") {
    const text = anyText(name, at);
    return {
      ...text,
      line: Value.join([text.line, ...invocation.launched.map((inner) => paddingBy(inner, at))]),
    };
  }
  if (traits.printsOneLine) return oneLine(listedBy(name, at), name, at);
  const [count, each] = STREAMS[prints];
  const isRow = each === ROW || (traits.printsFor === "option" && options.length > 1);
  const extras = [
    isRow
      ? Value.of(Trait.Blanks, at, `holds the fields that ${name} prints`).or(Value.of(Trait.Line, at))
      : Value.of(each, at),
    paddingBy(invocation, at),
    (!traits.complains || hidesErrors(command)) &&
      traits.mayFindNothing &&
      Value.of(Trait.Doubted, at, traits.mayFindNothing),
    // `dirname "$glob"` is still a glob.
    traits.printsOperand && operands[0]?.type === "Word" && values.ofWord(operands[0]).only(Trait.Glob),
  ];
  return { count, line: Value.join(extras.filter((extra) => extra instanceof Value)), by: name, at };
}

function paddingBy({ name, traits }: Invocation, at: Origin): Value {
  return traits?.pads
    ? Value.of(Trait.Padded, at, `is padded with blanks by ${name}, which quotes would keep`)
    : Value.NOTHING;
}

function hidesErrors({ redirects }: Command): boolean {
  return redirects.some((redirect) => descriptorOf(redirect) === 2);
}

/** `dirname a b` and `grep -c x *.c` print a line for each operand. */
function forEachOperand(stream: Stream, invocation: Invocation, values: Evaluator): Stream {
  const { name = "", traits, operands, roles } = invocation;
  if (!traits || (traits.printsFor !== "operand" && !traits.printsOfOperands)) return stream;
  const subjects = operands.filter((word) => roles.get(word) !== "pattern" && !shapeOf(word).includes("%"));
  const [first] = subjects;
  const list: Stream = { ...stream, count: "list", by: name };
  if (areSeveral(subjects) || traits.pluralOperand?.test(shapeOf(first))) return list;
  const part = first?.type === "Word" ? solePart(first) : undefined;
  if (!part) return stream;
  const given = values.ofPart(part);
  const isNamedList =
    isPlainParameter(part) && senseOfName(parameterName(part)) === "list" && !traits.findsCommand;
  if (isNamedList || given.has(Trait.List)) return list;
  return given.has(Trait.FileText) && given.has(Trait.Output) ? multiplied(stream, name, stream.at) : stream;
}

/** `expr "$x" : '…\(…\)'` prints a piece of `x`, which is a list if `x` is. */
function matchedBy(args: readonly CommandArgument[], at: Origin, values: Evaluator): Value | undefined {
  if (!args.map(shapeOf).some((shape) => shape === "substr" || /\\\(.*\\\)/.test(shape))) return undefined;
  const subject = args.find((word) => !/^(match|substr)$/.test(shapeOf(word)));
  const given = subject?.type === "Word" ? values.ofWord(subject) : Value.NOTHING;
  return given
    .only(SEVERAL | SPACED | Trait.Path | Trait.Line | Trait.Output)
    .or(Value.of(Trait.Outside, at));
}
