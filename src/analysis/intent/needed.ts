import { type Node, type ParameterPart, parentOf } from "../../syntax/nodes.ts";
import { testTermsOf } from "../../syntax/test-terms.ts";
import { solePart, wordAround } from "../../syntax/words.ts";
import { invocationOf } from "../commands/index.ts";
import type { Facts } from "../facts.ts";
import { type Web, webOf } from "../flow/index.ts";
import { roleOf } from "../roles/index.ts";
import { ABSENT, Trait, valuesOf } from "../values/index.ts";
import { isBeforeSlash } from "./usage.ts";

const regionsNeeding = ({ uses }: Web, facts: Facts): ReadonlySet<Node> =>
  new Set(uses.filter((use) => needsValue(use, facts)).map(regionOf));

/**
 * Whether code that runs whenever this use does would fail on an empty value, as `> $log` or `$mnt/file`
 * would. The author then takes it to be set, and it is not there to vanish.
 */
export function isNeededNearby(part: ParameterPart, facts: Facts): boolean {
  const web = webOf(part, facts);
  if (!web) return false;
  const regions = facts.onceFor(regionsNeeding, web);
  if (regions.size === 0) return false;
  for (let node: Node | undefined = part; node; node = parentOf(node)) if (regions.has(node)) return true;
  return false;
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

/** The most code that runs only if this node does. */
function regionOf(node: Node): Node {
  const above = parentOf(node);
  if (!above || node.type === "CompoundList" || node.type === "CaseItem") return node;
  return above.type === "AndOr" && above.commands[0] !== node ? node : regionOf(above);
}
