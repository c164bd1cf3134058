import type { Node } from "../../syntax/nodes.ts";
import { addTo } from "../../syntax/script.ts";
import type { Facts } from "../facts.ts";
import type { Definition } from "../symbols/index.ts";
import { flowOf } from "./flow.ts";
import { VariableGraph } from "./graph.ts";
import { type Reach, readersOf } from "./reach.ts";

/** The graph of one variable with its edges turned round. */
interface Onward {
  readonly readers: Map<Reach, Reach[]>;
  readonly uses: Map<Reach, Node[]>;
}

/** The uses in this file that may see what a definition gave. It costs as much as the variable has uses. */
export function usesReachedBy({ name, node }: Definition, facts: Facts): Node[] {
  const graph = flowOf(facts).graphOf(name);
  const onward = facts.onceFor(turnRound, graph);

  const start = graph.definitions.get(node);
  const reached = new Set<Reach>(start ? [start] : []);
  for (const reach of reached) for (const reader of onward.readers.get(reach) ?? []) reached.add(reader);
  return [...reached].flatMap((reach) => onward.uses.get(reach) ?? []).toSorted((a, b) => a.pos - b.pos);
}

function turnRound({ at }: VariableGraph): Onward {
  const uses = new Map<Reach, Node[]>();
  for (const [use, reach] of at) addTo(uses, reach, use);
  return { readers: readersOf(uses.keys()), uses };
}
