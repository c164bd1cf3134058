import { type Node, type Word, forEachChild, parentOf } from "../../syntax/nodes.ts";
import { nodesInside } from "../../syntax/search.ts";
import { literalTextOf } from "../../syntax/word-pieces.ts";
import { isParameter, isPositional, parameterName } from "../../syntax/words.ts";
import { type Callee, functionsOf } from "../calls/index.ts";
import { type Write, definitionsAt } from "../effects/index.ts";
import type { Facts, Site } from "../facts.ts";
import { type Reach, flowOf, inputsOf, readersOf, usesReachedBy } from "../flow/index.ts";
import { sourcesOf } from "../project/index.ts";
import type { Reason } from "../reason.ts";
import { type Definition, scopeOf, variablesOf } from "../symbols/index.ts";

// The shell copies text from word to word through variables and the arguments of functions.
// This file follows those copies along the flow graph, in both directions.

/** One point of a variable's graph, in the file that the graph belongs to. */
interface Point {
  readonly reach: Reach;
  readonly name: string;
  readonly facts: Facts;
}

/** The definitions that a use of the variable may see, those of sourced files included. */
export function definitionsSeenBy({ node, facts }: Site, name: string): Write[] | undefined {
  const reach = flowOf(facts).graphOf(name).at.get(node);
  if (!reach) return undefined;
  const points = new Map([[reach, { reach, name, facts }]]);
  const definitions: Write[] = [];
  for (const point of points.values()) {
    if (point.reach.kind === "definition")
      definitions.push({ ...point.reach.definition, facts: point.facts });
    for (const earlier of pointsBefore(point)) points.set(earlier.reach, earlier);
  }
  return definitions;
}

function pointsBefore({ reach, name, facts }: Point): Point[] {
  const inputs = reach.kind === "arguments" ? [reach.previous] : inputsOf(reach);
  const points = inputs.map((input) => ({ reach: input, name, facts }));
  if (reach.kind !== "sourced") return points;
  const graph = flowOf(reach.facts).graphOf(name);
  return [
    ...points,
    { reach: reach.previous ? graph.final : graph.leftByFunctions, name, facts: reach.facts },
  ];
}

const searchedInVain = (): Map<RegExp, Set<Reach>> => new Map();

/**
 * A literal that matches and that may be copied into one of the word's expansions: the `-` of `f=-; cat "$f"`.
 * The pattern sees a NUL in place of each expansion. It keys a cache, so it must not be made anew.
 */
export function literalCopiedInto(word: Word, pattern: RegExp, facts: Facts): Reason["at"] {
  const known = facts.once(searchedInVain);
  const clear = known.get(pattern) ?? new Set();
  known.set(pattern, clear);

  const points = new Map<Reach, Point>();
  let found: Reason["at"];
  const follow = (node: Node, file: Facts): void => {
    if (node.type === "CommandExpansion" || node.type === "ArithmeticExpansion") return;
    if (node.type === "Default" && node.operand) test(node.operand, file);
    const reach = isParameter(node) ? flowOf(file).reachOf(node) : undefined;
    if (reach && isParameter(node)) points.set(reach, { reach, name: parameterName(node), facts: file });
    if (node.type !== "Default") forEachChild(node, (child) => follow(child, file));
  };
  const test = (source: Word, file: Facts): void => {
    if (pattern.test(literalTextOf(source, "\0"))) found ??= file.placeOf(source);
    follow(source, file);
  };

  follow(word, facts);
  for (const point of points.values()) {
    if (found) return found;
    if (clear.has(point.reach)) continue;
    for (const source of wordsGivenAt(point)) if (source.type === "Word") test(source, point.facts);
    for (const earlier of pointsBefore(point)) points.set(earlier.reach, earlier);
  }
  if (!found) for (const reach of points.keys()) clear.add(reach);
  return found;
}

/** A function may shift its arguments, so each of them counts for all. */
function wordsGivenAt({ reach, facts }: Point): readonly Node[] {
  if (reach.kind === "arguments") return reach.command.args;
  if (reach.kind === "start")
    return reach.scope
      ? functionsOf(facts)
          .callsOf(reach.scope)
          .flatMap(({ args }) => args)
      : [];
  if (reach.kind !== "definition") return [];
  const { node, value } = reach.definition;
  const loop = parentOf(node);
  if (loop?.type === "For") return loop.wordlist ?? [];
  return value?.type === "ArrayValue" ? value.elements : value ? [value] : [];
}

/** An expansion that may give a word's value. */
export interface Copy extends Site {
  /** It is a positional parameter after a `shift`, and so may as well give another argument. */
  readonly isShifted: boolean;
}

/** Where the value of an assigned word, a `for` word or a function's argument comes out. Undefined for any other word. */
export function expansionsGiving({ node: word, facts }: Site<Word>): Copy[] | undefined {
  const above = parentOf(word);
  if (above?.type === "Command") {
    const [callee] = word === above.name ? [] : functionsOf(facts).calledBy(above);
    return callee && usesOfArgument(String(above.args.indexOf(word) + 1), callee);
  }
  const definition = definitionGivenBy(word, facts);
  if (!definition) return undefined;
  const elsewhere = definition.isLocal ? [] : sourcesOf(facts).withVariable(definition.name);
  return [
    ...usesReachedBy(definition, facts).map((node) => ({ node, facts, isShifted: false })),
    ...elsewhere.flatMap((file) =>
      variablesOf(file)
        .usesOf(definition.name)
        .filter(({ node }) => !variablesOf(file).isLocalTo(definition.name, scopeOf(node)))
        .map(({ node }) => ({ node, facts: file, isShifted: false })),
    ),
  ];
}

/** The definition that takes the word as its value, or as one of its values. */
export function definitionGivenBy(word: Word, facts: Facts): Definition | undefined {
  const above = parentOf(word);
  const node = above?.type === "ArrayValue" || above?.type === "Default" ? parentOf(above) : above;
  return node && definitionsAt(node.type === "For" ? node.name : node, facts)[0];
}

function usesOfArgument(position: string, { node: scope, facts }: Callee): Copy[] {
  return nodesInside(scope.body).flatMap((node) => {
    if (!isParameter(node) || !isPositional(parameterName(node)) || scopeOf(node) !== scope) return [];
    const reach = flowOf(facts).reachOf(node);
    const isShifted = [...readersOf(reach ? [reach] : []).keys()].some(({ kind }) => kind === "arguments");
    return isShifted || [position, "@", "*"].includes(parameterName(node))
      ? [{ node, facts, isShifted }]
      : [];
  });
}
