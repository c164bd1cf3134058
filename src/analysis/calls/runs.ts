import { posix } from "node:path";
import type { Command, CommandArgument } from "../../syntax/nodes.ts";
import { linesHolding } from "../../syntax/occurrences.ts";
import { parseCode } from "../../syntax/parse.ts";
import { invocationOf, shapeOf } from "../commands/index.ts";
import type { Facts } from "../facts.ts";
import { pathsMentioning } from "../project/index.ts";

/** A command in another file that runs this script. */
export interface Run {
  readonly args: readonly CommandArgument[];
  /** As `file:line`. */
  readonly at: string;
}

/** What stands before the command on a line of a Makefile, a workflow or a Dockerfile. */
const HOST_PREFIX = /^\s*(?:[@+]|- |run: |RUN )*/;

/**
 * The runs that pass something in quotes, as `./install.sh "git curl"` does. Each is read from its line alone,
 * so the caller need not be parsed, and may be a Makefile or a workflow.
 */
export function quotingRunsOf(facts: Facts): Run[] {
  const { repository } = facts.setting;
  if (!repository || facts.isRelated) return [];
  const name = posix.basename(facts.path);
  return pathsMentioning(name, facts).flatMap((path) => {
    const text = repository.textOf(path);
    return linesHolding(name, text)
      .filter((line) => /\s["']/.test(line.slice(line.indexOf(name))))
      .flatMap((line) => {
        const commands = parseCode(line.replace(HOST_PREFIX, "").replace(/\r$/, ""))?.nodes("Command") ?? [];
        const at = `${posix.basename(path)}:${text.slice(0, text.indexOf(line)).split("\n").length}`;
        return commands.map((command) => ({ args: argumentsOfRun(command, facts.path), at }));
      });
  });
}

/** None unless the command runs the script at this path, itself or through a shell. */
function argumentsOfRun(command: Command, path: string): readonly CommandArgument[] {
  const { word, traits, operands, args } = invocationOf(command);
  const program = traits?.isShell ? operands[0] : word;
  // What follows the last expansion or `..` is the end of the path.
  const tail = shapeOf(program).replace(/^(?:.*(?:\0|\.\.)|\.)\//, "");
  const isOwn = program !== undefined && tail !== "" && (path === tail || path.endsWith(`/${tail}`));
  return isOwn ? args.slice(args.indexOf(program) + 1) : [];
}
