import type { Facts } from "../../analysis/facts.ts";
import { excerpt } from "../../analysis/reason.ts";
import { literalCopiedInto } from "../../analysis/values/index.ts";
import { replace } from "../../fixes/edit.ts";
import { NAMES_A_PATH } from "../../knowledge/names.ts";
import {
  type Command,
  type CommandExpansionPart,
  type Word,
  enclosing,
  parentOf,
} from "../../syntax/nodes.ts";
import type { Script } from "../../syntax/script.ts";
import { substitutionOf } from "../../syntax/search.ts";
import { wordPieces } from "../../syntax/word-pieces.ts";
import { isPlainParameter, parameterName } from "../../syntax/words.ts";
import type { Finding } from "../transform.ts";
import { isOpenedHere } from "./destinations.ts";

const TILDE = /^~/;
const CODE = /[$`*{]/;

/** `$(eval echo $path)` runs the value as code, only to expand a `~` at its start. */
export function* findEvalEchoes(script: Script, facts: Facts): Iterable<Finding> {
  for (const command of script.commandsNamed("eval")) {
    const at = substitutionOf(command);
    const operand = operandOf(command);
    if (at?.type !== "CommandExpansion" || operand === undefined) continue;
    const message = `expand the ~ of ${excerpt(at.text)} without eval`;

    if (/^~(\/[\w./-]*)?$/.test(operand.text)) {
      const unsafeBecause = { text: "eval falls back on the password file when HOME is not set", at };
      yield { at, message, edits: [replace(at, `\${HOME}${operand.text.slice(1)}`)], unsafeBecause };
    } else if (operand.name !== undefined && isForATilde(operand.name, operand.word, at, facts)) {
      const { name } = operand;
      if (facts.dialect === "sh") {
        const text = /^\d/.test(name)
          ? "sh has no expansion that replaces a leading ~"
          : `sh has no expansion for this; use: case $${name} in "~"*) ${name}=$HOME\${${name}#?};; esac`;
        yield { at, message, leftBecause: { text, at } };
        continue;
      }
      const unsafeBecause = { text: `eval also expands ~user, variables and globs in ${name}`, at };
      yield { at, message, edits: [replace(at, `\${${name}/#\\~/$HOME}`)], unsafeBecause };
    }
  }
}

/** What is echoed: literal text, or one parameter. */
function operandOf({ args, redirects }: Command): { word: Word; text: string; name?: string } | undefined {
  const word = args.at(-1);
  if (word?.type !== "Word" || redirects.length > 0) return undefined;
  const pieces = wordPieces(word);
  const [first] = pieces;
  if (args.length === 1 && typeof first === "string" && first.startsWith("echo ")) {
    pieces.splice(0, 1, ...[first.slice("echo ".length)].filter(Boolean));
  } else if (args.length !== 2 || args[0]?.text !== "echo") {
    return undefined;
  }
  const [piece, rest] = pieces;
  if (piece === undefined || rest !== undefined) return undefined;
  if (typeof piece === "string") return { word, text: piece };
  const name = isPlainParameter(piece.part) ? parameterName(piece.part) : "";
  return /^\w+$/.test(name) ? { word, text: "", name } : undefined;
}

function isForATilde(name: string, operand: Word, substitution: CommandExpansionPart, facts: Facts): boolean {
  if (literalCopiedInto(operand, CODE, facts)) return false;
  if (literalCopiedInto(operand, TILDE, facts) ?? NAMES_A_PATH.test(name)) return true;
  const word = enclosing(substitution, "Word");
  const owner = word && parentOf(word);
  if (owner?.type === "Assignment" && NAMES_A_PATH.test(owner.name)) return true;
  return word !== undefined && isOpenedHere(word, facts);
}
