import type { Effects, Write } from "../../analysis/effects.ts";
import type { Facts } from "../../analysis/facts.ts";
import { type LaterUse, isReadIn, laterUseOf } from "../../analysis/later-uses.ts";
import { readsOf } from "../../analysis/read-loops.ts";
import type { Reason } from "../../analysis/reason.ts";
import { scopeOf } from "../../analysis/variables.ts";
import { frameOf, isSubshell } from "../../syntax/control.ts";
import { countUpTo } from "../../syntax/lines.ts";
import { type Node, type Span, enclosing, isInside, parentOf } from "../../syntax/nodes.ts";
import { literalOf } from "../../syntax/words.ts";
import { ownValueOf } from "./own-value.ts";
import type { PipedReader } from "./piped-reader.ts";

/** The shell, or the programs that it starts, read these without a `$`. */
const READ_UNSEEN =
  /^(IFS|(CD|MAN|PYTHON|CLASS|GO|LD_\w+_)?PATH|HOME|USER|LOGNAME|SHELL|TERM|LANG(UAGE)?|LC_\w+|TZ|TMPDIR|(OLD)?PWD|OPTIND|SECONDS|RANDOM|GLOBIGNORE|PS[1-4]|DISPLAY|EDITOR|PAGER|HOSTNAME|GIT_\w+|(https?|no)_proxy)$/;

/** Why one of the variables that now outlive the reader may be neither unseen nor wanted. */
export function unwantedLeak(piped: PipedReader, effects: Effects, facts: Facts): Reason | undefined {
  for (const [name, definitions] of effects.sets) {
    const reason = name === "_" ? undefined : doubtAbout(name, definitions, piped, effects, facts);
    if (reason) return reason;
  }
  const match =
    facts.script.nodes("TestBinary").length > 0 && laterUseOf("BASH_REMATCH", piped.pipeline, facts);
  if (
    match &&
    matchesIn(piped.reader, facts) &&
    !matchesIn({ pos: piped.stage.end, end: match.use.node.pos }, facts)
  )
    return { text: "the loop's =~ would overwrite BASH_REMATCH, which is read later", at: placeOf(match) };
  return undefined;
}

function doubtAbout(
  name: string,
  definitions: readonly Write[],
  { pipeline, reader, subject }: PipedReader,
  effects: Effects,
  facts: Facts,
): Reason | undefined {
  const inside = definitions.filter(({ node }) => isInside(node, reader));
  const at = inside[0]?.node;
  if (READ_UNSEEN.test(name)) return { text: `${subject} sets ${name}, which later commands would obey`, at };
  for (const file of [facts, ...facts.sources.all]) {
    const exported =
      file.variables.exportOf(name) ?? (scopeOf(pipeline) && file.once(exportedToCalls).get(name));
    if (exported) return { text: `${subject} sets ${name}, which is exported`, at: file.placeOf(exported) };
  }
  const allexport = facts.options.mayBeOn("allexport", pipeline);
  if (allexport) return { ...allexport, text: `set -a would export ${name}` };

  const later = laterUseOf(name, pipeline, facts);
  if (!later?.within && facts.isLibrary && !isConfined(name, pipeline, facts))
    return { text: `${name} is not local, and files that source this one may use it`, at };
  if (!later) return readByUnreadFile(name, reader, facts);
  if (later.isOwnState)
    return { text: `${name} would no longer start afresh in each loop that sets it`, at: placeOf(later) };
  if (inside.some(({ isLocal }) => isLocal))
    return { text: `${subject} declares ${name}, which would hide the one used later`, at: placeOf(later) };

  const role = roleOf(name, definitions, reader);
  if (role === "result") return undefined;
  const own = ownValueOf(name, later.within, reader, facts, role === "target");
  if (own) return { text: `${subject} would overwrite ${name}, whose own value is used later`, at: own };
  // At the end of the input `read` empties its variables, so a later use cannot be waiting for them.
  if (role === "line" && !effects.breaks && !isSetOutside(name, reader, facts))
    return { text: `${subject} would empty ${name}, which is used later`, at: placeOf(later) };
  return undefined;
}

const lastUnreadSource = ({ sources }: Facts): Node | undefined =>
  sources.direct
    .filter(({ facts }) => !facts)
    .map(({ command }) => command)
    .toSorted((a, b) => a.pos - b.pos)
    .at(-1);

function readByUnreadFile(name: string, reader: Node, facts: Facts): Reason | undefined {
  const source = facts.once(lastUnreadSource);
  if (
    !source ||
    (source.pos < reader.pos && !scopeOf(source)) ||
    facts.variables.isLocalTo(name, scopeOf(reader))
  )
    return undefined;
  const own = ownValueOf(name, undefined, reader, facts, false);
  return own === undefined
    ? undefined
    : { text: `${name} would be overwritten, and a sourced file may use it`, at: source };
}

/** `V=1 f` exports V to all that f runs. */
const exportedToCalls = ({ script, functions }: Facts): Map<string, Node> =>
  new Map(
    script
      .nodes("Command")
      .filter((command) => command.prefix.length > 0 && functions.calledBy(command).length > 0)
      .flatMap(({ prefix }) => prefix.filter((item) => item.type === "Assignment"))
      .map((assignment) => [assignment.name, assignment]),
  );

function placeOf({ use }: LaterUse): Span | string {
  return use.facts.placeOf(use.node);
}

/** Whether the variable dies with a function or a subshell that holds the pipeline. */
function isConfined(name: string, pipeline: Node, facts: Facts): boolean {
  return isSubshell(frameOf(pipeline)) || facts.variables.isLocalTo(name, scopeOf(pipeline));
}

/**
 * - `line`: the loop's `read` fills it. `target`: a lone `read` does, or each round sets it to a constant.
 * - `scratch`: a round overwrites it for its own use. `result`: it is added to, or set when something is found.
 */
type Role = "line" | "target" | "scratch" | "result";

function roleOf(name: string, definitions: readonly Write[], reader: PipedReader["reader"]): Role {
  if (reader.type === "Command") return "target";
  const reads = readsOf(reader);
  if (definitions.some(({ command }) => command && reads.includes(command))) return "line";
  let role: Role = "result";
  for (const definition of definitions) {
    const { facts } = definition;
    if (addsToItself(definition)) continue;
    if (definition.kind !== "assignment") return "scratch";
    const isConstant = definition.value?.type === "Word" && literalOf(definition.value) !== undefined;
    const statement = enclosing(definition.node, "Statement");
    const list = statement && parentOf(statement);
    const isUnconditional =
      statement?.command === definition.command &&
      list !== undefined &&
      (list === reader.body ||
        list.type === "Script" ||
        parentOf(parentOf(list) ?? list)?.type === "Function");
    const isWorkedOn =
      list !== undefined && isReadIn(name, { pos: definition.node.end, end: list.end }, facts);
    const round = isInside(definition.node, reader) ? reader : (definition.scope ?? definition.node);
    const isCompared = isReadIn(name, { pos: round.pos, end: definition.node.pos }, facts);
    if (!isUnconditional && (!isWorkedOn || isCompared)) continue;
    if (!isConstant) return "scratch";
    role = "target";
  }
  return role;
}

function addsToItself({ kind, name, node, facts }: Write): boolean {
  if (node.type === "Assignment" && (node.append || node.index)) return true;
  return kind === "default" || (kind !== "for" && isReadIn(name, node, facts));
}

function isSetOutside(name: string, reader: Node, facts: Facts): boolean {
  return facts.variables.definitionsOf(name).some(({ node }) => !isInside(node, reader));
}

const matchesOf = ({ script }: Facts): Node[] =>
  script.nodes("TestBinary").filter(({ operator }) => operator === "=~");

function matchesIn({ pos, end }: Span, facts: Facts): boolean {
  const matches = facts.once(matchesOf);
  return (matches[countUpTo(matches, pos, (match) => match.pos)]?.pos ?? Infinity) < end;
}
