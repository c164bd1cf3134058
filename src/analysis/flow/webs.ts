import { sortedBy } from "../../syntax/lines.ts";
import { type Assignment, type Node, type ParameterPart, enclosing, parentOf } from "../../syntax/nodes.ts";
import { isParameter, keepsValue, parameterName, solePart, wordAround } from "../../syntax/words.ts";
import type { Facts } from "../facts.ts";
import { type Definition, variablesOf } from "../symbols/index.ts";
import { flowOf } from "./flow.ts";
import { type Reach, inputsOf, readersOf } from "./reach.ts";

/** The uses and definitions of one variable that share values. Reusing a name makes a second web. */
export interface Web {
  /** Those that give the whole value. */
  readonly uses: ParameterPart[];
  readonly definitions: Definition[];
  /** With the webs that its value is copied to or from, itself included. */
  copies?: readonly Web[];
}

export function webAt(reach: Reach | undefined, name: string, facts: Facts): Web | undefined {
  return reach && facts.onceFor(findWebs, name).get(reach);
}

export function webOf(part: ParameterPart, facts: Facts): Web | undefined {
  return webAt(flowOf(facts).reachOf(part), parameterName(part), facts);
}

/** The webs that `b=$a` and its like join to this one. Each of them gives the same list, in the order of the text. */
export function copiesOf(web: Web, facts: Facts): readonly Web[] {
  if (web.copies) return web.copies;
  const found = new Set<Web>([web]);
  const add = (other: Web | undefined): unknown => other && found.add(other);
  for (const { uses, definitions } of found) {
    for (const use of uses) {
      const word = wordAround(use);
      const above = word && parentOf(word);
      if (above?.type === "Assignment" && copiedBy(above) === use)
        add(webAt(flowOf(facts).graphOf(above.name).definitions.get(above), above.name, facts));
    }
    for (const { node } of definitions) {
      const source = node.type === "Assignment" ? copiedBy(node) : undefined;
      if (source) add(webOf(source, facts));
    }
  }
  const start = ({ uses, definitions }: Web): number => (uses[0] ?? definitions[0]?.node)?.pos ?? 0;
  const copies = sortedBy([...found], (a, b) => start(a) - start(b));
  for (const each of copies) each.copies = copies;
  return copies;
}

function copiedBy({ value, append, index }: Assignment): ParameterPart | undefined {
  const source = value.type === "Word" && !append && !index ? solePart(value) : undefined;
  return source && isParameter(source) && keepsValue(source) && !optionBranchOf(source) ? source : undefined;
}

/** The branch of an option parser that reads this `$OPTARG` or `$2`, which is another value in each branch. */
export function optionBranchOf(part: ParameterPart): Node | undefined {
  const name = parameterName(part);
  const branch = /^(OPTARG|1|2)$/.test(name) ? enclosing(part, "CaseItem") : undefined;
  return name === "OPTARG" || /^["']?-/.test(branch?.pattern[0]?.text ?? "") ? branch : undefined;
}

/** Webs are the connected parts of the graph that the uses read. */
function findWebs(name: string, facts: Facts): Map<Reach, Web> {
  const flow = flowOf(facts);
  const uses = new Map<ParameterPart, Reach>();
  for (const { node } of variablesOf(facts).usesOf(name)) {
    const reach = isParameter(node) ? flow.reachOf(node) : undefined;
    if (reach && isParameter(node)) uses.set(node, reach);
  }
  const readers = readersOf(uses.values());
  const webs = new Map<Reach, Web>();
  for (const first of readers.keys()) {
    if (webs.has(first)) continue;
    const web: Web = { uses: [], definitions: [] };
    const waiting = [first];
    for (let reach = waiting.pop(); reach; reach = waiting.pop()) {
      if (webs.has(reach)) continue;
      webs.set(reach, web);
      if (reach.kind === "definition") web.definitions.push(reach.definition);
      for (const next of inputsOf(reach)) waiting.push(next);
      for (const next of readers.get(reach) ?? []) waiting.push(next);
    }
  }
  for (const [use, reach] of uses) if (keepsValue(use)) webs.get(reach)?.uses.push(use);
  return webs;
}
