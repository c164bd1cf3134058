import { READ_BY_PROGRAMS } from "../../knowledge/option-variables.ts";
import { type Node, parentOf, someInside } from "../../syntax/nodes.ts";
import { commandName, isName, isParameter, parameterName } from "../../syntax/words.ts";
import { functionsOf } from "../calls/index.ts";
import { Objections, isTakenFromEnvironment } from "../code-strings/index.ts";
import type { Facts } from "../facts.ts";
import { flowOf } from "../flow/index.ts";
import type { Reason } from "../reason.ts";
import { optionsOf } from "../state/index.ts";
import { type Scope, type Use, scopeOf, variablesOf } from "../symbols/index.ts";
import { Trait, valuesOf } from "../values/index.ts";
import { reachedIndirectly } from "./indirections.ts";
import { namesInStrings } from "./names-in-text.ts";
import { checkOtherFiles, isSelfContained } from "./other-files.ts";
import { MAX_TRACED } from "./string-variable.ts";
import { type Variable, undivided, variablesNamed } from "./variable.ts";

/** Objects when code that this fix does not rewrite may read or set the variable. */
export function checkAllInSight(variable: Variable, facts: Facts, objections: Objections): void {
  const { name, owner, definitions } = variable;
  const at = definitions[0]?.node;
  if (!at) return;
  const whole = undivided(variable, facts);
  const exported = variablesOf(facts).exportOf(name);
  objections.refuse(exported && { text: `${name} is exported, and only a string can be`, at: exported });
  if (objections.isRefused) return;

  const allExport = optionsOf(facts).mayBeOn("allexport", definitions.at(-1)?.node ?? at);
  objections.refuse(allExport && { text: `set -a exports ${name}`, at: allExport.at });
  const inString = facts.once(namesInStrings).get(name);
  objections.refuse(
    inString && { text: `${name} is also named in a string that may be run later`, at: inString },
  );
  objections.refuse(sharedByDynamicScope(variable, facts));
  if (objections.isRefused) return;

  const isContained = isSelfContained(variable, facts);
  if (READ_BY_PROGRAMS.test(name))
    objections.doubt({ text: `other programs read ${name} when it is in the environment`, at });
  if (owner && !isAlwaysLocal(whole) && !isLocalInEachBranch(whole, facts))
    objections.doubt({ text: `${name} is local only on some paths`, at });
  if (!owner) objections.doubt(facts.once(switchForSourcing));
  objections.doubt(readWhileDeclared(whole, facts));
  objections.doubt(reachedIndirectly(variable, isContained, facts));
  checkOtherFiles(variable, isContained, facts, objections);
  if (!isContained) objections.doubt(inherited(variable, facts));
}

function inherited({ name, owner, definitions, uses }: Variable, facts: Facts): Reason | undefined {
  const isInherited = ({ node }: Use): boolean =>
    isParameter(node) && valuesOf(facts).ofPart(node).has(Trait.Unset) && isTakenFromEnvironment(node, facts);
  const appendsFirst =
    definitions[0]?.node.type === "Assignment" && definitions[0].node.append && !/[a-z]/.test(name);
  const at = owner
    ? undefined
    : (uses.find(isInherited) ?? (appendsFirst ? definitions[0] : undefined))?.node;
  return (
    at && {
      text: `${name} may have a value from the environment here`,
      remedy: "give it a first value in the script",
      at,
    }
  );
}

/** After `[ … ] && local x`, the name may still mean the outer variable. */
function isAlwaysLocal({ owner, definitions, uses }: Variable): boolean {
  const command = owner && definitions[0]?.command;
  const statement = command && parentOf(command);
  const list = statement?.type === "Statement" ? parentOf(statement) : undefined;
  return list !== undefined && (uses.at(-1)?.node.pos ?? 0) < list.end;
}

/** `if …; then local x=a; else local x=b; fi` */
function isLocalInEachBranch({ definitions, uses }: Variable, facts: Facts): boolean {
  const flow = flowOf(facts);
  const isDeclared = ({ node }: Use): boolean => {
    const reach = isParameter(node) ? flow.reaching(node) : undefined;
    return reach?.outside === false && reach.definitions.every((each) => definitions.includes(each));
  };
  return (
    definitions.length <= MAX_TRACED && definitions.every(({ isLocal }) => isLocal) && uses.every(isDeclared)
  );
}

/** In `local x=$x` and `local x=a y=$x` the name still means the outer string. An array may be made before those are read. */
function readWhileDeclared({ name, owner, definitions }: Variable, facts: Facts): Reason | undefined {
  const variables = variablesOf(facts);
  const command = owner && definitions[0]?.command;
  const use =
    command && variables.usesOf(name).find(({ node }) => command.pos < node.pos && node.pos < command.end);
  return use && { text: `${name} is read in the command that declares it`, at: use.node };
}

/** A last line such as `[ -n "$SOURCE_ONLY" ] || main "$@"` lets another file take the globals without the run. */
function switchForSourcing(facts: Facts): Reason | undefined {
  const { script } = facts;
  const variables = variablesOf(facts);
  const functions = functionsOf(facts);
  const last = script.root.commands.at(-1)?.command;
  const [condition, ...body] =
    last?.type === "If" && !last.else && last.elif.length === 0
      ? [last.clause, ...last.then.commands.map(({ command }) => command)]
      : last?.type === "AndOr"
        ? last.commands
        : [];
  const [call, more] = body;
  const name = call?.type === "Command" && !more ? commandName(call) : undefined;
  if (!condition || !name || !/main/i.test(name) || functions.named(name).length === 0) return undefined;
  const isFromOutside = someInside(
    condition,
    (node) =>
      isParameter(node) &&
      isName(parameterName(node)) &&
      variables.definitionsOf(parameterName(node)).length === 0,
  );
  return isFromOutside
    ? {
        text: "the script can be sourced without running, by a file that may use its variables",
        at: condition,
      }
    : undefined;
}

/** A function sees its caller's locals. */
function sharedByDynamicScope({ name, owner }: Variable, facts: Facts): Reason | undefined {
  const { borrowers, lenders } = facts.onceFor(borrowingOf, name);
  const isShared = owner ? lenders.has(owner) : lenders.size > 0;
  const at = borrowers.values().next().value;
  return isShared ? { text: `a function uses its caller's local ${name}`, at } : undefined;
}

interface Borrowing {
  /** Functions that use the name without declaring it, each with a place where it does. */
  readonly borrowers: Map<Scope, Node>;
  /** Functions that declare it and may call one of those. */
  readonly lenders: Set<Scope>;
}

function borrowingOf(name: string, facts: Facts): Borrowing {
  const namesakes = variablesNamed(name, facts);
  const borrowing: Borrowing = { borrowers: new Map(), lenders: new Set() };
  const global = namesakes.get(undefined);
  if (!global || namesakes.size === 1) return borrowing;

  for (const { node } of [...global.uses, ...global.definitions])
    borrowing.borrowers.set(scopeOf(node), node);
  borrowing.borrowers.delete(undefined);
  const reached = new Set(borrowing.borrowers.keys());
  for (const callee of reached) {
    for (const call of callee
      ? [...functionsOf(facts).callsOf(callee), ...functionsOf(facts).mentionsOf(callee)]
      : []) {
      const caller = scopeOf(call);
      if (caller && namesakes.has(caller)) borrowing.lenders.add(caller);
      reached.add(caller);
    }
  }
  return borrowing;
}
