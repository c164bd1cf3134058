import { type WordPart, enclosing } from "../../syntax/nodes.ts";
import { isParameter } from "../../syntax/words.ts";
import { invocationOf } from "../commands/index.ts";
import type { Facts } from "../facts.ts";
import { meaningOf } from "../intent/index.ts";
import type { Reason } from "../reason.ts";
import { type AssignedText, assignedTextOf, passedTextOf } from "./assigned-text.ts";
import { type StringUse, stringUseOf } from "./uses.ts";
import type { Variable } from "./variable.ts";

/** A string variable, read: what builds it and what each use does with it. */
export interface StringVariable {
  readonly variable: Variable;
  readonly texts: readonly AssignedText[];
  /** Without the `$x` of each `x="$x …"`. */
  readonly uses: readonly StringUse[];
  /** Why it has to stay a string. */
  readonly obstacle: Reason | undefined;
}

/** Tracing each use to its definitions costs their product, so it is done only for a few. */
export const MAX_TRACED = 50;

export function stringVariableOf(variable: Variable, facts: Facts): StringVariable {
  return facts.onceFor(read, variable);
}

function read(variable: Variable, facts: Facts): StringVariable {
  const { name } = variable;
  let obstacle: Reason | undefined;
  const texts: AssignedText[] = [];
  for (const { kind, node, flags } of variable.definitions) {
    const assigned =
      kind === "assignment" && node.type === "Assignment" ? assignedTextOf(node, variable, facts) : undefined;
    if (assigned) texts.push(assigned);
    if (kind === "environment" || flags.includes("x"))
      obstacle ??= { text: `${name} is exported, and only a string can be`, at: node };
    else if (/[^rg]/.test(flags) || (!assigned && kind !== "declaration" && kind !== "unset")) {
      obstacle ??= { text: `${name} also gets a value that is not text in the script`, at: node };
    }
  }

  for (const call of variable.parameter?.calls ?? []) {
    const passed = passedTextOf(call, variable, facts);
    if (passed) texts.push(passed);
    else obstacle ??= { text: `${name} also gets words from a caller that are not plain text`, at: call };
  }

  const selves = new Set<unknown>(texts.map(({ self }) => self));
  const innerSelves = new Set(
    texts.flatMap(({ self }) => (self?.text.includes(":+") ? [self.pos + self.text.indexOf("$", 1)] : [])),
  );
  const uses: StringUse[] = [];
  for (const use of variable.uses) {
    if (selves.has(use.node) || innerSelves.has(use.node.pos)) continue;
    if (use.kind === "name" && enclosing(use.node, "Command")?.name?.text === "readonly") continue;
    const how = stringUseOf(use, facts);
    if (typeof how === "string")
      obstacle ??= {
        text: `${name} ${how}`,
        at: use.node,
        remedy: "that use needs a string, so change it first",
      };
    else uses.push(how);
  }
  return { variable, texts, uses, obstacle };
}

/** Whether the text gives it more than one word. */
export function hasSeveralWords({ texts }: StringVariable): boolean {
  return texts.some(({ appends, template: { code, expansions } }) =>
    appends
      ? /\s/.test(code)
      : /\S\s+\S/.test(code) || expansions.some(({ text }) => /^\$\{?([@*]|\w+\[[@*]\])|%q|@Q\}$/.test(text)),
  );
}

/** Whether a use runs it as a command, rather than as arguments. */
export function isRun(use: StringUse): boolean {
  return (
    use.kind === "eval" ||
    (use.kind === "split" && use.command !== undefined && invocationOf(use.command).word === use.word)
  );
}

export function isOneWord(part: WordPart, facts: Facts): boolean {
  if (!isParameter(part)) return false;
  const { one, several } = meaningOf(part, facts);
  return one !== undefined && several === undefined;
}
