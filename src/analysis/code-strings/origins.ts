import {
  type CommandArgument,
  type FunctionNode,
  type Node,
  type ParameterPart,
  type Word,
  type WordPart,
  parentOf,
} from "../../syntax/nodes.ts";
import {
  commandName,
  expandsToList,
  flatPartsOf,
  isParameter,
  isPositional,
  literalOf,
  parameterName,
} from "../../syntax/words.ts";
import { functionsOf } from "../calls/index.ts";
import { firstNewArgument } from "../commands/index.ts";
import type { Facts } from "../facts.ts";
import { type Reach, flowOf, inputsOf } from "../flow/index.ts";
import { filesInSight, filesSharing } from "../project/index.ts";
import type { Reason } from "../reason.ts";
import { type Definition, variablesOf } from "../symbols/index.ts";
import { callersOf } from "./callers.ts";

/** Where a parameter's value comes from, one step back along the flow graph. */
export type Origin =
  /** An assigned word, an element, a word of a `for` list or an argument. It `follows` when another comes first in `"$@"` or `"${a[@]}"`. */
  | { readonly kind: "word"; readonly node: Word; readonly facts: Facts; readonly follows: boolean }
  /** `read`, `printf -v`, `getopts` and their kin. */
  | { readonly kind: "command"; readonly definition: Definition; readonly facts: Facts }
  | { readonly kind: "environment" | "argument" }
  | { readonly kind: "unread code"; readonly at: Reason["at"] };

/** `home` is the file being rewritten. `isNew` lets a longer search pass each point of the graph once. */
export function* originsOf(
  part: ParameterPart,
  facts: Facts,
  home: Facts = facts,
  isNew: (reach: Reach) => boolean = () => true,
): Iterable<Origin> {
  const name = parameterName(part);
  const first = flowOf(facts).reachOf(part);
  if (isPositional(name)) {
    yield* argumentsReaching(name, first, facts, home);
    return;
  }
  const reached = new Set(first ? [first] : []);
  let isOpen = false;
  for (const reach of reached) {
    if (!isNew(reach)) continue;
    if (reach.kind === "definition") yield* originsIn(reach.definition, facts, home);
    else if (reach.kind === "start") yield { kind: "environment" };
    else if (reach.kind === "blind") yield { kind: "unread code", at: reach.reason.at };
    else if (reach.kind === "sourced") {
      for (const file of reach.previous ? filesInSight(reach.facts) : [reach.facts])
        yield* globalsIn(file, name, home);
    }
    isOpen ||= reach.kind === "start" || (reach.kind === "blind" && reach.reason.at === undefined);
    for (const input of inputsOf(reach)) reached.add(input);
  }
  if (!isOpen) return;
  for (const file of facts === home ? filesSharing(name, facts).items : [home])
    yield* globalsIn(file, name, home);
}

function* globalsIn(file: Facts, name: string, home: Facts): Iterable<Origin> {
  const variables = variablesOf(file);
  for (const definition of variables.definitionsOf(name))
    if (!variables.isLocalTo(name, definition.scope)) yield* originsIn(definition, file, home);
}

function* originsIn(definition: Definition, facts: Facts, home: Facts): Iterable<Origin> {
  const { kind, node, value } = definition;
  const loop = kind === "for" ? parentOf(node) : undefined;
  if (loop?.type === "For" || loop?.type === "Select") {
    if (loop.wordlist) yield* loop.wordlist.flatMap((word) => asOrigins([word], facts));
    else yield* argumentsReaching("each", flowOf(facts).positionals.at.get(loop.name), facts, home);
  } else if (value)
    yield* asOrigins(
      value.type === "Word" ? [value] : value.elements,
      facts,
      node.type === "Assignment" && node.append === true && value.type !== "Word",
    );
  else if (kind !== "declaration" && kind !== "unset") yield { kind: "command", definition, facts };
}

function* argumentsReaching(
  name: string,
  first: Reach | undefined,
  facts: Facts,
  home: Facts,
): Iterable<Origin> {
  const reached = new Set(first ? [first] : []);
  let isShifted = false;
  for (const reach of reached) {
    for (const input of inputsOf(reach)) reached.add(input);
    if (reach.kind !== "arguments") continue;
    isShifted = true;
    const { command, previous } = reach;
    if (commandName(command) === "set")
      yield* asOrigins(command.args.slice(firstNewArgument(command)), facts);
    else reached.add(previous);
  }
  for (const reach of reached) {
    if (reach.kind !== "start") continue;
    const callers = reach.scope && callersOf(reach.scope, facts, home);
    if (!callers?.complete) yield { kind: "argument" };
    if (reach.scope) yield* wordsHandedOn(reach.scope, facts);
    const skipped = isShifted ? shiftsBefore(first) : 0;
    const isAny = skipped === undefined || name === "each";
    const number = (skipped ?? 0) + (Number(name) || 1);
    for (const { node: call, facts: file } of callers?.items ?? []) {
      // After `"$@"` no argument is sure of its number.
      const list = call.args.findIndex(
        (word) => word.type === "Word" && flatPartsOf(word).some(isListExpansion),
      );
      const isPlaced = list === -1 || list >= number - 1;
      const given = call.args.slice(
        isPlaced ? number - 1 : list,
        isPlaced && !isAny && Number(name) ? number : undefined,
      );
      yield* isAny || !isPlaced ? given.flatMap((word) => asOrigins([word], file)) : asOrigins(given, file);
    }
  }
}

/** The words that follow a function's name in `retry f x` and `trap "f x" EXIT`. Any may be any of its arguments. */
function wordsHandedOn(scope: FunctionNode, facts: Facts): Origin[] {
  const functions = functionsOf(facts);
  return functions.mentionsOf(scope).flatMap((command) => {
    const isText = commandName(command) === "trap" && literalOf(command.args[0]) !== scope.name.value;
    const words = isText ? command.args.slice(0, 1) : functions.wordsAfterName(scope, command);
    return words.flatMap((word) => asOrigins([word], facts));
  });
}

/** How many arguments have been shifted away at this point, if it is the same on every path. */
export function shiftsBefore(last: Reach | undefined): number | undefined {
  let count = 0;
  for (let reach = last, steps = 0; reach && steps < MAX_STEPS; steps++) {
    if (reach.kind === "start") return count;
    if (reach.kind === "arguments") {
      const { command } = reach;
      count += commandName(command) === "shift" ? Number(command.args[0]?.text ?? 1) : Number.NaN;
      if (Number.isNaN(count)) return undefined;
      reach = reach.previous;
    } else {
      const [only, more] = firstChangesBehind(reach);
      reach = more ? undefined : only;
    }
  }
  return undefined;
}

const MAX_STEPS = 20;

function firstChangesBehind(last: Reach): Reach[] {
  const reached = new Set([last]);
  for (const reach of reached) for (const input of inputsOf(reach)) reached.add(input);
  return [...reached].filter(({ kind }) => kind === "start" || kind === "arguments");
}

function asOrigins(words: readonly CommandArgument[], facts: Facts, isAppended = false): Origin[] {
  return words.flatMap((node, index) =>
    node.type === "Word" ? [{ kind: "word", node, facts, follows: isAppended || index > 0 } as const] : [],
  );
}

/** `$@`, `$*`, `${a[@]}`, `${@:2}`. */
export function isListExpansion(part: WordPart): boolean {
  return isParameter(part) && expandsToList(part);
}

/** Whether the expansion gives its parameter's value, as `${#x}`, `${!x}` and `${x:+word}` do not. */
export function givesItsValue(node: Node): node is ParameterPart {
  if (node.type !== "ParameterExpansion") return node.type === "SimpleExpansion";
  return !node.prefix && !(node.operation?.type === "Default" && node.operation.operator.endsWith("+"));
}

/** The word that `${x:-word}`, `${x:+word}` or `${x/pattern/word}` may put in. */
export function wordInsertedBy(node: Node): Word | undefined {
  const operation = node.type === "ParameterExpansion" && !node.prefix ? node.operation : undefined;
  if (operation?.type === "Replace") return operation.replacement;
  return operation?.type === "Default" && !operation.operator.endsWith("?") ? operation.operand : undefined;
}
