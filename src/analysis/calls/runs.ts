import { posix } from "node:path";
import { Lines } from "../../syntax/lines.ts";
import type { Command, CommandArgument, Word } from "../../syntax/nodes.ts";
import { linesHolding } from "../../syntax/occurrences.ts";
import { parseCode } from "../../syntax/parse.ts";
import type { Script } from "../../syntax/script.ts";
import { invocationOf, shapeOf } from "../commands/index.ts";
import type { Facts, Site } from "../facts.ts";
import { filesMentioning, pathsMentioning } from "../project/index.ts";

/** A word that another file passes to this script. Of a Makefile or the like only one line is read, at `file:line`. */
type GivenWord = Site<Word> | { readonly node: Word; readonly at: string };

/** What stands before the command on a line of a Makefile, a workflow or a Dockerfile. */
const HOST_PREFIX = /^\s*(?:[@+]|- |run: |RUN )*/;

/** The words that other files pass to this script in quotes, as in `./install.sh "$packages"`. */
export function quotedWordsGivenTo(facts: Facts): GivenWord[] {
  const { repository } = facts.setting;
  if (!repository || facts.isRelated) return [];
  const name = posix.basename(facts.path);
  const quotingLinesIn = (text: string): string[] =>
    linesHolding(name, text).filter((line) => /\s["']/.test(line.slice(line.indexOf(name))));
  const wordsIn = (script: Script | undefined): Word[] =>
    (script?.nodes("Command") ?? [])
      .flatMap((command) => argumentsOfRun(command, facts.path))
      .filter((word): word is Word => word.type === "Word" && /^["']/.test(word.text));

  const scripts = filesMentioning(name, facts, ({ text }) => quotingLinesIn(text()).length > 0).items;
  const inScripts = scripts.flatMap((file) => wordsIn(file.script).map((node) => ({ node, facts: file })));
  const hosts = pathsMentioning(name, facts).filter((path) => repository.hostKindOf?.(path));
  const inHosts = hosts.flatMap((path) => {
    const text = repository.textOf(path);
    return quotingLinesIn(text).flatMap((line) => {
      const at = `${posix.basename(path)}:${new Lines(text).positionOf(text.indexOf(line)).line}`;
      const script = parseCode(line.replace(HOST_PREFIX, "").trimEnd());
      return wordsIn(script).map((node) => ({ node, at }));
    });
  });
  return [...inScripts, ...inHosts];
}

/** None unless the command runs the script at this path, itself or through a shell. */
function argumentsOfRun(command: Command, path: string): readonly CommandArgument[] {
  const { word, traits, operands, args } = invocationOf(command);
  const program = traits?.isShell ? operands[0] : word;
  // What follows the last expansion or `..` is the end of the path.
  const tail = shapeOf(program).replace(/^(?:.*(?:\0|\.\.)|\.)\//, "");
  // A bare `exportfs` is the system's, though a script may have that name.
  const isScript = traits?.isShell === true || /[./]/.test(shapeOf(program));
  const isOwn = program !== undefined && isScript && (path === tail || path.endsWith(`/${tail}`));
  return isOwn ? args.slice(args.indexOf(program) + 1) : [];
}
