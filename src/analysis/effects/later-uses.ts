import { frameOf, isSubshell } from "../../syntax/control.ts";
import { countUpTo, lastUpTo } from "../../syntax/lines.ts";
import { type Node, type Span, enclosing, parentOf } from "../../syntax/nodes.ts";
import { addTo } from "../../syntax/script.ts";
import { loopsRound } from "../../syntax/search.ts";
import { functionsOf } from "../calls/index.ts";
import { readsOf } from "../commands/index.ts";
import type { Facts, Site } from "../facts.ts";
import { sourcesOf } from "../project/index.ts";
import { type Definition, type Scope, deferredReads, scopeOf, variablesOf } from "../symbols/index.ts";

/** A read of a variable, and the stretch of code in which a new value would reach it. */
interface Reach extends Span {
  readonly use: Site;
  /** It is a `while read` loop's own business: the loop round it sets the variable too, as with a line number. */
  readonly isOwnState: boolean;
}

export interface LaterUse extends Pick<Reach, "use" | "isOwnState"> {
  /** Where the value that it sees now was set, as far as one scope goes. Undefined when it could be anywhere. */
  readonly within: (Span & { readonly scope: Scope }) | undefined;
}

/** The stretch of code that cannot be reached without passing a definition. */
interface Cover extends Span {
  readonly outer: Cover | undefined;
}

/** Past this many call sites, any later read of the variable is taken to see the value. */
const MAX_CALLERS = 100;

/**
 * A read that would see a value which `node` left in the variable. Unlike the flow of values, this
 * supposes that `node` runs in the shell round it, even when it is a pipeline's stage. `$!` counts as a variable.
 */
export function laterUseOf(name: string, node: Node, facts: Facts): LaterUse | undefined {
  const reads = readsNamed(name, facts);
  const places = new Set([node]);
  let found: LaterUse | undefined;
  for (const place of places) {
    const frame = frameOf(place);
    const reach = reads.after(place, frame);
    if (reach) found = { ...reach, within: { pos: reach.pos, end: reach.end, scope: scopeOf(place) } };
    if (found && !found.isOwnState) return found;
    if (frame.type === "Function" && variablesOf(facts).isLocalTo(name, frame)) continue;
    if (isSubshell(frame)) continue;
    const unseen =
      reads.anytime ??
      sourcesOf(facts)
        .all.map((file) => readsNamed(name, file).entering)
        .find(Boolean);
    if (unseen) return found ?? { use: unseen, isOwnState: false, within: undefined };
    if (frame.type !== "Function") continue;
    const calls = functionsOf(facts).callsOf(frame);
    if (places.size + calls.length > MAX_CALLERS || functionsOf(facts).mentionsOf(frame).length > 0)
      return found ?? (reads.global && { use: reads.global, isOwnState: false, within: undefined });
    for (const call of calls) places.add(call);
  }
  return found;
}

/** Whether the file reads the variable anywhere but as a function's own local. */
export function readsGlobal(name: string, facts: Facts): boolean {
  const { global, anytime } = readsNamed(name, facts);
  return (global ?? anytime) !== undefined;
}

function usesInOrder(name: string, facts: Facts): Node[] {
  const uses = variablesOf(facts).usesOf(name);
  return uses.map(({ node }) => node).toSorted((a, b) => a.pos - b.pos);
}

/** The first reads of the variable in the text of this stretch. */
export function readsIn(name: string, { pos, end }: Span, most: number, facts: Facts): Node[] {
  const uses = facts.onceFor(usesInOrder, name);
  const first = countUpTo(uses, pos - 1, (use) => use.pos);
  return uses.slice(first, first + most).filter((use) => use.pos < end);
}

export function isReadIn(name: string, span: Span, facts: Facts): boolean {
  return readsIn(name, span, 1, facts).length > 0;
}

const newReads = (name: string, facts: Facts): Reads => new Reads(name, facts);

function readsNamed(name: string, facts: Facts): Reads {
  return facts.onceFor(newReads, name);
}

/** The reads of one variable in one file, by the function or subshell in which they reach back. */
class Reads {
  /** A read at a time that the text does not show: in a trap, or in a function whose name is handed on. */
  anytime: Site | undefined;
  /** A read of the value that the variable had when the file, or any function of it, was entered. */
  entering: Site | undefined;
  /** Any read that is not of a local. */
  global: Site | undefined;
  /** Two lists for each frame, plain reads first. In each, the starts rise and so do the ends. */
  readonly #reaches = new Map<Node, Reach[][]>();

  constructor(name: string, facts: Facts) {
    const { script } = facts;
    const variables = variablesOf(facts);
    const functions = functionsOf(facts);
    const deferred = facts.once(deferredReads).get(name);
    this.anytime = deferred && { node: deferred, facts };
    const uses = variables.usesOf(name).map(({ node }) => node);
    this.entering = this.anytime;
    if (uses.length === 0) return;

    const definitions = variables.definitionsOf(name).filter(({ kind }) => kind !== "environment");
    const jobs = name === "!" ? script.nodes("Statement").filter(({ background }) => background) : [];
    const covers = new Map<Node, Cover[]>();
    const spans = [
      ...definitions.flatMap(coverOf),
      ...jobs.map((job) => ({ from: job, ...surelyAfter(job) })),
    ];
    for (const { from, pos, end } of spans.toSorted((a, b) => a.pos - b.pos)) {
      const frame = isSubshell(from) && from.type !== "Statement" ? from : frameOf(from);
      addTo(covers, frame, { pos, end, outer: innermost(covers.get(frame), pos) });
    }
    const setting = new Set(definitions.map(({ node }) => loopsRound(node).find(isReadLoop)));

    const reaches = new Map<Node, Reach[]>();
    const entered = new Set<Node>();
    const pending = uses.map((node) => ({ place: node, use: { node, facts }, isOwnState: false }));
    for (const { place, use, ...read } of pending) {
      const frame = frameOf(place);
      const pos = offsetOf(place);
      const cover = innermost(covers.get(frame), pos);
      const loops = loopsRound(place);
      // Through a loop, a read also sees what is set further down in it.
      const repeated = loops.findLast((loop) => !cover || startOfRound(loop) >= cover.pos);
      const owner = loops.find(isReadLoop);
      const isOwnState =
        read.isOwnState || (owner !== undefined && setting.has(owner) && !(cover && cover.pos > owner.pos));
      const reach = { pos: cover?.pos ?? 0, end: repeated?.end ?? pos, use, isOwnState };
      addTo(reaches, frame, reach);
      if (!variables.isLocalTo(name, scopeOf(place))) this.global ??= use;
      if (cover) continue;
      if (isSubshell(frame)) {
        pending.push({ place: frame, use, isOwnState });
        continue;
      }
      this.entering ??= use;
      if (frame.type !== "Function" || entered.has(frame)) continue;
      entered.add(frame);
      if (functions.mentionsOf(frame).length > 0) this.anytime ??= use;
      for (const call of functions.callsOf(frame)) pending.push({ place: call, use, isOwnState });
    }
    for (const [frame, all] of reaches) {
      const lists = [false, true].map((kind) => all.filter(({ isOwnState }) => isOwnState === kind));
      this.#reaches.set(frame, lists.map(widest));
    }
  }

  after(node: Node, frame: Node): Reach | undefined {
    return (this.#reaches.get(frame) ?? [])
      .map((reaches) => lastUpTo(reaches, node.pos, ({ pos }) => pos))
      .find((reach) => reach !== undefined && reach.end > node.end);
  }
}

/** What `for ((i = 0; …))` sets first is not set again. */
function startOfRound(loop: Node): number {
  return loop.type === "ArithmeticFor" ? (loop.initialize?.end ?? loop.pos) : loop.pos;
}

function isReadLoop(loop: Node): boolean {
  return loop.type === "While" && readsOf(loop).length > 0;
}

/** Drops each reach that lies within another. */
function widest(reaches: readonly Reach[]): Reach[] {
  const kept: Reach[] = [];
  for (const reach of reaches.toSorted((a, b) => a.pos - b.pos || b.end - a.end)) {
    if (reach.end > (kept.at(-1)?.end ?? -1)) kept.push(reach);
  }
  return kept;
}

function innermost(covers: readonly Cover[] = [], offset: number): Cover | undefined {
  let cover = lastUpTo(covers, offset, ({ pos }) => pos);
  while (cover && cover.end < offset) cover = cover.outer;
  return cover;
}

/** A here-document's text is expanded with its command, which may end lines earlier. */
function offsetOf(node: Node): number {
  return (enclosing(node, "HereDoc") ?? node).pos;
}

/** Nothing for a definition that may keep some of the old value, or may not happen. */
function coverOf({ kind, node, command, isLocal }: Definition): (Span & { from: Node })[] {
  const above = parentOf(node);
  if (kind === "for" && (above?.type === "For" || above?.type === "Select"))
    return [{ from: above, pos: above.body.pos, end: above.end }];
  if (above?.type === "ArithmeticFor" && above.initialize === node)
    return [{ from: above, pos: node.end, end: above.end }];
  const isPartial = node.type === "Assignment" && (node.append === true || node.index !== undefined);
  if (!command || isPartial || kind === "spelled" || (kind === "declaration" && !isLocal)) return [];
  return isSubshell(command) ? [] : [{ from: command, ...surelyAfter(command) }];
}

/** The code after `start` that runs only once it has. */
function surelyAfter(start: Node): Span {
  let node = start;
  for (let above = parentOf(node); above; node = above, above = parentOf(above)) {
    if (above.type === "AndOr" && above.commands[0] !== node) {
      if (above.operators.every((operator) => operator === "&&")) node = above;
      break;
    }
    const isBranch = node.type === "CompoundList" && !("clause" in above && above.clause === node);
    if (isBranch && above.type !== "BraceGroup") break;
    if (isSubshell(above) || above.type === "Function" || above.type === "Elif")
      return { pos: start.end, end: above.end };
  }
  return { pos: start.end, end: node.end };
}
