import { type Node, enclosing, parentOf } from "../../syntax/nodes.ts";
import { isPlainParameter, parameterName } from "../../syntax/words.ts";
import { functionsOf } from "../calls/index.ts";
import type { Facts } from "../facts.ts";
import { regionsOf } from "../flow/index.ts";
import { filesInSightOf } from "../project/index.ts";
import { type Definition, type Scope, scopeOf, variablesOf } from "../symbols/index.ts";
import { ABSENT, Trait, isOnePath, valuesOf } from "../values/index.ts";

interface Setters {
  readonly scopes: ReadonlySet<Scope>;
  /** They lie in sourced files, where the flow graph does not follow a call, and no call here is conditional. */
  readonly areSourced: boolean;
}

/**
 * Whether this is a path that other functions set up or clear away, in an order that does not show: the reader is
 * called from out of sight, as a test is, or the setters are sourced. That it may be unset is then no evidence.
 */
export function isPreparedPath(part: Node, facts: Facts): boolean {
  if (!isPlainParameter(part)) return false;
  const setters = facts.onceFor(settersOf, parameterName(part));
  const scope = scopeOf(part);
  if (!setters || setters.scopes.has(scope)) return false;
  return setters.areSourced || (scope !== undefined && functionsOf(facts).hasUnseenCallers(scope));
}

/** Undefined unless every definition is of that kind. */
function settersOf(name: string, facts: Facts): Setters | undefined {
  const scopes = new Set<Scope>();
  let areSourced = true;
  for (const file of filesInSightOf(name, facts)) {
    for (const definition of variablesOf(file).definitionsOf(name)) {
      const { scope, kind } = definition;
      if (!scope || !prepares(definition, file)) return undefined;
      if (kind !== "unset") scopes.add(scope);
      areSourced &&=
        file !== facts &&
        !functionsOf(facts)
          .callsOf(scope)
          .some((call) => isConditional(call, facts));
    }
  }
  return scopes.size > 0 ? { scopes, areSourced } : undefined;
}

function isConditional(call: Node, facts: Facts): boolean {
  return [...regionsOf(facts).around(call)].some(({ kind }) => kind === "arm");
}

function prepares({ kind, node, value, scope, isLocal }: Definition, facts: Facts): boolean {
  const statement = enclosing(node, "Statement");
  const list = statement?.command.type === "Command" ? parentOf(statement) : undefined;
  if (isLocal || !list || parentOf(list) !== scope?.body) return false;
  if (kind !== "assignment" || value?.type !== "Word") return kind === "unset";
  const given = valuesOf(facts).ofWord(value);
  return isOnePath(given) && !given.has(ABSENT | Trait.Unset);
}
