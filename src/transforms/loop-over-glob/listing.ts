import type { Facts } from "../../analysis/facts.ts";
import { meaningOf } from "../../analysis/intent/index.ts";
import { type Reason, excerpt } from "../../analysis/reason.ts";
import { optionsOf, pathSpelling } from "../../analysis/state/index.ts";
import { ABSENT, Trait, UNSEEN, valuesOf } from "../../analysis/values/index.ts";
import { descriptorOf } from "../../syntax/control.ts";
import type { Command, For, Word } from "../../syntax/nodes.ts";
import type { Script } from "../../syntax/script.ts";
import { nodesInside } from "../../syntax/search.ts";
import { expandsToEachElement, isPattern, wordPieces } from "../../syntax/word-pieces.ts";
import { isParameter, literalOf, partsOf } from "../../syntax/words.ts";

/** The glob that stands for an `ls`. */
export interface Listing {
  readonly glob: string;
  /** `ls dir` prints names without their folder. */
  readonly stripsFolder: boolean;
  readonly doubt: Reason | undefined;
}

/** Returns the glob, or why there is none. */
export function listingOf(ls: Command, loop: For, facts: Facts): Listing | Reason {
  const words = ls.args.filter((word) => word.type === "Word");
  const options = words.filter((word) => literalOf(word)?.startsWith("-"));
  const operands = words.filter((word) => !options.includes(word));
  const other = options.find(({ value }) => !/^(-[1d]+|--|--color=(never|auto))$/.test(value));
  if (other) return { text: `a glob cannot do what ls ${excerpt(other.text)} does`, at: other };
  const redirect = ls.redirects.find(
    (item) => item.type !== "Redirect" || descriptorOf(item) !== 2 || item.target?.value !== "/dev/null",
  );
  if (redirect) return { text: "ls has a redirection", at: redirect };

  const namesFolders = options.some(({ value }) => /^-1*d/.test(value));
  const [first, second] = operands;
  const hidden = optionsOf(facts).mayBeOn("dotglob", loop);
  if (!first && !namesFolders) return { glob: "*", stripsFolder: false, doubt: hidden };
  if (first && operands.every((word) => partsOf(word).some(isPattern))) {
    const isMerged = second !== undefined || partsOf(first).some(({ type }) => type === "BraceExpansion");
    const doubt =
      (isMerged ? { text: "ls sorts the matches of all its patterns together", at: ls } : undefined) ??
      (namesFolders ? undefined : matchesFolders(first));
    return { glob: operands.map((word) => facts.script.textOf(word)).join(" "), stripsFolder: false, doubt };
  }
  if (!first || second || namesFolders)
    return { text: "ls is given neither patterns nor one folder", at: ls };
  const listing = folderListing(first, loop, facts);
  return "glob" in listing ? { ...listing, doubt: listing.doubt ?? hidden } : listing;
}

/** An extension says that the pattern is for files. `.d` is for folders. */
function matchesFolders(pattern: Word): Reason | undefined {
  if (/\.(?!(d|app|git|framework)["']?$)[\w$[{?][^/]*$/.test(pattern.text)) return undefined;
  return { text: `${excerpt(pattern.text)} may match folders, whose contents ls lists`, at: pattern };
}

function folderListing(folder: Word, loop: For, facts: Facts): Listing | Reason {
  const pieces = wordPieces(folder);
  const shown = excerpt(folder.text);
  let doubt: Reason | undefined;
  for (const piece of pieces) {
    if (typeof piece === "string") continue;
    const { part, quoted } = piece;
    if (expandsToEachElement(part)) return { text: `${shown} may be several operands`, at: folder };
    const { one, several } = quoted || !isParameter(part) ? {} : meaningOf(part, facts);
    if (several && !one) return several;
    doubt ??= several;
  }

  const endsInSlash = /\/["']?$/.test(folder.text);
  const joined = `${pathSpelling(folder)}/$${loop.name.text}`;
  const isJoined = nodesInside(loop.body).some(
    (node) => node.type === "Word" && pathSpelling(node).includes(joined),
  );
  const last = pieces.at(-1);
  if (!endsInSlash && !isJoined && (typeof last !== "string" || /\.\w+$/.test(last)))
    doubt ??= { text: `${shown} may be a file, which ls prints and ${shown}/* does not match`, at: folder };
  if (!pieces.some((piece) => typeof piece === "string")) {
    const value = valuesOf(facts).ofWord(folder);
    if (value.has(ABSENT | (UNSEEN & ~Trait.Required)))
      doubt ??= { text: `if ${shown} is empty, the loop would run over /*`, at: folder };
  }
  return {
    glob: `${quotedExpansions(folder, facts.script)}${endsInSlash ? "" : "/"}*`,
    stripsFolder: true,
    doubt,
  };
}

function quotedExpansions(word: Word, script: Script): string {
  const parts = partsOf(word);
  const isBare = (type: string): boolean => type === "SimpleExpansion" || type === "ParameterExpansion";
  if (parts.some(({ type }) => isBare(type)) && /^[\w$/{}.-]+$/.test(word.text)) return `"${word.text}"`;
  return parts.map((part) => (isBare(part.type) ? `"${script.textOf(part)}"` : script.textOf(part))).join("");
}
