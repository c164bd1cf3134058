import { type Command, type Node, enclosing } from "../../syntax/nodes.ts";
import { parametersIn } from "../../syntax/search.ts";
import { commandName, parameterName, wordAround } from "../../syntax/words.ts";
import {
  ANY_NAME,
  PLACEHOLDER,
  computesName,
  evaluationOf,
  matchesName,
  namesHeldBy,
  namesInCode,
  namesInWord,
} from "../code-strings/index.ts";
import type { Facts } from "../facts.ts";
import { filesInSight } from "../project/index.ts";
import type { Reason } from "../reason.ts";
import { scopeOf, variablesOf } from "../symbols/index.ts";
import type { Variable } from "./variable.ts";

/** With more places than this in a file, it is not worked out which names each may refer to. */
const MAX_PLACES = 50;

/** A computed name may be any global's that it can spell, and a local's when it is computed beside it or the name is handed on. */
export function reachedIndirectly(
  variable: Variable,
  isContained: boolean,
  facts: Facts,
): Reason | undefined {
  const { name, owner, definitions, uses } = variable;
  const [start = 0, end = 0] = [definitions[0]?.node.pos, uses.at(-1)?.node.end];
  for (const file of filesInSight(facts)) {
    const places = file.once(indirections);
    if (places.length === 0) continue;
    const isHandedOn = facts.once(namesHandedOn).has(name);
    const mayReach = (node: Node): boolean => {
      if (!isHandedOn && (file !== facts || (owner && scopeOf(node) !== owner))) return false;
      const pattern = file === facts && places.length <= MAX_PLACES ? facts.onceFor(namesAt, node) : ANY_NAME;
      if (pattern !== ANY_NAME) return matchesName(pattern, name);
      // A name that is written nowhere comes from a user, who knows the script's settings but not its scratch values.
      const isScratch =
        isContained && uses.some((use) => isRunAt(use.node)) && (node.end <= start || end <= node.pos);
      return isHandedOn || !isScratch || printsAllVariables(node);
    };
    const place = places.find(mayReach);
    if (place)
      return {
        text: `a computed variable name may refer to ${name}`,
        remedy: "apply the fix if that line never reads or sets it",
        at: file.placeOf(place),
      };
  }
  return undefined;
}

function isRunAt(use: Node): boolean {
  const command = enclosing(use, "Command");
  return command !== undefined && (commandName(command) === "eval" || command.name === wordAround(use));
}

function printsAllVariables(node: Node): boolean {
  return node.type === "Command" && node.args.every(({ text }) => text === "-p");
}

function indirections(facts: Facts): Node[] {
  const { script } = facts;
  const variables = variablesOf(facts);
  return [
    ...variables.indirectWrites,
    ...["set", "declare", "typeset"].flatMap((name) => script.commandsNamed(name)).filter(printsAllVariables),
    ...script
      .nodes("ParameterExpansion")
      .filter(({ prefix, index }) => prefix === "!" && !/^[@*]$/.test(index?.text ?? "")),
    ...script.commandsNamed("eval").filter((command) => {
      const evaluation = evaluationOf(command, facts);
      return evaluation
        ? computesName(evaluation)
        : command.args.some(({ text }) => /\$["'{]*\$|^["']?\w*\$[\w{}]+["']?\+?=/.test(text));
    }),
  ];
}

function namesAt(place: Node, facts: Facts): string {
  if (place.type === "ParameterExpansion")
    return /^\$\{!\w+[*@]\}$/.test(place.text) ? ANY_NAME : namesHeldBy(place, facts);
  if (place.type !== "Command") return ANY_NAME;
  if (commandName(place) === "printf") return namesInWord(place.args[1], facts);
  return commandName(place) === "eval" ? namesEvaluatedBy(place, facts) : ANY_NAME;
}

function namesEvaluatedBy(command: Command, facts: Facts): string {
  const evaluation = evaluationOf(command, facts);
  if (!evaluation) return ANY_NAME;
  const { template, code } = evaluation;
  const names = [
    ...code.script.nodes("Assignment").map(({ name }) => name),
    ...parametersIn(code.script).map(parameterName),
  ].filter((name) => PLACEHOLDER.test(name));
  const isAllKnown =
    names.length > 0 && names.length === code.strays.length && !template.code.includes("${!");
  return isAllKnown ? names.map((name) => namesInCode(name, template, facts)).join("|") : ANY_NAME;
}

/** Plain words given as arguments or values. */
function namesHandedOn({ script }: Facts): Set<string> {
  const words: Node[] = [
    ...script.nodes("Command").flatMap(({ name, args }) => (name?.text === "local" ? [] : args)),
    ...script.nodes("Assignment").map(({ value }) => value),
    ...script.nodes("ArrayValue").flatMap(({ elements }) => elements),
    ...script.nodes("For").flatMap(({ wordlist = [] }) => wordlist),
  ];
  return new Set(words.flatMap((word) => (word.type === "Word" ? word.value.split(" ") : [])));
}
