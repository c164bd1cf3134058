import { countUpTo, lastUpTo } from "../../syntax/lines.ts";
import type { Node } from "../../syntax/nodes.ts";
import { functionsOf } from "../calls/index.ts";
import type { Facts } from "../facts.ts";
import { flowOf, readersOf } from "../flow/index.ts";
import { type Definition, type Use, scopeOf } from "../symbols/index.ts";

/** Gives one label to the nodes of all the definitions and uses that reach one another. */
export function labelSharedValues(
  name: string,
  definitions: readonly Definition[],
  uses: readonly Use[],
  facts: Facts,
): Map<Node, object> | undefined {
  const graph = flowOf(facts).graphOf(name);
  const reaches = uses.flatMap(({ node }) => graph.at.get(node) ?? []);
  // A trap's function may run at any moment, and read whichever string the name holds then.
  const readsAtAnyTime = ({ node }: Use): boolean => {
    const scope = scopeOf(node);
    const last = lastUpTo(definitions, node.pos, (definition) => definition.node.end);
    return scope !== undefined && last?.scope !== scope && functionsOf(facts).hasUnseenCallers(scope);
  };
  if (reaches.length < uses.length || uses.some(readsAtAnyTime)) return undefined;
  const readers = readersOf(reaches);
  // What comes only from outside joins nothing: every first use of a name has that in common.
  const carriers = new Set([...readers.keys()].filter(({ kind }) => kind === "definition"));
  for (const reach of carriers) for (const reader of readers.get(reach) ?? []) carriers.add(reader);

  const sets = new DisjointSets();
  for (const reach of carriers) for (const reader of readers.get(reach) ?? []) sets.join(reach, reader);
  const starts = uses.map(({ node }) => node.pos);
  const useFrom = (offset: number): number => countUpTo(starts, offset - 1, (pos) => pos);
  for (const { node } of uses) {
    const reach = graph.at.get(node);
    if (reach && carriers.has(reach)) sets.join(node, reach);
  }
  for (const { node } of definitions) {
    const reach = graph.definitions.get(node);
    if (reach) sets.join(node, reach);
    // `x="$x -v"` goes on with the same string.
    for (const use of uses.slice(useFrom(node.pos), useFrom(node.end))) sets.join(node, use.node);
    // One that seems to reach no use may do so by a path that the graph lacks.
    const next = reach && carriers.has(reach) ? undefined : (uses[useFrom(node.end)] ?? uses.at(-1));
    if (next) sets.join(node, next.node);
  }
  return new Map([...definitions, ...uses].map(({ node }) => [node, sets.labelOf(node)]));
}

class DisjointSets {
  readonly #above = new Map<object, object>();

  join(a: object, b: object): void {
    const [first, second] = [this.labelOf(a), this.labelOf(b)];
    if (first !== second) this.#above.set(second, first);
  }

  labelOf(item: object): object {
    const path: object[] = [];
    let top = item;
    for (let above = this.#above.get(top); above; top = above, above = this.#above.get(top)) path.push(top);
    for (const passed of path) this.#above.set(passed, top);
    return top;
  }
}
