import { countUpTo } from "../../syntax/lines.ts";
import {
  type Command,
  type Node,
  type Statement,
  enclosing,
  isInside,
  parentOf,
} from "../../syntax/nodes.ts";
import { testTermsOf } from "../../syntax/test-terms.ts";
import { literalOf, solePart } from "../../syntax/words.ts";
import { builtinOf, destroys, invocationOf } from "../commands/index.ts";
import type { Facts, Site } from "../facts.ts";
import type { Reason } from "../reason.ts";
import { effectsOf } from "./effects.ts";

/** The code that runs only once a command or a test has had this outcome. */
function codeRunAfter(start: Node, outcome: boolean, facts: Facts): Node[] {
  const code: Node[] = [];
  let succeeded = outcome;
  for (let node = start, above = parentOf(node); above; node = above, above = parentOf(above)) {
    // The branches that the other outcome takes.
    let others: readonly Node[] = [];
    if (
      above.type === "TestNot" ||
      (above.type === "Pipeline" && above.prefixes.some(({ type }) => type === "Negation"))
    ) {
      succeeded = !succeeded;
    } else if (above.type === "AndOr") {
      const later = above.commands.filter(({ pos }) => pos >= node.end);
      const operators = above.operators.slice(above.operators.length - later.length);
      const run = later.filter((_, index) => (operators[index] === "&&") === succeeded);
      code.push(...run);
      others = later.filter((each) => !run.includes(each));
    } else if (above.type === "While" && above.clause === node) {
      return [...code, above.body];
    } else if ((above.type === "If" || above.type === "Elif") && above.clause === node) {
      const whole = above.type === "If" ? above : enclosing(above, "If");
      const rest = [...(whole?.elif ?? []), ...(whole?.else ? [whole.else] : [])].filter(
        ({ pos }) => pos >= above.then.end,
      );
      code.push(...(succeeded ? [above.then] : rest));
      others = succeeded ? rest : [above.then];
    } else if (above.type === "Script" || (above.type === "CompoundList" && !isCondition(above))) {
      break;
    }
    if (others.some((other) => effectsOf(other, facts).first.has("leaves")))
      code.push(...restOfBlock(above, facts));
  }
  return code;
}

function isCondition(list: Node): boolean {
  const above = parentOf(list);
  return above !== undefined && (above.type === "BraceGroup" || ("clause" in above && above.clause === list));
}

const destroyersAmong = (statements: readonly Statement[], facts: Facts): Statement[] =>
  statements.filter((each) => effectsOf(each, facts).destroys);

/** Of the statements after the node in its block, the first that destroys anything. */
function restOfBlock(node: Node, facts: Facts): readonly Node[] {
  const statement = enclosing(node, "Statement");
  const list = statement && parentOf(statement);
  if (!statement || (list?.type !== "Script" && list?.type !== "CompoundList")) return [];
  const destroyers = facts.onceFor(destroyersAmong, list.commands);
  const next = countUpTo(destroyers, statement.pos, ({ pos }) => pos);
  return destroyers.slice(next, next + 1);
}

/** A deletion or an edit in place that has lain idle for as long as this command or test never had the outcome. */
export function destructionWokenBy(node: Node, outcome: boolean, facts: Facts): Site | undefined {
  return destructionIn(codeRunAfter(node, outcome, facts), facts);
}

/** As `destructionWokenBy`, for a command that never found its file: it also leads to what reads its output, or follows its `cd`. */
export function destructionLedToBy(user: Node, facts: Facts, isNegated = false): Site | undefined {
  const above = parentOf(user);
  const code: Node[] = above?.type === "Pipeline" ? above.commands.filter(({ pos }) => pos >= user.end) : [];
  const loop = parentOf(enclosing(enclosing(user, "CommandExpansion") ?? facts.script.root, "Word") ?? user);
  if (loop?.type === "For") code.push(loop.body);
  const redirected = parentOf(enclosing(user, "Redirect") ?? user);
  for (const owner of [above, redirected])
    if (owner?.type === "Redirected" && owner.command.end <= user.pos) code.push(owner.command);
  if (user.type === "Command" && /^(cd|pushd)$/.test(builtinOf(user) ?? ""))
    code.push(...restOfBlock(user, facts));
  return destructionIn(code, facts) ?? destructionWokenBy(user, !isNegated, facts);
}

/** A deletion or an edit in place that turns on a variable which has so far always held `value` at this use. */
export function destructionTurningOn(use: Node, value: string | undefined, facts: Facts): Site | undefined {
  let user = parentOf(use);
  while (user && !/^(Command|TestCommand|ArithmeticCommand|Case|For)$/.test(user.type)) user = parentOf(user);
  if (!user) return undefined;
  const above = parentOf(user);
  const own = destructionIn([above?.type === "Pipeline" ? above : user], facts);
  const known = user.type === "Command" && value !== undefined ? outcomeOf(user, use, value) : undefined;
  const isTest =
    user.type !== "Command" || testTermsOf(user) !== undefined || (user.name && isInside(use, user.name));
  const outcomes = !isTest ? [] : known === undefined ? [true, false] : [!known];
  return own ?? outcomes.map((outcome) => destructionWokenBy(user, outcome, facts)).find(Boolean);
}

/** What `[ "$x" = 0 ]`, `[ -z "$x" ]` and their like give when the expansion has this value. */
function outcomeOf(command: Command, use: Node, value: string): boolean | undefined {
  const [term, more] = testTermsOf(command)?.terms ?? [];
  if (!term || more) return undefined;
  const [left, right] = term.operands.map((word) =>
    word.type === "Word" && solePart(word) === use ? value : literalOf(word),
  );
  if (left === undefined || (right === undefined && term.operands.length > 1)) return undefined;
  const [a, b] = [Number(left), Number(right)];
  const outcomes: Readonly<Record<string, boolean>> = {
    "-n": left !== "",
    "-z": left === "",
    "=": left === right,
    "==": left === right,
    "!=": left !== right,
    "-eq": a === b,
    "-ne": a !== b,
    "-lt": a < b,
    "-le": a <= b,
    "-gt": a > b,
    "-ge": a >= b,
  };
  const outcome = outcomes[term.operator];
  return outcome === undefined ? undefined : outcome !== term.negated;
}

/** The reason for holding back a fix that would wake this command. */
export function wakes(site: Site | undefined): Reason | undefined {
  const invocation = site?.node.type === "Command" ? invocationOf(site.node) : undefined;
  const { name } = invocation?.launched.find(destroys) ?? invocation ?? {};
  return (
    site && {
      text: `the fix would wake this ${name}, which deletes, moves or edits files and has not done so until now`,
      at: site.facts.placeOf(site.node),
    }
  );
}

export function destructionIn(code: readonly Node[], facts: Facts): Site | undefined {
  for (const node of code) {
    const site = effectsOf(node, facts).destroys;
    if (site) return site;
  }
  return undefined;
}
