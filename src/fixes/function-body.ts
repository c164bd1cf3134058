import {
  CodeString,
  type SpliceContext,
  changedByFunction,
  becomesSyntax,
  changesItsSplices,
  endsInComment,
  keptByFunction,
  needsLateParsing,
  spanOfCommands,
  spellSplice,
} from "../analysis/code-strings/index.ts";
import { type AssignedText, Interval, checkSplicesKeep } from "../analysis/string-variables/index.ts";
import type { Span } from "../syntax/nodes.ts";
import { inBraces, writeCode } from "./code.ts";
import { indentAt } from "./layout.ts";

export interface BodyWriting extends Omit<SpliceContext, "code"> {
  /** The calls add words, which go to the last command. */
  readonly takesArguments: boolean;
  readonly interval: Interval;
}

/** With its braces. */
export function bodyOf({ at }: AssignedText, code: CodeString, writing: BodyWriting): string {
  const { takesArguments, interval, facts, objections } = writing;
  const { script, splices, strays } = code;
  objections.refuse(becomesSyntax(strays));
  objections.refuse(keptByFunction(code));
  objections.refuse(needsLateParsing(script, at, facts));
  const acting = changedByFunction(script);
  if (acting)
    objections.refuse({ text: `${acting} would act on the new function instead of its caller`, at });
  checkSplicesKeep(splices, interval, objections);
  objections.doubt(changesItsSplices(code, facts));

  const spellings = new Map(
    splices.map((splice) => [splice.index, spellSplice(splice, { ...writing, code })]),
  );
  const write = (span: Span): string => writeCode(code, span, spellings);
  if (script.root.commands.length === 0) return takesArguments ? '{ "$@"; }' : "{ :; }";
  const indent = indentAt(at.pos, facts.script);
  const more = takesArguments ? ' "$@"' : "";
  if (!script.text.includes("\n") && !endsInComment(script))
    return inBraces(write(spanOfCommands(script)) + more, script);
  const text = write({ pos: 0, end: script.text.length }).replace(/\s*$/, (blanks) => more + blanks);
  const opening = /^[ \t]*\n/.test(text) ? "{" : `{\n${indent}${indent.includes("\t") ? "\t" : "  "}`;
  return `${opening}${text}${/\n[ \t]*$/.test(text) ? "" : `\n${indent}`}}`;
}
