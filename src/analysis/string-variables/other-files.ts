import { isRcName } from "../../syntax/dialect.ts";
import { type Command, type FunctionNode, enclosing, someInside } from "../../syntax/nodes.ts";
import { isParameter } from "../../syntax/words.ts";
import { functionsOf } from "../calls/index.ts";
import { Objections } from "../code-strings/index.ts";
import type { Facts } from "../facts.ts";
import { flowOf } from "../flow/index.ts";
import { filesMentioning, filesSharing, isLibrary, sourcesOf, sourcesUnreadFile } from "../project/index.ts";
import type { Reason } from "../reason.ts";
import { type Use, scopeOf, variablesOf } from "../symbols/index.ts";
import { namesInStrings } from "./names-in-text.ts";
import { MAX_TRACED } from "./string-variable.ts";
import { type Variable, variablesNamed } from "./variable.ts";

/** Whether every use sees only what its own function, or the top level, has just given it. */
export function isSelfContained({ uses }: Variable, facts: Facts): boolean {
  return uses.length <= MAX_TRACED && !uses.some((use) => readsFromElsewhere(use, facts));
}

function readsFromElsewhere({ node }: Use, facts: Facts): boolean {
  if (!isParameter(node)) return true;
  const { definitions, outside, blind } = flowOf(facts).reaching(node);
  return (
    outside || (blind !== undefined && !blind.at) || definitions.some(({ scope }) => scope !== scopeOf(node))
  );
}

/** Objects when a file that this one sources, or that sources it, may read or set the variable. */
export function checkOtherFiles(
  variable: Variable,
  isContained: boolean,
  facts: Facts,
  objections: Objections,
): void {
  const { name, owner, definitions } = variable;
  // A file that another function loads has no use for the `cmd` that was built for one `eval`.
  const isBuiltToRun =
    isContained &&
    /^[^A-Z]+$/.test(name) &&
    variable.uses.some(({ node }) => enclosing(node, "Command")?.name?.text === "eval");
  const unread = facts
    .once(unreadSources)
    .find(
      (command) =>
        comesTooLate(command, variable) && (!isBuiltToRun || scopeOf(command) === definitions[0]?.scope),
    );
  objections.doubt(
    unread && {
      text: `a sourced file that could not be read may use ${name}`,
      remedy: 'name that file in a "# shellcheck source=" comment',
      at: unread,
    },
  );
  const { items, complete } = owner
    ? { items: sourcesOf(facts).all, complete: true }
    : filesSharing(name, facts);
  for (const file of items) {
    const global = variablesNamed(name, file).get(undefined);
    const reader = global?.uses.slice(0, MAX_TRACED).find((use) => readsFromElsewhere(use, file))?.node;
    const writer = isContained && !owner ? undefined : global?.definitions[0]?.node;
    const mention = reader ?? writer ?? (owner ? undefined : file.once(namesInStrings).get(name));
    if (!mention) continue;
    const isSourced = sourcesOf(facts).all.includes(file);
    const reason = {
      text: `${isSourced ? "a sourced" : "another"} file also uses ${name}`,
      remedy: "change both files by hand, or give this one a name of its own",
      at: file.placeOf(mention),
    };
    if (!owner && (reader || !writer || !isSourced)) objections.refuse(reason);
    else if (!owner || runsCodeOf(file, global, owner, facts)) objections.doubt(reason);
  }
  const [first] = definitions;
  if (owner || !first) return;
  const isSetting = !first.scope && !isContained && isLibrary(facts);
  const visible = {
    text: `${name} is visible to the files that source this one`,
    remedy: "make it local, or check that none of them uses it",
    at: first.node,
  };
  // A file that runs its own string at the top level is a script, though it has no shebang.
  const isScratch = (): boolean =>
    !first.scope && isContained && !isRcName(facts.path) && filesMentioning(name, facts).complete;
  if (!complete && isSetting) objections.refuse(visible);
  else if (!complete && !isScratch()) objections.doubt(visible);
  if (!isLibrary(facts) && !isContained) objections.doubt(usedByUncalledFunction(variable, facts));
}

/** Whether a function sources the file, or may call one of its functions that uses the global, and so lends it a local. */
function runsCodeOf(file: Facts, global: Variable | undefined, owner: FunctionNode, facts: Facts): boolean {
  const users = new Set(
    [...(global?.uses ?? []), ...(global?.definitions ?? [])].map(({ node }) => scopeOf(node)),
  );
  const bodies = new Map<FunctionNode, Facts>([[owner, facts]]);
  for (const [body, home] of bodies) {
    if (home === file && users.has(body)) return true;
    const runsUnseen = someInside(body, (node) => {
      if (node.type !== "Command") return false;
      for (const callee of [...functionsOf(home).calledBy(node), ...functionsOf(facts).calledBy(node)])
        bodies.set(callee.node, callee.facts);
      return sourcesOf(home).direct.some(({ command }) => command === node);
    });
    if (runsUnseen) return true;
  }
  return false;
}

/** A file with functions that it never calls is there to be sourced, whatever else it does. */
function usedByUncalledFunction(
  { name, owner, definitions, uses }: Variable,
  facts: Facts,
): Reason | undefined {
  const functions = functionsOf(facts);
  const scopes = new Set(owner ? [] : [...definitions, ...uses].map(({ node }) => scopeOf(node)));
  const uncalled = [...scopes].find(
    (scope) => scope && functions.callsOf(scope).length + functions.mentionsOf(scope).length === 0,
  );
  return (
    uncalled && {
      text: `${uncalled.name.value} is called from another file, which may also use ${name}`,
      remedy: "make it local, or check that no other file does",
      at: uncalled.name,
    }
  );
}

/** The commands that source a file which cannot be read, or one that sets variables under computed names. */
function unreadSources(facts: Facts): Command[] {
  const isRead = (file: Facts): boolean =>
    !sourcesUnreadFile(file) &&
    [...variablesOf(file).indirectWrites, ...file.script.commandsNamed("eval")].every(scopeOf);
  return sourcesOf(facts).direct.flatMap(({ command, facts: file }) =>
    file && isRead(file) ? [] : [command],
  );
}

/** A file that is sourced before the variable is assigned says nothing against it. */
function comesTooLate(source: Command, { owner, definitions, uses }: Variable): boolean {
  const first = definitions.find(({ kind }) => kind === "assignment");
  const scope = scopeOf(source);
  if (!first || (owner && scope !== owner)) return false;
  if (scope === first.scope && source.pos > first.node.pos) return true;
  const staysInOneFunction =
    first.scope !== undefined && [...definitions, ...uses].every(({ node }) => scopeOf(node) === first.scope);
  const startsAfresh =
    first.node.type === "Assignment" &&
    !first.node.append &&
    uses.every(({ node }) => scopeOf(node) !== first.scope || node.pos > first.node.end);
  return (
    !startsAfresh ||
    (scope !== first.scope && !staysInOneFunction && (scope !== undefined || source.pos > first.node.pos))
  );
}
