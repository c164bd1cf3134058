import {
  LOGGER_WORDS,
  LOG_FOLDER,
  LOG_NAME,
  LOG_START,
  RUNNER_WORDS,
  TERMINALS,
  WORKER_WORDS,
} from "../../knowledge/messages.ts";
import { descriptorOf } from "../../syntax/control.ts";
import {
  type Command,
  type CommandArgument,
  type FunctionNode,
  type Node,
  type Redirection,
  parentOf,
  someInside,
} from "../../syntax/nodes.ts";
import { commandName, flatPartsOf, isParameter, isPositional, parameterName } from "../../syntax/words.ts";
import { functionsOf } from "../calls/index.ts";
import {
  type Invocation,
  codeWordsOf,
  hasOption,
  invocationOf,
  optionOf,
  shapeOf,
  traitsOf,
} from "../commands/index.ts";
import type { Facts } from "../facts.ts";

/**
 * Who gets what a command prints.
 * - `person`: the terminal or a log. `file`: any other file.
 * - `parser`: a program to which blanks between tokens mean nothing, such as `jq`.
 * - `fields`: a program that splits each line at blanks itself, such as `awk '{print $2}'`.
 * - `pieces`: a program that takes one word apart, such as `cut -d. -f1` or `tr , :`.
 * - `trimmer`: a reader for which `echo $x` is the usual way to squeeze blanks. `program`: any other.
 */
export type Reader = "person" | "file" | "parser" | "fields" | "pieces" | "trimmer" | "program";

/** Who gets the output of a command, followed through pipes, redirections and the calls of its function. */
export function readerOfOutput(command: Command, facts: Facts): Reader {
  const reader = nearestReaderOf(command, command.args.length === 1);
  if (typeof reader === "string") return reader;
  // A lone `echo $x` is how a function returns a value to callers that are out of sight.
  if (command.args.length === 1 && functionsOf(facts).hasUnseenCallers(reader)) return "program";
  return facts.onceFor(isCaptured, reader) ? "program" : "person";
}

/** Whether the command only shows its arguments to a person, on the terminal or in a log. */
export function isMessage(command: Command, facts: Facts): boolean {
  const callees = functionsOf(facts).calledBy(command);
  const shows =
    callees.length > 0
      ? callees.every((callee) => callee.facts.onceFor(onlyShows, callee.node))
      : showsArguments(invocationOf(command)) || isUnseenLogger(command);
  return shows && reachesPerson(command, facts);
}

function showsArguments({ traits }: Invocation): boolean {
  if (traits?.language === "echo" || traits?.language === "printf") return traits.prints !== "nothing";
  return traits?.takesInputAs === "message" && traits.input === undefined;
}

/** A function that is defined out of sight can only be told by its name: `ocf_log`, `LogPrint`. */
function isUnseenLogger(command: Command): boolean {
  const name = commandName(command) ?? "";
  const words = wordsOf(name);
  return /^[\w:-]+$/.test(name) && !traitsOf(name) && LOGGER_WORDS.test(words) && !WORKER_WORDS.test(words);
}

/** `log_file` for `logFile` and `LOG-FILE.1`. */
function wordsOf(name: string): string {
  return (
    name
      .replaceAll(/([a-z])([A-Z])/g, "$1_$2")
      .toLowerCase()
      .match(/[a-z]+/g) ?? []
  ).join("_");
}

function reachesPerson(command: Command, facts: Facts): boolean {
  const reader = nearestReaderOf(command, false);
  return typeof reader === "string" ? reader === "person" : !facts.onceFor(isCaptured, reader);
}

/** The reader that the code round a node shows, or the function whose calls decide. */
function nearestReaderOf(node: Node, isLoneWord: boolean): Reader | FunctionNode {
  for (let child = node, above = parentOf(node); above; child = above, above = parentOf(above)) {
    const reader =
      (child.type === "Command" || child.type === "Redirected") && readerOfRedirections(child.redirects);
    if (reader) return reader;
    if (above.type === "Pipeline") {
      const next = above.commands.find(({ pos }) => pos >= child.end);
      if (next) return readerInStage(next);
    }
    if (above.type === "CommandExpansion") return isLoneWord ? "trimmer" : "program";
    if (above.type === "ProcessSubstitution") return "program";
    if (above.type === "Function") return above;
  }
  return "person";
}

function readerOfRedirections(redirects: readonly Redirection[]): Reader | undefined {
  const output = redirects.findLast((each) => each.operator.includes(">") && descriptorOf(each) === 1);
  if (output?.type !== "Redirect" || !output.target) return undefined;
  const { operator, target } = output;
  if (target.value === "/dev/stdout") return undefined;
  if (isLog(target) || (operator === ">&" && target.value === "2")) return "person";
  return operator === ">&" || target.parts?.[0]?.type === "ProcessSubstitution" ? "program" : "file";
}

function readerInStage(stage: Node): Reader | FunctionNode {
  if (stage.type !== "Command") return "program";
  const invocation = invocationOf(stage);
  // `sudo -S` reads a password.
  if (invocation.wrapper?.traits?.input === "data") return "parser";
  switch (invocation.traits?.takesInputAs) {
    case "message":
      return "person";
    case "syntax":
      return "parser";
    case "count":
      return "trimmer";
    case "copy": {
      const reader = nearestReaderOf(stage, false);
      const isShown = reader === "person" || typeof reader !== "string";
      return isShown && !invocation.operands.every(isLog) ? "file" : reader;
    }
    default:
      if (cutsAtBlanks(invocation)) return "trimmer";
      if (looksForWord(invocation)) return "parser";
      return splitsAtBlanks(invocation) ? "fields" : cutsWord(invocation) ? "pieces" : "program";
  }
}

/** `grep -q error` gives the same answer however the words are laid out. */
function looksForWord({ traits, options, operands }: Invocation): boolean {
  const onlyAsks = traits?.prints === "nothing" && traits.keepsLines === "matching";
  const isPlain = options.every(({ name }) => /^(-[qisEFw]|--quiet|--silent)$/.test(name));
  return onlyAsks && isPlain && operands.length === 1 && /^[\w|:,=/@"'-]+$/.test(shapeOf(operands[0]));
}

function splitsAtBlanks({ traits, options, operands }: Invocation): boolean {
  if (traits?.prints === "filter" && traits.launchesAfter === 0)
    return options.every(({ name }) => /^-[nrP]$/.test(name));
  // It only prints fields: no pattern, and no `$0`.
  const printsFields = /^\s*\{\s*print[\s(]*(\$([1-9]\d*|NF)[\s,)]*|"[^"]*"[\s,]*)+;?\s*\}\s*$/;
  return traits?.language === "awk" && options.length === 0 && printsFields.test(shapeOf(operands[0]));
}

/** `cut -d' '`, `tr ' ' ,` and `sed 's/ /,/g'` count on one blank between the words. */
function cutsAtBlanks(invocation: Invocation): boolean {
  const { traits, args } = invocation;
  if (traits?.language === "cut") return optionOf(invocation, "-d", "--delimiter")?.value === " ";
  const edits = traits?.language === "tr" || traits?.language === "sed";
  return edits && args.some((word) => /(^|\/) (\/|$)/.test(shapeOf(word)));
}

/** It works on the marks inside a version, a path or an address, or on the case of letters. */
function cutsWord(invocation: Invocation): boolean {
  const language = invocation.traits?.language;
  const first = shapeOf(invocation.operands[0]);
  if (language === "tr")
    return !hasOption(invocation, "cC") && /^([.,/@_+-]+|\[?(a-z|A-Z|:(low|upp)er:)\]?)$/.test(first);
  if (language === "sed") return /^s([/|#@])\\?[.,/@_+-]\1[^\s;]*$/.test(first);
  const separator = optionOf(invocation, language === "cut" ? "-d" : "-F")?.value ?? "";
  return (language === "cut" || language === "awk") && /^\\?[.,/@_+-]$/.test(separator);
}

/** By the last words of the file's name, or of the variable that holds it. */
function isLog(file: CommandArgument): boolean {
  if (file.type !== "Word") return false;
  if (TERMINALS.test(file.value) || LOG_FOLDER.test(file.value)) return true;
  const path = flatPartsOf(file)
    .map((part) => (isParameter(part) ? `_${parameterName(part)}_` : "value" in part ? part.value : "_"))
    .join("");
  const name = wordsOf(path.slice(path.lastIndexOf("/") + 1));
  return LOG_NAME.test(name) || LOG_START.test(name) || /\.log(\.|$)/.test(path);
}

/** Whether some call of the function, or of one that calls it, hands its output to a program or a file. */
function isCaptured(node: FunctionNode, facts: Facts): boolean {
  const reached = new Set([node]);
  for (const each of reached) {
    for (const call of functionsOf(facts).callsOf(each)) {
      const reader = nearestReaderOf(call, false);
      if (typeof reader !== "string") reached.add(reader);
      else if (reader !== "person") return true;
    }
  }
  return false;
}

/** A function that is named like a logger and runs no argument, or one of any name that only prints and exits. */
function onlyShows(node: FunctionNode): boolean {
  const name = wordsOf(node.name.value);
  if (LOGGER_WORDS.test(name)) return !RUNNER_WORDS.test(name) && !runsText(node.body);
  const statements = node.body.type === "BraceGroup" ? node.body.body.commands : [];
  const prints = ({ command }: (typeof statements)[number]): boolean => {
    if (command.type !== "Command") return false;
    if (commandName(command) === "exit") return true;
    const reader = nearestReaderOf(command, false);
    return showsArguments(invocationOf(command)) && (reader === "person" || reader === node);
  };
  return statements.length > 0 && statements.every(prints);
}

/** Whether it holds an `eval`, a `sh -c` or a command word such as `$1` or `"$@"`. */
function runsText(body: Node): boolean {
  return someInside(body, (node) => {
    if (node.type !== "Command") return false;
    const invocation = invocationOf(node);
    const [first] = invocation.word?.type === "Word" ? flatPartsOf(invocation.word) : [];
    if (first && isParameter(first) && isPositional(parameterName(first))) return true;
    return invocation.name === "eval" || codeWordsOf(invocation).length > 0;
  });
}
