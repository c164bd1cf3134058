import { type Evaluation, Objections, PLACEHOLDER } from "../../analysis/code-strings/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { scopeOf } from "../../analysis/symbols/index.ts";
import { type Edit, replace } from "../../fixes/edit.ts";
import { separatorAt } from "../../fixes/layout.ts";
import { type Command, type ParameterPart, enclosing } from "../../syntax/nodes.ts";
import { isWholeStatement } from "../../syntax/search.ts";

/** `${!x}` needs the whole name in one variable. These are the new ones, by the word that each is given. */
type NameVariables = ReadonlyMap<string, string>;

/** The variables with computed names that some code reads. */
export interface Reads {
  /** Edits of the code, which make each `$name` a `${!nameVariable}`. */
  readonly edits: Edit[];
  readonly nameVariables: NameVariables;
  /** A pattern for the names that each may have. */
  readonly names: string[];
}

/** Named after the variable that gets the value, in the code or round it. */
export function stemFor(part: ParameterPart, evaluated: Command): string {
  const target = (enclosing(part, "Assignment") ?? enclosing(evaluated, "Assignment"))?.name;
  return target === undefined || PLACEHOLDER.test(target) ? "variable_name" : `${target}_name`;
}

/** The commands that set the nameVariables ahead of `next`. What a substitution sets does not outlive it. */
export function assignmentsOf(nameVariables: NameVariables, next: Command): string[] {
  const needsLocal = scopeOf(next) !== undefined && !enclosing(next, "CommandExpansion");
  return [...nameVariables].map(
    ([word, nameVariable]) => `${needsLocal ? "local " : ""}${nameVariable}=${word}`,
  );
}

/** Puts `text` in the place of the `eval`, after the commands that set up its names. */
export function afterSetUp(
  setUp: readonly string[],
  text: string,
  { command, span }: Evaluation,
  { script }: Facts,
  objections: Objections,
): Edit {
  if (
    /\$\{?(\?|PIPESTATUS)/.test(command.args.map((word) => word.text).join(" ")) ||
    command.prefix.length > 0
  ) {
    objections.refuse({
      text: "the computed name needs a command of its own, which cannot come first here",
      at: span,
    });
  }
  if (!isWholeStatement(command)) return replace(span, `{ ${[...setUp, text].join("; ")}; }`);
  return replace(span, [...setUp, text].join(separatorAt(span, script)));
}
