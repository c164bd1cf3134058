import { type Command, type CommandArgument, type FunctionNode, type Node } from "../../syntax/nodes.ts";
import { addTo } from "../../syntax/script.ts";
import type { Facts, Site } from "../facts.ts";
import type { EffectKind } from "./command-effects.ts";
import { type Context, OwnEffects, type Write, ownEffectsOf } from "./own-effects.ts";

/** What running a piece of code does, itself or through the functions that it calls. */
export interface Effects {
  /** The first place with each kind of effect. Of what happens in an inner subshell, only `writes` counts. */
  readonly first: ReadonlyMap<EffectKind, Site>;
  /** Every place with this kind of effect on the shell that runs the code. */
  readonly every: (kind: Exclude<EffectKind, "writes">) => Site[];
  /** The variables that it leaves set, with their definitions. */
  readonly sets: ReadonlyMap<string, readonly Write[]>;
  /** The commands that read its standard input, by the command of its own that leads to them. */
  readonly readers: ReadonlyMap<Command, readonly Site<Command>[]>;
  /** A `break` that ends the code, when that is itself a loop. */
  readonly breaks: Node | undefined;
  /** Calls that lead to more code than is followed. They count as `hidden` too. */
  readonly unfollowed: ReadonlySet<Command>;
  /** The first command that deletes, moves or edits a file in place. */
  readonly destroys: Site<Command> | undefined;
  /** The words that may name a file which it writes. */
  readonly written: () => Site<CommandArgument>[];
}

/** How many calls, definitions and readers one call is followed through. The bound keeps the time linear. */
const MAX_FOLLOWED = 1000;
/** A search that is cut short keeps its nearest functions, which give the better reasons. */
const KEPT_WHEN_CUT = 20;

export function effectsOf(node: Node, facts: Facts): Effects {
  const own = ownEffectsOf(node, facts);
  const first = new Map<EffectKind, Site>();
  for (const [kind, [site]] of own.noted) if (site) first.set(kind, site);
  const sets = new Map<string, Write[]>();
  for (const definition of own.definitions) addTo(sets, definition.name, definition);
  const readers = new Map(own.readers.map((site) => [site.node, [site]]));

  const seen = new Set([own]);
  const run = new Set([own]);
  const unfollowed = new Set<Command>();
  for (const call of own.calls) {
    const reached = call.callee.facts.onceFor(reachedFrom, call.callee.node);
    if (!reached.complete) unfollowed.add(call.command);
    if (!reached.complete && !first.has("hidden")) first.set("hidden", { node: call.command, facts });
    for (const { effects, inSubshell, hasInput } of reached.bodies) {
      if (call.hasInput && hasInput) for (const site of effects.readers) addTo(readers, call.command, site);
      run.add(effects);
      const isConfined = call.inSubshell || inSubshell;
      for (const [kind, [site]] of effects.noted) {
        if (site && !first.has(kind) && (kind === "writes" || !isConfined)) first.set(kind, site);
      }
      if (isConfined || seen.has(effects)) continue;
      seen.add(effects);
      for (const definition of effects.definitions) addTo(sets, definition.name, definition);
    }
  }
  const written = (): Site<CommandArgument>[] => [...run].flatMap((effects) => effects.written);
  const every = (kind: EffectKind): Site[] => [...seen].flatMap(({ noted }) => noted.get(kind) ?? []);
  const destroyer = [...run].find((effects) => effects.destroyer)?.destroyer;
  return { destroys: destroyer, first, every, sets, readers, breaks: own.breaks, unfollowed, written };
}

interface Reached {
  readonly bodies: readonly (Context & { readonly effects: OwnEffects })[];
  readonly complete: boolean;
}

/** Every function that a call may run, once for each context, so recursion ends. */
function reachedFrom(node: FunctionNode, facts: Facts): Reached {
  const bodies: Reached["bodies"][number][] = [];
  const contexts = new Map<Node, number>();
  const pending = [{ callee: { node, facts }, inSubshell: false, hasInput: true }];
  let followed = 0;
  for (const { callee, inSubshell, hasInput } of pending) {
    const context = 1 << (Number(inSubshell) * 2 + Number(hasInput));
    const before = contexts.get(callee.node) ?? 0;
    if (before & context) continue;
    contexts.set(callee.node, before | context);

    const effects = ownEffectsOf(callee.node, callee.facts);
    followed += 3 + effects.calls.length + effects.definitions.length + effects.readers.length;
    if (followed > MAX_FOLLOWED) return { bodies: bodies.slice(0, KEPT_WHEN_CUT), complete: false };
    bodies.push({ effects, inSubshell, hasInput });
    for (const call of effects.calls) {
      pending.push({
        callee: call.callee,
        inSubshell: inSubshell || call.inSubshell,
        hasInput: hasInput && call.hasInput,
      });
    }
  }
  return { bodies, complete: true };
}
