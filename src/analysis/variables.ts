import { sortedBy } from "../syntax/lines.ts";
import {
  type ArrayValue,
  type Assignment,
  type Command,
  type FunctionNode,
  type Node,
  type Word,
  enclosing,
  parentOf,
} from "../syntax/nodes.ts";
import { type Script, addTo } from "../syntax/script.ts";
import { commandName, isName, literalOf, parameterName } from "../syntax/words.ts";
import { invocationOf, operandsOf } from "./invocation.ts";

/** A function, or undefined for the top level. */
export type Scope = FunctionNode | undefined;

export type DefinitionKind =
  /** `x=v`, `x+=v`, `x=(…)`, `x[i]=v`, also after `local` and its kin. The node is the `Assignment`. */
  | "assignment"
  /** `x=v command`: it lasts for that command only. */
  | "environment"
  /** `local x` or `declare x`, with no value. */
  | "declaration"
  /** `${x:=v}` */
  | "default"
  /** `local "x=$v"` or `eval "x=…"`: the name shows, and the value is not a word of its own. */
  | "spelled"
  | "read"
  | "mapfile"
  | "for"
  | "getopts"
  | "printf"
  | "arithmetic"
  | "unset";

export interface Definition {
  readonly name: string;
  readonly kind: DefinitionKind;
  readonly node: Node;
  readonly value: Word | ArrayValue | undefined;
  /** The simple command that it is part of. */
  readonly command: Command | undefined;
  readonly scope: Scope;
  /** It makes the name local to its function. */
  readonly isLocal: boolean;
  /** The option letters of its `declare`, `local` or `read`; `x` for `export` and `r` for `readonly`. */
  readonly flags: string;
}

export interface Use {
  readonly name: string;
  /** `expansion`: a `ParameterPart`. `arithmetic`: a name in arithmetic or an index. `name`: as in `export x`. */
  readonly kind: "expansion" | "arithmetic" | "name";
  readonly node: Node;
}

const DECLARERS: ReadonlyMap<string, string> = new Map([
  ["local", ""],
  ["declare", ""],
  ["typeset", ""],
  ["export", "x"],
  ["readonly", "r"],
]);

export function isDeclarer(name: string | undefined): boolean {
  return DECLARERS.has(name ?? "");
}

export function scopeOf(node: Node): Scope {
  return enclosing(node, "Function");
}

/** Every place in one script that sets or reads a variable, by name. Uses of `$1` are under "1". */
export class Variables {
  /** Commands that set a variable whose name is computed: `read "$1"`, `printf -v "$n"`, `declare -n`. */
  readonly indirectWrites: Command[] = [];
  readonly #definitions = new Map<string, Definition[]>();
  readonly #uses = new Map<string, Use[]>();
  readonly #arrays = new Set<string>();
  readonly #exports = new Map<string, Node>();
  readonly #locals = new Map<string, Map<Scope, Definition>>();

  constructor(script: Script) {
    for (const assignment of script.nodes("Assignment")) this.#addAssignment(assignment);
    for (const name of DECLARERS.keys())
      for (const command of script.commandsNamed(name)) this.#addDeclarations(command);
    for (const loop of [...script.nodes("For"), ...script.nodes("Select")])
      this.#define(loop.name.text, "for", loop.name);
    this.#addBuiltinWrites(script);
    this.#addExpansions(script);
    this.#addArithmetic(script);
    for (const [name, definitions] of this.#definitions) {
      if (definitions.length > 1)
        this.#definitions.set(
          name,
          sortedBy(definitions, (a, b) => a.node.pos - b.node.pos),
        );
    }
  }

  definedNames(): Iterable<string> {
    return this.#definitions.keys();
  }

  usedNames(): Iterable<string> {
    return this.#uses.keys();
  }

  /** In source order. */
  definitionsOf(name: string): readonly Definition[] {
    return this.#definitions.get(name) ?? [];
  }

  /** In no order. */
  usesOf(name: string): readonly Use[] {
    return this.#uses.get(name) ?? [];
  }

  /** The `export` or `declare -x` that names it. `set -a` is an option, and not counted here. */
  exportOf(name: string): Node | undefined {
    return this.#exports.get(name);
  }

  /** The first `local` of this name in a function. */
  localDeclarationOf(name: string, scope: Scope): Definition | undefined {
    return this.#locals.get(name)?.get(scope);
  }

  isLocalTo(name: string, scope: Scope): boolean {
    return this.localDeclarationOf(name, scope) !== undefined;
  }

  /** Whether some definition makes it an array, or may. */
  isArray(name: string): boolean {
    return this.#arrays.has(name);
  }

  /** Whether some definition outlives its function or its command. */
  setsGlobal(name: string): boolean {
    return this.definitionsOf(name).some(
      ({ kind, scope }) => kind !== "environment" && !this.isLocalTo(name, scope),
    );
  }

  #define(
    name: string,
    kind: DefinitionKind,
    node: Node,
    command?: Command,
    value?: Word | ArrayValue,
    flags = "",
  ): void {
    const scope = scopeOf(node);
    const declarer = command && commandName(command);
    const declares = kind !== "environment" && DECLARERS.get(declarer ?? "") === "";
    const isLocal = scope !== undefined && declares && !flags.includes("g");
    const definition = { name, kind, node, value, command, scope, isLocal, flags };
    addTo(this.#definitions, name, definition);
    if (isLocal && !this.isLocalTo(name, scope)) {
      this.#locals.set(name, (this.#locals.get(name) ?? new Map<Scope, Definition>()).set(scope, definition));
    }
    if (flags.includes("x")) this.#exports.set(name, node);
    const setsElement =
      node.type === "Assignment" ? node.index !== undefined : node.type === "Word" && node.text.includes("[");
    if (setsElement || kind === "spelled" || value?.type === "ArrayValue" || /[aAn]/.test(flags))
      this.#arrays.add(name);
  }

  #use(name: string, kind: Use["kind"], node: Node): void {
    addTo(this.#uses, name, { name, kind, node });
  }

  #addAssignment(assignment: Assignment): void {
    const command = parentOf(assignment);
    if (command?.type !== "Command" || (command.name && command.name.pos < assignment.pos)) return;
    this.#define(
      assignment.name,
      command.name ? "environment" : "assignment",
      assignment,
      command,
      assignment.value,
    );
  }

  #addDeclarations(command: Command): void {
    const implied = DECLARERS.get(commandName(command) ?? "") ?? "";
    let flags = implied;
    for (const argument of command.args) {
      const literal = literalOf(argument);
      if (argument.type === "Assignment") {
        this.#define(argument.name, "assignment", argument, command, argument.value, flags);
      } else if (literal !== undefined && /^[-+]/.test(literal)) {
        if (literal.startsWith("-")) flags += literal.slice(1);
        if (/[fF]/.test(flags)) return;
      } else if (literal === undefined || !isName(literal)) {
        const name = /^["']?([A-Za-z_]\w*)\+?["']?=/.exec(argument.text)?.[1];
        if (name) this.#define(name, "spelled", argument, command, undefined, flags);
        else this.indirectWrites.push(command);
      } else if (implied === "" && !flags.includes("p")) {
        this.#define(literal, "declaration", argument, command, undefined, flags);
      } else {
        this.#use(literal, "name", argument);
        if (flags.includes("x")) this.#exports.set(literal, argument);
      }
    }
    if (implied === "" && flags.includes("n")) this.indirectWrites.push(command);
  }

  #addBuiltinWrites(script: Script): void {
    const set = (word: Node | undefined, kind: DefinitionKind, command: Command, flags = ""): void => {
      if (word?.type !== "Word") return;
      const name = /^["']?([A-Za-z_]\w*)["']?(\[|$)/.exec(word.text)?.[1];
      if (name) this.#define(name, kind, word, command, undefined, flags);
      else this.indirectWrites.push(command);
    };
    for (const command of script.commandsNamed("read")) {
      const invocation = invocationOf(command);
      const array = command.args.findIndex(({ text }) => /^-[a-z]*a$/.test(text));
      const names = operandsOf(invocation);
      if (array !== -1) set(command.args[array + 1], "read", command, "a");
      else if (names.length === 0) this.#define("REPLY", "read", command.name ?? command, command);
      for (const word of names) set(word, "read", command);
    }
    for (const command of [...script.commandsNamed("mapfile"), ...script.commandsNamed("readarray")]) {
      const [word] = operandsOf(invocationOf(command));
      if (word) set(word, "mapfile", command, "a");
      else this.#define("MAPFILE", "mapfile", command.name ?? command, command, undefined, "a");
    }
    for (const command of script.commandsNamed("getopts")) set(command.args[1], "getopts", command);
    for (const command of script.commandsNamed("printf")) {
      if (command.args[0]?.text === "-v") set(command.args[1], "printf", command);
    }
    for (const command of script.commandsNamed("unset")) {
      if (command.args[0]?.text === "-f") continue;
      for (const word of operandsOf(invocationOf(command))) set(word, "unset", command);
    }
    for (const command of [...script.commandsNamed("eval"), ...script.commandsNamed("trap")]) {
      for (const word of command.args) {
        for (const [, name = ""] of word.text.matchAll(/(?:^["']?|[\s;])([A-Za-z_]\w*)\+?=/g))
          this.#define(name, "spelled", word, command);
      }
    }
    for (const command of script.commandsNamed("let")) {
      for (const word of command.args) {
        this.#useNamesIn(word.text, word);
        const name = /^["']?\s*(?:\+\+|--)?([A-Za-z_]\w*)/.exec(word.text)?.[1];
        if (name) this.#define(name, "arithmetic", word, command);
      }
    }
  }

  #addExpansions(script: Script): void {
    for (const part of script.nodes("SimpleExpansion")) this.#use(parameterName(part), "expansion", part);
    for (const part of script.nodes("ParameterExpansion")) {
      const { parameter, operation, index } = part;
      this.#use(parameter, "expansion", part);
      if (index) this.#useNamesIn(index.text, index);
      if (operation?.type === "Slice") {
        for (const word of [operation.offset, operation.length]) if (word) this.#useNamesIn(word.text, word);
      }
      if (operation?.type === "Default" && operation.operator.endsWith("=") && !part.prefix) {
        this.#define(parameter, "default", part, undefined, operation.operand);
      }
    }
    for (const { index } of script.nodes("Assignment")) if (index) this.#useNamesIn(index.text, index);
    for (const { operator, operand } of script.nodes("TestUnary")) {
      if (operator === "-v" && isName(operand.value)) this.#use(operand.value, "name", operand);
    }
  }

  #addArithmetic(script: Script): void {
    for (const word of script.nodes("ArithmeticWord")) {
      const above = parentOf(word);
      const assigned =
        above?.type === "ArithmeticBinary" &&
        above.left === word &&
        /^([-+*/%&|^]|<<|>>)?=$/.test(above.operator);
      const stepped =
        above?.type === "ArithmeticUnary" && (above.operator === "++" || above.operator === "--");
      const name = /^[A-Za-z_]\w*/.exec(word.value)?.[0];
      if (name && (assigned || stepped)) this.#define(name, "arithmetic", above);
      if (assigned && above.operator === "=" && name === word.value) continue;
      this.#useNamesIn(word.value, word);
      // unbash gives `$x` in arithmetic no parts of its own.
      if (word.parts) continue;
      for (const [, used = ""] of word.value.matchAll(/\$\{?#?([A-Za-z_]\w*|[\d#?!])/g))
        this.#use(used, "arithmetic", word);
    }
    for (const { operator, left, right } of script.nodes("TestBinary")) {
      if (!/^-(eq|ne|lt|le|gt|ge)$/.test(operator)) continue;
      for (const word of [left, right]) if (isName(word.text)) this.#use(word.text, "arithmetic", word);
    }
  }

  /** In arithmetic a bare name reads the variable. */
  #useNamesIn(expression: string, node: Node): void {
    for (const [name] of expression.matchAll(/(?<![\w$#{])[A-Za-z_]\w*/g))
      this.#use(name, "arithmetic", node);
  }
}
