import { SPECIAL_VARIABLES } from "../../knowledge/variables.ts";
import type { ParameterExpansionPart, Word } from "../../syntax/nodes.ts";
import { isSingular, senseOfName, wordSet } from "../symbols/index.ts";
import {
  type Origin,
  PLAIN,
  SEVERAL,
  SPACED,
  Trait,
  type Traits,
  UNSEEN,
  Value,
  isOnePath,
} from "./value.ts";

const INTEGERS = wordSet(SPECIAL_VARIABLES.integer);
const PATHS = wordSet(SPECIAL_VARIABLES.path);
const ITEMS = wordSet(SPECIAL_VARIABLES.word);

/** What a parameter holds when the script has not set it. */
export function inheritedTraits(name: string): Traits {
  if (INTEGERS.has(name)) return Trait.Integer;
  if (PATHS.has(name)) return Trait.Path | Trait.Outside;
  if (ITEMS.has(name)) return Trait.Item | Trait.Outside;
  return name === "OPTARG" ? Trait.Required : Trait.Unset;
}

/** A name is evidence about a value that cannot be seen, and that evidence goes along with a copy. */
export function withNameEvidence(value: Value, name: string, at: Origin): Value {
  const sense = value.has(UNSEEN) ? senseOfName(name) : undefined;
  if ((sense === "list" || sense === "glob") && !isOnePath(value))
    return value.or(
      Value.of(Trait.NamedList, at, `takes its value from ${name}, whose name suggests several words`),
    );
  return isSingular(sense) ? value.or(Value.of(Trait.NamedOne, at)) : value;
}

/** The value of a variable whose name is computed. */
export function lookedUp(at: Origin): Value {
  const text = "is read from a variable whose name is computed, and may be several words";
  return Value.of(Trait.Outside | Trait.Output, at, text);
}

/** The value once it is known not to be empty. */
export function filled(value: Value, demanded: boolean): Value {
  const present = value
    .without(Trait.Empty | Trait.Omitted | Trait.Doubted)
    .recast(Trait.Unset, Trait.Outside);
  return present.recast(Trait.Argument, demanded ? Trait.Required : Trait.Outside);
}

/** The value on the path where a test found it empty. */
export function doubted(value: Value, at: Origin): Value {
  return value.has(UNSEEN) ? value.or(Value.of(Trait.Doubted, at)) : value;
}

/** What `${x…}` makes of the value of `x`. */
export function afterOperation(
  part: ParameterExpansionPart,
  value: Value,
  at: Origin,
  ofWord: (word: Word) => Value,
): Value {
  const { operation } = part;
  switch (operation?.type) {
    case undefined:
      return value;
    case "Default": {
      const { operator, operand } = operation;
      if (operator.endsWith("+")) return ofWord(operand).or(Value.of(Trait.Empty, at));
      const kept = operator.startsWith(":") ? Value.NOTHING : value.only(Trait.Empty);
      if (operator.endsWith("?")) return filled(value, true).or(kept);
      return filled(value, false).recast(Trait.Blind, Trait.Outside).or(kept).or(ofWord(operand));
    }
    case "Replace": {
      const replacement = ofWord(operation.replacement);
      if (replacement.has(SPACED | SEVERAL))
        return value.or(Value.of(Trait.List, at, "gains blanks from its replacement"));
      // `"${a[@]/$x}"` deletes an element by emptying it.
      if (operation.replacement.text === "" && /^[@*]$/.test(part.index?.text ?? part.parameter))
        return value.or(Value.of(Trait.Empty, at));
      const removesBlanks =
        operation.operator === "//" &&
        /^(["']? ["']?|\\ |\[\[:(space|blank):\]\])$/.test(operation.pattern.text);
      return removesBlanks ? cut(value.recast(Trait.List | SPACED, Trait.Item), at) : cut(value, at);
    }
    case "Remove": {
      // `${f##*/}`, `${f%/*}`, `${f%.*}` and `${ref#refs/tags/}` take a path apart.
      const takesPath = /^((\*|[\w/]+)\/v?|\/\*|\.\*|\*\.|\/|\.\w+(\.\w+)?)$/.test(operation.operand.text);
      if (takesPath && value.traits !== 0) return cut(value, at, Trait.Outside).or(Value.of(Trait.Path, at));
      // What follows the colon in `key: value` starts with a blank.
      const splitsPair = /^(\*[:=,]|[:=,]\*)$/.test(operation.operand.text) && value.has(SPACED | Trait.List);
      // A line of text is often `Key: value` or `key = value`, or has blanks before its comment.
      const leavesBlanks =
        /^((\*|[A-Za-z][\w-]*):|\*=|["'\\]?#["']?\*)$/.test(operation.operand.text) &&
        value.has(Trait.Line | Trait.Output);
      return splitsPair || leavesBlanks ? value.or(Value.of(Trait.Padded, at)) : cut(value, at);
    }
    case "CaseModification":
      return value;
    case "Slice":
      return part.parameter === "@" || part.parameter === "*" || /^[@*]$/.test(part.index?.text ?? "")
        ? value
        : cut(value, at);
    default:
      return Value.of(Trait.Outside, at);
  }
}

/** A piece of a word in sight may be nothing at all, so it no longer counts as seen. */
function cut(value: Value, at: Origin, gained: Traits = Trait.Outside | Trait.Doubted): Value {
  return value.has(PLAIN) || value.isOnly(Trait.Item | Trait.Outside | Trait.NamedOne)
    ? value.or(Value.of(gained, at, "may be cut down to nothing"))
    : value;
}
