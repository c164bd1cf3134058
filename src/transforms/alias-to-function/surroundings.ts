import { invocationOf } from "../../analysis/commands/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { isLibrary, sourcersOf, sourcesOf, sourcesUnreadFile } from "../../analysis/project/index.ts";
import type { Reason } from "../../analysis/reason.ts";
import { optionsOf } from "../../analysis/state/index.ts";
import { variablesOf } from "../../analysis/symbols/index.ts";
import { isRcName } from "../../syntax/dialect.ts";
import { type Command, type Node, type Span, type Word, parentOf } from "../../syntax/nodes.ts";
import { parseCode } from "../../syntax/parse.ts";
import { Script, addTo } from "../../syntax/script.ts";
import { commandName, literalOf } from "../../syntax/words.ts";
import { type Alias, endsInAssignment } from "./definition.ts";

/** A command that starts with an alias's name. */
export interface Call {
  readonly command: Command;
  /** The alias whose body it is in. Its offsets are then that body's. */
  readonly owner: Alias | undefined;
  /** Where a reason can point. */
  readonly at: Span;
}

/** What the rest of the script has to do with its aliases. */
export class Surroundings {
  readonly definitions = new Map<string, Alias[]>();
  readonly calls = new Map<string, Call[]>();
  /** Where an alias's name is an argument or a variable's value. */
  readonly mentions = new Map<string, Command[]>();
  /** Where an alias's name is held in a list or a default, from which a computed command may take it. */
  readonly stored = new Map<string, Word>();
  /** Where the code of a `trap` or an `eval` quotes an alias's name, as `\rm` does. */
  readonly quotedInCode = new Map<string, Command>();
  /** It is an rc file or a library: the aliases are for callers out of sight. */
  readonly isShared: boolean;
  /** The shell expands aliases here. A bash script does not, unless it asks. */
  readonly aliasesWork: boolean;
  /** Nothing shows that it does, so a call in this file may never have run the body. */
  readonly mayBeInert: boolean;
  /** An alias of the same name may exist when a definition is read. */
  readonly mayBeLive: boolean;
  /** A reason that holds for every alias of the file. */
  readonly doubt: Reason | undefined;

  constructor(aliases: readonly Alias[], facts: Facts) {
    const { script } = facts;
    const sources = sourcesOf(facts);
    for (const alias of aliases) addTo(this.definitions, alias.name, alias);
    this.#addUses(script, undefined);
    this.#addCodeInStrings(script);
    this.#addStored(script);
    // A script defines aliases in order to use them. A file of aliases for others uses few of its own.
    const isUsedHere =
      new Set([...this.calls.keys(), ...this.mentions.keys()]).size * 4 >= this.definitions.size;
    for (const alias of aliases) if (alias.body instanceof Script) this.#addUses(alias.body, alias);

    // An `unalias … || true` is what this transform leaves in a shared file.
    const isGuarded = script.commandsNamed("unalias").some(isGuard);
    this.isShared = isLibrary(facts) || !isUsedHere || isGuarded || sourcersOf(facts).items.length > 0;
    const areOn =
      facts.dialect === "sh" ||
      ["expand_aliases", "posix", "interactive"].some((option) => optionsOf(facts).isEverOn(option));
    this.aliasesWork = areOn || this.isShared;
    this.mayBeInert = !areOn && !isRcName(facts.path);
    const sourcesAliases =
      sourcesUnreadFile(facts) || sources.all.some((file) => file.script.commandsNamed("alias").length > 0);
    this.mayBeLive = this.isShared || (this.aliasesWork && sourcesAliases);
    this.doubt = readsAliasTable(facts) ?? (this.isShared ? chainingWrapper(aliases) : undefined);
  }

  #addCodeInStrings(script: Script): void {
    for (const runner of [...script.commandsNamed("trap"), ...script.commandsNamed("eval")]) {
      const code = runner.args.map((word) => (word.type === "Word" ? word.value : word.text)).join(" ");
      for (const command of parseCode(code)?.nodes("Command") ?? []) {
        const name = commandName(command) ?? "";
        if (this.definitions.has(name) && command.name?.text !== name) this.quotedInCode.set(name, runner);
      }
    }
  }

  #addStored(script: Script): void {
    if (!script.commandsNamed("").some(({ name }) => name)) return;
    const words = [
      ...script.nodes("ArrayValue").flatMap(({ elements }) => elements),
      ...script.nodes("For").flatMap(({ wordlist }) => wordlist ?? []),
      ...script.nodes("Default").flatMap(({ operand }) => operand ?? []),
    ];
    for (const word of words) {
      const [first = ""] = word.value.split(" ", 1);
      if (this.definitions.has(first)) this.stored.set(first, word);
    }
  }

  #addUses(script: Script, owner: Alias | undefined): void {
    for (const command of script.nodes("Command")) {
      const name = commandName(command) ?? "";
      if (this.definitions.has(name) && name !== owner?.name)
        addTo(this.calls, name, { command, owner, at: owner?.word ?? command });
      if (owner) continue;
      for (const item of command.name ? command.args : command.prefix) {
        if (item.type === "Assignment" ? name === "alias" : item.type !== "Word") continue;
        const word = item.type === "Assignment" ? item.value : item;
        const [first = ""] = word.type === "Word" ? word.value.split(" ", 1) : [];
        if (this.definitions.has(first)) addTo(this.mentions, first, command);
      }
    }
  }
}

function isGuard(unalias: Command): boolean {
  const list = parentOf(unalias);
  const next = list?.type === "AndOr" && list.operators.join("") === "||" ? list.commands[1] : undefined;
  return next?.type === "Command" && commandName(next) === "true";
}

/** Commands that treat all aliases alike, and would miss a function. */
function readsAliasTable(facts: Facts): Reason | undefined {
  const { script } = facts;
  const variables = variablesOf(facts);
  const first = script.commandsNamed("alias")[0]?.pos ?? 0;
  const removal = script
    .commandsNamed("unalias")
    .find(
      (command) => command.pos > first && command.args.some((word) => (literalOf(word) ?? "-a") === "-a"),
    );
  if (removal) return { text: "unalias may remove it later, and would not remove a function", at: removal };
  const listing =
    script.commandsNamed("alias").find(({ args }) => args.every(({ text }) => text === "-p")) ??
    variables.usesOf("BASH_ALIASES")[0]?.node;
  return listing && { text: "the script lists its aliases, and would miss a function", at: listing };
}

/** After `alias sudo='sudo '`, a user can type `sudo ll`. No function can be reached that way. */
function chainingWrapper(aliases: readonly Alias[]): Reason | undefined {
  const wrapper = aliases.find(
    ({ chains, body }) => chains && body instanceof Script && !endsInAssignment(body) && runsNextWord(body),
  );
  return (
    wrapper && {
      text: `the ${wrapper.name} alias ends in a blank, and can run an alias but no function`,
      at: wrapper.word,
    }
  );
}

/** Whether a word added to the body would be run as a command, as after `sudo`, `xargs` or `watch`. */
export function runsNextWord(body: Script): boolean {
  const code = parseCode(`${body.text} next`);
  const command = code?.nodes("Command").findLast(({ end }) => end === code.text.length);
  if (!command) return false;
  const { name, launched, traits } = invocationOf(command);
  return name === "next" || launched[0]?.name === "next" || traits?.joinsWords === true;
}

/** Whether the shell has run `definition` by the time that it parses `node`. It parses a whole top-level line at once. */
export function isReadAfter(node: Node, definition: Node, script: Script): boolean {
  return topLevelOf(node).pos > script.lines.endOfLine(topLevelOf(definition).end);
}

function topLevelOf(start: Node): Node {
  let node = start;
  for (let above = parentOf(node); above && parentOf(above); above = parentOf(above)) node = above;
  return node;
}
