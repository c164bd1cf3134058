import { LIKELY_FOLDERS, PHRASE_WORDS, SURE_FOLDERS, TITLE } from "../../knowledge/names.ts";
import { traitsOf } from "../commands/index.ts";
import { wordSet } from "../symbols/index.ts";
import type { Segment } from "./evaluator.ts";
import { ABSENT, type Origin, PLAIN, SEVERAL, SPACED, Trait, type Traits, UNSEEN, Value } from "./value.ts";

/** Stands for an expansion in a word's shape. */
const HOLE = "\0";
/** Enough to judge a literal by. */
const MAX_SHAPE = 2000;

/** The value of text and expansions joined into one string. */
export function joinSegments(segments: readonly Segment[], at: Origin): Value {
  const values = segments.filter((segment) => typeof segment !== "string");
  const shape = segments
    .map((segment) => (typeof segment === "string" ? segment : HOLE))
    .join("")
    .slice(0, MAX_SHAPE);
  const [first] = values;
  if (first && shape === HOLE) return first;
  const joined = Value.join(values);
  const glob = isGlob(shape) ? Trait.Glob : 0;
  if (/^\0( \0)+$/.test(shape) && joined.has(Trait.Path)) {
    const arePaths = values.every((value) => value.has(Trait.Path));
    return Value.of(arePaths ? Trait.List : Trait.Phrase | Trait.Alike, at).or(joined.only(SEVERAL));
  }
  if (/\s/.test(shape)) {
    const mayBeBlank = first && /^[\s\0]*$/.test(shape) && values.every((value) => value.has(ABSENT));
    return Value.of(spacedTraits(shape) | glob | (mayBeBlank ? Trait.Empty : 0), at).or(joined.only(SEVERAL));
  }
  if (glob) return Value.of(glob, at).or(joined.only(SEVERAL | SPACED));
  if (!first) return Value.of(literalTraits(shape), at);
  // Nothing is known yet of some piece; the solver will come back.
  if (values.some(({ traits }) => traits === 0)) return Value.NOTHING;

  const plain = values.every((value) => value.has(PLAIN | ABSENT));
  const text = shape.replaceAll(HOLE, "");
  if (text !== "") {
    const isSeen = joined.isOnly(PLAIN | Trait.Path | ABSENT);
    const traits =
      (plain ? Trait.Word : 0) | (isSeen ? 0 : Trait.Item) | (text.includes("/") ? Trait.Path : 0);
    // In `$top/logs` the blanks of `top` are shown to be inside a folder's name.
    const isFolder = !/\0(?!\/)/.test(shape) && !joined.has(Trait.Alike);
    // Nobody builds `log_$id.txt` from several words.
    const isBuiltName = /^[\w\0][\w\0.-]*$/.test(shape) && !joined.has(SEVERAL | SPACED);
    const dropped = Trait.NamedList | (isFolder ? Trait.Blanks : 0) | (isBuiltName ? Trait.Output : 0);
    return Value.of(traits, at).or(joined.only((SEVERAL | SPACED | Trait.Output | Trait.Line) & ~dropped));
  }
  const carried = joined.only(SEVERAL | SPACED);
  const unseen = joined
    .only(UNSEEN)
    .recast(Trait.Unset | Trait.Argument | Trait.Required | Trait.Blind, Trait.Outside);
  const mayVanish = values.every((value) => value.has(ABSENT | Trait.Unset));
  const kept = joined.only(Trait.Path | Trait.Item | Trait.NamedOne | (mayVanish ? ABSENT | Trait.Unset : 0));
  return Value.of(plain && joined.has(PLAIN) ? Trait.Word : 0, at)
    .or(kept)
    .or(carried)
    .or(unseen);
}

function literalTraits(text: string): Traits {
  if (text === "") return Trait.Empty;
  if (/^-?\d+$/.test(text)) return Trait.Integer;
  return /\/|\w\.[a-z]\w{0,4}$/.test(text) && !text.startsWith("-") ? Trait.Word | Trait.Path : Trait.Word;
}

function isGlob(shape: string): boolean {
  if (shape.includes("*")) return true;
  // A URL's query, a colour code and a question are not globs, and match no file if read as one.
  if (/:\/\/|\\(e|033|x1b)/i.test(shape) || shape.includes("\u001B")) return false;
  return /\s/.test(shape)
    ? /(\?|\[\S+\])\S*[./]\w|[./]\S*(\?|\[\S+\])/.test(shape)
    : /\?|\[.+\]|[+@!]\(/.test(shape);
}

function spacedTraits(shape: string): Traits {
  const pieces = shape.trim().split(/\s+/);
  const [first = ""] = pieces;
  if (pieces.length === 1)
    return first === ""
      ? Trait.Padded | Trait.Empty
      : Trait.Padded | (first.startsWith("-") ? Trait.List : 0);
  const padded = shape.trim() === shape ? 0 : Trait.Padded;
  const runs =
    traitsOf(first.slice(first.lastIndexOf("/") + 1)) !== undefined && /^(\/\S*bin\/)?[a-z]/.test(first);
  if (
    pieces.some((piece) => /^(\||\|\||&&|\d?>>?|<)$/.test(piece)) ||
    (runs && !/^(test|time|file|top|free|date|id)$/.test(first))
  )
    return Trait.Code | padded;
  if (pieces.some((piece) => /^(--?|\+)[\w\0]/.test(piece) || piece === "--") || shape.trim().includes("\n"))
    return Trait.List | padded;

  // A run of blanks, as after a line break with a backslash, lays out a list.
  if (/\S\s\s+\S/.test(shape)) return Trait.Phrase | Trait.Alike | padded;
  if (TITLE.test(shape) && !pieces.slice(0, -1).some(endsName)) return Trait.Blanks | Trait.Title;
  if (areWholeNames(pieces) || HOST_AND_PORT.test(shape)) return Trait.Phrase | Trait.Alike | padded;
  const kinds = new Set(pieces.map(kindOfPiece));
  if (kinds.size === 1 && kinds.has("word") && lookAlike(pieces)) return Trait.Phrase | Trait.Alike | padded;
  const arePlain = pieces.every((piece) => piece === HOLE || (/^[a-z]+$/.test(piece) && !PHRASE.has(piece)));
  // `from $far to $near` and `dev $link` are keywords with their values.
  if (
    kinds.has("hole") &&
    kinds.has("word") &&
    pieces.every((piece) => /^(\0|[a-z]+)$/.test(piece)) &&
    !/^(my|the)$/.test(first)
  )
    return Trait.Phrase | Trait.Alike | padded;
  if (kinds.size === 1 && kinds.has("word") && arePlain) return Trait.Phrase | Trait.Pair | padded;
  if (pieces.length > 2) kinds.delete("hole");
  if (kinds.size > 1 && kinds.has("hole") && !kinds.has("word")) return Trait.List | padded;
  if (kinds.size > 1) return Trait.Blanks | (pieces.slice(0, -1).some(endsName) ? Trait.Alike : 0) | padded;
  return (kinds.has("word") || (kinds.has("hole") && !padded) ? Trait.Phrase : Trait.List) | padded;
}

function kindOfPiece(piece: string): string {
  if (piece === HOLE) return "hole";
  if (/^[\w.]+=/.test(piece)) return "setting";
  if (/^(\.{0,2}|~|\0)\//.test(piece)) return "file";
  if (/^[\d.:]+$/.test(piece)) return "number";
  if (/\.[A-Za-z]\w{0,5}$/.test(piece)) return "file";
  return /[/\0]/.test(piece) ? "part" : "word";
}

/** What follows `run.py`, `docs/` or `Makefile` and a blank is another word. */
function endsName(piece: string): boolean {
  return /\w(\.[a-z]{1,4}|\/)$|^(Makefile|Dockerfile|LICENSE)$/.test(piece);
}

const HOST_AND_PORT = /^([a-z][\w-]*\d|\w[\w-]*(\.[\w-]+)+) \d{2,5}$/;
const SURE = wordSet(SURE_FOLDERS);
const FOLDERS = wordSet(`${SURE_FOLDERS} ${LIKELY_FOLDERS}`);
const PHRASE = wordSet(PHRASE_WORDS);

/** `src tests setup.py` and `.cache build`, but not `test data.csv` or `src file.txt`. */
function areWholeNames(pieces: readonly string[]): boolean {
  const isSure = (piece: string): boolean => SURE.has(piece.split("/", 1)[0] ?? "") || /^\.\w/.test(piece);
  const isFile = (piece: string): boolean => endsName(piece) && !PHRASE.has(piece.split(".", 1)[0] ?? "");
  return pieces.some(isSure) && pieces.every((piece) => isSure(piece) || FOLDERS.has(piece) || isFile(piece));
}

/** `web1 web2`, `README LICENSE`, `libfoo libbar` and `src lib`, but not `My Project Files` or `dir with blanks`. */
function lookAlike(words: readonly string[]): boolean {
  const all = (pattern: RegExp): boolean => words.every((word) => pattern.test(word));
  if (all(/\d$/) || all(/^[A-Z_]+$/) || all(/[-_]/) || words.every((word) => FOLDERS.has(word))) return true;
  if (words[0] === "origin" || words[0] === "upstream") return true;
  if (new Set(words.map((word) => word.slice(0, 3))).size === 1) return true;
  return words.length > 2 && all(/^[a-z]/) && !words.some((word) => PHRASE.has(word));
}
