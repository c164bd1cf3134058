import {
  type Command,
  type CommandArgument,
  type FunctionNode,
  type ParameterPart,
  type Word,
  enclosing,
} from "../../syntax/nodes.ts";
import {
  commandName,
  expandsToList,
  isParameter,
  isQuoted,
  literalOf,
  parameterName,
  partsOf,
} from "../../syntax/words.ts";
import { functionsOf, outsideCallsOf, quotedWordsGivenTo } from "../calls/index.ts";
import { firstNewArgument } from "../commands/index.ts";
import type { Facts } from "../facts.ts";
import { type Reach, flowOf } from "../flow/index.ts";
import { optionsOf } from "../state/index.ts";
import { type Scope, scopeOf } from "../symbols/index.ts";
import { describedArgument, describedOptionValue } from "./described.ts";
import type { Evaluator } from "./evaluator.ts";
import { doubted, filled } from "./parameters.ts";
import { Cell, solve } from "./solver.ts";
import { joinSegments } from "./text.ts";
import { ABSENT, PLAIN, SEVERAL, Trait, Value, isOneArgument } from "./value.ts";

/** Asks for each of the arguments that there are, as `"$@"` does. */
export const EVERY = 0;
/** Asks for one argument whose number is not known, and which may not be there. */
const ANY = -1;
/** A `shift` in a loop counts up without end, so higher numbers are all `ANY`. */
const MAX_NUMBER = 12;
/** The callers of a library's `log` lead to all the rest of it, and each script that sources it would pay for that. */
const MAX_SOURCED_CALLS = 12;

/** Whether the word may become any number of words: a glob, a brace list, `"$@"`, or an unquoted expansion. */
function variesInCount(word: CommandArgument): "no" | "if split" | "yes" {
  let varies: "no" | "if split" = "no";
  for (const part of word.type === "Word" ? partsOf(word) : []) {
    if (part.type === "Glob" || part.type === "BraceExpansion" || part.type === "ExtendedGlob") return "yes";
    const inner = part.type === "DoubleQuoted" ? part.parts : [part];
    if (
      inner.some(
        (piece) =>
          isParameter(piece) && expandsToList(piece) && (piece === part || !piece.text.includes("*")),
      )
    )
      return "yes";
    if (isParameter(part) || part.type === "CommandExpansion") varies = "if split";
  }
  return varies;
}

function isHandedOn(part: ParameterPart): boolean {
  return isQuoted(part) && !enclosing(part, "Assignment");
}

/** The values of positional parameters: from the callers of a function, through `shift` and `set`. */
export class Arguments {
  readonly #facts: Facts;
  readonly #values: Evaluator;
  readonly #cells = new Map<object, Cell[]>();

  constructor(values: Evaluator) {
    this.#facts = values.facts;
    this.#values = values;
  }

  ofPart(part: ParameterPart): Value {
    const number = Number(parameterName(part)) || EVERY;
    const reach = flowOf(this.#facts).reachOf(part);
    const value = this.at(reach, number);
    if (!value.has(Trait.Argument)) return value;
    // The search is made only where the script's own arguments are split or joined, not where they are handed on.
    if (number === EVERY)
      return isHandedOn(part) || scopeOf(part) ? value : value.or(this.#listsGivenToScript());
    // In `case $1 in -o) out=$2` the argument is the option's value. Under `set -u` its absence ends the script.
    const isOptionValue =
      number === 2 &&
      /^"?\$\{?1\b/.test(enclosing(part, "Case")?.word.text ?? "") &&
      /^["']?-/.test(enclosing(part, "CaseItem")?.pattern[0]?.text ?? "");
    const isPlain = part.type === "SimpleExpansion" || !part.operation;
    // `dir=$1` may come before the check of `$#`.
    const isCheckedLater =
      reach?.kind === "start" &&
      enclosing(part, "Assignment") !== undefined &&
      flowOf(this.#facts).positionals.demandedIn(reach.scope) >= number;
    const demanded =
      isOptionValue ||
      isCheckedLater ||
      (isPlain && optionsOf(this.#facts).switchesOf("nounset").at(-1)?.on === true);
    if (!demanded) return value;
    const required = value.recast(Trait.Argument, Trait.Required);
    return isOptionValue ? required.or(describedOptionValue(part, this.#facts)) : required;
  }

  /** The lists that other files pass to the script as one argument. They can only hold a fix back. */
  #listsGivenToScript(): Value {
    return this.#read(this.#facts.script.root, EVERY, () => {
      const given = this.#facts
        .once(quotedWordsGivenTo)
        .map((word) =>
          "facts" in word
            ? this.#values.inFile(word.facts).ofWord(word.node)
            : joinSegments([literalOf(word.node) ?? ""], word.at),
        );
      return Value.join(given).recast(Trait.Alike, Trait.List).only(SEVERAL);
    });
  }

  at(reach: Reach | undefined, wanted: number): Value {
    if (!reach) return Value.of(Trait.Argument, undefined);
    const number = wanted > MAX_NUMBER ? ANY : wanted;
    const isJoin = reach.kind === "merge" || reach.kind === "start";
    return this.#read(reach, number, () => this.#compute(reach, number), isJoin);
  }

  #read(key: object, number: number, compute: () => Value, isJoin = false): Value {
    let cells = this.#cells.get(key);
    if (!cells) this.#cells.set(key, (cells = []));
    return solve((cells[number - ANY] ??= new Cell(compute, isJoin)));
  }

  #compute(reach: Reach, number: number): Value {
    switch (reach.kind) {
      case "merge":
        return Value.join(reach.inputs.map((input) => this.at(input, number)));
      case "guard": {
        const { known, demanded, previous } = reach;
        if (number <= 0) return this.at(previous, number);
        // An argument that is there may still be an empty string, so only its absence is ruled out.
        const value =
          known.count >= number
            ? this.at(previous, number)
                .recast(Trait.Argument, Trait.Required)
                .without(Trait.Omitted | Trait.Doubted)
            : this.at(previous, number);
        return known.filled.has(String(number)) ? filled(value, demanded) : value;
      }
      case "failed": {
        const value = this.at(reach.previous, number);
        const isMissing =
          number > 0 && (reach.known.count >= number || reach.known.tested.has(String(number)));
        return isMissing && value.has(Trait.Argument) ? doubted(value, this.#facts.placeOf(reach.at)) : value;
      }
      case "arguments":
        return this.#afterCommand(reach.command, reach.previous, number);
      case "start":
        return this.#passedTo(reach.scope, number);
      default:
        return Value.NOTHING;
    }
  }

  #afterCommand(command: Command, previous: Reach, number: number): Value {
    const name = commandName(command);
    if (name === "set") return this.#among(command, command.args.slice(firstNewArgument(command)), number);
    if (name !== "shift") return Value.of(Trait.Argument, this.#facts.placeOf(command));
    const by = command.args.length === 0 ? 1 : Number(literalOf(command.args[0]));
    if (number <= 0) return this.at(previous, number);
    return this.at(previous, Number.isInteger(by) ? number + by : ANY);
  }

  #passedTo(scope: Scope, number: number): Value {
    const functions = functionsOf(this.#facts);
    const described = number > 0 ? describedArgument(number, scope, this.#facts) : Value.NOTHING;
    const unseen = Value.of(Trait.Argument, scope && this.#facts.placeOf(scope.name)).or(described);
    if (!scope) return unseen;
    if (this.#facts.isRelated && functions.callsOf(scope).length > MAX_SOURCED_CALLS) {
      const text = `may be anything that ${scope.name.value} is given, by too many callers to follow`;
      return unseen.or(Value.of(Trait.List | Trait.Omitted, this.#facts.placeOf(scope.name), text));
    }
    // With a cell for each call, news of one argument does not have all the other calls read again.
    const passed = Value.join(functions.callsOf(scope).map((call) => this.passedBy(call, number)));
    const outside = outsideCallsOf(scope, this.#facts);
    const all = passed.or(Value.join(outside.items.map((call) => this.#values.passedBy(call, number))));
    if (!functions.hasUnseenCallers(scope)) return all;
    if (outside.complete) return all.or(described);
    return all.or(this.#read(scope, number, () => this.#handedOn(scope, number))).or(unseen);
  }

  passedBy(call: Command, number: number): Value {
    return this.#read(call, number, () => this.#among(call, call.args, number));
  }

  /** `retry 3 fetch "-a -b"` shows what the function may get, though not in which place. */
  #handedOn(scope: FunctionNode, number: number): Value {
    const functions = functionsOf(this.#facts);
    const values = functions
      .mentionsOf(scope)
      .slice(0, MAX_NUMBER)
      .map((command) => {
        const after = functions.wordsAfterName(scope, command);
        return after.length > 0 ? this.#among(command, after, number) : Value.NOTHING;
      });
    return Value.join(values);
  }

  /** The value of one of the words that these arguments become. */
  #among(command: Command, args: readonly CommandArgument[], number: number): Value {
    const values = this.#values;
    const at = this.#facts.placeOf(command);
    const words = args.filter((word): word is Word => word.type === "Word");
    const fieldsFrom = (index: number): Value =>
      Value.join(
        words.slice(index).map((word) => {
          const isCalledWith = variesInCount(word) === "if split" && commandName(command) !== "set";
          return isCalledWith && isOneArgument(values.ofWord(word))
            ? values.ofWord(word)
            : values.ofFields(word);
        }),
      );
    if (number === EVERY) return fieldsFrom(0);
    const omitted = Value.of(
      Trait.Omitted,
      at,
      commandName(command) === "set" ? "may not be set" : undefined,
    );
    // Words in sight say what the argument is, but not that it is there.
    const oneOf = (fields: Value): Value =>
      fields
        .or(Value.of(Trait.Argument, at))
        .or(fields.has(PLAIN | Trait.Path | Trait.Item) ? omitted : Value.NOTHING);
    if (number === ANY) return oneOf(fieldsFrom(0).recast(Trait.Item, Trait.Outside));

    let shifted = Value.NOTHING;
    for (const [index, word] of words.slice(0, number).entries()) {
      const varies = variesInCount(word);
      if (varies === "no") continue;
      const split = varies === "yes" ? undefined : values.ofWord(word);
      if (!split || split.has(Trait.List | Trait.Code | Trait.Glob | Trait.Phrase | Trait.Blanks))
        return oneOf(fieldsFrom(index).recast(Trait.Item, Trait.Outside));
      if (split.has(ABSENT)) shifted = fieldsFrom(index).or(omitted);
    }
    const word = words[number - 1];
    if (!word) return omitted;
    const value = values.ofWord(word).or(shifted);
    return value.has(Trait.Argument | Trait.Unset | Trait.Blind) ||
      !value.has(Trait.Outside | Trait.Blanks | Trait.Phrase)
      ? value
      : value.or(Value.of(Trait.Required, at));
  }
}
