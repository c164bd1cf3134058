import type { RewriteResult } from "../engine/result.ts";

/** The counts behind the summary, for one file or for many. */
export interface Tally {
  read: number;
  changed: number;
  /** Applied fixes, by transform. */
  readonly fixes: Map<string, number>;
  /** Unsafe fixes that were not applied. */
  unsafe: number;
  left: number;
}

export function emptyTally(): Tally {
  return { read: 0, changed: 0, fixes: new Map(), unsafe: 0, left: 0 };
}

export function tallyOf({ changed, findings }: RewriteResult): Tally {
  const tally = { ...emptyTally(), read: 1, changed: changed ? 1 : 0 };
  for (const { applied, transform, verdict } of findings) {
    if (applied) tally.fixes.set(transform, (tally.fixes.get(transform) ?? 0) + 1);
    else if (verdict !== "safe") tally[verdict]++;
  }
  return tally;
}

export function addTally(total: Tally, part: Tally): void {
  for (const key of ["read", "changed", "unsafe", "left"] as const) total[key] += part[key];
  for (const [name, fixes] of part.fixes) total.fixes.set(name, (total.fixes.get(name) ?? 0) + fixes);
}
