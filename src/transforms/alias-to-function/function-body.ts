import { type Edit, insert, replace } from "../../fixes/edit.ts";
import { commentsBetween, textAfter } from "../../fixes/layout.ts";
import type { Command, Node, Statement } from "../../syntax/nodes.ts";
import { parseCode } from "../../syntax/parse.ts";
import type { Script } from "../../syntax/script.ts";
import { type ArgumentRead, argumentReadsIn } from "../../syntax/search.ts";
import { commandName, solePart } from "../../syntax/words.ts";

/** What goes between a function's braces. */
export interface FunctionBody {
  /** The alias's body or, for `f() { …; }; f`, that of `f`. */
  readonly source: Script;
  readonly wasFunction: boolean;
  readonly code: string;
  /** What follows the last command: a comment. */
  readonly tail: string;
  readonly endsInBackground: boolean;
  /** How many arguments the function makes use of. */
  readonly takes: number;
  /** A `$1` or `$@` that the alias expanded in its caller. */
  readonly parameter: Node | undefined;
}

export function functionBodyFor(name: string, body: Script, script: Script): FunctionBody {
  const inner = bodyOfSoleFunction(name, body, script);
  const source = inner ?? body;
  const statements = source.root.commands;
  const last = statements.at(-1);
  const end = last?.end ?? 0;
  const rest = source.text.slice(end);
  const parameters = inner ? [] : argumentReadsIn(source);
  const landing = last && !inner && rest.trim() === "" ? lastCommandOf(last) : undefined;

  // An alias is not expanded inside itself, but a function would call itself.
  const recurses = inner !== undefined && body.nodes("Function")[0]?.name.value === name;
  const edits = (recurses ? [] : source.commandsNamed(name)).flatMap((command) =>
    command.name ? [replace(command.name, `command ${name}`)] : [],
  );
  const forwarding = landing && forwardArguments(landing, parameters);
  if (forwarding) edits.push(forwarding);

  // A comment may come before the first command.
  const start = statements[0]?.pos ?? 0;
  const pos = commentsBetween(0, start, source).length > 0 ? 0 : start;
  const code = textAfter(
    edits.toSorted((a, b) => a.start - b.start),
    { pos, end },
    source,
  );
  return {
    source,
    wasFunction: inner !== undefined,
    code: indented(code, source),
    tail: rest.replace(/^[ \t]*;/, "").trimEnd(),
    endsInBackground: last?.background === true,
    takes:
      inner || forwarding ? Infinity : parameters.reduce((most, { highest }) => Math.max(most, highest), 0),
    parameter: parameters[0]?.node,
  };
}

/** Indents the lines after the first, unless they are indented already or a string may span them. */
function indented(code: string, source: Script): string {
  const mayBeData =
    /\n\s/.test(code) ||
    source.nodes("For").length + source.nodes("Case").length + source.nodes("TestCommand").length > 0 ||
    source.nodes("Command").some((command) => source.textOf(command).includes("\n"));
  return mayBeData ? code : code.replaceAll("\n", "\n  ");
}

/** The inside of `f` in `f() { …; }; f`, the way to give an alias parameters, if nothing else needs `f`. */
function bodyOfSoleFunction(name: string, body: Script, script: Script): Script | undefined {
  const [definition, call, ...others] = body.root.commands.map(({ command }) => command);
  if (definition?.type !== "Function" || definition.body.type !== "BraceGroup" || others.length > 0)
    return undefined;
  const helper = definition.name.value;
  if (call?.type !== "Command" || body.textOf(call) !== helper || call.end < body.text.trimEnd().length)
    return undefined;
  const isNeeded = body.commandsNamed(helper).length + script.commandsNamed(helper).length > 1;
  if (isNeeded && helper !== name) return undefined;

  const { body: list, pos, end } = definition.body;
  const [last, before] = [list.commands.at(-1), list.commands.at(-2)];
  const cleansUp = last && before && [`unset -f ${helper}`, `unset ${helper}`].includes(body.textOf(last));
  if (body.commandsNamed("unset").length > (cleansUp ? 1 : 0)) return undefined;
  return parseCode(body.text.slice(pos + 1, cleansUp ? last.pos : end - 1).trim());
}

/** The simple command that the words after the alias were added to. */
export function lastCommandOf({ command, background }: Statement): Command | undefined {
  let node: Node | undefined = command;
  while (node?.type === "AndOr" || node?.type === "Pipeline") node = node.commands.at(-1);
  return node?.type === "Command" && !background ? node : undefined;
}

function forwardArguments(command: Command, parameters: readonly ArgumentRead[]): Edit | undefined {
  const last = command.args.at(-1);
  if (parameters.length === 0) {
    const isClosed = commandName(command) === "[" && last?.text === "]";
    return isClosed ? undefined : insert((last ?? command.name ?? command).end, ' "$@"');
  }
  // In `alias g='grep -r $1'` the `$1` was empty, and every argument landed in its place.
  const isOnlyParameter =
    last?.type === "Word" && parameters.length === 1 && solePart(last) === parameters[0]?.node;
  return isOnlyParameter && /^\$([1@*]|\{[1@*]\})$/.test(last.text) ? replace(last, '"$@"') : undefined;
}
