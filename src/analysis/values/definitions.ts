import { type Assignment, type Word, parentOf } from "../../syntax/nodes.ts";
import { flatPartsOf, isParameter, parameterName, solePart } from "../../syntax/words.ts";
import { flowOf, neverRunsOn } from "../flow/index.ts";
import { type Definition, givesElements, variablesOf } from "../symbols/index.ts";
import { EVERY } from "./arguments.ts";
import { describedSetting } from "./described.ts";
import type { Evaluator, Segment } from "./evaluator.ts";
import { filled, lookedUp } from "./parameters.ts";
import { formatted } from "./printing.ts";
import { mappedInto, readInto } from "./reading.ts";
import { joinSegments } from "./text.ts";
import { Trait, Value } from "./value.ts";

/** The value that a definition gives its variable. An array's value is that of its elements. */
export function valueGivenBy(definition: Definition, previous: () => Value, values: Evaluator): Value {
  const { kind, node, value, flags } = definition;
  const at = values.facts.placeOf(node);
  if (flags.includes("i") && value) return Value.of(Trait.Integer, at);
  if (flags.includes("n")) return Value.of(Trait.Blind, at, "is a reference to another variable");
  switch (kind) {
    case "assignment":
    case "environment":
      return assigned(definition, previous, values);
    case "default":
      return filled(previous(), false).or(value?.type === "Word" ? values.ofWord(value) : Value.NOTHING);
    case "declaration":
      return /[aA]/.test(flags)
        ? Value.NOTHING
        : Value.of(definition.isLocal ? Trait.Empty : Trait.Unset, at);
    case "unset":
      return Value.of(Trait.Empty, at, "is removed by unset").or(
        node.type === "Word" && node.text.includes("[") ? previous() : uncovered(definition, values),
      );
    case "for":
      return loopedOver(definition, values);
    case "read":
      return readInto(definition, values);
    case "mapfile":
      return mappedInto(definition, values);
    case "getopts":
      return Value.of(Trait.Item | Trait.Outside, at);
    case "arithmetic":
      return Value.of(Trait.Integer, at);
    case "printf":
      return formatted(definition.command?.args.slice(2) ?? [], at, values, false);
    default: {
      const spelled = Value.of(Trait.Blind, at, "is set from a string");
      // `eval link=\$link_$n` reads a setting, whose name says as little as that of a command's output.
      return node.type === "Word" && /=["'\\]*\$\{?\w*["']?\$/.test(node.text)
        ? spelled.or(lookedUp(at))
        : spelled;
    }
  }
}

function assigned({ name, node, value, flags }: Definition, previous: () => Value, values: Evaluator): Value {
  if (!value || node.type !== "Assignment") return Value.NOTHING;
  const at = values.facts.placeOf(node);
  const elementsBefore = (): Value => previous().without(Trait.Unset);
  if (value.type === "ArrayValue") {
    const elements = Value.join(value.elements.map((word) => elementValue(word, values)));
    return node.append ? elements.or(elementsBefore().without(Trait.Empty)) : elements;
  }
  // `declare -A a='([k]=v)'` reads the string as the elements.
  if (/[aA]/.test(flags) && value.value.startsWith("("))
    return Value.of(Trait.Blind, at, "is set from a string");
  if (node.index) return values.ofWord(value).or(elementsBefore());

  const segments: Segment[] = values.segmentsOf(value);
  const grows = node.append === true || readsItself(value, name);
  const joined = joinSegments(node.append ? [previous(), ...segments] : segments, at);
  if (isDemanded(node, value, values)) return joined.without(Trait.Doubted);
  const separates = segments.some((segment) =>
    typeof segment === "string" ? /\s/.test(segment) : segment.has(Trait.Padded),
  );
  return grows && separates
    ? joined.or(Value.of(Trait.List, at, "is built up as a list"))
    : joined.or(describedSetting(node, values.facts));
}

/** After `x=$(which tool) || exit`, the search has found something. */
function isDemanded(assignment: Assignment, value: Word, { facts }: Evaluator): boolean {
  const command = parentOf(assignment);
  const list = command?.type === "Command" && !command.name ? parentOf(command) : undefined;
  if (list?.type !== "AndOr" || list.commands[0] !== command || list.operators.join() !== "||") return false;
  return solePart(value)?.type === "CommandExpansion" && neverRunsOn(list.commands[1], facts);
}

function elementValue(word: Word, values: Evaluator): Value {
  if (!/^\[.*\]\+?=/.test(word.text)) return values.ofFields(word);
  // The value in `[key]=value` is not split. The key is what stands before the first `=`.
  const segments = values.segmentsOf(word);
  const index = segments.findIndex((segment) => typeof segment === "string" && segment.includes("="));
  const first = segments[index];
  const start = typeof first === "string" ? first.slice(first.indexOf("=") + 1) : "";
  return joinSegments([start, ...segments.slice(index + 1)], values.facts.placeOf(word));
}

function readsItself(word: Word, name: string): boolean {
  const parts = flatPartsOf(word);
  return parts.length > 1 && parts.some((part) => isParameter(part) && parameterName(part) === name);
}

/** An element of an array or of `"$@"` is one thing, even with blanks in it. */
function loopedOver({ node }: Definition, values: Evaluator): Value {
  const flow = flowOf(values.facts);
  const asElements = (value: Value): Value =>
    // `"build all"` may be there to be split.
    value.has(Trait.Pair | Trait.Alike)
      ? value.recast(Trait.Argument, Trait.Outside).or(Value.of(Trait.Item, undefined))
      : value
          .recast(Trait.Argument, Trait.Item | Trait.Outside)
          .recast(Trait.Phrase | Trait.Blanks, Trait.Item | Trait.Line);
  const loop = parentOf(node);
  const words = loop?.type === "For" || loop?.type === "Select" ? loop.wordlist : undefined;
  if (!words) return asElements(values.ofArgument(flow.positionals.at.get(node), EVERY));
  return Value.join(
    words.map((word) => {
      const part = solePart(word);
      return part && isParameter(part) && givesElements(part, values.facts)
        ? asElements(values.ofFields(word))
        : values.ofFields(word);
    }),
  );
}

/** `unset` of a caller's local brings the global of that name back. */
function uncovered({ name, scope }: Definition, values: Evaluator): Value {
  const variables = variablesOf(values.facts);
  const definitions = variables.definitionsOf(name);
  if (!scope || variables.isLocalTo(name, scope) || !definitions.some(({ isLocal }) => isLocal))
    return Value.NOTHING;
  return Value.join(
    definitions.flatMap(({ scope: home, value }) =>
      !home && value?.type === "Word" ? values.ofWord(value) : [],
    ),
  );
}
