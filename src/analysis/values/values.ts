import type { Command, ParameterPart, Word, WordPart } from "../../syntax/nodes.ts";
import { offsetsOf } from "../../syntax/occurrences.ts";
import {
  expandsToList,
  isParameter,
  isPositional,
  parameterName,
  partsOf,
  solePart,
} from "../../syntax/words.ts";
import { type Callee, functionsOf } from "../calls/index.ts";
import type { Facts, Site } from "../facts.ts";
import { type Reach, flowOf } from "../flow/index.ts";
import { filesLoadedUnseen, isLibrary, relatedFilesOf, sourcesOf } from "../project/index.ts";
import { ifsChangeAt, optionsOf } from "../state/index.ts";
import { type Scope, givesElements, scopeOf, senseOfName, variablesOf } from "../symbols/index.ts";
import { Arguments } from "./arguments.ts";
import { valueGivenBy } from "./definitions.ts";
import { describedOptionValue } from "./described.ts";
import type { Evaluator, Segment } from "./evaluator.ts";
import { outputOf } from "./output.ts";
import {
  afterOperation,
  doubted,
  filled,
  inheritedTraits,
  lookedUp,
  withNameEvidence,
} from "./parameters.ts";
import { Cell, solve } from "./solver.ts";
import { joinSegments } from "./text.ts";
import { SEVERAL, SPACED, Trait, UNSEEN, Value, isOneField, isSetSometimes } from "./value.ts";

const MAX_SETTERS = 8;

/** What each word and each expansion in a script may hold. */
class Values implements Evaluator {
  readonly facts: Facts;
  readonly #arguments: Arguments;
  readonly #cells = new Map<object, Cell>();

  constructor(facts: Facts) {
    this.facts = facts;
    this.#arguments = new Arguments(this);
  }

  ofWord(word: Word): Value {
    return joinSegments(this.segmentsOf(word), this.facts.placeOf(word));
  }

  ofFields(word: Word): Value {
    const at = this.facts.placeOf(word);
    const sole = solePart(word);
    if (
      sole &&
      isParameter(sole) &&
      givesElements(sole, this.facts) &&
      (sole === word.parts?.[0] || !sole.text.includes("*"))
    ) {
      const elements = this.ofPart(sole);
      return elements.has(UNSEEN)
        ? elements.without(Trait.Unset).or(Value.of(Trait.Item | Trait.Outside, at))
        : elements;
    }
    const parts = partsOf(word);
    // Under `set -f` a glob stays as it is, to be expanded later.
    const globs = optionsOf(this.facts).mayBeOn("noglob", word)
      ? this.ofWord(word).only(Trait.Glob)
      : Value.NOTHING;
    if (parts.some(({ type }) => type === "Glob" || type === "ExtendedGlob"))
      return Value.of(Trait.Path | Trait.Outside, at).or(globs);
    if (/^\{-?\d+\.\.-?\d+(\.\.\d+)?\}$/.test(word.text)) return Value.of(Trait.Integer, at);
    const value = this.ofWord(word);
    if (!parts.some((part) => isParameter(part) || part.type === "CommandExpansion"))
      return isOptional(value, sole) ? value.or(Value.of(Trait.Empty, at)) : value;
    if (value.traits === 0 || isOneField(value)) return value;
    // Under another IFS, blanks that the text shows stay inside the fields.
    const keepsBlanks = !value.has(Trait.Output) && ifsChangeAt(word, this.facts) !== undefined;
    const kept = value.only(Trait.Path | (keepsBlanks ? Trait.List | Trait.Code | SPACED : 0));
    return kept.or(globs).or(Value.of(Trait.Item | Trait.Outside, at));
  }

  segmentsOf(word: Word): Segment[] {
    const segments: Segment[] = [];
    const add = (part: WordPart): void => {
      if (part.type === "DoubleQuoted" || part.type === "LocaleString") part.parts.forEach(add);
      else if ("value" in part) segments.push(part.value);
      else if (part.type === "BraceExpansion" || part.type === "ExtendedGlob") segments.push(part.text);
      else if (isParameter(part) && givesElements(part, this.facts))
        segments.push(
          this.ofPart(part)
            .only(SEVERAL)
            .or(Value.of(Trait.List, this.facts.placeOf(part))),
        );
      else segments.push(this.ofPart(part));
    };
    partsOf(word).forEach(add);
    return segments;
  }

  ofPart(part: WordPart): Value {
    const at = this.facts.placeOf(part);
    switch (part.type) {
      case "SimpleExpansion":
        return this.#ofParameter(part);
      case "ParameterExpansion": {
        if (part.prefix === "#") return Value.of(Trait.Integer, at);
        if (part.prefix === "!")
          return expandsToList(part) ? Value.of(Trait.Item | Trait.Outside, at) : lookedUp(at);
        const value = this.#ofParameter(part);
        const element = part.index && !expandsToList(part) && !value.isOnly(Trait.Integer);
        const found = element
          ? value.recast(Trait.Path, Trait.Item).or(Value.of(Trait.Outside, at, "may have no such element"))
          : value;
        return afterOperation(part, found, at, (word) => this.ofWord(word));
      }
      case "CommandExpansion":
        if (part.script?.commands.length === 0) return Value.of(Trait.Empty, at, "prints nothing");
        // `set`, `trap` and `umask` are silent as statements, and are captured only for what they print.
        return this.#read(part, () => outputOf(part.script, this) ?? Value.of(Trait.Output, at));
      case "ArithmeticExpansion":
        return Value.of(Trait.Integer, at);
      default:
        return Value.of(Trait.Word, at);
    }
  }

  ofArgument(reach: Reach | undefined, number: number): Value {
    return this.#arguments.at(reach, number);
  }

  passedBy({ node, facts }: Site<Command>, number: number): Value {
    return this.inFile(facts).#arguments.passedBy(node, number);
  }

  printedBy({ node, facts }: Callee): Value {
    const home = this.inFile(facts);
    return home.#read(
      node,
      () => outputOf(node.body, home) ?? Value.of(Trait.Empty, facts.placeOf(node.name)),
    );
  }

  inFile(facts: Facts): Values {
    return facts.once(newValues);
  }

  #ofParameter(part: ParameterPart): Value {
    const name = parameterName(part);
    if (isPositional(name)) return this.#arguments.ofPart(part);
    const at = this.facts.placeOf(part);
    const { lists, words } = this.facts.setting;
    if (lists.has(name)) return Value.of(Trait.List, undefined, "is a list, says the configuration");
    if (words.has(name)) return Value.of(Trait.Item | Trait.Outside, at);
    const inherited = inheritedTraits(name);
    if (inherited !== Trait.Unset && variablesOf(this.facts).definitionsOf(name).length === 0)
      return Value.of(inherited, at).or(
        name === "OPTARG"
          ? this.#listsPassedTo(scopeOf(part)).or(describedOptionValue(part, this.facts))
          : Value.NOTHING,
      );
    const reach = flowOf(this.facts).reachOf(part);
    const value = reach ? this.#at(reach, name) : Value.of(inherited, at);
    return part.type === "ParameterExpansion" && part.index ? value : withNameEvidence(value, name, at);
  }

  /** In a function, `getopts` reads what the callers pass. */
  #listsPassedTo(scope: Scope): Value {
    if (!scope) return Value.NOTHING;
    return this.#read(scope.name, () => {
      const given = functionsOf(this.facts)
        .callsOf(scope)
        .flatMap(({ args }) => args);
      return Value.join(
        given.map((word) => (word.type === "Word" ? this.ofFields(word) : Value.NOTHING)),
      ).only(SEVERAL);
    });
  }

  #at(reach: Reach, name: string): Value {
    return this.#read(reach, () => this.#compute(reach, name), reach.kind === "merge");
  }

  #read(key: object, compute: () => Value, isJoin = false): Value {
    let cell = this.#cells.get(key);
    if (!cell) this.#cells.set(key, (cell = new Cell(compute, isJoin)));
    return solve(cell);
  }

  #compute(reach: Reach, name: string): Value {
    switch (reach.kind) {
      case "merge":
        return Value.join(reach.inputs.map((input) => this.#at(input, name)));
      case "definition":
        return valueGivenBy(reach.definition, () => this.#at(reach.previous, name), this);
      case "guard":
        return filled(this.#at(reach.previous, name), reach.demanded);
      case "failed": {
        const value = this.#at(reach.previous, name);
        // Any path may name no file. Only for an argument does a failed file test suggest that there is none.
        const tested = reach.known.tested.get(name);
        return tested === "for text" || (tested && value.has(Trait.Argument))
          ? doubted(value, this.facts.placeOf(reach.at))
          : value;
      }
      case "blind":
        return Value.of(Trait.Blind, reach.reason.at, `may hold anything, since ${reach.reason.text}`).or(
          this.#listsSetUnseen(name),
        );
      case "sourced": {
        const graph = flowOf(reach.facts).graphOf(name);
        const left = this.inFile(reach.facts).#at(reach.previous ? graph.final : graph.leftByFunctions, name);
        const own = left.without(Trait.Unset);
        // What the file did not set, or only gave a default, keeps the value that it had here.
        const before = reach.previous ? this.#at(reach.previous, name) : Value.NOTHING;
        if (left.has(Trait.Unset)) return own.or(before);
        return left.has(Trait.Outside) ? own.or(before.only(SEVERAL | SPACED)) : own;
      }
      default:
        return this.#inherited(name).or(this.#listsSetUnseen(name));
    }
  }

  /** A plugin and its loader share their globals. What the other file may leave can only hold a fix back. */
  #listsSetUnseen(name: string): Value {
    return this.#read(flowOf(this.facts).graphOf(name), () => {
      const setters = filesLoadedUnseen(name, this.facts, (text) => mayAssignSeveral(name, text));
      return Value.join(setters.slice(0, MAX_SETTERS).flatMap((file) => this.#leftBy(file, name))).only(
        SEVERAL,
      );
    });
  }

  #leftBy(file: Facts, name: string): Value[] {
    const { final, leftByFunctions } = flowOf(file).graphOf(name);
    return [this.inFile(file).#at(final, name), this.inFile(file).#at(leftByFunctions, name)];
  }

  /** A library starts with what the files that run beside it leave in a variable. */
  #inherited(name: string): Value {
    const unset = Value.of(inheritedTraits(name), undefined);
    if (this.facts.isRelated || !unset.has(Trait.Unset) || !isLibrary(this.facts)) return unset;
    const sourced = sourcesOf(this.facts).all;
    const setters = relatedFilesOf(this.facts).filter(
      (file) => variablesOf(file).setsGlobal(name) && !sourced.includes(file),
    );
    const ends = setters.slice(0, MAX_SETTERS).flatMap((file) => this.#leftBy(file, name));
    // A word such as `--with-ssl` that no file is sure to set is there to vanish.
    const isOptional = ends.every((end) => end.has(Trait.Unset) || end.traits === 0);
    const all = Value.join(ends);
    const left = all.without(
      Trait.Blind | (isOptional && all.has(Trait.Word) && !all.has(Trait.Path) ? 0 : Trait.Unset),
    );
    // Which of them has run, and what else has, does not show.
    if (variablesOf(this.facts).setsGlobal(name) || left.traits === 0)
      return unset.or(left.only(SEVERAL | SPACED));
    return left.or(Value.of(Trait.Outside, undefined));
  }
}

/** An option that is not always set. In quotes it is then an empty element. */
function isOptional(value: Value, part: WordPart | undefined): boolean {
  if (!value.has(Trait.Unset) || value.has(Trait.Path) || !part || !isParameter(part)) return false;
  return (isSetSometimes(value) && value.has(Trait.Word)) || senseOfName(parameterName(part)) === "switch";
}

/** Whether the text has an assignment to the name with a blank in quotes, or a star. */
function mayAssignSeveral(name: string, text: string): boolean {
  for (const at of offsetsOf(name, text)) {
    if (/^\+?=(?:"[^"]*\s|'[^']*\s|\S*\*)/.test(text.slice(at + name.length, at + 200))) return true;
  }
  return false;
}

const newValues = (facts: Facts): Values => new Values(facts);

export function valuesOf(facts: Facts): Evaluator {
  return facts.once(newValues);
}
