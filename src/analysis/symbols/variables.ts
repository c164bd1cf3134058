import { sortedBy } from "../../syntax/lines.ts";
import {
  type ArrayValue,
  type Command,
  type FunctionNode,
  type Node,
  type ParameterPart,
  type Word,
  enclosing,
} from "../../syntax/nodes.ts";
import { type Script, addTo } from "../../syntax/script.ts";
import { commandName, expandsToList, parameterName } from "../../syntax/words.ts";
import type { Facts } from "../facts.ts";
import { DECLARERS, type DefinitionKind, type UseKind, findVariableSites } from "./variable-sites.ts";

/** A function, or undefined for the top level. */
export type Scope = FunctionNode | undefined;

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
  readonly kind: UseKind;
  readonly node: Node;
}

const NONE: readonly never[] = [];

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
    findVariableSites(script, {
      define: (name, kind, node, command, value, flags) =>
        this.#define(name, kind, node, command, value, flags),
      use: (name, kind, node) => addTo(this.#uses, name, { name, kind, node }),
      exports: (name, node) => this.#exports.set(name, node),
      setsComputedName: (command) => this.indirectWrites.push(command),
    });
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

  has(name: string): boolean {
    return this.#uses.has(name) || this.#definitions.has(name);
  }

  /** In source order. */
  definitionsOf(name: string): readonly Definition[] {
    return this.#definitions.get(name) ?? NONE;
  }

  /** In no order. */
  usesOf(name: string): readonly Use[] {
    return this.#uses.get(name) ?? NONE;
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
}

/** As `expandsToList`, but not for `${x[@]}` where `x` is only ever a string, which is just `$x`. */
export function givesElements(part: ParameterPart, facts: Facts): boolean {
  const variables = variablesOf(facts);
  if (!expandsToList(part)) return false;
  const definitions =
    part.type === "ParameterExpansion" && !part.prefix ? variables.definitionsOf(part.parameter) : [];
  return definitions.length === 0 || variables.isArray(parameterName(part));
}

const newVariables = (script: Script): Variables => new Variables(script);

export function variablesOf({ script }: Facts): Variables {
  return script.once(newVariables);
}
