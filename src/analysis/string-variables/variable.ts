import type { Command, Node } from "../../syntax/nodes.ts";
import type { Facts } from "../facts.ts";
import { type Definition, type Scope, type Use, scopeOf, variablesOf } from "../symbols/index.ts";
import { labelSharedValues } from "./shared-values.ts";

/** The definitions and uses of one variable that share values. A name that holds several strings in turn has one for each. */
export interface Variable {
  /** As reasons name it: `cmd`, `$1`. */
  readonly name: string;
  /** The function that it is local to. */
  readonly owner: Scope;
  /** Both in source order. */
  readonly definitions: Definition[];
  readonly uses: Use[];
  /** Present for a function's last parameter, whose values are written in the calls. */
  readonly parameter?: Parameter;
}

interface Parameter {
  /** The number of the argument where it starts. */
  readonly number: number;
  /** It is `$@` or `$*`, and takes all that follow too. */
  readonly isList: boolean;
  readonly calls: readonly Command[];
}

interface Namesakes {
  readonly byOwner: Map<Scope, Variable>;
  readonly byNode: Map<Node, Variable>;
}

/** The variable that a definition's or a use's node refers to. */
export function variableAt(name: string, node: Node, facts: Facts): Variable | undefined {
  const whole = facts.onceFor(namesakes, name).byNode.get(node);
  return whole && (facts.onceFor(divide, whole).get(node) ?? whole);
}

/** The global of this name, and each function's local, undivided. */
export function variablesNamed(name: string, facts: Facts): ReadonlyMap<Scope, Variable> {
  return facts.onceFor(namesakes, name).byOwner;
}

/** All that sets and reads the same global or local, whatever its value at the time. */
export function undivided(variable: Variable, facts: Facts): Variable {
  return variablesNamed(variable.name, facts).get(variable.owner) ?? variable;
}

function namesakes(name: string, facts: Facts): Namesakes {
  const variables = variablesOf(facts);
  const { byOwner, byNode }: Namesakes = { byOwner: new Map(), byNode: new Map() };
  // Up to the end of `local x=$x`, the name still means the outer variable.
  const localFrom = new Map<Scope, number>();
  const variableOf = (node: Node, scope: Scope, declares: boolean): Variable => {
    const owner = declares || node.pos >= (localFrom.get(scope) ?? Infinity) ? scope : undefined;
    const variable = byOwner.get(owner) ?? { name, owner, definitions: [], uses: [] };
    byOwner.set(owner, variable);
    byNode.set(node, variable);
    return variable;
  };
  for (const definition of variables.definitionsOf(name)) {
    const { node, scope, isLocal, command } = definition;
    if (isLocal && !localFrom.has(scope)) localFrom.set(scope, (command ?? node).end);
    variableOf(node, scope, isLocal).definitions.push(definition);
  }
  for (const use of variables.usesOf(name).toSorted((a, b) => a.node.pos - b.node.pos)) {
    variableOf(use.node, scopeOf(use.node), false).uses.push(use);
  }
  return { byOwner, byNode };
}

/** By node. Empty when it is all one. */
function divide({ name, owner, definitions, uses }: Variable, facts: Facts): Map<Node, Variable> {
  const pieces = new Map<Node, Variable>();
  const labels =
    definitions.length > 1 && uses.length > 1 ? labelSharedValues(name, definitions, uses, facts) : undefined;
  if (!labels) return pieces;
  const byLabel = new Map<object, Variable>();
  const pieceAt = (node: Node): Variable => {
    const label = labels.get(node) ?? labels;
    const piece = byLabel.get(label) ?? { name, owner, definitions: [], uses: [] };
    byLabel.set(label, piece);
    pieces.set(node, piece);
    return piece;
  };
  for (const definition of definitions) pieceAt(definition.node).definitions.push(definition);
  for (const use of uses) pieceAt(use.node).uses.push(use);
  // A string that is assigned to an array replaces only its first element, so `${x[@]}` would see the rest.
  const readsElements = ({ definitions: own, uses: read }: Variable): boolean =>
    read.some(({ node }) => node.type === "ParameterExpansion" && node.index) &&
    own.some(({ value }) => value?.type === "Word");
  return byLabel.size === 1 || [...byLabel.values()].some(readsElements) ? new Map<Node, Variable>() : pieces;
}
