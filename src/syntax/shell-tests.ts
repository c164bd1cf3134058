import {
  type Command,
  type FunctionNode,
  type Node,
  type ParameterPart,
  type Statement,
  enclosing,
  parentOf,
  someInside,
} from "./nodes.ts";
import type { Script } from "./script.ts";
import { parametersIn } from "./search.ts";
import { commandName, literalOf, parameterName } from "./words.ts";

const NAMES_A_SHELL =
  /^(BASH|BASH_(VERSION|VERSINFO|SOURCE|SUBSHELL)|(Z|K|YA|PO|NETBSD_)?SH_VERSION|ZSH_NAME|OILS?_VERSION)$/;
const MAX_CALL_DEPTH = 8;

/** The tests by which a portable script finds out what shell runs it, and the code that depends on them. */
export class ShellTests {
  /** `[ -n "$BASH_VERSION" ] || exec bash "$0"`: nothing after it runs in another shell. */
  readonly gate: Statement | undefined;
  readonly #script: Script;
  /** Each node that holds such a test, with the test. */
  readonly #holders = new Map<Node, Node>();
  readonly #firstInList = new Map<Node, Node | undefined>();
  readonly #guardedFunctions = new Map<FunctionNode, Node | undefined>();

  constructor(script: Script) {
    this.#script = script;
    const parameters = parametersIn(script);
    for (const part of parameters)
      if (NAMES_A_SHELL.test(parameterName(part)) && !isScriptPath(part)) this.#mark(part);
    for (const word of script.nodes("ArithmeticWord")) if (word.value.includes("BASH_VERS")) this.#mark(word);
    for (const redirect of script.nodes("Redirect")) {
      const owner = parentOf(redirect);
      if (owner && redirect.target?.text === "/dev/null" && isProbe(owner)) this.#mark(owner);
    }
    for (const name of ["type", "command"])
      for (const command of script.commandsNamed(name)) if (looksUpBuiltin(command)) this.#mark(command);
    if (this.#holders.size === 0) return;

    // One step further: `is_bash() { [ "$BASH" ]; }` and `[ "$BASH" ] && shell=bash`.
    for (const { name, body } of script.nodes("Function")) {
      const isShort = body.type === "BraceGroup" && body.body.commands.length <= 2;
      if (isShort && this.#holders.has(body))
        for (const call of script.commandsNamed(name.value)) this.#mark(call);
    }
    const flags = new Set(
      script
        .nodes("Assignment")
        .filter((assignment) => this.#holders.has(assignment) || this.#testAbove(assignment))
        .map(({ name }) => name),
    );
    for (const part of parameters) if (flags.has(parameterName(part))) this.#mark(part);
    this.#firstInList.clear();
    this.gate = script.root.commands.find((statement) => this.#isGate(statement));
  }

  /** The test that decides whether `node` runs, or that `node` is part of. The gate does not count. */
  guardOf(node: Node, depth = 0): Node | undefined {
    if (this.#holders.size === 0) return undefined;
    const test = this.#testAbove(node);
    const owner = test || depth > MAX_CALL_DEPTH ? undefined : enclosing(node, "Function");
    if (!owner) return test;
    if (!this.#guardedFunctions.has(owner)) {
      this.#guardedFunctions.set(owner, undefined);
      const guards = this.#script
        .commandsNamed(owner.name.value)
        .map((call) => this.guardOf(call, depth + 1));
      this.#guardedFunctions.set(owner, guards.includes(undefined) ? undefined : guards[0]);
    }
    return this.#guardedFunctions.get(owner);
  }

  #mark(test: Node): void {
    for (let node: Node | undefined = test; node && !this.#holders.has(node); node = parentOf(node))
      this.#holders.set(node, test);
  }

  #testAbove(node: Node): Node | undefined {
    for (let above: Node | undefined = node; above; above = parentOf(above)) {
      const test = this.#holders.get(above) === above ? above : this.#conditionOf(above);
      if (test) return test;
      // `[ "$BASH" ] || return` guards the rest of its function.
      const list = parentOf(above);
      const gate =
        list?.type === "CompoundList"
          ? this.#firstOf(list, list.commands, (item) => this.#isGate(item))
          : undefined;
      if (gate && gate.pos < above.pos) return gate;
    }
    return undefined;
  }

  #conditionOf(node: Node): Node | undefined {
    if (!this.#holders.has(node)) return undefined;
    let conditions: readonly Node[] = [];
    if (node.type === "Case") conditions = [node.word];
    else if (node.type === "AndOr") conditions = node.commands;
    else if (node.type === "If" || node.type === "Elif") conditions = [node.clause];
    else return undefined;
    return this.#firstOf(node, conditions, (condition) => this.#holders.has(condition));
  }

  #firstOf(owner: Node, items: readonly Node[], wanted: (item: Node) => boolean): Node | undefined {
    if (!this.#firstInList.has(owner)) this.#firstInList.set(owner, items.find(wanted));
    return this.#firstInList.get(owner);
  }

  #isGate(node: Node): boolean {
    if (node.type !== "Statement" || !this.#conditionOf(node.command)) return false;
    return someInside(node, leaves);
  }
}

const findTests = (script: Script): ShellTests => new ShellTests(script);

export function shellTestsOf(script: Script): ShellTests {
  return script.once(findTests);
}

/** `dirname "$BASH_SOURCE"` assumes bash, where `[ -n "$BASH_SOURCE" ]` asks. */
function isScriptPath(part: ParameterPart): boolean {
  const command = enclosing(part, "Command");
  return (
    parameterName(part) === "BASH_SOURCE" && !/^(\[|test)$/.test((command && commandName(command)) ?? "")
  );
}

/** A short subshell or a fixed test, with its errors silenced: `(set -o pipefail) 2>/dev/null`. */
function isProbe(node: Node): boolean {
  if (node.type !== "Redirected" && node.type !== "Command") return false;
  if (
    !node.redirects.some(({ descriptor }) => descriptor?.type === "FileDescriptor" && descriptor.value === 2)
  )
    return false;
  if (node.type === "Redirected") {
    const { command } = node;
    if (command.type !== "Subshell") return command.type === "TestCommand";
    return (
      command.body.commands.length <= 3 &&
      command.body.commands.every(({ command: inner }) => triesSyntax(inner))
    );
  }
  return triesSyntax(node) && node.args.every((word) => literalOf(word) !== undefined);
}

function triesSyntax(node: Node): boolean {
  if (node.type === "AndOr") return node.commands.every(triesSyntax);
  if (node.type !== "Command") return true;
  const name = commandName(node) ?? "";
  if (name === "[" || name === "test") return node.args.some(({ text }) => text === "==");
  if (name === "source") return node.args[0]?.text === "/dev/null";
  return !node.name || /^(:|eval|set|shopt|declare|typeset|local|let|read|trap|true|false)$/.test(name);
}

function looksUpBuiltin({ args }: Command): boolean {
  return (
    args.length <= 2 &&
    /^(source|shopt|declare|typeset|complete|compgen|let|pushd|mapfile)$/.test(args.at(-1)?.text ?? "")
  );
}

function leaves(node: Node): boolean {
  if (node.type !== "Command") return false;
  const name = commandName(node);
  return name === "exit" || name === "return" || (name === "exec" && node.args.length > 0);
}
