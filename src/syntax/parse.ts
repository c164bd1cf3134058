import { parse } from "unbash";
import { ShellSyntaxError } from "./error.ts";
import type { ParsedScript, Statement } from "./nodes.ts";
import { Script, TOO_DEEP, describe } from "./script.ts";
import { commandName, literalOf } from "./words.ts";

/** Parses text with LF line ends. Throws `ShellSyntaxError`. */
export function parseScript(text: string): Script {
  const firstNul = text.indexOf("\0");
  const code = firstNul === -1 ? text : text.slice(0, text.lastIndexOf("\n", firstNul) + 1);
  refuseRunawayNesting(code);
  try {
    const script = new Script(text, withoutPayload(parse(code), text));
    if (firstNul === -1 || endsBeforePayload(script)) return script;
  } catch (error) {
    throw error instanceof RangeError ? new ShellSyntaxError(TOO_DEEP, text, 0) : error;
  }
  throw new ShellSyntaxError("binary data (a NUL byte) with no 'exit' before it", text, firstNul);
}

/** Parses code found in a string. Undefined unless all of it is valid. */
export function parseCode(code: string): Script | undefined {
  try {
    refuseRunawayNesting(code);
    const root = parse(code);
    return root.errors?.length ? undefined : new Script(code, root);
  } catch (error) {
    if (error instanceof ShellSyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The shell never reads past a plain `exit`, and installers keep an archive there. */
function withoutPayload(root: ParsedScript, text: string): ParsedScript {
  const last = root.commands.find(endsTheScript);
  const lineEnd = last ? text.indexOf("\n", last.end) : -1;
  const error = root.errors?.find(({ pos }) => lineEnd === -1 || pos <= lineEnd);
  if (error) throw new ShellSyntaxError(describe(error.message), text, error.pos);
  if (lineEnd === -1) return root;
  const commands = root.commands.filter(({ pos }) => pos < lineEnd);
  return { type: "Script", pos: 0, end: lineEnd, shebang: root.shebang, commands };
}

function endsTheScript({ command, background }: Statement): boolean {
  if (command.type !== "Command" || background) return false;
  const name = commandName(command);
  if (name !== "exec") return name === "exit";
  const program = command.args[0];
  return program?.type === "Word" && literalOf(program) !== undefined;
}

function endsBeforePayload(script: Script): boolean {
  return script.commandsNamed("exit").length > 0 || script.commandsNamed("exec").length > 0;
}

/** unbash takes seconds to refuse thousands of nested `$(`, so they are counted first. */
function refuseRunawayNesting(text: string): void {
  let depth = 0;
  let close = text.indexOf(")");
  for (let open = text.indexOf("$("); open !== -1; open = text.indexOf("$(", open + 2)) {
    for (; close !== -1 && close < open; close = text.indexOf(")", close + 1)) depth = Math.max(0, depth - 1);
    if (++depth > 1000) throw new ShellSyntaxError(TOO_DEEP, text, open);
  }
}
