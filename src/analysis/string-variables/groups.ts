import type { Command, WordPart } from "../../syntax/nodes.ts";
import {
  Objections,
  type Template,
  evaluationOf,
  isSplitAgain,
  whereWritten,
} from "../code-strings/index.ts";
import type { Facts } from "../facts.ts";
import { type AssignedText, splicedAsWords } from "./assigned-text.ts";
import { type StringVariable, hasSeveralWords, isOneWord, stringVariableOf } from "./string-variable.ts";
import type { StringUse } from "./uses.ts";
import type { Variable } from "./variable.ts";
import { checkAllInSight } from "./visibility.ts";

/** Strings that are spliced into one another, and so become arrays together or not at all. */
export interface StringGroup {
  readonly members: readonly StringVariable[];
  readonly evals: ReadonlySet<Command>;
  /** The member that each use refers to. */
  readonly memberAt: ReadonlyMap<WordPart, StringVariable>;
}

const joinersOf = (): Map<Variable, boolean> => new Map();

/** A list that is spliced in joins the group if it can. Otherwise it stays a string, and is split where it lands. */
export function joins(variable: Variable, part: WordPart, facts: Facts): boolean {
  const known = facts.once(joinersOf);
  if (!known.has(variable)) known.set(variable, canJoin(stringVariableOf(variable, facts), part, facts));
  return known.get(variable) === true;
}

function canJoin(member: StringVariable, part: WordPart, facts: Facts): boolean {
  const { variable, texts, uses, obstacle } = member;
  if (obstacle) return false;
  if (variable.parameter) return variable.parameter.calls.some((call) => passesString(call, variable, facts));
  if (facts.dialect === "sh" || texts.length === 0) return false;
  // One that holds quotes has to join. Any other list does so only where that costs the group nothing.
  const isWritten = ({ template }: AssignedText): boolean =>
    /['"\\$~]/.test(template.code) || template.expansions.some(({ text }) => /%q|@Q\}/.test(text));
  const mustJoin =
    texts.some(isWritten) ||
    ((hasSeveralWords(member) || texts.some(({ appends }) => appends)) &&
      whereWritten("syntax", part, facts));
  if (mustJoin) return uses.every((use) => !isInsideQuotes(use, facts));
  if (!hasSeveralWords(member) || isOneWord(part, facts)) return false;
  const objections = new Objections();
  checkAllInSight(variable, facts, objections);
  const isPlainList = uses.every(
    (use) => use.kind !== "shown" && (use.kind !== "spliced" || isSplicedAsWords(use, facts)),
  );
  return isPlainList && !objections.isRefused && !objections.firstDoubt;
}

/** Whether a call hands its wrapper text that is split or parsed there, and not just separate words. */
function passesString({ args }: Command, { parameter }: Variable, facts: Facts): boolean {
  return args
    .slice((parameter?.number ?? 1) - 1)
    .some(
      (word) => word.type === "Word" && (isSplitAgain(word, facts) || whereWritten("syntax", word, facts)),
    );
}

function isInsideQuotes(use: StringUse, { script }: Facts): boolean {
  return (
    use.kind === "spliced" && /['"]/.test(script.text.charAt(use.part.end)) && use.part.end < use.word.end - 1
  );
}

function isSplicedAsWords({ part, target }: StringUse & { kind: "spliced" }, facts: Facts): boolean {
  const into = target && stringVariableOf(target, facts);
  return (
    into !== undefined &&
    !into.obstacle &&
    into.uses.some(({ kind }) => kind !== "shown") &&
    facts.onceFor(wordSplicesOf, into).has(part)
  );
}

const wordSplicesOf = ({ texts }: StringVariable, facts: Facts): Set<WordPart> =>
  new Set(texts.flatMap(({ template }) => [...splicedAsWords(template, facts).keys()]));

export function groupOf(root: Variable, facts: Facts): StringGroup {
  const variables = new Set([root]);
  const evals = new Set<Command>();
  const members: StringVariable[] = [];
  const memberAt = new Map<WordPart, StringVariable>();
  const addSpliced = (template: Template): void => {
    for (const [part, variable] of splicedAsWords(template, facts))
      if (joins(variable, part, facts)) variables.add(variable);
  };

  for (const variable of variables) {
    const member = stringVariableOf(variable, facts);
    members.push(member);
    if (member.obstacle) continue;
    for (const { template } of member.texts) addSpliced(template);
    for (const use of member.uses) {
      memberAt.set(use.part, member);
      if (use.kind === "spliced" && use.target) variables.add(use.target);
      else if (use.kind === "eval" && !evals.has(use.command)) {
        evals.add(use.command);
        const evaluation = evaluationOf(use.command, facts);
        if (evaluation) addSpliced(evaluation.template);
      }
    }
  }
  return { members, evals, memberAt };
}
