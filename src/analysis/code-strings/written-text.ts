import { type Node, type Span, enclosing, parentOf } from "../../syntax/nodes.ts";
import { flatPartsOf, isParameter, parameterName, partsOf } from "../../syntax/words.ts";
import { invocationOf, stagesOf } from "../commands/index.ts";
import type { Facts, Site } from "../facts.ts";
import type { Reason } from "../reason.ts";
import { escaperOf } from "./escaping.ts";
import { givesItsValue, originsOf, wordInsertedBy } from "./origins.ts";
import { textNamedBy, textReadBy, wordsPrintedIn } from "./printed-text.ts";

/**
 * What the script's own text may put in a value that matters when it is read as code.
 * - `syntax`: any character that is syntax outside quotes.
 * - `expansion`: a `$`, a backtick or an escape, which is syntax even inside double quotes.
 * - `escaping`: it was escaped to be read again, as by `printf %q`.
 * - `spacing`: a newline, a tab or a run of blanks, which splitting squeezes.
 * - `non-name`: anything that a list of variables' names cannot hold.
 * - `target`: what makes more than a name of the left side of an assignment, and still a valid one.
 */
export type Written = "syntax" | "expansion" | "escaping" | "spacing" | "non-name" | "target";

type Place = Reason["at"];

const PATTERNS: Readonly<Record<Written, RegExp | undefined>> = {
  syntax: /[$`\\'";&|<>()\n]|(^|\s)#|\{.*(,|\.\.)|(^|[\s=:])~/,
  expansion: /\$[\w{(@*]|`|\\[$`"\\]/,
  escaping: undefined,
  spacing: /[\n\t]| {2}|\\[nt]|(^|\s)\*(\s|$)/,
  "non-name": /[^\w ]/,
  target: /[[=;&|$`'"\\#]/,
};

/** What earlier searches passed without finding anything. */
const clearedOf = (): Record<Written, Set<object>> => ({
  syntax: new Set(),
  expansion: new Set(),
  escaping: new Set(),
  spacing: new Set(),
  "non-name": new Set(),
  target: new Set(),
});

/** The place where the script writes such text into what an expansion gives. */
export function whereWritten(written: Written, part: Node, facts: Facts): Place {
  const cleared = facts.once(clearedOf)[written];
  const passed = new Set<object>();
  const isNew = (step: object): boolean =>
    !cleared.has(step) && !passed.has(step) && Boolean(passed.add(step));
  const seeksEscaping = written === "escaping" || written === "syntax";
  const sites: Site[] = [{ node: part, facts }];
  for (const { node, facts: file } of sites) {
    if (!isNew(node)) continue;
    const escaper = seeksEscaping ? escaperOf(node, file) : undefined;
    if (escaper || holds(written, node, file)) return file.placeOf(escaper ?? node);
    // `${device#*:}` cuts away what is not a name.
    if (
      (written === "non-name" || written === "target") &&
      node.type === "ParameterExpansion" &&
      /^(Remove|Replace|Slice)$/.test(node.operation?.type ?? "")
    )
      continue;
    const inserted = wordInsertedBy(node);
    const pieces = node.type === "Word" ? flatPartsOf(node) : inserted ? [inserted] : [];
    for (const piece of pieces) sites.push({ node: piece, facts: file });
    if (node.type === "CommandExpansion") for (const site of wordsPrintedIn(node, file)) sites.push(site);
    if (isParameter(node)) for (const site of textNamedBy(node, file, facts)) sites.push(site);
    for (const origin of givesItsValue(node) ? originsOf(node, file, facts, isNew) : []) {
      if (origin.kind === "word") sites.push(origin);
      const inText =
        origin.kind === "unread code" && isParameter(node)
          ? file.once(namesAssignedInText).get(parameterName(node))
          : undefined;
      if (inText && written !== "escaping") return file.placeOf(inText);
      if (origin.kind !== "command") continue;
      const { kind, node: at, command } = origin.definition;
      // `eval "x=…"` and `printf -v x …` hold their text in other words.
      const words = kind === "spelled" ? [at] : kind === "printf" ? (command?.args.slice(2) ?? []) : [];
      if (seeksEscaping && command?.args[2]?.text.includes("%q")) return origin.facts.placeOf(at);
      if ((kind === "read" || kind === "mapfile") && command)
        for (const site of textReadBy(command, origin.facts)) sites.push(site);
      for (const word of words) sites.push({ node: word, facts: origin.facts });
    }
  }
  for (const step of passed) cleared.add(step);
  return undefined;
}

function holds(written: Written, node: Node, { script }: Facts): boolean {
  if (node.type === "CommandExpansion") return written === "syntax" && printsQuotes(stagesOf(node));
  // `\$$name` is an expansion in two pieces.
  // A brace list is expanded where it is written, except in an assignment.
  if (node.type === "Word" && written === "syntax")
    return (
      parentOf(node)?.type === "Assignment" && partsOf(node).some(({ type }) => type === "BraceExpansion")
    );
  if (node.type === "HereDocBody") return PATTERNS[written]?.test(node.text.trimEnd()) === true;
  if (node.type === "Word") return written === "expansion" && /(\\\$|\$')["']*\$/.test(node.text);
  if (node.type !== "Literal" && node.type !== "SingleQuoted" && node.type !== "AnsiCQuoted") return false;
  const text = startsWithHome(node, script.text) ? node.value.slice(1) : node.value;
  // A substitution drops the newline that ends `printf '%s\n'`.
  return PATTERNS[written]?.test(text.replace(/^%s\\n$/, "")) === true;
}

/** The second reading is what takes the quotes off `$(jq .name file)`. */
function printsQuotes(stages: readonly Node[]): boolean {
  const traits = stages.map((stage) => (stage.type === "Command" ? invocationOf(stage).traits : undefined));
  return traits.findLast((each) => !each?.keepsLines)?.printsQuotes === true;
}

/** An unquoted `~/` was expanded where it was written. */
function startsWithHome(part: Node & { readonly text: string }, source: string): boolean {
  const above = parentOf(part);
  // The parts of a word with no expansion have no parent, so only the text shows their quotes.
  const isFirst = above ? above.type === "Word" && above.pos === part.pos : source[part.pos - 1] !== '"';
  return part.text.startsWith("~/") && isFirst;
}

/** The variables that a string or an `echo` assigns, should `eval` run it: `reset="cmd=ls"`. */
export function namesAssignedInText({ script }: Facts): Map<string, Span> {
  const found = new Map<string, Span>();
  if (script.commandsNamed("eval").length === 0) return found;
  const printed = [...script.commandsNamed("echo"), ...script.commandsNamed("printf")].filter((command) =>
    enclosing(command, "CommandExpansion"),
  );
  for (const word of [
    ...script.nodes("Assignment").map(({ value }) => value),
    ...printed.flatMap(({ args }) => args),
  ]) {
    if (word.type !== "Word") continue;
    for (const [, name = ""] of word.text.matchAll(/(?:^["']|[;&\n])\s*(\w+)\+?=/g)) found.set(name, word);
  }
  return found;
}
