import {
  type Command,
  type CommandArgument,
  type FunctionNode,
  type Node,
  type ParameterPart,
  type Word,
  type WordPart,
  parentOf,
  someInside,
} from "../../syntax/nodes.ts";
import { addTo } from "../../syntax/script.ts";
import {
  commandName,
  isParameter,
  isPositional,
  isQuoted,
  parameterName,
  partsOf,
  wordAround,
} from "../../syntax/words.ts";
import { functionsOf } from "../calls/index.ts";
import { callersOf, isListExpansion, shiftsBefore } from "../code-strings/index.ts";
import type { Facts } from "../facts.ts";
import { flowOf } from "../flow/index.ts";
import { type Scope, type Use, scopeOf, variablesOf } from "../symbols/index.ts";
import { type Variable, variableAt } from "./variable.ts";

/** The variable that a use refers to: a named one, or the last parameter of a function whose calls are all in this file. */
export function variableReadBy(part: ParameterPart, facts: Facts): Variable | undefined {
  const name = parameterName(part);
  if (!isPositional(name)) return variableAt(name, part, facts);
  const scope = scopeOf(part);
  const parameter = scope && facts.onceFor(lastParameterOf, scope);
  return parameter?.uses.some(({ node }) => node === part) ? parameter : undefined;
}

/** The parameter of a wrapper such as `run() { eval "$1"; }` that gets this word of a call. */
export function wrapperParameterFor(word: Word, call: Command, facts: Facts): Variable | undefined {
  const [node, more] = functionsOf(facts).definedHere(commandName(call) ?? "");
  const variable = node && !more ? facts.onceFor(lastParameterOf, node) : undefined;
  return variable?.parameter && call.args.indexOf(word) >= variable.parameter.number - 1
    ? variable
    : undefined;
}

/** The uses of `$1`, `$@`, `$#` and their kin, by function. */
export function argumentUsesOf(facts: Facts): Map<Scope, Use[]> {
  const variables = variablesOf(facts);
  const byScope = new Map<Scope, Use[]>();
  for (const name of variables.usedNames())
    if (name === "#" || isPositional(name))
      for (const use of variables.usesOf(name)) addTo(byScope, scopeOf(use.node), use);
  return byScope;
}

/** The number of the first argument that a use reads, counted before any `shift`. */
function numberReadBy({ name, node }: Use, facts: Facts): number {
  const isSlice = node.type === "ParameterExpansion" && node.operation?.type === "Slice";
  const shifts = isParameter(node) && !isSlice ? shiftsBefore(flowOf(facts).reachOf(node)) : undefined;
  return shifts === undefined ? Number.NaN : shifts + (Number(name) || 1);
}

function lastParameterOf(node: FunctionNode, facts: Facts): Variable | undefined {
  const all = facts.once(argumentUsesOf).get(node) ?? [];
  if (!all.some((use) => isRunBy(use, facts))) return undefined;
  const numbers = all.map((use) => numberReadBy(use, facts));
  const number = Math.max(...numbers);
  const uses = all
    .filter((_, index) => numbers[index] === number)
    .toSorted((a, b) => a.node.pos - b.node.pos);
  const isList = (use: Use): boolean => !Number(use.name);
  const [first] = uses;
  if (
    !first ||
    !uses.some((use) => isRunBy(use, facts)) ||
    all.some((use) => isList(use) && !uses.includes(use))
  )
    return undefined;
  if (someInside(node.body, readsAllArguments) || functionsOf(facts).definedHere(node.name.value).length > 1)
    return undefined;

  const { items, complete } = callersOf(node, facts);
  const calls = items.map((site) => site.node);
  const fits = ({ args }: Command): boolean =>
    args.slice(0, uses.every(isList) ? number - 1 : number).every(isOneArgument) &&
    (uses.every(isList) ? args.length >= number : args.length === number);
  if (!complete || items.some((site) => site.facts !== facts) || !calls.every(fits)) return undefined;
  return {
    name: `$${first.name}`,
    owner: node,
    definitions: [],
    uses,
    parameter: { number, isList: uses.every(isList), calls },
  };
}

/** Without `$@` in its text: `for x; do`, `getopts` and a sourced file. */
export function readsAllArguments(node: Node): boolean {
  if (node.type === "For" || node.type === "Select") return !node.wordlist;
  return node.type === "Command" && /^(getopts|source|\.)$/.test(commandName(node) ?? "");
}

function isOneArgument(word: CommandArgument): boolean {
  const isWhole = (part: WordPart): boolean =>
    part.type === "DoubleQuoted"
      ? !part.parts.some(isListExpansion)
      : "value" in part && part.type !== "Glob";
  return word.type === "Word" && partsOf(word).every(isWhole);
}

/** Whether it goes to `eval` or is run bare, at once or through one variable. Only `eval` reads a list again. */
function isRunBy({ name, node }: Use, facts: Facts, mayCopy = true, isList = !Number(name)): boolean {
  const word = wordAround(node);
  const owner = word && parentOf(word);
  if (owner?.type === "Command")
    return commandName(owner) === "eval" || (!isList && owner.name === word && !isQuoted(node));
  const copy = owner?.type === "Assignment" && mayCopy ? variableAt(owner.name, owner, facts) : undefined;
  return copy?.uses.some((use) => isRunBy(use, facts, false, isList)) === true;
}
