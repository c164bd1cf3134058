import { type Word, parentOf } from "../../syntax/nodes.ts";
import { isParameter, parameterName, flatPartsOf, solePart } from "../../syntax/words.ts";
import type { Facts } from "../facts.ts";
import { hasOption, invocationOf } from "../invocation.ts";
import type { Definition } from "../variables.ts";
import { EVERY, givesElements } from "./arguments.ts";
import { formatted } from "./printing.ts";
import { filled } from "./parameters.ts";
import { readInto } from "./reading.ts";
import { type Segment, joinSegments } from "./text.ts";
import { Trait, Value } from "./value.ts";

/** The value that a definition gives its variable. An array's value is that of its elements. */
export function valueGivenBy(definition: Definition, previous: () => Value, facts: Facts): Value {
  const { kind, node, value, flags } = definition;
  const { values } = facts;
  const at = facts.placeOf(node);
  if (flags.includes("i") && value) return Value.of(Trait.Integer, at);
  if (flags.includes("n")) return Value.of(Trait.Blind, at, "is a reference to another variable");
  switch (kind) {
    case "assignment":
    case "environment":
      return assigned(definition, previous, facts);
    case "default":
      return filled(previous(), false).or(value?.type === "Word" ? values.ofWord(value) : Value.NOTHING);
    case "declaration":
      return /[aA]/.test(flags)
        ? Value.NOTHING
        : Value.of(definition.isLocal ? Trait.Empty : Trait.Unset, at);
    case "unset":
      return Value.of(Trait.Empty, at, "is unset").or(
        node.type === "Word" && node.text.includes("[") ? previous() : Value.NOTHING,
      );
    case "for":
      return loopedOver(definition, facts);
    case "read":
      return readInto(definition, facts);
    case "mapfile": {
      // Without -t each element keeps its newline.
      const trims = definition.command !== undefined && hasOption(invocationOf(definition.command), "td");
      return Value.of(trims ? Trait.Line : Trait.Line | Trait.Padded, at);
    }
    case "getopts":
      return Value.of(Trait.Item | Trait.Outside, at);
    case "arithmetic":
      return Value.of(Trait.Integer, at);
    case "printf":
      return formatted(definition.command?.args.slice(2) ?? [], at, facts, false);
    default:
      return Value.of(Trait.Blind, at, "is set from a string");
  }
}

function assigned({ name, node, value }: Definition, previous: () => Value, facts: Facts): Value {
  if (!value || node.type !== "Assignment") return Value.NOTHING;
  const { values } = facts;
  const at = facts.placeOf(node);
  const elementsBefore = (): Value => previous().without(Trait.Unset);
  if (value.type === "ArrayValue") {
    const elements = Value.join(value.elements.map((word) => elementValue(word, facts)));
    return node.append ? elements.or(elementsBefore().without(Trait.Empty)) : elements;
  }
  if (node.index) return values.ofWord(value).or(elementsBefore());

  const segments: Segment[] = values.segmentsOf(value);
  const grows = node.append === true || readsItself(value, name);
  const joined = joinSegments(node.append ? [previous(), ...segments] : segments, at);
  const separates = segments.some((segment) =>
    typeof segment === "string" ? /\s/.test(segment) : segment.has(Trait.Padded),
  );
  return grows && separates ? joined.or(Value.of(Trait.List, at, "is built up as a list")) : joined;
}

function elementValue(word: Word, facts: Facts): Value {
  if (!/^\[.*\]\+?=/.test(word.text)) return facts.values.ofFields(word);
  // The value in `[key]=value` is not split. The key is what stands before the first `=`.
  const segments = facts.values.segmentsOf(word);
  const index = segments.findIndex((segment) => typeof segment === "string" && segment.includes("="));
  const first = segments[index];
  const start = typeof first === "string" ? first.slice(first.indexOf("=") + 1) : "";
  return joinSegments([start, ...segments.slice(index + 1)], facts.placeOf(word));
}

function readsItself(word: Word, name: string): boolean {
  const parts = flatPartsOf(word);
  return parts.length > 1 && parts.some((part) => isParameter(part) && parameterName(part) === name);
}

/** An element of an array or of `"$@"` is one thing, even with blanks in it. */
function loopedOver({ node }: Definition, facts: Facts): Value {
  const { values, flow } = facts;
  const asElements = (value: Value): Value =>
    value
      .recast(Trait.Argument, Trait.Item | Trait.Outside)
      .recast(Trait.Phrase | Trait.Blanks | Trait.Alike, Trait.Item | Trait.Line);
  const loop = parentOf(node);
  const words = loop?.type === "For" || loop?.type === "Select" ? loop.wordlist : undefined;
  if (!words) return asElements(values.arguments.at(flow.positionals.at.get(node), EVERY));
  return Value.join(
    words.map((word) => {
      const part = solePart(word);
      return part && isParameter(part) && givesElements(part, facts)
        ? asElements(values.ofFields(word))
        : values.ofFields(word);
    }),
  );
}
