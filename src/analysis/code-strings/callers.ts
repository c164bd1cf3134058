import type { Command, FunctionNode } from "../../syntax/nodes.ts";
import { functionsOf, outsideCallsOf } from "../calls/index.ts";
import type { Facts, Site } from "../facts.ts";
import { type Found, filesSharing } from "../project/index.ts";

/** The calls of a function. When they are not `complete`, there may be others out of sight. */
export function callersOf(node: FunctionNode, facts: Facts, home: Facts = facts): Found<Site<Command>> {
  const functions = functionsOf(facts);
  const callsIn = (file: Facts): Site<Command>[] =>
    file.script.commandsNamed(node.name.value).map((call) => ({ node: call, facts: file }));
  if (facts !== home) return { items: [...callsIn(facts), ...callsIn(home)], complete: false };
  const outside = outsideCallsOf(node, facts);
  const own = callsIn(facts);
  const isPrivate = (): boolean => {
    const others =
      own.length > 0 && outside.items.length === 0 && !functions.isCalledIndirectly(node.name.value)
        ? filesSharing(node.name.value, facts)
        : undefined;
    return others?.complete === true && others.items.length === 0;
  };
  return {
    items: [...own, ...outside.items],
    complete: outside.complete || !functions.hasUnseenCallers(node) || isPrivate(),
  };
}
