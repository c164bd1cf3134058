import type { Outcome } from "../engine/result.ts";
import type { Kind } from "../transforms/transform.ts";
import type { Rewritten } from "./rewritten.ts";

/** What the summary is drawn from, for one file or for many. */
export interface Tally {
  read: number;
  changed: number;
  /** Applied fixes, by transform. */
  readonly fixes: Map<string, number>;
  /** The same fixes, by kind. */
  readonly kinds: Map<Kind, number>;
  /** Unsafe fixes that were not applied. */
  unsafe: number;
  /** Those of them that --unsafe was given for, and that review or --verify turned down. */
  turnedDown: number;
  left: number;
  /** Those of the places left that a disable comment or .shellcheckrc covers. */
  suppressed: number;
  /** Mended or not, but for those that a comment disables. */
  readonly bugs: Bug[];
  /** What was not read of the files that hold scripts, by cause. */
  readonly passedOver: Map<string, number>;
}

export interface Bug extends Pick<Outcome, "line" | "column" | "verdict" | "reason" | "applied"> {
  readonly path: string;
  /** What goes wrong, or else what was found. */
  readonly symptom: string;
}

export function emptyTally(): Tally {
  return {
    read: 0,
    changed: 0,
    unsafe: 0,
    turnedDown: 0,
    left: 0,
    suppressed: 0,
    fixes: new Map(),
    kinds: new Map(),
    bugs: [],
    passedOver: new Map(),
  };
}

export function tallyOf({ path, result }: Rewritten, underUnsafe: boolean): Tally {
  const tally = emptyTally();
  tally.read = 1;
  tally.changed = Number(result.changed);
  for (const finding of result.findings) {
    const { applied, transform, verdict, kind } = finding;
    if (applied) {
      addTo(tally.fixes, transform, 1);
      addTo(tally.kinds, kind, 1);
    } else if (verdict !== "safe") tally[verdict]++;
    if (finding.suppressed) tally.suppressed++;
    else if (kind === "bug") tally.bugs.push(bugOf(path, finding));
  }
  if (underUnsafe) tally.turnedDown = tally.unsafe;
  for (const { cause } of result.passedOver ?? []) addTo(tally.passedOver, cause, 1);
  return tally;
}

function bugOf(path: string, { line, column, verdict, reason, applied, symptom, message }: Outcome): Bug {
  // A copy: a string cut from a script would keep the whole script in memory until the end of the run.
  return structuredClone({ path, line, column, verdict, reason, applied, symptom: symptom ?? message });
}

/** The tally of a file whose write failed. */
export function unwritten(tally: Tally): Tally {
  const bugs = tally.bugs.map((bug) => ({ ...bug, applied: false }));
  return { ...tally, changed: 0, fixes: new Map(), kinds: new Map(), bugs };
}

export function addTally(total: Tally, part: Tally): void {
  for (const key of ["read", "changed", "unsafe", "turnedDown", "left", "suppressed"] as const)
    total[key] += part[key];
  for (const [name, fixes] of part.fixes) addTo(total.fixes, name, fixes);
  for (const [kind, fixes] of part.kinds) addTo(total.kinds, kind, fixes);
  for (const [cause, scripts] of part.passedOver) addTo(total.passedOver, cause, scripts);
  for (const bug of part.bugs) total.bugs.push(bug);
}

function addTo<Key>(counts: Map<Key, number>, key: Key, more: number): void {
  counts.set(key, (counts.get(key) ?? 0) + more);
}

export function totalOf(counts: ReadonlyMap<unknown, number>): number {
  return [...counts.values()].reduce((sum, number) => sum + number, 0);
}

export function commonestFirst(counts: ReadonlyMap<string, number>): [string, number][] {
  return [...counts].toSorted(([a, many], [b, more]) => more - many || (a < b ? -1 : 1));
}
