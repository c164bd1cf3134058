import { callsFunction } from "../../analysis/calls/index.ts";
import { destroyedBy, destroys, invocationOf, sortOf } from "../../analysis/commands/index.ts";
import { destructionLedToBy, isReadIn } from "../../analysis/effects/index.ts";
import type { Facts, Site } from "../../analysis/facts.ts";
import { type Reason, excerpt } from "../../analysis/reason.ts";
import { isMessage } from "../../analysis/roles/index.ts";
import { isShownToExist } from "../../analysis/state/index.ts";
import { deferredReads } from "../../analysis/symbols/index.ts";
import { type Copy, definitionGivenBy, expansionsGiving } from "../../analysis/values/index.ts";
import { HOLDS_TEXT } from "../../knowledge/variables.ts";
import { type Command, type Node, type Word, enclosing, parentOf } from "../../syntax/nodes.ts";
import { parseCode } from "../../syntax/parse.ts";
import { isFileTest, testTermsOf } from "../../syntax/test-terms.ts";
import { wordPieces } from "../../syntax/word-pieces.ts";
import { isParameter, wordAround } from "../../syntax/words.ts";

/**
 * Where a value ends up.
 * - `local`: this machine opens it; `removed`: and deletes or moves it.
 * - `folder`: it is plainly a folder, as a lone `~` must be shown to be.
 * - `handled`: the script replaces the `~` by itself.
 * - `literal`: something needs the `~` itself, or expands it later or elsewhere.
 * - `shown`: a message; `unknown`: a command that the table lacks.
 */
type Kind = "local" | "folder" | "removed" | "handled" | "literal" | "shown" | "unknown";
export type Destinations = { readonly [Key in Kind]?: Reason };

const MAX_COPIES = 500;
/** A word that the value has been copied into. */
interface Stop extends Site<Word> {
  /** Why it may no longer be the start of a path. */
  readonly doubt?: string | undefined;
  /** A `/` has been joined on, or a host's name put before it. */
  readonly isFolder?: boolean;
  readonly isRemote?: boolean;
}

/** Follows a word through variables and function arguments to the commands that get it. */
export function destinationsOf(word: Word, facts: Facts): Destinations {
  const found: { [Key in Kind]?: Reason } = {};
  const stops: Stop[] = [{ node: word, facts }];
  const seen = new Set<Node>();
  for (const stop of stops) {
    if (stops.length > MAX_COPIES) return { literal: { text: "it is copied too often to follow" }, ...found };
    const note = (kind: Kind, text: string, at: Node = stop.node, file = stop.facts): void => {
      found[kind] ??= { text, at: file.placeOf(at) };
    };
    const use = useOf(stop);
    if (use) {
      const isOpened = use[0] === "local" || use[0] === "folder";
      if (stop.isRemote && use[0] !== "shown") note("literal", "it is a remote path");
      else if (isOpened && stop.doubt) note("unknown", stop.doubt);
      else note(...use);
      if (use[0] === "local" && stop.isFolder && !stop.doubt) note("folder", use[1]);
      const user = parentOf(stop.node) ?? stop.node;
      const removal =
        isOpened && !stop.isRemote && destructionLedToBy(user, stop.facts, isNegated(stop.node, user));
      if (removal)
        note(
          "removed",
          "it leads to a command that deletes, moves or edits files, which would now run for the real home folder",
          removal.node,
          removal.facts,
        );
    }
    const deferred = removalInTrap(stop);
    if (deferred) note("removed", "this code would now delete in the real home folder", deferred);
    for (const copy of copiesFrom(stop)) {
      if (seen.has(copy.node)) continue;
      seen.add(copy.node);
      const next = stopAt(copy, stop);
      if (Array.isArray(next)) note(...next, copy.node, copy.facts);
      else if (next) stops.push(next);
    }
  }
  return found;
}

/** Whether the word's value reaches something that opens it on this machine. */
export function isOpenedHere(word: Word, facts: Facts): boolean {
  const { local, folder } = destinationsOf(word, facts);
  return (local ?? folder) !== undefined;
}

type Use = [kind: Kind, text: string];

/** Besides variables and arguments, `${x:-word}` and `$(dirname word)` hand the start of a path on. */
function copiesFrom(stop: Stop): Copy[] {
  const above = parentOf(stop.node);
  const isDirname = above?.type === "Command" && invocationOf(above).name === "dirname";
  const node =
    above?.type === "Default"
      ? parentOf(above)
      : isDirname
        ? enclosing(above, "CommandExpansion")
        : undefined;
  const copies = useOfVariable(stop) ? [] : (expansionsGiving(stop) ?? []);
  return node ? [{ node, facts: stop.facts, isShifted: false }, ...copies] : copies;
}

function stopAt({ node: part, facts, isShifted }: Copy, from: Stop): Stop | Use | undefined {
  if (!isParameter(part) && part.type !== "CommandExpansion") return undefined;
  if (
    part.type === "ParameterExpansion" &&
    part.operation?.type !== "Default" &&
    (part.operation?.type === "Slice" || /[#/:].*~|#(\?|\*\/)/.test(part.text))
  )
    return ["handled", "the script handles the ~ itself"];
  const node = wordAround(part);
  if (!node) return ["literal", "it is written out as text"];

  const pieces = wordPieces(node);
  const index = pieces.findIndex((piece) => typeof piece !== "string" && piece.part === part);
  const [previous, next] = [pieces[index - 1], pieces[index + 1]];
  const stop = { ...from, node, facts };
  if (isShifted) stop.doubt ??= "a function that shifts its arguments may open it";
  if (previous === undefined)
    return typeof next === "string" && next.startsWith("/") ? { ...stop, isFolder: true } : stop;
  if (typeof previous !== "string" || !(previous === ":" ? index > 1 : /\S:$/.test(previous)))
    return { ...stop, doubt: "it is part of a longer word" };
  return enclosing(node, "Assignment")?.name.endsWith("PATH") ? stop : { ...stop, isRemote: true };
}

/** What the word's own place does with it. Undefined when it only hands the value on, or ignores it. */
function useOf(stop: Stop): Use | undefined {
  const above = parentOf(stop.node);
  if (above?.type === "Command") return useOfArgument(stop, above);
  if (above?.type === "Redirect") return ["local", "it is opened here"];
  if (above?.type === "TestUnary" || above?.type === "TestBinary")
    return useInTest(above.operator, above.type === "TestBinary");
  const isStored = /^(Assignment|ArrayValue|For|Default)$/.test(above?.type ?? "");
  return isStored ? useOfVariable(stop) : ["literal", "it is used as text"];
}

function useInTest(operator: string, compares: boolean): Use | undefined {
  if (isFileTest(operator)) return [operator === "-d" ? "folder" : "local", "it is tested as a file"];
  return compares ? ["literal", "it is compared as text"] : undefined;
}

/** Variables that the shell reads by itself. */
function useOfVariable({ node, facts }: Stop): Use | undefined {
  const name = definitionGivenBy(node, facts)?.name ?? "";
  if (name === "PATH" || (name.endsWith("PATH") && isReadIn(name, node, facts)))
    return ["local", `${name} is searched here`];
  return HOLDS_TEXT.test(name) ? ["literal", `${name} holds text`] : undefined;
}

function useOfArgument({ node: word, facts }: Stop, command: Command): Use | undefined {
  const invocation = invocationOf(command);
  const { name = "", traits, operands } = invocation;
  if (word === invocation.word) return ["local", "it is run as a command"];
  if (callsFunction(command, facts)) return undefined;
  const test = testTermsOf(command);
  if (test) {
    const { operator = "" } = test.terms.find((term) => term.operands.includes(word)) ?? {};
    return useInTest(operator, operator.endsWith("="));
  }
  const sort = sortOf(word, invocation);
  const isPath = sort === "path" || sort === "paths";
  // `ssh -i` looks under this machine's home folder by itself, and `dirname` does not open its operand.
  if (
    name === ":" ||
    /^(dir|base)name$/.test(name) ||
    (isPath && traits?.expandsTilde && !operands.includes(word))
  )
    return undefined;
  if (isMessage(command, facts)) return ["shown", "it is only shown in a message"];
  if (traits?.language === "echo" || traits?.language === "printf")
    return ["literal", "it is written out as text"];
  if (sort === "pattern") return ["literal", `it is a pattern for ${name}`];
  if (!isPath && !(traits?.isShell && word === operands[0] && sort !== "code")) {
    return traits?.isRemote || traits?.joinsWords || traits?.isShell
      ? ["literal", `${name} may expand the ~ itself, or on another machine`]
      : ["unknown", `${excerpt(invocation.word?.text ?? name)} may expand the ~ itself`];
  }
  // `grep -v x "$rc" > new; mv new "$rc"` is an edit in place.
  const replaces =
    traits?.effect === "moves" && operands.some((each) => each !== word && isShownToExist(each, facts));
  if (replaces || destroyedBy(invocation).includes(word))
    return ["removed", `${name} would now act on the real home folder`];
  const isFolder = traits?.opensFolders ?? (sort === "path" && traits?.destination);
  return [isFolder ? "folder" : "local", `${name} opens it`];
}

/** The code of a `trap` that reads the variable, if it deletes. */
function removalInTrap({ node, facts }: Stop): Node | undefined {
  const name = definitionGivenBy(node, facts)?.name;
  const code = name === undefined ? undefined : facts.once(deferredReads).get(name);
  return code?.type === "Word" &&
    parseCode(code.value)
      ?.nodes("Command")
      .some((command) => destroys(invocationOf(command)))
    ? code
    : undefined;
}

/** `[ ! -f word ]` */
function isNegated(word: Word, user: Node): boolean {
  const terms = user.type === "Command" ? testTermsOf(user)?.terms : undefined;
  return terms?.some(({ negated, operands }) => negated && operands.includes(word)) === true;
}
