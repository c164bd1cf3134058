import { descriptorOf, inputRedirectionOf, isLoop, isPipedInto, isSubshell } from "../../syntax/control.ts";
import {
  type Command,
  type CommandArgument,
  type Node,
  type NodeOf,
  forEachChild,
} from "../../syntax/nodes.ts";
import { addTo } from "../../syntax/script.ts";
import { isParameter, literalOf, parameterName } from "../../syntax/words.ts";
import { type Callee, functionsOf } from "../calls/index.ts";
import { builtinOf, destroys, invocationOf } from "../commands/index.ts";
import type { Facts, Site } from "../facts.ts";
import { type Definition, variablesOf } from "../symbols/index.ts";
import { type EffectKind, effectOnShell, mayWrite, readsInput } from "./command-effects.ts";

export interface Write extends Definition {
  readonly facts: Facts;
}

export interface Context {
  readonly inSubshell: boolean;
  /** Standard input is still the one that the whole code was given. */
  readonly hasInput: boolean;
}

interface Call extends Context {
  readonly command: Command;
  readonly callee: Callee;
}

/** How many functions of one name are followed. */
const MAX_DEFINITIONS = 8;

const newOwnEffects = (node: Node, facts: Facts): OwnEffects => new OwnEffects(node, facts);

export function ownEffectsOf(node: Node, facts: Facts): OwnEffects {
  return facts.onceFor(newOwnEffects, node);
}

/** The definitions whose `node` this is. */
export function definitionsAt(node: Node, facts: Facts): readonly Definition[] {
  return facts.once(definitionsByNode).get(node) ?? [];
}

function definitionsByNode(facts: Facts): Map<Node, Definition[]> {
  const variables = variablesOf(facts);
  const byNode = new Map<Node, Definition[]>();
  for (const name of variables.definedNames())
    for (const definition of variables.definitionsOf(name)) addTo(byNode, definition.node, definition);
  return byNode;
}

const indirectWritersOf = (facts: Facts): ReadonlySet<Node> => new Set(variablesOf(facts).indirectWrites);

/** What the text of one piece of code does, without following its calls. A function stands for a call of it. */
export class OwnEffects {
  readonly noted = new Map<EffectKind, Site[]>();
  readonly definitions: Write[] = [];
  readonly readers: Site<Command>[] = [];
  readonly calls: Call[] = [];
  readonly written: Site<CommandArgument>[] = [];
  breaks: Node | undefined;
  destroyer: Site<Command> | undefined;
  readonly #facts: Facts;
  readonly #function: NodeOf<"Function"> | undefined;
  readonly #isLoop: boolean;

  constructor(root: Node, facts: Facts) {
    this.#facts = facts;
    this.#function = root.type === "Function" ? root : undefined;
    this.#isLoop = isLoop(root);
    const context = { inSubshell: false, hasInput: true };
    if (this.#function) this.#enter(this.#function.body, context, 0);
    else this.#visit(root, context, 0);
  }

  #enter(node: Node, outer: Context, loops: number): void {
    if (node.type === "Statement" && node.background) this.#note("startsJob", node, outer);
    const inSubshell = outer.inSubshell || isSubshell(node);
    this.#visit(node, { inSubshell, hasInput: outer.hasInput && !isPipedInto(node) }, loops);
  }

  #visit(node: Node, context: Context, loops: number): void {
    if (node.type === "Function") return this.#note("changesShell", node, context);
    if (!context.inSubshell) this.#addDefinitions(node);
    if (node.type === "Word" && !/[$`(]/.test(node.text)) return;
    if (isParameter(node) && /^BASH(PID|_SUBSHELL)$/.test(parameterName(node)))
      this.#note("seesProcess", node, context);
    if (node.type === "Default" && node.operator.endsWith("?")) this.#note("leaves", node, context);
    if (node.type === "Redirect" && node.target && writesFile(node))
      this.#write(node, [node.target], context);

    // A simple command's words are expanded before its redirections are made.
    const inner = inputRedirectionOf(node) ? { ...context, hasInput: false } : context;
    if (node.type === "Command") this.#addCommand(node, inner, loops);
    const depth = loops + Number(isLoop(node));
    forEachChild(node, (child) => {
      this.#enter(child, node.type === "Redirected" && child === node.command ? inner : context, depth);
    });
  }

  #addDefinitions(node: Node): void {
    for (const definition of definitionsAt(node, this.#facts)) {
      if (
        definition.kind !== "environment" &&
        !variablesOf(this.#facts).isLocalTo(definition.name, this.#function)
      )
        this.definitions.push({ ...definition, facts: this.#facts });
    }
  }

  #addCommand(command: Command, context: Context, loops: number): void {
    const facts = this.#facts;
    const callees = functionsOf(facts).calledBy(command);
    for (const callee of callees.slice(0, MAX_DEFINITIONS)) this.calls.push({ ...context, command, callee });
    if (callees.length > MAX_DEFINITIONS) this.#note("hidden", command, context);
    if (callees.length > 0) return void this.written.push(...command.args.map((node) => ({ node, facts })));

    if (context.hasInput && command.name && readsInput(command, facts))
      this.readers.push({ node: command, facts });
    if (mayWrite(command)) this.#write(command, command.args, context);
    if (command.name && destroys(invocationOf(command))) this.destroyer ??= { node: command, facts };
    if (context.inSubshell) return;

    const name = builtinOf(command);
    if (name === "break" || name === "continue") {
      const levels = command.args.length === 0 ? 1 : Number(literalOf(command.args[0]) ?? Infinity);
      if (levels > loops) this.#note("leaves", command, context);
      else if (name === "break" && levels === loops && this.#isLoop) this.breaks ??= command;
    } else if (name === "return") {
      if (!this.#function) this.#note("leaves", command, context);
    } else if (facts.once(indirectWritersOf).has(command)) {
      this.#note("setsUnseen", command, context);
    } else if (!(this.#function && changesOnlyItsFunction(command, name))) {
      const kind = effectOnShell(command, facts);
      if (kind) this.#note(kind, command, context);
    }
  }

  #write(writer: Node, words: readonly CommandArgument[], context: Context): void {
    this.#note("writes", writer, context);
    for (const node of words) this.written.push({ node, facts: this.#facts });
  }

  #note(kind: EffectKind, node: Node, { inSubshell }: Context): void {
    if (kind === "writes" || !inSubshell) addTo(this.noted, kind, { node, facts: this.#facts });
  }
}

function writesFile(redirect: NodeOf<"Redirect">): boolean {
  if (descriptorOf(redirect) === 0 || redirect.operator === "<" || redirect.operator.endsWith("&"))
    return false;
  return redirect.target?.value.startsWith("/dev/") !== true;
}

/** A function has its own arguments and its own locals. */
function changesOnlyItsFunction({ args }: Command, name: string | undefined): boolean {
  if (name === "set") return args[0]?.text === "--" || !/^["']?[-+]/.test(args[0]?.text ?? "");
  if (name === "declare" || name === "typeset") return !/^-\w*g/.test(args[0]?.text ?? "");
  return name === "shift" || name === "local";
}
