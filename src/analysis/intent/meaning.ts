import type { NameSense } from "../../knowledge/names.ts";
import type { CommandExpansionPart, ParameterPart } from "../../syntax/nodes.ts";
import { isIndirect, isParameter, keepsValue, parameterName } from "../../syntax/words.ts";
import type { Facts } from "../facts.ts";
import type { Reason } from "../reason.ts";
import { isSingular, senseOfName, variablesOf } from "../symbols/index.ts";
import { ABSENT, PLAIN, Trait, type Value, isOnePath, isSetSometimes, valuesOf } from "../values/index.ts";
import { isNeededNearby } from "./needed.ts";
import { isPreparedPath } from "./prepared.ts";
import { type Usage, usageOf } from "./usage.ts";

/** An expansion whose result the shell splits and globs, unless it is quoted. */
export type Expansion = ParameterPart | CommandExpansionPart;

const ONE: number = Trait.Path | Trait.Item | Trait.Required;
const UNPREPARED: number = Trait.Unset | Trait.Empty;

/** The evidence, apart from its own place, that the author means one word by an expansion, or several. */
export class Meaning {
  /** How reasons name it: `opts`, `$1`, `the command substitution`. */
  readonly subject: string;
  readonly value: Value;
  readonly sense: NameSense | undefined;
  readonly #part: Expansion;
  readonly #facts: Facts;
  #usage: Usage | undefined;

  constructor(part: Expansion, facts: Facts) {
    const name = isParameter(part) ? parameterName(part) : undefined;
    this.#part = part;
    this.#facts = facts;
    this.subject =
      name === undefined ? "the command substitution" : /^[A-Za-z_]/.test(name) ? name : `$${name}`;
    const value = valuesOf(facts).ofPart(part);
    const isPrepared = value.has(Trait.Path) && value.has(UNPREPARED) && isPreparedPath(part, facts);
    this.value = isPrepared ? value.without(UNPREPARED) : value;
    // The name of an array, or of a variable whose value is cut up, does not describe the piece.
    const isWhole =
      part.type !== "ParameterExpansion" ||
      (!part.index && !part.prefix && part.operation?.type !== "Remove");
    // What is known of `name` says nothing of `${!name}`.
    const sense = name === undefined || isIndirect(part) ? undefined : senseOfName(name);
    this.sense = isWhole || isSingular(sense) ? sense : undefined;
  }

  get usage(): Usage {
    const part = this.#part;
    return (this.#usage ??= isParameter(part) && !isIndirect(part) ? usageOf(part, this.#facts) : {});
  }

  /** Every value is in sight, and is one word. */
  get isPlainWord(): boolean {
    return this.value.isOnly(PLAIN | Trait.Path);
  }

  /** Puts the subject before a clause. */
  about(clause: Reason | undefined): Reason | undefined {
    return clause && { text: `${this.subject} ${clause.text}`, at: clause.at };
  }

  /** It is a list by its values, or by a use that splits it. */
  get shownList(): Reason | undefined {
    return this.about(this.value.evidence(Trait.List | Trait.Code) ?? this.usage.split);
  }

  /** It is a list: shown to be, named as one, or run as a command. */
  get list(): Reason | undefined {
    const { value, sense } = this;
    if (this.shownList) return this.shownList;
    const isBuiltAsOne = isOnePath(value) || (value.has(Trait.Item) && value.isOnly(PLAIN | Trait.Item));
    // `$sources/main.c` shows a folder that is named after what it holds.
    if (this.usage.asFolder) return undefined;
    if (sense === "list" && !isBuiltAsOne)
      return {
        text: `the name ${this.subject} suggests that it holds several words`,
        at: this.#firstDefinition(),
      };
    const mayHaveArguments = !this.isPlainWord && !value.has(Trait.Path) && sense !== "path";
    return this.about(
      (sense === "glob" ? undefined : value.evidence(Trait.NamedList)) ??
        (mayHaveArguments && !this.usage.asPath ? this.usage.run : undefined),
    );
  }

  get glob(): Reason | undefined {
    if (this.value.has(Trait.Glob)) return this.about(this.value.evidence(Trait.Glob));
    return this.sense === "glob" && !this.isPlainWord
      ? { text: `the name ${this.subject} suggests that it holds a glob`, at: this.#firstDefinition() }
      : undefined;
  }

  /** A literal with blanks that neither its name nor another use shows to be one thing. */
  get blanks(): Reason | undefined {
    const clause = this.value.evidence(Trait.Blanks | Trait.Phrase);
    if (!clause) return undefined;
    // A host or a branch has no blanks in it, so there they can only separate.
    const isText = this.sense === "text" || this.sense === "secret";
    const isNamedWhole =
      this.byName &&
      this.sense !== "word" &&
      !this.value.has(isText ? Trait.Alike : Trait.Alike | Trait.Pair);
    return isNamedWhole || (this.usage.asPath && !this.value.has(Trait.Alike))
      ? undefined
      : this.about(clause);
  }

  get padding(): Reason | undefined {
    return this.about(this.value.evidence(Trait.Padded));
  }

  /** The text shows that it may be empty, so that unquoted it stands for no word at all. */
  get absent(): Reason | undefined {
    const { value } = this;
    const sometimes = isSetSometimes(value)
      ? { text: "is only set in some cases", at: this.#firstDefinition() }
      : undefined;
    const clause = value.evidence(ABSENT) ?? sometimes;
    if (!clause || this.isNeeded) return undefined;
    return this.about({ ...clause, text: `${clause.text}, and quotes would turn no word into an empty one` });
  }

  /** Another use would fail if it were empty. */
  get isNeeded(): boolean {
    const part = this.#part;
    return isParameter(part) && keepsValue(part) && isNeededNearby(part, this.#facts);
  }

  get byValue(): Reason | undefined {
    const { value } = this;
    // An argument that nothing demands may be absent, whatever the other values are.
    if (value.has(Trait.Argument)) return undefined;
    // Code out of sight that overrides a path or a number is taken to give another.
    if (value.has(Trait.Blind))
      return value.has(Trait.Unset) ? undefined : this.about(value.evidence(Trait.Path | Trait.Integer));
    if (value.has(PLAIN) && value.isOnly(PLAIN | Trait.Path | Trait.Unset | ABSENT))
      return this.about(value.evidence(PLAIN));
    // A number in one branch, or as a default, shows what the other values are.
    return this.about(value.evidence(ONE | Trait.Integer));
  }

  get byName(): Reason | undefined {
    const says = isSingular(this.sense) || (this.sense === undefined && this.value.has(Trait.NamedOne));
    return says ? { text: `the name ${this.subject} says that it holds one word` } : undefined;
  }

  get one(): Reason | undefined {
    return this.byValue ?? this.byName ?? this.about(this.usage.asPath);
  }

  get several(): Reason | undefined {
    return this.list ?? this.glob ?? this.blanks;
  }

  #firstDefinition(): Reason["at"] {
    return this.#facts.placeOf(variablesOf(this.#facts).definitionsOf(this.subject)[0]?.node ?? this.#part);
  }
}

export function meaningOf(part: Expansion, facts: Facts): Meaning {
  return new Meaning(part, facts);
}
