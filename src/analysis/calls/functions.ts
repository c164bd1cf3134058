import { type Command, type CommandArgument, type FunctionNode, enclosing } from "../../syntax/nodes.ts";
import { type Script, addTo } from "../../syntax/script.ts";
import { commandName, literalOf } from "../../syntax/words.ts";
import { traitsOf } from "../commands/index.ts";
import type { Facts } from "../facts.ts";
import { isLibrary, relatedFilesOf, sourcesOf } from "../project/index.ts";

/** A function, with the facts of the file that defines it. */
export interface Callee {
  readonly node: FunctionNode;
  readonly facts: Facts;
}

interface ComputedCalls {
  readonly prefixes: readonly string[];
  readonly listed: ReadonlySet<string>;
}

const MAX_PREFIXES = 50;

/** These take a word without running it. */
const ONLY_NAMES = new Set(["echo", "printf", "unalias", "unset", "type", "[", "test"]);

/** The functions that a script defines or sources, and who calls them. */
export class Functions {
  readonly #facts: Facts;
  readonly #own: ReadonlyMap<string, readonly FunctionNode[]>;
  readonly #resolved = new Map<string, readonly Callee[]>();
  #computed: ComputedCalls | undefined;

  constructor(facts: Facts) {
    this.#facts = facts;
    this.#own = facts.script.once(functionsByName);
  }

  /** The definitions of a name in this script. */
  definedHere(name: string): readonly FunctionNode[] {
    return this.#own.get(name) ?? [];
  }

  /** The definitions of a name here or, failing that, in the sourced files. */
  named(name: string): readonly Callee[] {
    let callees = this.#resolved.get(name);
    if (!callees) {
      callees = Functions.#definedIn(this.#own.has(name) ? [this] : this.#facts.once(sourcedFunctions), name);
      // A library may call what its sourcer, or another library of that, defines.
      if (callees.length === 0 && !this.#facts.isRelated && !traitsOf(name) && isLibrary(this.#facts))
        callees = Functions.#definedIn(this.#facts.once(relatedFunctions), name);
      this.#resolved.set(name, callees);
    }
    return callees;
  }

  static #definedIn(files: readonly Functions[], name: string): Callee[] {
    const found: Callee[] = [];
    for (const file of files) {
      if (file.#own.has(name))
        for (const node of file.definedHere(name)) found.push({ node, facts: file.#facts });
    }
    return found;
  }

  calledBy(command: Command): readonly Callee[] {
    const name = commandName(command);
    return name === undefined ? [] : this.named(name);
  }

  /** The calls by name in this script. */
  callsOf(node: FunctionNode): readonly Command[] {
    return this.#facts.script.commandsNamed(node.name.value);
  }

  /** Commands that hand the function's name on, so that it runs with arguments unseen: `trap f EXIT`, `retry f x`. */
  mentionsOf(node: FunctionNode): readonly Command[] {
    return this.#facts.script.once(findMentions).get(node.name.value) ?? [];
  }

  /** The words that follow the function's name in one of those: `x` in `retry f x`. A trap's are signals. */
  wordsAfterName({ name }: FunctionNode, mention: Command): readonly CommandArgument[] {
    const index = mention.args.findIndex((word) => literalOf(word) === name.value);
    return index === -1 || commandName(mention) === "trap" ? [] : mention.args.slice(index + 1);
  }

  /** Whether it may be called in a way that `callsOf` does not show. */
  hasUnseenCallers(node: FunctionNode): boolean {
    return (
      isLibrary(this.#facts) || this.callsOf(node).length === 0 || this.isCalledIndirectly(node.name.value)
    );
  }

  /** Whether this file may run it other than by a command that names it. */
  isCalledIndirectly(name: string): boolean {
    if (this.#facts.script.once(findMentions).has(name)) return true;
    const { listed, prefixes } = (this.#computed ??= this.#findComputedCalls());
    return listed.has(name) || prefixes.some((prefix) => name.startsWith(prefix));
  }

  /** `"cmd_$1"` may call any `cmd_…`, a top-level `"$@"` any function, and `for step in a b; do $step` those listed. */
  #findComputedCalls(): ComputedCalls {
    const { script } = this.#facts;
    const prefixes = new Set<string>();
    for (const command of script.commandsNamed("")) {
      const text = command.name?.text ?? "";
      const prefix = /^"?([\w:.-]+)"?\$/.exec(text)?.[1];
      if (prefix) prefixes.add(prefix);
      else if (/^"?\$\{?[@1]\}?"?$/.test(text) && !enclosing(command, "Function")) prefixes.add("");
    }
    const words = [
      ...script.nodes("For").flatMap(({ wordlist = [] }) => wordlist),
      ...script.nodes("ArrayValue").flatMap(({ elements }) => elements),
    ];
    return {
      prefixes: prefixes.size > MAX_PREFIXES ? [""] : [...prefixes],
      listed: new Set(words.map(({ text }) => text.replaceAll(/["']/g, ""))),
    };
  }
}

function functionsByName(script: Script): Map<string, FunctionNode[]> {
  const byName = new Map<string, FunctionNode[]>();
  for (const node of script.nodes("Function")) addTo(byName, node.name.value, node);
  return byName;
}

function findMentions(script: Script): Map<string, Command[]> {
  const own = script.once(functionsByName);
  const mentions = new Map<string, Command[]>();
  const note = (name: string, command: Command): void => {
    if (own.has(name)) addTo(mentions, name, command);
  };
  for (const command of script.nodes("Command")) {
    const name = commandName(command);
    if (ONLY_NAMES.has(name ?? "")) continue;
    const runsText = name === "trap" || name === "eval" || name === "alias";
    for (const item of command.name ? command.suffix : command.prefix) {
      const word = item.type === "Assignment" && !runsText ? item.value : item;
      if (!("text" in word)) continue;
      if (runsText) for (const piece of word.text.split(/[^\w:.-]+/)) note(piece, command);
      else note(firstWordOf(word.text), command);
    }
  }
  return mentions;
}

/** `f` for `f`, `"f"` and `'f -x'`. */
export function firstWordOf(text: string): string {
  if (text[0] !== '"' && text[0] !== "'") return text;
  let end = 1;
  while (end < text.length && text[end] !== " " && text[end] !== '"' && text[end] !== "'") end++;
  return text.slice(1, end);
}

/** Whether the command runs a function that is in sight, and not the program or builtin of that name. */
export function callsFunction(command: Command, facts: Facts): boolean {
  return functionsOf(facts).calledBy(command).length > 0;
}

const sourcedFunctions = (facts: Facts): Functions[] => sourcesOf(facts).all.map(functionsOf);
const relatedFunctions = (facts: Facts): Functions[] => relatedFilesOf(facts).map(functionsOf);
const newFunctions = (facts: Facts): Functions => new Functions(facts);

export function functionsOf(facts: Facts): Functions {
  return facts.once(newFunctions);
}
