import { isRcName } from "../../syntax/dialect.ts";
import type { Command, FunctionNode } from "../../syntax/nodes.ts";
import { Script } from "../../syntax/script.ts";
import { commandName } from "../../syntax/words.ts";
import { traitsOf } from "../commands/index.ts";
import type { Facts, Site } from "../facts.ts";
import {
  type Found,
  filesLoadedUnseen,
  filesMentioning,
  isLibrary,
  sourcesOf,
  sourcesUnreadFile,
} from "../project/index.ts";
import { type Callee, firstWordOf, functionsOf } from "./functions.ts";

/** The calls that the repository's other files make. When `complete`, these and the file's own are all that there are. */
export function outsideCallsOf(node: FunctionNode, facts: Facts): Found<Site<Command>> {
  return facts.isRelated ? { items: [], complete: false } : facts.onceFor(callsFromOutside, node.name.value);
}

function callsFromOutside(name: string, facts: Facts): Found<Site<Command>> {
  // A script that calls its own function and is no library has no reason to be sourced.
  const isProgram = !isLibrary(facts) && facts.script.commandsNamed(name).length > 0;
  return isProgram ? callsBack(name, facts) : findCalls(name, facts);
}

/** The calls in the files that a script loads. */
function callsBack(name: string, facts: Facts): Found<Site<Command>> {
  const users = [...sourcesOf(facts).all, ...filesLoadedUnseen(name, facts)].filter(
    (file) => functionsOf(file).definedHere(name).length === 0,
  );
  return { items: callsIn(users, name), complete: false };
}

function callsIn(files: readonly Facts[], name: string): Site<Command>[] {
  return files.flatMap((facts) => facts.script.commandsNamed(name).map((node) => ({ node, facts })));
}

function findCalls(name: string, facts: Facts): Found<Site<Command>> {
  // A file that has a function of its own by this name calls that one.
  const files = filesMentioning(
    name,
    facts,
    ({ text, isOneOfMany }) => !isOneOfMany || !mayDefine(name, text()),
  );
  const users = files.items.filter((file) =>
    functionsOf(file)
      .named(name)
      .every((callee) => callee.facts.path === facts.path),
  );
  const items = callsIn(users, name);
  const isHandedOn = ({ script }: Facts): boolean => script.once(wordsInArguments).has(name);
  const isOpen =
    !files.complete ||
    isRcName(facts.path) ||
    functionsOf(facts).isCalledIndirectly(name) ||
    users.some(isHandedOn);
  return { items, complete: items.length > 0 && !isOpen };
}

/** The first word of each argument, as in `retry fetch` and `trap 'clean up' EXIT`. */
function wordsInArguments(script: Script): Set<string> {
  const words = new Set<string>();
  for (const { args } of script.nodes("Command")) for (const { text } of args) words.add(firstWordOf(text));
  return words;
}

/** Whether a command that is no function in sight may be one from a file out of sight. */
export function mayBeUnseenFunction(command: Command, facts: Facts): boolean {
  const name = commandName(command);
  if (name === undefined || /[/.]/.test(name) || traitsOf(name)) return false;
  return isLibrary(facts) || sourcesUnreadFile(facts);
}

/** The functions of this name in the repository's other files, whether or not anything shows them to be loaded. */
export function functionsElsewhere(name: string, facts: Facts): readonly Callee[] {
  return facts.onceFor(findFunctionsElsewhere, name);
}

function findFunctionsElsewhere(name: string, facts: Facts): Callee[] {
  return filesMentioning(name, facts, ({ text }) => mayDefine(name, text())).items.flatMap((file) =>
    functionsOf(file)
      .definedHere(name)
      .map((node) => ({ node, facts: file })),
  );
}

/** Whether the text has `name()` or `function name`. */
function mayDefine(name: string, text: string): boolean {
  const escaped = name.replaceAll(/\W/g, String.raw`\$&`);
  return new RegExp(
    String.raw`${escaped}(?:(?<![\w:.-]${escaped})[ \t]*\(|(?<=function[ \t]+${escaped})(?![\w:.-]))`,
  ).test(text);
}
