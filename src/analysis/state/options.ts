import { isLoop } from "../../syntax/control.ts";
import { countUpTo } from "../../syntax/lines.ts";
import { type Command, type Node, type Span, isInside, parentOf } from "../../syntax/nodes.ts";
import { type Script, addTo } from "../../syntax/script.ts";
import { commandName, literalOf } from "../../syntax/words.ts";
import type { Facts } from "../facts.ts";
import { filesInSight, isLibrary, sourcesOf } from "../project/index.ts";
import type { Reason } from "../reason.ts";
import { type Scope, scopeOf } from "../symbols/index.ts";

const LETTERS: Readonly<Record<string, string>> = {
  a: "allexport",
  e: "errexit",
  f: "noglob",
  i: "interactive",
  u: "nounset",
  x: "xtrace",
  E: "errtrace",
};

/** How many switches of one option are looked through, which keeps the time linear. */
const MAX_SWITCHES = 50;

/** A `set`, a `shopt` or the shebang turning one option on or off. */
export interface OptionSwitch {
  readonly on: boolean;
  readonly at: Span;
  /** Undefined for the shebang. */
  readonly command: Command | undefined;
}

/** Shell options, under their `set -o` or `shopt` names: "errexit", "pipefail", "expand_aliases". */
export class Options {
  readonly #facts: Facts;
  readonly #earliest = new Map<string, OptionSwitch | undefined>();

  constructor(facts: Facts) {
    this.#facts = facts;
  }

  /** This script's own switches. */
  switchesOf(option: string): readonly OptionSwitch[] {
    return switchesIn(this.#facts.script, option);
  }

  /** Why the option may be on when `node` runs. A later `set +e` is not trusted to have run. */
  mayBeOn(option: string, node: Node): Reason | undefined {
    const text = `${option} is on`;
    if (!this.#earliest.has(option)) {
      const turnedOn = this.switchesOf(option).filter(({ on }) => on);
      this.#earliest.set(
        option,
        turnedOn.find(({ command }) => command && mayRunOutOfOrder(command)) ?? turnedOn[0],
      );
    }
    const first = this.#earliest.get(option);
    if (
      first &&
      (first.at.pos <= node.pos ||
        mayRunOutOfOrder(node) ||
        (first.command && mayRunOutOfOrder(first.command)))
    ) {
      return { text, at: first.at };
    }
    const at = this.#facts.onceFor(turnedOnBySource, option);
    return at === undefined ? undefined : { text, at };
  }

  /** Whether the option is on when `node` starts. Undefined when that depends on the way there. */
  stateAt(option: string, node: Node): boolean | undefined {
    const scope = scopeOf(node);
    const all = this.switchesOf(option);
    const count = countUpTo(all, node.pos, ({ at }) => at.end);
    // Of the switches in one branch or loop, the last one counts.
    const states = new Map<Node | undefined, boolean>();
    const settled = (state: boolean | undefined): boolean | undefined =>
      [...states.values()].every((on) => on === state) ? state : undefined;
    for (const { on, command } of all.slice(Math.max(count - MAX_SWITCHES, 0), count).toReversed()) {
      if ((command && scopeOf(command)) !== scope) continue;
      const list = command && (listOf(command) ?? command);
      if (!list || isInside(node, list)) return settled(on);
      if (!states.has(list)) states.set(list, on);
    }
    return all.length > MAX_SWITCHES ? undefined : settled(this.#stateOnEntry(option, scope));
  }

  /** A function may be called at any point of the script, and a library is read with any options. */
  #stateOnEntry(option: string, scope: Scope): boolean | undefined {
    const others = this.switchesOf(option).filter(({ command }) => (command && scopeOf(command)) !== scope);
    const topLevel = others.filter(({ command }) => !command || !scopeOf(command));
    const [first] = topLevel;
    if (first) {
      const isSure = !first.command || listOf(first.command) === this.#facts.script.root;
      return isSure && topLevel.every(({ on }) => on === first.on) ? first.on : undefined;
    }
    const isSourced = sourcesOf(this.#facts).all.some(({ script }) => switchesIn(script, option).length > 0);
    return others.length > 0 || isSourced || isLibrary(this.#facts) ? undefined : false;
  }

  /** Whether this file or one that it sources turns the option on anywhere. */
  isEverOn(option: string): boolean {
    return filesInSight(this.#facts).some(({ script }) => switchesIn(script, option).some(({ on }) => on));
  }
}

/** The switches of any code, such as an alias's body, in source order for each of `set` and `shopt`. */
export function switchesIn(script: Script, option: string): readonly OptionSwitch[] {
  return script.once(readSwitches).get(option) ?? [];
}

function readSwitches(script: Script): Map<string, OptionSwitch[]> {
  const switches = new Map<string, OptionSwitch[]>();
  const { shebang = "" } = script.root;
  const words = shebang.replace("--posix", "-o posix").split(/\s+/);
  for (const [option, on] of optionsSetBy(words.slice(words.findIndex((word) => word.endsWith("sh")) + 1)))
    addTo(switches, option, { on, at: { pos: 0, end: shebang.length }, command: undefined });
  for (const command of [...script.commandsNamed("set"), ...script.commandsNamed("shopt")])
    for (const [option, on] of switchesMadeBy(command)) addTo(switches, option, { on, at: command, command });
  return switches;
}

/** The options that a `set` or a `shopt` turns on or off. */
export function switchesMadeBy(command: Command): [option: string, on: boolean][] {
  const words = command.args.map((word) => literalOf(word) ?? "");
  if (commandName(command) === "set") return optionsSetBy(words);
  const flags = words.filter((word) => word.startsWith("-")).join("");
  const named = /[su]/.test(flags) ? words.filter((word) => !word.startsWith("-")) : [];
  return named.map((option) => [option, flags.includes("s")]);
}

function optionsSetBy(words: readonly string[]): [string, boolean][] {
  const rest = [...words];
  const switches: [string, boolean][] = [];
  for (let word = rest.shift(); word !== undefined && /^[-+]\w/.test(word); word = rest.shift()) {
    for (const letter of word.slice(1)) {
      const option = letter === "o" || letter === "O" ? rest.shift() : (LETTERS[letter] ?? letter);
      if (option) switches.push([option, word.startsWith("-")]);
    }
  }
  return switches;
}

/** The list of statements in which the command is one, by itself. */
function listOf(command: Command): Node | undefined {
  const statement = parentOf(command);
  return statement?.type === "Statement" ? parentOf(statement) : undefined;
}

function mayRunOutOfOrder(node: Node): boolean {
  for (let above = parentOf(node); above; above = parentOf(above)) {
    if (above.type === "Function" || isLoop(above)) return true;
  }
  return false;
}

function turnedOnBySource(option: string, facts: Facts): Reason["at"] {
  for (const file of sourcesOf(facts).all) {
    const sourced = switchesIn(file.script, option).find(({ on }) => on);
    if (sourced) return file.placeOf(sourced.at);
  }
  return undefined;
}

const newOptions = (facts: Facts): Options => new Options(facts);

export function optionsOf(facts: Facts): Options {
  return facts.once(newOptions);
}
