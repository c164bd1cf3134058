import { functionsOf } from "../../analysis/calls/index.ts";
import { invocationOf, printsOneNameALine, traitsOf } from "../../analysis/commands/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import type { Reason } from "../../analysis/reason.ts";
import { type Command, type CommandArgument, type Node, type Word, parentOf } from "../../syntax/nodes.ts";
import { Script } from "../../syntax/script.ts";
import { commandName, literalOf } from "../../syntax/words.ts";

/** The string of `sh -c`. */
export interface ShellString {
  readonly kind: "shell";
  readonly shell: string;
  readonly shellWord: CommandArgument;
  readonly word: Word;
  /** The words after it: `$0`, `$1` and so on. */
  readonly passed: readonly CommandArgument[];
  /** The text that find or xargs replaces. */
  readonly marker: string | undefined;
  /** xargs puts whole lines there, and nothing shows that each is one name. */
  readonly takesLines: boolean;
  /** Why the words may not reach the shell as they are. */
  readonly doubt: Reason | undefined;
}

/** The string of `ssh` or `su -c`, which can be given no arguments. */
export interface LoginString {
  readonly kind: "login";
  readonly program: string;
  readonly word: Word;
}

/** The commands that may hand a string to a shell: `ssh`, and those with a `-c`. */
export function commandsWithShells(script: Script): Command[] {
  return script
    .nodes("Command")
    .filter(
      (command) =>
        command.args.length > 1 &&
        (commandName(command)?.endsWith("ssh") || command.args.some(mayLeadToShell)),
    );
}

function mayLeadToShell({ text }: CommandArgument): boolean {
  return text.length < 20 && (text[0] === "-" ? text.includes("c") : text.endsWith("ssh"));
}

export function* shellStringOf(command: Command, facts: Facts): Iterable<ShellString | LoginString> {
  if (!command.name) return;
  const words = [command.name, ...command.args];
  const login = loginString(command);
  if (login) yield login;

  for (const [index, word] of words.entries()) {
    const literal = literalOf(word) ?? "";
    const shell = literal.slice(literal.lastIndexOf("/") + 1);
    const traits = traitsOf(shell);
    const isOwn = word === invocationOf(command).word;
    // What is joined into a string, or only printed, is no argument of a shell.
    if (isOwn ? traits?.joinsWords || traits?.cannotFail : shell === "ssh") return;
    if (!traits?.isShell) continue;
    const at = indexOfString(words, index + 1);
    const string = at === undefined ? undefined : words[at];
    if (at === undefined || string?.type !== "Word") continue;
    const before = words.slice(0, index);
    const isFound = before.some(({ text }) => /^-(exec|execdir|ok|okdir)$/.test(text));
    const end = isFound
      ? words.findIndex((other, place) => place > at && /^[;+]$/.test(literalOf(other) ?? ""))
      : words.length;
    if (end === -1) continue;
    const marker = isFound ? (literalOf(words[end]) === ";" ? "{}" : undefined) : markerOfXargs(before);
    // Without -I, xargs adds its own words, which new arguments would displace.
    const addsWords = !isFound && marker === undefined && before.some(({ text }) => text.endsWith("xargs"));
    if (addsWords && end === at + 1) continue;
    yield {
      kind: "shell",
      shell,
      shellWord: word,
      word: string,
      passed: words.slice(at + 1, end),
      marker,
      takesLines: !isFound && marker !== undefined && !getsNames(command, before),
      doubt: doubtOfRunner(command, word, addsWords, facts),
    };
  }
}

/** Steps over the shell's options, one of which must hold `c`. */
function indexOfString(words: readonly CommandArgument[], from: number): number | undefined {
  let takesString = false;
  for (let index = from; index < words.length; index++) {
    const text = words[index]?.text ?? "";
    if (!/^[-+][-\w]*$/.test(text)) return takesString ? index : undefined;
    takesString ||= /^-\w*c/.test(text);
    if (/^[-+]\w*[oO]$/.test(text)) index++;
  }
  return undefined;
}

function markerOfXargs(before: readonly CommandArgument[]): string | undefined {
  const start = before.findIndex(({ text }) => text.endsWith("xargs"));
  const options = start === -1 ? [] : before.slice(start + 1).map((word) => literalOf(word) ?? "");
  for (const [index, option] of options.entries()) {
    const [, flag, attached] = /^(-[0rtpx]*[Ii]|--replace=?)(.*)$/.exec(option) ?? [];
    if (flag) return attached || (flag.endsWith("I") ? options[index + 1] : "{}") || undefined;
  }
  return undefined;
}

function getsNames(xargs: Command, options: readonly CommandArgument[]): boolean {
  if (options.some(({ text }) => /^(-[rtpx]*0|--null)/.test(text))) return true;
  const pipeline = parentOf(xargs);
  const stages = pipeline?.type === "Pipeline" ? pipeline.commands.filter(({ end }) => end <= xargs.pos) : [];
  return printsOneNameALine(stages) || stages.some(printsItsWordsAsLines);
}

function printsItsWordsAsLines(stage: Node): boolean {
  return (
    stage.type === "Command" &&
    commandName(stage) === "printf" &&
    literalOf(stage.args[0]) === String.raw`%s\n`
  );
}

function doubtOfRunner(
  command: Command,
  shell: CommandArgument,
  addsWords: boolean,
  facts: Facts,
): Reason | undefined {
  const { word, name, launched, wrapper } = invocationOf(command);
  if (addsWords) return { text: "xargs adds arguments of its own after the new ones", at: command };
  if (wrapper?.traits?.joinsWords)
    return {
      text: `${wrapper.name} expands $1 with these options, before the shell sees it`,
      at: wrapper.word,
    };
  const isMaybeSudo =
    word === command.name && /^\$\{?\w*sudo\w*\}?$/i.test(word?.text ?? "") && command.args[0] === shell;
  if (
    word === shell ||
    isMaybeSudo ||
    (launched.length > 0 && functionsOf(facts).named(name ?? "").length === 0)
  )
    return undefined;
  return { text: `${word?.text ?? "the command"} may not run its words as they are`, at: word };
}

function loginString(command: Command): LoginString | undefined {
  const invocation = invocationOf(command);
  const { name, args, operands } = invocation;
  let word: CommandArgument | undefined;
  if (name === "ssh") {
    word = operands.length === 2 && operands[1] === args.at(-1) ? operands[1] : undefined;
  } else if (name === "su" || name === "runuser") {
    const option = args.findIndex(({ text }) => /^(-[lmp]*c|--command)$/.test(text));
    word = option === -1 ? undefined : args[option + 1];
  }
  return name !== undefined && word?.type === "Word" ? { kind: "login", program: name, word } : undefined;
}
