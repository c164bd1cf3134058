import type { Span } from "../../syntax/nodes.ts";
import type { Reason } from "../reason.ts";

/** The kinds of value. A variable has every trait that some value of it may have. */
export const Trait = {
  /** The text shows it empty. */
  Empty: 1,
  /** Nothing in the script has set it on some path: it is unset, or inherited. */
  Unset: 2,
  /** A word in sight, with no blanks and no glob. */
  Word: 4,
  Integer: 8,
  /** Built as a path, or made by `mktemp`, `pwd` and their like. */
  Path: 16,
  /** One thing, whatever it holds: an element of a list, a field, a word with text glued on. */
  Item: 32,
  /** An argument that the script requires, or that every caller passes. */
  Required: 64,
  /** An argument that may be anything, or absent. */
  Argument: 128,
  /** From outside, in some other way. */
  Outside: 256,
  /** Unread code may have set it. */
  Blind: 512,
  /** One line of text: what `read` or `date` gives. */
  Line: 1024,
  /** What a command prints, of any length. */
  Output: 2048,
  /** It may start or end with blanks. */
  Padded: 4096,
  /** A literal with blanks, whose pieces differ: `my notes.txt`. */
  Blanks: 8192,
  /** A literal of plain words, which may be a list or a phrase: `red green`. */
  Phrase: 16_384,
  List: 32_768,
  /** A command with its arguments. */
  Code: 65_536,
  Glob: 131_072,
  /** Copied from an outside variable whose name says so. */
  NamedList: 262_144,
  NamedOne: 524_288,
  /** An argument that some caller leaves out. */
  Omitted: 1_048_576,
  /** The script goes on after finding it empty, or it is what a search that may find nothing prints. */
  Doubted: 2_097_152,
  /** Its pieces look like the items of a list: `web1 web2`, `README.md docs`. */
  Alike: 4_194_304,
  /** A phrase with nothing to tell it from a list of two: `www mail`. */
  Pair: 8_388_608,
  /** The text of a file, whole or edited. */
  FileText: 16_777_216,
  /** A literal with blanks that reads as one name: `my notes`, `dir with blanks`. */
  Title: 33_554_432,
} as const;

/** One trait, or several joined by `|`. */
export type Traits = number;

/** What the text does not show. */
export const UNSEEN: Traits =
  Trait.Unset | Trait.Argument | Trait.Outside | Trait.Blind | Trait.Line | Trait.Output | Trait.Required;
export const SEVERAL: Traits = Trait.List | Trait.Code | Trait.Glob | Trait.NamedList;
export const SPACED: Traits =
  Trait.Blanks | Trait.Phrase | Trait.Alike | Trait.Pair | Trait.Title | Trait.Padded;
export const ABSENT: Traits = Trait.Empty | Trait.Omitted;
export const PLAIN: Traits = Trait.Word | Trait.Integer;

/** Where a trait comes from. */
export type Origin = Span | string | undefined;

interface Source {
  readonly traits: Traits;
  readonly at: Origin;
  /** Replaces the trait's usual wording. */
  readonly text: string | undefined;
}

const WORDING: readonly (readonly [Traits, string])[] = [
  [Trait.List, "holds several words"],
  [Trait.Code, "holds a command with its arguments"],
  [Trait.Glob, "holds a glob"],
  [Trait.NamedList, "is copied from a variable whose name suggests that it holds several words"],
  [Trait.Blanks | Trait.Phrase | Trait.Alike | Trait.Pair, "holds blanks that may separate words"],
  [Trait.Padded, "may be padded with blanks, which quotes would keep"],
  [Trait.Empty, "may be empty"],
  [Trait.Omitted, "is missing in one call of the function"],
  [Trait.Doubted, "may be empty, since the script tests for that and goes on"],
  [Trait.Output, "holds a command's output, which may be several words"],
  [Trait.Line, "holds a line of text, which may be several words"],
  [Trait.Argument, "is an argument that may be absent or hold several words"],
  [Trait.Unset, "is not set by the script"],
  [Trait.Outside | Trait.Blind, "comes from outside the script"],
  [Trait.Path, "is a path"],
  [Trait.Required, "is a required argument"],
];

/** What a word or a variable may hold, with the first evidence for each trait. */
export class Value {
  static readonly NOTHING = new Value(0, []);

  readonly traits: Traits;
  readonly #sources: readonly Source[];

  private constructor(traits: Traits, sources: readonly Source[]) {
    this.traits = traits;
    this.#sources = sources;
  }

  static of(traits: Traits, at: Origin, text?: string): Value {
    return new Value(traits, [{ traits, at, text }]);
  }

  static join(values: Iterable<Value>): Value {
    let joined = Value.NOTHING;
    for (const value of values) joined = joined.or(value);
    return joined;
  }

  /** Whether it has any of these traits. */
  has(traits: Traits): boolean {
    return (this.traits & traits) !== 0;
  }

  /** Whether it has some of these traits and no other. */
  isOnly(traits: Traits): boolean {
    return this.traits !== 0 && (this.traits & ~traits) === 0;
  }

  /** A clause such as "holds several words", to follow the name. Undefined if it has none of these traits. */
  evidence(traits: Traits): Reason | undefined {
    const held = this.traits & traits;
    if (held === 0) return undefined;
    const [worded, wording] = WORDING.find(([some]) => some & held) ?? [held, "holds one word"];
    const source = this.#sources.find((candidate) => candidate.traits & worded & held);
    return { text: source?.text ?? wording, at: source?.at };
  }

  or(other: Value): Value {
    const added = other.traits & ~this.traits;
    if (added === 0) return this;
    if (this.traits === 0) return other;
    return new Value(this.traits | added, [...this.#sources, ...other.only(added).#sources]);
  }

  only(traits: Traits): Value {
    if ((this.traits & ~traits) === 0) return this;
    const kept = this.#sources.filter((source) => source.traits & traits);
    return new Value(
      this.traits & traits,
      kept.map(({ traits: had, at, text }) => ({ traits: had & traits, at, text })),
    );
  }

  without(traits: Traits): Value {
    return this.only(~traits);
  }

  /** Turns some traits into another, which keeps their origin. */
  recast(from: Traits, to: Traits): Value {
    const source = this.#sources.find(({ traits }) => traits & from);
    return source ? this.without(from).or(Value.of(to, source.at)) : this;
  }
}

/** Splitting is taken to leave it whole. */
export function isOneField(value: Value): boolean {
  const one = PLAIN | Trait.Path | Trait.Item;
  return value.has(one) && value.isOnly(one | Trait.Outside | Trait.NamedOne);
}

/** As a function's argument it is taken for one word, quoted or not, for want of any sign of more or fewer. */
export function isOneArgument(value: Value): boolean {
  return !value.has(SEVERAL | SPACED | ABSENT | Trait.Output);
}

/** The script gives it a value on some paths only. */
export function isSetSometimes(value: Value): boolean {
  return (
    value.has(Trait.Unset) &&
    !value.isOnly(Trait.Unset | Trait.NamedOne | Trait.NamedList | Trait.Blind | Trait.Doubted)
  );
}

/** Built as a path, or printed as one by `mktemp` and its like. */
export function isOnePath(value: Value): boolean {
  return value.has(Trait.Path) && isOneField(value);
}
