import type { Facts } from "../analysis/facts.ts";
import { filesInSight } from "../analysis/project/index.ts";
import { variablesOf } from "../analysis/symbols/index.ts";

/** A name for a new variable. That is set just before it is read, so two fixes may share one. It must only differ from the script's own names. */
export function freshName(stem: string, facts: Facts, taken: readonly string[] = []): string {
  const isTaken = (name: string): boolean =>
    taken.includes(name) || filesInSight(facts).some((file) => variablesOf(file).has(name));
  let name = stem;
  for (let count = 2; isTaken(name); count++) name = `${stem}${count}`;
  return name;
}
