import { type Assignment, type Command, type Node, parentOf } from "../../syntax/nodes.ts";
import { commandName, isParameter, isQuoted, parameterName, solePart } from "../../syntax/words.ts";
import { functionsOf, parametersTakenBy } from "../calls/index.ts";
import { PLACEHOLDER, evaluationOf, splitReading, whereWritten, withHoles } from "../code-strings/index.ts";
import { traitsOf } from "../commands/index.ts";
import type { Facts } from "../facts.ts";
import { meaningOf } from "../intent/index.ts";
import { isLibrary } from "../project/index.ts";
import { variablesOf } from "../symbols/index.ts";
import { Trait } from "../values/index.ts";
import { type AssignedText, splicedAsWords } from "./assigned-text.ts";
import { type StringGroup, groupOf, joins } from "./groups.ts";
import { isOnlyLookedAt } from "./lists.ts";
import { variableReadBy } from "./parameters.ts";
import {
  type StringVariable,
  hasSeveralWords,
  isOneWord,
  isRun,
  stringVariableOf,
} from "./string-variable.ts";
import type { StringUse } from "./uses.ts";
import { type Variable, variableAt } from "./variable.ts";

/** The groups of strings that are run as a command, or those that only hold arguments. */
export function groupsHolding(holding: "command" | "arguments", facts: Facts): StringGroup[] {
  return facts
    .once(groupsOf)
    .filter(({ members }) => members.some(({ uses }) => uses.some(isRun)) === (holding === "command"));
}

function groupsOf(facts: Facts): StringGroup[] {
  const seen = new Set<Variable>();
  const groups: StringGroup[] = [];
  const start = (variable: Variable): void => {
    const group = groupOf(variable, facts);
    // A string that only splices in the members of an earlier group is part of that one.
    if (
      !group.members.some(
        (member) => member.variable !== variable && seen.has(member.variable) && !member.obstacle,
      )
    )
      groups.push(group);
    for (const member of group.members) seen.add(member.variable);
  };

  for (const variable of evaluatedVariables(facts)) if (!seen.has(variable)) start(variable);
  const passedOver = new Set<Variable>();
  for (const assignment of facts.script.nodes("Assignment")) {
    const { name } = assignment;
    const mayBeList = mayHoldWords(assignment, facts) && facts.onceFor(isSplitByName, name);
    const variable = mayBeList ? variableAt(name, assignment, facts) : undefined;
    if (!variable || seen.has(variable) || passedOver.has(variable)) continue;
    if (isList(variable, facts)) start(variable);
    else passedOver.add(variable);
  }
  for (const variable of parametersRunBare(facts)) if (!seen.has(variable)) start(variable);
  return groups;
}

/** `run() { $1; }`, where a caller writes quotes in the string. */
function* parametersRunBare(facts: Facts): Iterable<Variable> {
  for (const { name } of facts.script.commandsNamed("")) {
    const [part] = name?.parts ?? [];
    const variable =
      part && isParameter(part) && Number(parameterName(part)) ? variableReadBy(part, facts) : undefined;
    if (variable && losesQuotes(stringVariableOf(variable, facts))) yield variable;
  }
}

/** Whether its author counts on quotes in the string, which splitting does not read. */
export function losesQuotes({ texts }: StringVariable): boolean {
  return texts.some(({ template }) => splitReading(template).needsQuotes);
}

/** The variables that this script assigns and an `eval` takes as its command, or as several words of one. */
function* evaluatedVariables(facts: Facts): Iterable<Variable> {
  for (const command of facts.script.commandsNamed("eval")) {
    const template = evaluationOf(command, facts)?.template;
    if (!template || /^\s*set\s/.test(template.code)) continue;
    for (const [part, variable] of splicedAsWords(template, facts)) {
      const member = stringVariableOf(variable, facts);
      if (member.texts.length === 0 || (variable.parameter && !joins(variable, part, facts))) continue;
      const isCommand = template.expansions.length === 1 && /^\s*\w+\s*$/.test(template.code);
      const isList = (): boolean =>
        facts.dialect === "sh"
          ? whereWritten("syntax", part, facts) !== undefined
          : joins(variable, part, facts);
      if (isCommand || variable.parameter || isList()) yield variable;
    }
  }
}

function mayHoldWords({ value }: Assignment, { dialect }: Facts): boolean {
  if (value.type !== "Word" || !/[\s@*]/.test(value.text)) return false;
  // In sh a list is worth a rewrite only where its quotes are lost.
  return solePart(value)?.type !== "CommandExpansion" && (dialect !== "sh" || /['"]/.test(value.value));
}

/** Whether a name stands unquoted, as a word of its own, where the shell splits. */
function isSplitByName(name: string, facts: Facts): boolean {
  return variablesOf(facts)
    .usesOf(name)
    .some(({ node }) => {
      const word = parentOf(node);
      return word?.type === "Word" && word.parts?.length === 1 && splitsOnPurpose(parentOf(word));
    });
}

function splitsOnPurpose(owner: Node | undefined): boolean {
  if (owner?.type === "Command") return !/^(echo|\[|test)$/.test(commandName(owner) ?? "");
  return owner?.type === "For" || owner?.type === "ArrayValue";
}

/** Tracing values is costly, so it comes after all that the syntax can decide. */
function isList(variable: Variable, facts: Facts): boolean {
  if (variable.uses.every(({ node }) => isQuoted(node))) return false;
  const member = stringVariableOf(variable, facts);
  const splits = member.uses.filter(
    (use) => use.kind === "split" && splitsOnPurpose(parentOf(use.word)) && !isOnlyLookedAt(use, facts),
  );
  const [first] = splits;
  if (!first || !hasSeveralWords(member)) return false;
  if (facts.dialect === "sh" && !losesQuotes(member)) return false;
  if (member.texts.some(mayBeOnePath)) return false;
  // The name holds a list at some time, but not where it is split.
  if (!losesQuotes(member) && splits.every(({ part }) => isOneWord(part, facts))) return false;
  if (
    hasListShape(member) ||
    (losesQuotes(member) && splits.some((use) => isRun(use) || fillsParameters(use, facts)))
  )
    return true;
  if (facts.dialect === "sh") return false;
  if (splits.some(isRun))
    return (
      member.texts.some(({ template }) => /^[\w.-]+\s/.test(template.code)) || !isOneWord(first.part, facts)
    );
  // `for x in $names` over a few literal words has nothing to mend.
  if (
    member.texts.every(({ template }) => !/['"]/.test(template.code)) &&
    splits.every((use) => use.kind === "split" && !use.command)
  )
    return false;
  // What has to stay a string is reported only where the syntax shows a list.
  if (member.obstacle || (!variable.owner && isLibrary(facts))) return false;
  // `x="my notes.txt"; rm $x` is more likely one name, and an array would make its bug permanent.
  const meaning = meaningOf(first.part, facts);
  if (meaning.value.has(Trait.Blanks) && !meaning.value.has(Trait.List | Trait.Code)) return false;
  return meaning.several !== undefined && meaning.one === undefined;
}

/** `/c/Program Files/Git/bin/git` is one path with a blank, and an array would make its bug permanent. */
function mayBeOnePath({ appends, template: { code } }: AssignedText): boolean {
  const [, first = "", second = ""] =
    /^([^\s'"]*\/[^\s'"/]+) (?:[\w(][\w().]* )*(\w[^\s'"=:]*\/[^\s'"]*)(?: |$)/.exec(code) ?? [];
  const name = first.slice(first.lastIndexOf("/") + 1);
  // `/usr/bin/perl tools/x.pl` and `./run.sh data/x` start with a program.
  const isProgram = /(^|\/)s?bin\/[^/]+$|\.\w+$|\0$/.test(withHoles(first)) || traitsOf(name) !== undefined;
  return !appends && second !== "" && !isProgram && !PLACEHOLDER.test(second.split("/", 1)[0] ?? "");
}

/** Whether it goes to a function that takes its arguments one by one, so that it is no sentence. */
function fillsParameters(use: StringUse, facts: Facts): boolean {
  const call = use.kind === "split" ? use.command : undefined;
  const callees = call ? functionsOf(facts).calledBy(call) : [];
  if (!call || callees.length === 0) return false;
  const { takesAll, highest } = parametersTakenBy(callees);
  return !takesAll && highest > call.args.length;
}

/** Options, words that are added one by one, or a copy of the arguments. */
function hasListShape({ texts }: StringVariable): boolean {
  return texts.some(
    ({ appends, template: { code, expansions } }) =>
      (appends && /^\s+\S|\S\s$/.test(code)) ||
      /^\s*--?\w\S*\s+\S|^\s*[\w./-]+\s+--?\w/.test(code) ||
      expansions.some(({ text }) => /^\$\{?([@*]|\w+\[@\])/.test(text)),
  );
}

/** The evals that go, or stay, with a string variable. */
export function evalsOfStrings(facts: Facts): ReadonlySet<Command> {
  return new Set(facts.once(groupsOf).flatMap(({ evals }) => [...evals]));
}

/** The strings that an `eval` or a bare `$cmd` runs. */
export function commandStrings(facts: Facts): StringVariable[] {
  const members = new Set(facts.once(groupsOf).flatMap((group) => group.members));
  return [...members].filter(({ uses }) => uses.some(isRun));
}
