import { isRcName } from "../syntax/dialect.ts";
import { type Command, enclosing } from "../syntax/nodes.ts";
import type { Script } from "../syntax/script.ts";
import { commandName } from "../syntax/words.ts";
import { isDeclarer, scopeOf } from "./variables.ts";

const SETS_UP = new Set([
  ".",
  "source",
  "set",
  "shopt",
  "unset",
  "alias",
  "unalias",
  "complete",
  ":",
  "true",
  "[",
  "test",
]);

/** Whether the file looks meant to be sourced, so that files out of sight share its globals and call its functions. */
export function isLibrary(script: Script, filename: string | undefined): boolean {
  if (script.root.shebang === undefined || (filename !== undefined && isRcName(filename))) return true;
  if (script.commandsNamed("return").some((command) => !scopeOf(command))) return true;
  // `[[ ${BASH_SOURCE[0]} == "$0" ]] && main` is there to let other files source this one.
  if (/BASH_SOURCE\S*\s+[!=]=?\s+"?\$\{?0|\$\{?0\}?"?\s+[!=]=?\s+"?\$\{?BASH_SOURCE/.test(script.text))
    return true;
  return !script.nodes("Command").some(doesWork);
}

function doesWork(command: Command): boolean {
  const name = commandName(command);
  if (!command.name || isDeclarer(name) || SETS_UP.has(name ?? "")) return false;
  return !scopeOf(command) && !feedsAssignment(command);
}

/** `root=$(dirname "$0")` only sets a variable. */
function feedsAssignment(command: Command): boolean {
  return enclosing(command, "Assignment") !== undefined;
}
