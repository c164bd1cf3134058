import { type ParameterPart, parentOf } from "../../syntax/nodes.ts";
import { testTermsOf } from "../../syntax/test-terms.ts";
import { solePart, wordAround } from "../../syntax/words.ts";
import { invocationOf } from "../commands/index.ts";
import type { Facts } from "../facts.ts";
import { type Region, type Web, regionsOf, webOf } from "../flow/index.ts";
import { roleOf } from "../roles/index.ts";
import { ABSENT, Trait, valuesOf } from "../values/index.ts";
import { isBeforeSlash } from "./usage.ts";

function regionsNeeding({ uses }: Web, facts: Facts): ReadonlySet<Region | undefined> {
  const needing = uses.filter((use) => needsValue(use, facts));
  return new Set(needing.map((use) => [...regionsOf(facts).around(use)][0]));
}

/**
 * Whether code that runs whenever this use does would fail on an empty value, as `> $log` or `$mnt/file`
 * would. The author then takes it to be set, and it is not there to vanish.
 */
export function isNeededNearby(part: ParameterPart, facts: Facts): boolean {
  const web = webOf(part, facts);
  if (!web) return false;
  const regions = facts.onceFor(regionsNeeding, web);
  if (regions.size === 0) return false;
  // The top level runs whichever function does.
  const around = [...regionsOf(facts).around(part), regionsOf(facts).of(facts.script.root)];
  return around.some((region) => regions.has(region));
}

function needsValue(use: ParameterPart, facts: Facts): boolean {
  const word = wordAround(use);
  const value = valuesOf(facts).ofPart(use);
  // A use that the empty value cannot reach shows nothing.
  if (!word || !value.has(ABSENT | Trait.Unset)) return false;
  const role = roleOf(word, facts);
  if (solePart(word) === use) {
    const above = parentOf(word);
    if (above?.type === "Command" && (testTermsOf(above) || invocationOf(above).traits?.ignoresEmpty))
      return false;
    return (role.kind === "single" || (role.kind === "argument" && role.isFile)) && role.absence === "fails";
  }
  // After `root=`, `$root/etc` is meant to be `/etc`.
  return !value.has(ABSENT) && role.kind !== "echo" && role.kind !== "eval" && isBeforeSlash(use, word);
}
