import type { Node, Word } from "../../syntax/nodes.ts";
import { expandsToEachElement, isPattern, literalTextOf } from "../../syntax/word-pieces.ts";
import { commandName, flatPartsOf, isParameter, partsOf } from "../../syntax/words.ts";
import { callsFunction } from "../calls/index.ts";
import { effectsOf } from "../effects/index.ts";
import type { Facts } from "../facts.ts";
import { type Expansion, judge, meaningOf } from "../intent/index.ts";
import { type Reason, excerpt } from "../reason.ts";
import { roleOf } from "../roles/index.ts";
import { isShownToExist, optionsOf, pathSpelling } from "../state/index.ts";
import { literalCopiedInto } from "../values/index.ts";

/** The operand of a `cat` that does nothing but copy it: `f` for `cat f` and `cat < f`. */
export function fileCopiedBy(cat: Node | undefined, facts: Facts): Word | undefined {
  if (cat?.type !== "Command" || commandName(cat) !== "cat" || cat.prefix.length > 0) return undefined;
  const [only, more] = cat.suffix;
  const file = only?.type === "Redirect" && only.operator === "<" && !only.descriptor ? only.target : only;
  if (more || file?.type !== "Word" || file.value.startsWith("-")) return undefined;
  return callsFunction(cat, facts) ? undefined : file;
}

/** Why `< file` cannot stand for this operand at all. */
export function namesSeveralFiles(file: Word, facts: Facts): Reason | undefined {
  if (partsOf(file).some(isPattern) || flatPartsOf(file).some(expandsToEachElement))
    return { text: `${excerpt(file.text)} may be several files`, at: file };
  const meanings = unquotedIn(file).map((part) => meaningOf(part, facts));
  return meanings.find(({ one, several }) => several && !one)?.several;
}

const DASH = /^-$/;

/** Why `< file` may not give what `cat file` gave. */
export function differsFromRedirection(file: Word, facts: Facts): Reason | undefined {
  const isJoinedToPath = literalTextOf(file, "") !== "";
  for (const part of unquotedIn(file)) {
    if (judge(part, file, roleOf(file, facts), facts).verdict === "safe") continue;
    const { one, several } = meaningOf(part, facts);
    if (several) return several;
    if (!one && !isJoinedToPath && !isShownToExist(file, facts))
      return { text: `${excerpt(part.text)} is unquoted, and may name several files or none`, at: part };
  }
  const at = isJoinedToPath ? undefined : literalCopiedInto(file, DASH, facts);
  const text = `${excerpt(pathSpelling(file))} may be "-", which only cat takes for standard input`;
  return at === undefined ? undefined : { text, at };
}

function unquotedIn(file: Word): Expansion[] {
  return partsOf(file).filter((part) => isParameter(part) || part.type === "CommandExpansion");
}

/** `cat missing | cmd` runs `cmd` on nothing, and `cmd < missing` fails. */
export function endsOnMissingFile(file: Word, facts: Facts): Reason | undefined {
  const errexit = optionsOf(facts).mayBeOn("errexit", file);
  if (!errexit || isShownToExist(file, facts)) return undefined;
  return { ...errexit, text: "under set -e a missing file would now end the script" };
}

/** A piped `cat` has read a small file before `reader` starts. Without the pipe, `reader` may see its own writes. */
export function writtenWhileRead(file: Word, reader: Node, facts: Facts): Reason | undefined {
  const spelling = pathSpelling(file);
  const again = effectsOf(reader, facts)
    .written()
    .find(({ node }) => node !== file && pathSpelling(node) === spelling);
  const text = `${excerpt(spelling)} is named again, and may be written while it is read`;
  return again && { text, at: again.facts.placeOf(again.node) };
}
