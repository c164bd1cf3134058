import { descriptorOf } from "../../syntax/control.ts";
import { type Command, type Node, enclosing, parentOf } from "../../syntax/nodes.ts";
import { Script } from "../../syntax/script.ts";
import { parameterName } from "../../syntax/words.ts";
import {
  CodeString,
  Objections,
  evaluationOf,
  isWholeWord,
  namesCommand,
  soleCommand,
  structureOf,
} from "../code-strings/index.ts";
import type { Facts } from "../facts.ts";
import { type Reason } from "../reason.ts";
import { variablesOf } from "../symbols/index.ts";
import type { StringUse } from "./uses.ts";

/** The command, in the script or in the code of an `eval`, that becomes a call of the function. */
export function callAt(
  use: StringUse,
  codes: readonly CodeString[],
  isParsed: boolean,
  facts: Facts,
  objections: Objections,
): Command | undefined {
  const { part: at } = use;
  const name = parameterName(at);
  if (use.kind === "split" && use.command?.name === use.word && use.command.prefix.length === 0) {
    if (codes.some(({ script }) => structureOf(script)))
      objections.doubt({ text: `without eval, the operators in ${name} are now passed as arguments`, at });
    else if (isParsed)
      objections.doubt({ text: `${name} is also used without eval, which keeps its quotes`, at });
    objections.doubt(losesProcessId(use.command, facts));
    if (use.command.args.length === 0 || codes.every(takesMoreWords)) return use.command;
  }
  const code = use.kind === "eval" ? evaluationOf(use.command, facts)?.code : undefined;
  const splice = code?.splices.find(({ part }) => part === at);
  const call = splice && isWholeWord(splice) && namesCommand(splice) ? parentOf(splice.word) : undefined;
  if (call) objections.doubt(losesProcessId(call, facts));
  if (
    code &&
    call?.type === "Command" &&
    codes.every((body) => fitsInPlaceOf(call, soleCommand(code.script) === call, body))
  )
    return call;
  objections.refuse({ text: `${name} is also used as part of a longer command`, at });
  return undefined;
}

/** In the background a function runs in a subshell, so `kill $!` would miss the command. */
function losesProcessId(call: Node, facts: Facts): Reason | undefined {
  const pid = enclosing(call, "Statement")?.background ? variablesOf(facts).usesOf("!")[0] : undefined;
  return pid && { text: "$! would be the number of a subshell, and not of the command", at: pid.node };
}

/** Whether a call of a function with this body means what the body's text would in its place. */
function fitsInPlaceOf(call: Command, isAlone: boolean, body: CodeString): boolean {
  const { script } = body;
  if (call.prefix.length > 0) return false;
  const last = lastCommandOf(script);
  if (call.args.length > 0 && !takesMoreWords(body)) return false;
  const whole = soleCommand(script);
  if (whole?.type !== "Command" && (whole?.type !== "Pipeline" || whole.prefixes.length > 0))
    return isAlone && call.redirects.length === 0;
  if (call.redirects.length === 0) return true;
  // A redirection after the text goes with its last command alone, and after that command's own.
  if (last?.type !== "Command" || last.redirects.length > 0) return false;
  return (
    whole.type === "Command" ||
    call.redirects.every((each) => descriptorOf(each) === 1 && /^>>?$/.test(each.operator))
  );
}

function lastCommandOf({ root }: Script): Node | undefined {
  const statement = root.commands.at(-1);
  let last: Node | undefined = statement?.background ? undefined : statement?.command;
  while (last?.type === "AndOr" || last?.type === "Pipeline") last = last.commands.at(-1);
  return last;
}

function takesMoreWords({ script }: CodeString): boolean {
  const last = lastCommandOf(script);
  return last?.type === "Command" && last.name !== undefined && script.text.slice(last.end).trim() === "";
}
