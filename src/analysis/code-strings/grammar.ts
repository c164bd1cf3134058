import { type Command, type Node, type Span } from "../../syntax/nodes.ts";
import { Script } from "../../syntax/script.ts";
import { argumentReadsIn } from "../../syntax/search.ts";
import { actsOnCaller, builtinOf, firstNewArgument, traitsOf } from "../commands/index.ts";
import { scopeOf } from "../symbols/index.ts";
import { CodeString } from "./code-string.ts";

const KEYWORDS = new Set(
  "! [[ ]] { } case coproc do done elif else esac fi for function if in select then time until while".split(
    " ",
  ),
);

export function isKeyword(word: string): boolean {
  return KEYWORDS.has(word);
}

/** The code's one command, unless it has several or runs in the background. */
export function soleCommand({ root }: Script): Node | undefined {
  const [statement, more] = root.commands;
  return more || statement?.background ? undefined : statement?.command;
}

export function soleSimpleCommand(code: Script): Command | undefined {
  const command = soleCommand(code);
  return command?.type === "Command" ? command : undefined;
}

/** What keeps the code from being a plain list of words, such as "a pipe". */
export function structureOf(code: Script): string | undefined {
  if (code.root.commands.length === 0) return undefined;
  const command = soleCommand(code);
  if (!command) return "several commands, or one in the background";
  if (command.type === "Command") return command.redirects.length > 0 ? "a redirection" : undefined;
  if (command.type === "AndOr") return `'${command.operators[0]}'`;
  return command.type === "Pipeline" && command.commands.length > 1 ? "a pipe" : "a keyword";
}

/** Whether `eval $code` runs something other than `eval "$code"`, by squeezing blanks or expanding a glob first. */
export function suffersFromSplitting(code: string): boolean {
  return /\n|\\(\s|$)|['"].*(\s\s|\t).*['"]|['"].*\s[^\s'"]*[*?[][^\s'"]*\s.*['"]/.test(code);
}

/** Whether a comment follows the last command, and would swallow what is written after the code. */
export function endsInComment({ root, text }: Script): boolean {
  return text.slice(root.commands.at(-1)?.end ?? 0).includes("#");
}

/** From the first command to the last, without the `;` or `&` that ends it. */
export function spanOfCommands({ root: { commands } }: Script): Span {
  return { pos: commands[0]?.pos ?? 0, end: commands.at(-1)?.command.end ?? 0 };
}

/** Whether a `set` in the code may replace the positional parameters, and not only switch options. */
export function setsArguments(code: Script): boolean {
  return code.commandsNamed("set").some((set) => firstNewArgument(set) !== undefined);
}

export function readsArguments({ script: code, splices }: CodeString): boolean {
  return (
    argumentReadsIn(code).length > 0 || splices.some(({ part }) => /\$\{?[1-9@*#]/.test(part?.text ?? ""))
  );
}

/** The first thing in the code that may mean something else inside a function. */
export function changedByFunction(code: Script): string | undefined {
  const mayChange = (command: Command): boolean => {
    const name = builtinOf(command);
    return (
      name === "unset" || name === "trap" || traitsOf(name)?.runsCodeHere === true || actsOnCaller(command)
    );
  };
  const command = code.nodes("Command").find((each) => !scopeOf(each) && mayChange(each));
  return command ? builtinOf(command) : /\b(FUNCNAME|LINENO|BASH_LINENO|BASH_SOURCE)\b/.exec(code.text)?.[0];
}
