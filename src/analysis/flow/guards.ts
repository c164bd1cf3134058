import type { AndOr, Node, TestExpression } from "../../syntax/nodes.ts";
import { type Term, isFileTest, testTermsOf } from "../../syntax/test-terms.ts";
import { isParameter, literalOf, parameterName, flatPartsOf } from "../../syntax/words.ts";

/** What a condition proves. */
export interface Known {
  /** Parameters that are not empty. */
  readonly filled: Set<string>;
  /** Those of them that were tested for just that, or as files, rather than against some text. */
  readonly tested: Map<string, "for text" | "as a file">;
  /** The least that `$#` can be. */
  count: number;
}

/** A command and how it turned out. With `upTo`, only that many operands of an `&&`/`||` list. */
export interface Condition {
  readonly node: Node;
  readonly truth: boolean;
  readonly upTo?: number;
}

/** How far along one `&&`/`||` list is looked, which keeps a list of thousands linear. */
export const LIST_REACH = 8;

export function knownFrom(conditions: readonly Condition[]): Known {
  const known: Known = { filled: new Set(), tested: new Map(), count: 0 };
  for (const { node, truth, upTo } of conditions) {
    if (node.type === "AndOr") learnFromList(node, upTo ?? node.commands.length, truth, known);
    else learn(node, truth, known);
  }
  return known;
}

function learn(node: Node | undefined, truth: boolean, known: Known): void {
  switch (node?.type) {
    case "CompoundList":
      return learn(node.commands.at(-1)?.command, truth, known);
    case "BraceGroup":
      return learn(node.body, truth, known);
    case "AndOr":
      return learnFromList(node, node.commands.length, truth, known);
    case "Pipeline": {
      const negated = node.prefixes.some(({ type }) => type === "Negation");
      return node.commands.length === 1 ? learn(node.commands[0], truth !== negated, known) : undefined;
    }
    case "Command": {
      const test = testTermsOf(node);
      if (test?.joinedBy !== "nothing" && test?.joinedBy !== (truth ? "and" : "or")) return;
      for (const term of test.terms) learnFromTerm(term, truth, known);
      return;
    }
    case "CaseItem": {
      const least = Math.min(...node.pattern.map(({ text }) => Number(text)));
      return learnCount("-ge", least, truth, known);
    }
    case "TestCommand":
      return learnFromExpression(node.expression, truth, known);
    case "ArithmeticCommand": {
      const [, operator = ">", limit = "0"] = /^\s*\$#\s*(?:([<>=!]=?)\s*(\d+))?\s*$/.exec(node.body) ?? [
        "",
        "",
      ];
      return learnCount(operator, Number(limit), truth, known);
    }
    default:
  }
}

/** A true `a && b` proves both, and so does a false `a || b`. */
function learnFromList({ commands, operators }: AndOr, upTo: number, truth: boolean, known: Known): void {
  for (let index = upTo - 1; index >= Math.max(0, upTo - LIST_REACH); index--) {
    if (index > 0 && operators[index - 1] !== (truth ? "&&" : "||")) return;
    learn(commands[index], truth, known);
  }
}

function learnFromExpression(expression: TestExpression, truth: boolean, known: Known): void {
  switch (expression.type) {
    case "TestGroup":
      return learnFromExpression(expression.expression, truth, known);
    case "TestNot":
      return learnFromExpression(
        expression.operand,
        truth !== (expression.negations.length % 2 === 1),
        known,
      );
    case "TestLogical":
      if (expression.operator !== (truth ? "&&" : "||")) return;
      for (const operand of expression.operands) learnFromExpression(operand, truth, known);
      return;
    case "TestUnary":
      return learnFromTerm(
        { negated: false, operator: expression.operator, operands: [expression.operand] },
        truth,
        known,
      );
    default:
      return learnFromTerm(
        { negated: false, operator: expression.operator, operands: [expression.left, expression.right] },
        truth,
        known,
      );
  }
}

function learnFromTerm({ negated, operator, operands }: Term, outcome: boolean, known: Known): void {
  const truth = outcome !== negated;
  const [tested, other] = operands;
  const subject = tested && subjectOf(tested);
  if (!subject) return;
  const compared = literalOf(other);
  if (subject.name === "#") return learnCount(operator, Number(compared), truth, known);

  let filled: boolean;
  if (/^(==?|!=)$/.test(operator)) {
    const equal = truth === (operator !== "!=");
    filled = compared !== undefined && equal !== (compared === subject.padding);
  } else {
    filled = operator === "-z" ? !truth : truth && (operator === "-n" || isFileTest(operator));
    filled &&= subject.padding === "";
  }
  if (filled) known.filled.add(subject.name);
  if (filled && (operator === "-n" || operator === "-z" || compared === subject.padding))
    known.tested.set(subject.name, "for text");
  else if (filled && isFileTest(operator)) known.tested.set(subject.name, "as a file");
}

/** The parameter in `"$x"`, `${x:-}` or `x$x`, and the literal text beside it. */
function subjectOf(word: Node): { name: string; padding: string } | undefined {
  if (word.type !== "Word") return undefined;
  let name: string | undefined;
  let padding = "";
  for (const part of flatPartsOf(word)) {
    if (part.type === "Literal") padding += part.value;
    else if (name !== undefined || !isParameter(part) || !/^\$(\{[\w#]+(:?-)?\}|[\w#]+)$/.test(part.text))
      return undefined;
    else name = parameterName(part);
  }
  return name === undefined ? undefined : { name, padding };
}

function learnCount(operator: string, limit: number, truth: boolean, known: Known): void {
  let least = 0;
  if ((truth ? ["-ge", ">="] : ["-lt", "<"]).includes(operator)) least = limit;
  else if ((truth ? ["-gt", ">"] : ["-le", "<="]).includes(operator)) least = limit + 1;
  else if (["-eq", "=", "=="].includes(operator)) least = truth ? limit : Number(limit === 0);
  else if (["-ne", "!="].includes(operator)) least = truth ? Number(limit === 0) : limit;
  if (least > known.count) known.count = least;
}
