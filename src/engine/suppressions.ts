import type { Reason } from "../analysis/reason.ts";
import type { Edit } from "../fixes/edit.ts";
import { type Directive, directivesOf, reachOf, spansCoveredBy } from "../syntax/comments.ts";
import { countUpTo, lastUpTo } from "../syntax/lines.ts";
import type { Span } from "../syntax/nodes.ts";
import type { Script } from "../syntax/script.ts";
import type { Transform } from "../transforms/transform.ts";
import { coversCode } from "./disabled-codes.ts";

type Named = Pick<Transform, "name" | "shellcheck">;

interface Covered extends Span {
  readonly directive: Directive;
}

/** Where the author's comments have turned one transform off. */
export class Suppressions {
  readonly #script: Script;
  /** Sorted and disjoint. */
  readonly #covered: Covered[] = [];

  constructor(script: Script, transform: Named) {
    this.#script = script;
    const ranges = directivesOf(script)
      .filter((directive) => lists(directive, "disable", transform))
      .flatMap((directive) =>
        spansDisabledBy(directive, transform, script).map(({ pos, end }) => ({ pos, end, directive })),
      );
    for (const range of ranges.toSorted((a, b) => a.pos - b.pos)) {
      const reached = this.#covered.at(-1)?.end ?? -1;
      if (range.end > reached) this.#covered.push({ ...range, pos: Math.max(range.pos, reached) });
    }
  }

  /** A fix is suppressed when its place or any of its edits is. */
  reasonFor(at: Span, edits: readonly Edit[]): Reason | undefined {
    let covered = this.#coverOf(at.pos);
    for (const { start } of edits) covered ??= this.#coverOf(start);
    if (covered)
      return { text: `a ${covered.directive.tool} disable comment covers it`, at: covered.directive };
    const stranded = this.#strandedBy(edits);
    return stranded && { text: "the fix would move code away from its disable comment", at: stranded };
  }

  #coverOf(offset: number): Covered | undefined {
    const covered = lastUpTo(this.#covered, offset, ({ pos }) => pos);
    return covered && offset <= covered.end ? covered : undefined;
  }

  /** `cat $f | while read x; do  # shellmend disable=quote-expansions` would lose `$f` to the `done` line. */
  #strandedBy(edits: readonly Edit[]): Directive | undefined {
    const { lines } = this.#script;
    const directives = directivesOf(this.#script);
    if (directives.length === 0) return undefined;
    for (const { start, end } of edits) {
      const next = directives[countUpTo(directives, start, ({ pos }) => pos)];
      if (!next || end === start || next.pos > lines.endOfLine(start) || !next.settings.has("disable"))
        continue;
      const taken = this.#script.text.slice(start, end).replace(/[\s|]+$/, "");
      if (taken.includes("$") && edits.some((edit) => edit.start > next.end && edit.text.includes(taken)))
        return next;
    }
    return undefined;
  }
}

/** The names after `disable` or `enable`. None stands for all. */
export function namesAfter(key: "disable" | "enable", { settings }: Directive): string[] | undefined {
  const names = settings
    .get(key)
    ?.split(",")
    .filter((name) => name !== "");
  return names?.length === 0 ? ["all"] : names;
}

function lists(directive: Directive, key: "disable" | "enable", transform: Named): boolean {
  if (directive.tool === "shellcheck")
    return (
      directive.settings
        .get(key)
        ?.split(",")
        .some((item) => transform.shellcheck.some((code) => coversCode(item, code))) === true
    );
  return namesAfter(key, directive)?.some((name) => name === "all" || name === transform.name) === true;
}

function spansDisabledBy(directive: Directive, transform: Named, script: Script): Span[] {
  const enables = script.once(enablesByDisable).get(directive);
  if (!enables) return spansCoveredBy(directive, script);
  const end = enables.find((enable) => lists(enable, "enable", transform))?.pos ?? script.text.length;
  return [{ pos: directive.pos, end }];
}

/**
 * Pairs the comments like brackets. An `enable` ends the nearest open `disable` that has the same names, or else
 * the nearest that shares one, along with those on the comment lines next to it.
 */
function enablesByDisable(script: Script): Map<Directive, Directive[]> {
  const pairs = new Map<Directive, Directive[]>();
  const open = new Set<Directive>();
  for (const directive of directivesOf(script).filter(({ tool }) => tool === "shellmend")) {
    if (directive.settings.has("disable") && reachOf(directive, script) !== "line") open.add(directive);
    const enabled = namesAfter("enable", directive);
    if (!enabled) continue;
    const ends = (name: string): boolean => enabled.includes("all") || enabled.includes(name);
    const sharing = [...open].filter((disable) =>
      disabledBy(disable).some((name) => name === "all" || ends(name)),
    );
    const nearest =
      sharing.findLast((disable) => String(disabledBy(disable).toSorted()) === String(enabled.toSorted())) ??
      sharing.at(-1);
    for (const disable of sharing.filter((other) => nearest && areAdjacent(other, nearest, script))) {
      const enables = [...(pairs.get(disable) ?? []), directive];
      pairs.set(disable, enables);
      const ended = enables.flatMap((enable) => namesAfter("enable", enable) ?? []);
      if (ended.includes("all") || disabledBy(disable).every((name) => ended.includes(name)))
        open.delete(disable);
    }
  }
  return pairs;
}

function disabledBy(directive: Directive): string[] {
  return namesAfter("disable", directive) ?? [];
}

function areAdjacent(one: Directive, other: Directive, { lines }: Script): boolean {
  return Math.abs(lines.positionOf(one.pos).line - lines.positionOf(other.pos).line) <= 1;
}
