import { SET_UP_FUNCTIONS } from "../../knowledge/names.ts";
import { type Command, type FunctionNode, type Node, parentOf } from "../../syntax/nodes.ts";
import { commandName } from "../../syntax/words.ts";
import { functionsOf } from "../calls/index.ts";
import type { Facts } from "../facts.ts";
import { filesInSightOf, isLibrary, sourcesOf } from "../project/index.ts";
import { type Definition, type Scope, variablesOf, wordSet } from "../symbols/index.ts";
import { blindsOf } from "./blinds.ts";
import { Events } from "./events.ts";
import { jumpsIn, returnsIn } from "./jumps.ts";
import { type Merge, type Reach, mergeOf } from "./reach.ts";
import { regionsOf } from "./regions.ts";
import { ScopeWalk } from "./walk.ts";

/** Past this many `return`s in a function, it is taken to return anywhere, which keeps the cost linear. */
const MAX_RETURNS = 50;

const SET_UP = wordSet(SET_UP_FUNCTIONS);

/** Where one named variable's value comes from, at each of its uses and across the script's functions. */
export class VariableGraph {
  readonly at: ReadonlyMap<Node, Reach>;
  /** By the definition's node. */
  readonly definitions = new Map<Node, Reach & { kind: "definition" }>();
  /** At the end of the top level. */
  readonly final: Reach;
  /** What the script's functions may leave in it. */
  readonly leftByFunctions: Merge = { kind: "merge", inputs: [] };
  readonly #name: string;
  readonly #facts: Facts;
  readonly #events: Events;
  readonly #entries = new Map<Scope, Merge>();
  readonly #exits = new Map<Scope, Merge>();
  /** What code that is run without being called by name may leave in it. */
  readonly #ambient: Merge = { kind: "merge", inputs: [] };

  /** `probes` are places to follow besides the variable's uses. */
  constructor(name: string, facts: Facts, probes: readonly Node[] = []) {
    this.#name = name;
    this.#facts = facts;
    this.#events = new Events(regionsOf(facts));
    this.at = this.#events.at;

    for (const { node } of variablesOf(facts).usesOf(name)) this.#events.use(node, name);
    for (const node of probes) this.#events.probe(node);
    for (const definition of variablesOf(facts).definitionsOf(name)) this.#addDefinition(definition);
    this.#addOutsideWrites();
    const callsFollowed = this.#addCalls();

    const start: Reach = { kind: "start", scope: undefined };
    this.final = this.#walk(undefined, start, callsFollowed);
    for (const scope of this.#events.byScope.keys())
      if (scope) this.#walk(scope, mergeAt(this.#entries, scope), callsFollowed);
    this.#feedUnseenCallers(callsFollowed);
  }

  #addDefinition(definition: Definition): void {
    const { kind, node, command } = definition;
    const step = (previous: Reach): Reach => {
      const reach = { kind: "definition", definition, previous } as const;
      this.definitions.set(node, reach);
      if (kind !== "environment") return reach;
      for (const callee of this.#ownCallees(command)) mergeAt(this.#entries, callee).inputs.push(reach);
      return previous;
    };
    const loop = kind === "for" ? parentOf(node) : undefined;
    if (loop?.type === "For" || loop?.type === "Select")
      this.#events.add(loop.body, loop.body.pos - 0.25, step);
    else this.#events.add(node, command?.name ? command.end - 0.25 : node.end, step);
  }

  #addOutsideWrites(): void {
    const sources = sourcesOf(this.#facts);
    for (const call of blindsOf(this.#facts).callsNaming(this.#name)) {
      const reason = {
        text: `${commandName(call)} is given its name and may set it`,
        at: this.#facts.placeOf(call),
      };
      this.#events.add(call, call.end + 0.25, (previous) => mergeOf([previous, { kind: "blind", reason }]));
    }
    for (const [facts, commands] of sources.followed) {
      const setters = filesInSightOf(this.#name, facts).filter((file) =>
        variablesOf(file).setsGlobal(this.#name),
      );
      if (setters.length === 0) continue;
      for (const command of commands)
        this.#events.add(command, command.end, (previous) => ({ kind: "sourced", facts, previous }));
      for (const setter of setters)
        this.#ambient.inputs.push({ kind: "sourced", facts: setter, previous: undefined });
    }
  }

  /** Makes an event of each call that can lead to the variable. False if the calls are not followed. */
  #addCalls(): boolean {
    const functions = functionsOf(this.#facts);
    const variables = variablesOf(this.#facts);
    const isShared = (scope: Scope): scope is FunctionNode =>
      scope !== undefined && !variables.isLocalTo(this.#name, scope);
    const writers = new Set(
      variables
        .definitionsOf(this.#name)
        .map(({ scope }) => scope)
        .filter(isShared),
    );
    const involved = new Set<FunctionNode>();
    for (const scope of this.#events.byScope.keys())
      if (scope && (isShared(scope) || this.#readsBeforeDeclaring(scope))) involved.add(scope);

    // With nothing to set it, a function sees what the top level sees, whoever calls.
    if (
      variables.definitionsOf(this.#name).length === 0 &&
      this.#ambient.inputs.length === 0 &&
      blindsOf(this.#facts).callsNaming(this.#name).length === 0
    )
      return false;

    const calls = new Set<Command>();
    const allowance = this.#facts.once(callsPerVariable);
    let followed = true;
    for (const callee of involved) {
      followed = calls.size + functions.callsOf(callee).length <= allowance;
      if (!followed) break;
      for (const call of functions.callsOf(callee)) {
        calls.add(call);
        const { scope } = regionsOf(this.#facts).of(call);
        if (isShared(scope)) involved.add(scope);
      }
    }
    for (const writer of writers) {
      const exit = mergeAt(this.#exits, writer);
      this.leftByFunctions.inputs.push(exit);
      if (!followed || functions.hasUnseenCallers(writer)) this.#ambient.inputs.push(exit);
      for (const call of followed ? functions.callsOf(writer) : []) {
        const { scope, inSubshell } = regionsOf(this.#facts).of(call);
        if (isShared(scope) && !inSubshell) writers.add(scope);
      }
    }
    if (followed)
      for (const call of calls) this.#events.add(call, call.end, (reach) => this.#call(call, reach));
    for (const scope of [undefined, ...writers]) this.#addReturns(scope);
    return followed;
  }

  #addReturns(scope: Scope): void {
    const returns = returnsIn(scope, this.#facts);
    if (returns.length === 0) return;
    const exit = mergeAt(this.#exits, scope);
    const note = (reach: Reach): Reach => {
      exit.inputs.push(reach);
      return reach;
    };
    if (returns.length <= MAX_RETURNS) {
      for (const command of returns) this.#events.add(command, command.end, note);
    } else {
      const events = this.#events.byScope.get(scope) ?? [];
      this.#events.byScope.set(
        scope,
        events.map(({ region, order, step }) => ({
          region,
          order,
          step: (reach) => note(step(note(reach))),
        })),
      );
    }
  }

  #call(call: Command, reach: Reach): Reach {
    const callees = this.#ownCallees(call);
    const setForCall = call.prefix.some((item) => item.type === "Assignment" && item.name === this.#name);
    if (setForCall) return reach;
    for (const callee of callees) mergeAt(this.#entries, callee).inputs.push(reach);
    return mergeOf(callees.map((callee) => this.#exits.get(callee) ?? reach));
  }

  #ownCallees(command: Command | undefined): readonly FunctionNode[] {
    return functionsOf(this.#facts).definedHere((command && commandName(command)) ?? "");
  }

  /** `local x=$x` reads the caller's value, and so may code after `test … && local x`. */
  #readsBeforeDeclaring(scope: FunctionNode): boolean {
    const command = variablesOf(this.#facts).localDeclarationOf(this.#name, scope)?.command;
    if (command && regionsOf(this.#facts).of(command).kind === "arm") return true;
    const declared = command?.end ?? 0;
    return this.#events.byScope.get(scope)?.some(({ order }) => order < declared - 0.25) === true;
  }

  #walk(scope: Scope, entry: Reach, callsFollowed: boolean): Reach {
    const blinds = blindsOf(this.#facts);
    const isLocal = variablesOf(this.#facts).isLocalTo(this.#name, scope);
    const ambient = isLocal || this.#ambient.inputs.length === 0 ? undefined : this.#ambient;
    const walk = new ScopeWalk(entry, {
      concerns: ({ filled }) => filled.has(this.#name),
      jumps: (loop) => jumpsIn(loop, this.#facts),
      unseenBetween: (after, before) => {
        const reason = (isLocal ? blinds.forLocals : blinds.forGlobals).between(scope, after, before);
        const called =
          ambient && (!callsFollowed || blinds.unseenCalls.between(scope, after, before))
            ? ambient
            : undefined;
        return reason ? mergeOf([{ kind: "blind", reason }, ...(called ? [called] : [])]) : called;
      },
    });
    const end = walk.run(this.#events.sorted(scope));
    const exit = this.#exits.get(scope);
    exit?.inputs.push(end);
    return exit ?? end;
  }

  /** A function that is called unseen may run at any time. */
  #feedUnseenCallers(callsFollowed: boolean): void {
    const functions = functionsOf(this.#facts);
    let anyTime: Reach | undefined;
    for (const [scope, entry] of this.#entries) {
      if (!scope || (callsFollowed && !functions.hasUnseenCallers(scope))) continue;
      if (!anyTime) {
        const earlier = [...this.definitions.values()].filter(
          ({ definition }) => !definition.scope || (!callsFollowed && definition.isLocal),
        );
        // A test framework has run `setUp` before it calls a test.
        const isSetUp = [...this.#exits.keys()].some((writer) =>
          SET_UP.has(writer?.name.value.toLowerCase() ?? ""),
        );
        const inputs = [...(isSetUp ? [] : [this.final]), this.leftByFunctions, ...earlier];
        if (isLibrary(this.#facts) && earlier.length > 0)
          inputs.push({ kind: "blind", reason: { text: "a file that sources this one may set it" } });
        anyTime = mergeOf(inputs);
      }
      entry.inputs.push(
        SET_UP.has(scope.name.value.toLowerCase()) ? mergeOf([this.final, anyTime]) : anyTime,
      );
      // A trap can go off before the assignment that follows it.
      const trap = functions.mentionsOf(scope).find((command) => commandName(command) === "trap");
      const [first] = variablesOf(this.#facts).definitionsOf(this.#name);
      if (trap && first && trap.pos < first.node.pos) entry.inputs.push({ kind: "start", scope: undefined });
    }
  }
}

function mergeAt(merges: Map<Scope, Merge>, scope: Scope): Merge {
  let merge = merges.get(scope);
  if (!merge) merges.set(scope, (merge = { kind: "merge", inputs: [] }));
  return merge;
}

/** Each variable may lead to every call, so without an allowance the cost would be quadratic. */
function callsPerVariable(facts: Facts): number {
  const shared = 2000 + 8 * facts.script.nodes("Command").length;
  return Math.max(100, (4 * shared) / [...variablesOf(facts).definedNames()].length);
}
