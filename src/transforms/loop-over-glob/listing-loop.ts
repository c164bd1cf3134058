import { callsFunction } from "../../analysis/calls/index.ts";
import { changesFolder, effectsOf, laterUseOf } from "../../analysis/effects/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { type Reason, excerpt } from "../../analysis/reason.ts";
import { optionsOf, pathSpelling } from "../../analysis/state/index.ts";
import { type Edit, replace } from "../../fixes/edit.ts";
import { prependTo } from "../../fixes/layout.ts";
import { hasEscapesInBackticks } from "../../fixes/substitution.ts";
import type { Command, For, Node, Word } from "../../syntax/nodes.ts";
import type { Script } from "../../syntax/script.ts";
import { bareSubstitutionIn, substitutionOf } from "../../syntax/search.ts";
import { soleTermOf } from "../../syntax/test-terms.ts";
import { commandName } from "../../syntax/words.ts";
import type { Finding } from "../transform.ts";
import { type Listing, listingOf } from "./listing.ts";

export function* findListingLoops(script: Script, facts: Facts): Iterable<Finding> {
  for (const loop of script.nodes("For")) {
    for (const word of loop.wordlist ?? []) {
      const ls = firstCommandOf(bareSubstitutionIn(word)?.script?.commands[0]?.command);
      if (ls && /^((\/usr)?\/bin\/)?ls$/.test(commandName(ls) ?? "")) yield judge(loop, word, ls, facts);
    }
  }
}

function firstCommandOf(node: Node | undefined): Command | undefined {
  if (node?.type === "Pipeline" || node?.type === "AndOr") return firstCommandOf(node.commands[0]);
  return node?.type === "Command" ? node : undefined;
}

function judge(loop: For, at: Word, ls: Command, facts: Facts): Finding {
  const message = `loop over a glob instead of ${excerpt(at.text)}`;
  const left = (text: string): Finding => ({ at, message, leftBecause: { text, at } });
  if (!substitutionOf(ls)) return left("other commands work on the output of ls");
  if (loop.wordlist?.length !== 1)
    return left("the loop has other words, which the guard for no match would skip");
  if (callsFunction(ls, facts)) return left("ls is a function here");
  if (ls.prefix.length > 0) return left("ls runs with settings of its own");
  if (hasEscapesInBackticks(at)) return left("its backticks hold escapes");
  const option = optionsOf(facts).mayBeOn("noglob", loop) ?? optionsOf(facts).mayBeOn("failglob", loop);
  if (option) return { at, message, leftBecause: option };
  const listing = listingOf(ls, loop, facts);
  if (!("glob" in listing)) return { at, message, leftBecause: listing };

  const unsafeBecause = listing.doubt ?? movesAway(loop, listing, facts) ?? readAfter(loop, facts);
  return {
    at,
    message,
    edits: [replace(at, listing.glob), ...guard(loop, listing, facts.script)],
    unsafeBecause,
  };
}

/** ls also lists a symbolic link that leads nowhere, which `-e` alone would skip. */
function guard({ name: { text: name }, body }: For, { stripsFolder }: Listing, script: Script): Edit[] {
  const [first] = body.commands;
  if (first && !stripsFolder && skipsMissing(first.command, name)) return [];

  const lines = [`[ -e "$${name}" ] || [ -L "$${name}" ] || continue`];
  if (stripsFolder) lines.push(`${name}=\${${name}##*/}`);
  return prependTo(body, lines, script);
}

/** `[ -e "$f" ] || continue` */
function skipsMissing(node: Node, name: string): boolean {
  const [test, skip] = node.type === "AndOr" && node.operators.join("") === "||" ? node.commands : [];
  if (!test || skip?.type !== "Command" || commandName(skip) !== "continue") return false;
  const term = soleTermOf(test);
  if (!term || term.negated || !/^-[efd]$/.test(term.operator)) return false;
  return term.operands.every((word) => pathSpelling(word) === `$${name}`);
}

/** The guard looks for each file when its turn comes, from wherever the loop has got to by then. */
function movesAway(loop: For, { glob }: Listing, facts: Facts): Reason | undefined {
  if (/^"?(\/|~|\$HOME\b|\$PWD\b)/.test(glob)) return undefined;
  const change = effectsOf(loop.body, facts)
    .every("changesShell")
    .find(({ node }) => changesFolder(node));
  const text = "the loop changes folder, so the guard may look for the next file in the wrong one";
  return change && { text, at: change.facts.placeOf(change.node) };
}

/** With no match the variable now ends up holding the pattern. */
function readAfter(loop: For, facts: Facts): Reason | undefined {
  const name = loop.name.text;
  const use = laterUseOf(name, loop, facts)?.use;
  const text = `${name} is read after the loop, and would hold the pattern if nothing matched`;
  return use && { text, at: use.facts.placeOf(use.node) };
}
