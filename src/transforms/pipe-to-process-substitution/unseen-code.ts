import { functionsOf } from "../../analysis/calls/index.ts";
import { traitsOf } from "../../analysis/commands/index.ts";
import type { Facts, Site } from "../../analysis/facts.ts";
import { filesInSight, filesSharing, isLibrary, sourcesUnreadFile } from "../../analysis/project/index.ts";
import { standardInputOf } from "../../analysis/streams/index.ts";
import { definitionsSeenBy } from "../../analysis/values/index.ts";
import type { Node } from "../../syntax/nodes.ts";
import { nodesInside } from "../../syntax/search.ts";
import { commandName, isPlainParameter, parameterName, solePart } from "../../syntax/words.ts";

/** `"$check"` with a name that `read` gave, in a script that has no function for it to run. */
export function runsOnlyPrograms({ node, facts: file }: Site, facts: Facts): boolean {
  const part = node.type === "Command" && node.name ? solePart(node.name) : undefined;
  if (!part || !isPlainParameter(part) || isLibrary(facts) || sourcesUnreadFile(facts)) return false;
  const definitions = definitionsSeenBy({ node: part, facts: file }, parameterName(part)) ?? [];
  const isData = definitions.length > 0 && definitions.every(({ kind }) => kind === "read");
  return (
    isData &&
    filesInSight(facts).every(({ script }) => script.nodes("Function").length === 0) &&
    !feedsBuiltin(node)
  );
}

/** Whether the text that is piped in names a builtin which leaves or changes the shell. */
function feedsBuiltin(command: Node): boolean {
  const words = (standardInputOf(command)?.producers ?? [])
    .flatMap(nodesInside)
    .flatMap((node) => (node.type === "Word" ? node.value.split(/\\n|\s/) : []));
  return words.some(
    (word) => /^(exit|exec|eval|return|source)$/.test(word) || traitsOf(word)?.changesShell === true,
  );
}

/** A file that cannot be read, or one that sources this library, may define it. */
export function mayBeUnseenFunction({ node }: Site, facts: Facts): boolean {
  if (sourcesUnreadFile(facts)) return true;
  if (!isLibrary(facts) || node.type !== "Command") return false;
  const name = commandName(node) ?? "";
  const { items, complete } = filesSharing(name, facts);
  return !complete || items.some((file) => functionsOf(file).definedHere(name).length > 0);
}
