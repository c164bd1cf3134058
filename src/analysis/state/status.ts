import { frameOf, isSubshell, statementAfter } from "../../syntax/control.ts";
import { countUpTo } from "../../syntax/lines.ts";
import { type Node, enclosing, parentOf } from "../../syntax/nodes.ts";
import { commandName } from "../../syntax/words.ts";
import { functionsOf } from "../calls/index.ts";
import type { Facts, Site } from "../facts.ts";
import { filesInSight } from "../project/index.ts";
import { scopeOf, variablesOf } from "../symbols/index.ts";

/** Whether the node is part of a condition, where `set -e` is suspended. */
export function isInCondition(start: Node): boolean {
  let node = start;
  for (
    let above = parentOf(node);
    above && above.type !== "Function";
    node = above, above = parentOf(above)
  ) {
    if (isTestedBy(above, node)) return true;
  }
  return false;
}

function isTestedBy(above: Node, node: Node): boolean {
  if (above.type === "AndOr") return above.commands.at(-1) !== node;
  if (above.type === "Pipeline") return above.prefixes.some(({ type }) => type === "Negation");
  return "clause" in above && above.clause === node;
}

/** What becomes of an exit status: a command looks at it, or it is that of the function, subshell or script. */
export function fateOfStatus(start: Node, facts: Facts): "tested" | "returned" | "dropped" {
  if (statusReadAfter(start, "?", facts)) return "tested";
  let node = start;
  for (let above = parentOf(node); above; node = above, above = parentOf(above)) {
    if (isTestedBy(above, node)) return "tested";
    if (node.type === "Statement") {
      const next = statementAfter(node);
      if (next) return handsStatusOn(next.command) ? "returned" : "dropped";
    }
    if (above.type === "Function" || isSubshell(above)) break;
  }
  return "returned";
}

/** Whether its status is that of a recipe line, a `RUN` or another step of a host, which stops when it fails. */
export function decidesStep(node: Node, facts: Facts): boolean {
  return (
    facts.setting.isStep && frameOf(node) === facts.script.root && fateOfStatus(node, facts) === "returned"
  );
}

/** A bare `return` or `exit`. */
function handsStatusOn(node: Node): boolean {
  return node.type === "Command" && node.args.length === 0 && /^(return|exit)$/.test(commandName(node) ?? "");
}

const statusReads = (facts: Facts): Record<"?" | "PIPESTATUS", Node[]> => {
  const variables = variablesOf(facts);
  const inOrder = (name: string): Node[] =>
    variables
      .usesOf(name)
      .map(({ node }) => node)
      .toSorted((a, b) => a.pos - b.pos);
  return { "?": inOrder("?"), PIPESTATUS: inOrder("PIPESTATUS") };
};

/** A use of `$?` or `PIPESTATUS` between the node and the end of the next statement. */
export function statusReadAfter(node: Node, name: "?" | "PIPESTATUS", facts: Facts): Node | undefined {
  const uses = facts.once(statusReads)[name];
  const use = uses[countUpTo(uses, node.end - 1, ({ pos }) => pos)];
  if (!use || enclosing(use, "Function") !== enclosing(node, "Function")) return undefined;
  for (let above = enclosing(node, "Statement"); above; above = enclosing(above, "Statement")) {
    const next = statementAfter(above);
    if (next) return use.pos < next.end ? use : undefined;
  }
  return use;
}

/** The last command, if it can fail without tripping `set -e` itself: `a && b`, or `! a`. */
export function quietFailureAtEndOf(node: Node | undefined): Node | undefined {
  if (!node) return undefined;
  if (node.type === "CompoundList") return quietFailureAtEndOf(node.commands.at(-1));
  if (node.type === "Statement" || node.type === "Redirected") return quietFailureAtEndOf(node.command);
  if (node.type === "AndOr")
    return node.operators.at(-1) === "&&" ? node : quietFailureAtEndOf(node.commands.at(-1));
  if (node.type === "Pipeline")
    return node.prefixes.some(({ type }) => type === "Negation") ? node : undefined;
  if (node.type === "If")
    return [node.then, ...node.elif.map(({ then }) => then), node.else]
      .map(quietFailureAtEndOf)
      .find(Boolean);
  if (node.type === "Case") return node.items.map(({ body }) => quietFailureAtEndOf(body)).find(Boolean);
  return node.type === "BraceGroup" || node.type === "For" || node.type === "While"
    ? quietFailureAtEndOf(node.body)
    : undefined;
}

const MAX_CALLERS = 50;

/** Whether the node, or a call that leads to it, is part of a condition. */
export function mayRunInCondition(start: Node, facts: Facts): boolean {
  const places = new Set([start]);
  for (const place of places) {
    if (isInCondition(place)) return true;
    const scope = scopeOf(place);
    const calls = scope ? functionsOf(facts).callsOf(scope) : [];
    if (places.size + calls.length > MAX_CALLERS) return true;
    for (const call of calls) places.add(call);
  }
  return false;
}

/** A `trap` on ERR or DEBUG, here or in a sourced file. Subshells and functions do not inherit these. */
export const errorTrapOf = (facts: Facts): Site | undefined =>
  filesInSight(facts).flatMap((file) =>
    file.script
      .commandsNamed("trap")
      .filter(({ args }) => args.slice(1).some(({ text }) => text === "ERR" || text === "DEBUG"))
      .map((node) => ({ node, facts: file })),
  )[0];
