import {
  type Evaluation,
  Objections,
  isListExpansion,
  kindOfSplicing,
  placeholdersIn,
  soleSimpleCommand,
  spellAll,
  withHoles,
} from "../../analysis/code-strings/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { isDeclarer } from "../../analysis/symbols/index.ts";
import { writeAsOneWord } from "../../fixes/code.ts";
import type { Assignment, Command, Word } from "../../syntax/nodes.ts";
import { isPlainParameter, partsOf } from "../../syntax/words.ts";
import { checkNotFromFile, checkNotWrittenAsCode, computedName } from "./names.ts";

export const SH_NEEDS_EVAL = "sh has no printf -v, so only eval can set a variable whose name is computed";

/** `$n=value` becomes `printf -v`, and `export $n=value` needs only quotes. */
export function writeTo(
  assignment: Assignment,
  evaluation: Evaluation,
  facts: Facts,
  objections: Objections,
): string {
  const { span, template, code } = evaluation;
  const refuse = (text: string): string => {
    objections.refuse({ text, at: span });
    return "";
  };
  const inner = soleSimpleCommand(code.script);
  const { value } = assignment;
  if (value.type !== "Word" || !inner || !isOnlyAssignment(inner, assignment))
    return refuse("the assignment is part of longer code");
  const inName = new Set(placeholdersIn(assignment.name).map((placeholder) => placeholder.index));
  const keepsEval = !inner.name && facts.dialect === "sh";
  const deferred = keepsEval ? deferredValue(value, evaluation, facts) : undefined;
  if (keepsEval && !deferred) {
    const remedy = code.splices.some(({ index }) => !inName.has(index))
      ? String.raw`keep the value out of the code, as in eval "$name=\$value"`
      : "this eval is the usual way there, and is safe if the name is checked";
    objections.refuse({ text: SH_NEEDS_EVAL, at: span, remedy });
    return "";
  }

  const name = computedName(assignment.name, template, facts, objections, true);
  const spellings = spellAll(evaluation, facts, objections, undefined, inName);
  checkNotFromFile(evaluation, inName, facts, objections);
  checkNotWrittenAsCode(evaluation, inName, facts, objections);
  for (const part of partsOf(value)) {
    if (part.type === "BraceExpansion" && inner.name)
      refuse(`${inner.name.text} expands the brace list in the value`);
    if (part.type === "Literal" && part.text.includes("~"))
      refuse("the value holds a ~ that only an assignment expands");
    if (part.type === "ParameterExpansion" && /['"\\~]/.test(part.text))
      refuse("the value would read differently in quotes");
  }
  if (/\$\{?@|\[@\]/.test(value.text)) refuse("the value joins a list");
  if (!inner.name && code.script.nodes("CommandExpansion").length > 0)
    objections.doubt({ text: "printf would hide the exit status of the command in the value", at: span });

  if (deferred) return `eval ${name.word.slice(0, -1)}=\\${deferred}"`;
  const word = value.text === "" ? "''" : writeAsOneWord(code, value, spellings);
  if (!inner.name) return `printf -v ${name.word} %s ${word}`;
  const declarer = code.script.text.slice(inner.pos, assignment.pos);
  const opened = `${declarer}${name.word.slice(0, -1)}=`;
  if (word.startsWith('"')) return opened + word.slice(1);
  const plain = /^'?([^'"$`\\!]*)'?$/.exec(word)?.[1];
  return plain === undefined ? `${opened}"${word}` : `${opened}${plain}"`;
}

/** sh needs the `eval`, but can leave a quoted value unexpanded until it runs: `eval "$n='$v'"` becomes `eval "$n=\$v"`. */
function deferredValue({ text }: Word, { code }: Evaluation, facts: Facts): string | undefined {
  const part = /^(["'])\0\1$/.test(withHoles(text)) ? code.splices.at(-1)?.part : undefined;
  const isFixed = part && kindOfSplicing([part], facts) === "tidy";
  return part && !isFixed && isPlainParameter(part) && !isListExpansion(part) ? part.text : undefined;
}

function isOnlyAssignment({ name, prefix, suffix }: Command, assignment: Assignment): boolean {
  if (!name) return prefix.length === 1;
  const options = suffix.slice(0, -1);
  return (
    isDeclarer(name.text) &&
    prefix.length === 0 &&
    suffix.at(-1) === assignment &&
    options.every((word) => word.type === "Word" && /^-[grx]+$/.test(word.text))
  );
}
