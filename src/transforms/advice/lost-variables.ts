import { functionsOf } from "../../analysis/calls/index.ts";
import { effectsOf, isReadIn, laterUseOf } from "../../analysis/effects/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { optionsOf } from "../../analysis/state/index.ts";
import { pipedReaderIn } from "../../analysis/streams/index.ts";
import { type Definition, type Scope, scopeOf, variablesOf } from "../../analysis/symbols/index.ts";
import { feedsPipe, frameOf, isPipedInto, isSubshell } from "../../syntax/control.ts";
import { type Node, type Span, isInside, parentOf } from "../../syntax/nodes.ts";
import type { Left } from "../transform.ts";

const MAX_WRITES = 20;

/** Variables that are set in a subshell and read after it. */
export function* findLostVariables(facts: Facts): Iterable<Left> {
  const { script } = facts;
  const variables = variablesOf(facts);
  const functions = functionsOf(facts);
  for (const name of variables.definedNames()) {
    if (variables.usesOf(name).length === 0) continue;
    let judged: Node | undefined;
    for (const definition of variables.definitionsOf(name)) {
      const subshell = frameOf(definition.node);
      if (subshell === judged || !isSubshell(subshell)) continue;
      judged = subshell;
      if (isResult(definition, subshell, facts)) yield* lose(name, definition.node, subshell, "", facts);
    }
  }

  for (const node of script.nodes("Function")) {
    const calls = functions.callsOf(node);
    const call = calls[0];
    // A function that is also called plainly hands its variables over there.
    if (!call || functions.definedHere(node.name.value)[0] !== node) continue;
    if (!calls.every((each) => isSubshell(each) || isSubshell(frameOf(each)))) continue;
    const subshell = isSubshell(call) ? call : frameOf(call);
    if (!facts.once(scopesThatSetGlobals).has(node)) continue;
    for (const [name, writes] of effectsOf(node, facts).sets) {
      if (writes.slice(0, MAX_WRITES).every((write) => write.scope === node && isResult(write, node, facts)))
        yield* lose(name, call, subshell, ` by ${node.name.value}`, facts);
    }
  }
}

/** The functions that set a variable which is not their own and is read outside them. */
function scopesThatSetGlobals(facts: Facts): Set<Scope> {
  const variables = variablesOf(facts);
  const scopes = new Set<Scope>();
  for (const name of variables.definedNames()) {
    const setters = variables
      .definitionsOf(name)
      .filter(({ scope }) => scope && !variables.isLocalTo(name, scope));
    if (setters.length === 0) continue;
    const readers = new Set(variables.usesOf(name).map(({ node }) => scopeOf(node)));
    for (const { scope } of setters) if (readers.size > Number(readers.has(scope))) scopes.add(scope);
  }
  return scopes;
}

/** A subshell is also the way to keep a value to oneself: `(IFS=:; …)`, `(export CC=gcc; make)`, a working variable. */
function isResult({ name, kind, node, isLocal, flags }: Definition, extent: Span, facts: Facts): boolean {
  if (["environment", "unset", "declaration", "for", "default"].includes(kind)) return false;
  if (isLocal || flags.includes("x") || name === "IFS" || name === "_" || variablesOf(facts).exportOf(name))
    return false;
  if (isReadIn(name, node, facts) || (node.type === "Assignment" && node.append))
    return !name.endsWith("PATH");
  const definitions = variablesOf(facts).definitionsOf(name);
  const isSetOnlyHere = [definitions[0], definitions.at(-1)].every(
    (other) => other && other.node.pos >= extent.pos && other.node.end <= extent.end,
  );
  return isSetOnlyHere || !isReadIn(name, { pos: node.end, end: extent.end }, facts);
}

function* lose(name: string, at: Node, subshell: Node, by: string, facts: Facts): Iterable<Left> {
  if (
    isPipedReader(subshell) ||
    (isPipedInto(subshell) && !feedsPipe(subshell) && optionsOf(facts).mayBeOn("lastpipe", subshell))
  )
    return;
  const later = laterUseOf(name, subshell, facts);
  if (!later?.within || later.isOwnState) return;
  // A read in some other function is as likely to be of a working variable that shares the name.
  const { node: use } = later.use;
  if (scopeOf(use) !== scopeOf(subshell) || isInside(use, subshell)) return;
  const [where, remedy] = describe(subshell);
  const text = `${name} is set${by} in ${where} and is gone by its later use; ${remedy}`;
  yield {
    at,
    message: `keep the value of ${name}`,
    symptom: `${name} loses the value that it gets in ${where}`,
    variable: name,
    leftBecause: { text, at: later.use.facts.placeOf(later.use.node) },
  };
}

/** pipe-to-process-substitution reports these. */
function isPipedReader(subshell: Node): boolean {
  const above = parentOf(subshell);
  return above?.type === "Pipeline" && pipedReaderIn(above)?.stage === subshell;
}

function describe(subshell: Node): [where: string, remedy: string] {
  if (parentOf(subshell)?.type === "Pipeline")
    return ["a pipeline's stage", "use a redirection in place of the pipe"];
  if (subshell.type === "Subshell") return ["a subshell", "group with { …; } or print the value"];
  if (subshell.type === "Script") return ["a substitution", "print the value, or set it outside"];
  return ["a background job", "pass the value through a file"];
}
