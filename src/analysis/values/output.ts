import { type Command, type Node, type Redirection, type Word, parentOf } from "../../syntax/nodes.ts";
import { literalOf } from "../../syntax/words.ts";
import type { Output } from "../command-table.ts";
import type { Facts } from "../facts.ts";
import { type Invocation, hasOption, invocationOf, operandsOf } from "../invocation.ts";
import { type Segment, joinSegments } from "./text.ts";
import { type Origin, PLAIN, SEVERAL, Trait, type Traits, Value } from "./value.ts";

const TRAITS: Readonly<Record<Exclude<Output, "nothing" | "filter">, Traits>> = {
  path: Trait.Path | Trait.Outside,
  word: Trait.Item | Trait.Outside,
  integer: Trait.Integer,
  padded: Trait.Padded | Trait.Integer,
  line: Trait.Line,
  lines: Trait.Output,
  list: Trait.List,
};

/** What a piece of code prints. Undefined when it prints nothing. */
export function outputOf(node: Node | undefined, facts: Facts): Value | undefined {
  switch (node?.type) {
    case "Script":
    case "CompoundList":
      return inSequence(node.commands, node, facts);
    case "Statement":
      return outputOf(node.command, facts);
    case "Redirected":
      return divertsOutput(node.redirects) ? undefined : outputOf(node.command, facts);
    case "BraceGroup":
    case "Subshell":
    case "CaseItem":
      return outputOf(node.body, facts);
    case "Elif":
      return outputOf(node.then, facts);
    case "If":
      return inAlternatives([node.then, ...node.elif, node.else], node, facts);
    case "Case":
      return inAlternatives(node.items, node, facts);
    case "AndOr": {
      // `test … && echo -v` prints nothing when the test fails.
      const mayStop =
        node.operators.every((operator) => operator === "&&") &&
        /^(\[|test\b)/.test(facts.script.text.slice(node.pos, node.pos + 5));
      const printed = node.commands.flatMap((command) => outputOf(command, facts) ?? []);
      if (printed.length === 0) return undefined;
      if (printed.length > 1 && !node.operators.includes("||")) return severalLines(printed, node, facts);
      return Value.join(printed).or(mayStop ? Value.of(Trait.Empty, facts.placeOf(node)) : Value.NOTHING);
    }
    case "For":
    case "While":
    case "ArithmeticFor":
      return outputOf(node.body, facts) && listedBy("a loop", facts.placeOf(node));
    case "Pipeline": {
      let piped: Value | undefined;
      for (const stage of node.commands)
        piped = stage.type === "Command" ? outputOfCommand(stage, piped, facts) : outputOf(stage, facts);
      return piped;
    }
    case "Command":
      return outputOfCommand(node, undefined, facts);
    default:
      return undefined;
  }
}

function listedBy(what: string | undefined, at: Origin): Value {
  return Value.of(Trait.List | Trait.Output, at, `holds the list that ${what} prints`);
}

function inSequence(statements: readonly Node[], node: Node, facts: Facts): Value | undefined {
  const printed = statements.flatMap((statement) => outputOf(statement, facts) ?? []);
  return printed.length > 1 ? severalLines(printed, node, facts) : printed[0];
}

function severalLines(printed: readonly Value[], node: Node, facts: Facts): Value {
  return Value.join(printed)
    .only(SEVERAL)
    .or(Value.of(Trait.Output, facts.placeOf(node)));
}

function inAlternatives(arms: readonly (Node | undefined)[], node: Node, facts: Facts): Value | undefined {
  const printed = arms.map((arm) => outputOf(arm, facts));
  if (printed.every((value) => value === undefined)) return undefined;
  const silent = Value.of(Trait.Empty, facts.placeOf(node));
  const mayMatchNothing =
    node.type === "Case" && !node.items.some(({ pattern }) => pattern.some(({ text }) => text === "*"));
  return Value.join(printed.map((value) => value ?? silent)).or(mayMatchNothing ? silent : Value.NOTHING);
}

/** Whether standard output goes to a file or to another descriptor. */
export function divertsOutput(redirects: readonly Redirection[]): boolean {
  return redirects.some(
    ({ operator, descriptor }) =>
      operator.includes(">") &&
      (!descriptor || (descriptor.type === "FileDescriptor" && descriptor.value === 1)),
  );
}

function outputOfCommand(command: Command, piped: Value | undefined, facts: Facts): Value | undefined {
  const at = facts.placeOf(command);
  if (!command.name) return command.redirects.length > 0 ? Value.of(Trait.Output, at) : undefined;
  if (divertsOutput(command.redirects)) return undefined;
  const callees = facts.functions.calledBy(command);
  if (callees.length > 0)
    return Value.join(callees.map(({ node, facts: home }) => home.values.printedBy(node, facts)));

  const invocation = invocationOf(command);
  const { name, traits, args } = invocation;
  const prints = traits?.prints ?? "lines";
  if (name === "echo" || name === "printf") return printed(invocation, command, facts);
  if (prints === "nothing") return undefined;
  if (prints === "filter") return filtered(invocation, piped, command, facts);
  if (name === "date" && args.some(({ text }) => /^["']?\+\S*$/.test(text) && !/%[cernktl]/.test(text)))
    return Value.of(TRAITS.word, at);
  if (name === "uname" && hasOption(invocation, "av")) return Value.of(Trait.Line, at);
  if (name === "id" && (hasOption(invocation, "G") || !hasOption(invocation, "ug")))
    return Value.of(Trait.List, at);
  if (name === "hostname" && hasOption(invocation, "AIi")) return Value.of(Trait.List, at);
  if (name === "wc" && operandsOf(invocation).length > 0) return Value.of(Trait.Line | Trait.Padded, at);
  if (name === "pkg-config" && args.some(({ text }) => /^--(variable|modversion)/.test(text)))
    return Value.of(Trait.Line, at);
  if (name === "xargs") return Value.of(Trait.Output, at).or(piped?.only(Trait.List) ?? Value.NOTHING);
  if (prints === "list") return listedBy(name, at);
  if (prints !== "path") return Value.of(TRAITS[prints], at);

  // `dirname` and its like print a line for each operand, and keep a glob.
  const given = operandsOf(invocation).filter((word) => word.type === "Word");
  const several = given.length > (name === "basename" && !hasOption(invocation, "as") ? 2 : 1);
  const [operand] = given;
  const inherited =
    operand && name !== "mktemp" ? facts.values.ofWord(operand).only(Trait.Glob) : Value.NOTHING;
  return several ? Value.of(Trait.List, at) : Value.of(TRAITS.path, at).or(inherited);
}

function printed({ name, args }: Invocation, command: Command, facts: Facts): Value | undefined {
  const at = facts.placeOf(command);
  const words = args.filter((word): word is Word => word.type === "Word");
  const segmentsOf = (word: Word): Segment[] => facts.values.segmentsOf(word);
  if (name === "echo") {
    const shown = words.slice(
      Math.max(
        0,
        words.findIndex(({ text }) => !/^-[neE]+$/.test(text)),
      ),
    );
    const value = joinSegments(
      shown.flatMap((word, index) => (index > 0 ? [" ", ...segmentsOf(word)] : segmentsOf(word))),
      at,
    );
    const escapesBlank = shown.some(({ text }) => /\\[nt]/.test(text));
    return escapesBlank ? value.or(Value.of(Trait.List, at)) : value;
  }
  const [first, ...rest] = words[0]?.text === "--" ? words.slice(1) : words;
  if (first?.text === "-v") return undefined;
  const format = literalOf(first)
    ?.replace(/\\n$/, "")
    .replaceAll(/\\[nt]/g, "\n");
  if (format === undefined) return Value.of(Trait.Output, at);
  const pieces = format.split(/(%[-+ #\d.]*[a-zA-Z])/);
  const slots = pieces.length >> 1;
  if (
    rest.length > slots ||
    rest.some(({ text }) => /\$\{?[@*]|\[[@*]\]|^[$`]/.test(text) && !/%\d*[dx]/.test(format))
  ) {
    return Value.of(rest.length > slots ? Trait.List : Trait.Output, at);
  }
  const segments = pieces.flatMap((piece, index): Segment[] => {
    const word = rest[index >> 1];
    if (index % 2 === 0 || !word) return index % 2 === 0 ? [piece] : [];
    if (/^%-?[1-9]/.test(piece)) return [Value.of(Trait.Padded | Trait.Outside, at)];
    return /[diuxXo]$/.test(piece) ? [Value.of(Trait.Word, at)] : segmentsOf(word);
  });
  return joinSegments(segments, at);
}

/** What `sed`, `cut`, `head` and their like make of what is piped into them. */
function filtered(invocation: Invocation, piped: Value | undefined, command: Command, facts: Facts): Value {
  const at = facts.placeOf(command);
  const { name } = invocation;
  const text = invocation.args.map((argument) => argument.text).join(" ");
  const hereString = command.redirects.find((redirect) => redirect.type === "HereString")?.target;
  const input = piped ?? (hereString ? facts.values.ofWord(hereString) : Value.of(Trait.Output, at));
  if (input.traits === 0) return input;

  if ((name === "head" || name === "tail") && /(^|\s)-(n ?)?1(\s|$)/.test(text)) {
    const pipeline = parentOf(command);
    const listsPaths =
      pipeline?.type === "Pipeline" && /^(ls|find|pgrep)\b(?! -\w*l)/.test(facts.script.textOf(pipeline));
    return Value.of(listsPaths ? TRAITS.path : Trait.Line, at);
  }
  if (name?.endsWith("grep")) {
    if (hasOption(invocation, "c")) return Value.of(TRAITS.word, at);
    if (hasOption(invocation, "lL")) return listedBy(name, at);
    return input.only(SEVERAL).or(Value.of(Trait.Output, at));
  }
  const picksField =
    name === "cut"
      ? /-d ?["'] ["'] -f ?"?(\d+|\$\S+)$/.test(text)
      : /^'\{ ?print \$(\d+|NF);? ?\}'$/.test(text);
  if (picksField && !input.has(Trait.Output)) return Value.of(Trait.Line, at).or(input.only(Trait.Glob));
  const deletes = name === "tr" && hasOption(invocation, "d");
  const addsBlanks =
    name === "tr"
      ? !deletes && /( |\\[nt]|\\012)["']?$/.test(text)
      : name === "sed" && /s(.).*\1.*( |\\n).*\1/.test(text);
  if (addsBlanks && name === "tr") return Value.of(Trait.List, at, "holds the list that tr makes");
  if (addsBlanks || input.has(Trait.Output)) return input.only(SEVERAL).or(Value.of(Trait.Output, at));
  const kept = input.only(
    SEVERAL | Trait.Path | Trait.NamedOne | (name === "sed" || name === "tr" ? Trait.Item : 0),
  );
  const wasOneWord = input.has(PLAIN | Trait.Item) && !name?.endsWith("awk");
  return kept.or(Value.of(wasOneWord || input.has(Trait.Path) ? Trait.Outside : Trait.Line, at));
}
