import { directivesOf } from "../../syntax/comments.ts";
import { statementAfter } from "../../syntax/control.ts";
import { lastUpTo } from "../../syntax/lines.ts";
import { parentOf } from "../../syntax/nodes.ts";
import { type Script, addTo } from "../../syntax/script.ts";
import type { Plan } from "./plans.ts";

/** Definitions that share one `unalias`: those of a paragraph of `alias` lines that have the same verdict. */
export function runsOf(plans: readonly Plan[], script: Script): Plan[][] {
  const runs = new Map<string, Plan[]>();
  let paragraph = 0;
  let previous: Plan | undefined;
  for (const plan of plans) {
    if (!previous || !follows(plan, previous, script)) paragraph++;
    // A run is one fix, so a line that a comment may disable stands alone.
    const key = hasDirective(plan, previous, script)
      ? `${plan.command.pos}`
      : `${paragraph} ${plan.doubt?.text ?? ""}`;
    if (!plan.left) addTo(runs, key, plan);
    previous = plan;
  }
  return [...runs.values()];
}

function follows({ command }: Plan, previous: Plan, script: Script): boolean {
  const before = parentOf(previous.command);
  if (before?.type !== "Statement" || statementAfter(before)?.command !== command) return false;
  return !/\n[ \t]*\n/.test(script.text.slice(before.end, command.pos));
}

/** Whether a disable comment stands on the command's lines, or between it and the alias before. */
function hasDirective({ command }: Plan, previous: Plan | undefined, script: Script): boolean {
  const directives = directivesOf(script);
  const nearest = lastUpTo(directives, script.lines.endOfLine(command.end), ({ pos }) => pos);
  const since = previous ? script.lines.endOfLine(previous.command.end) : script.root.commands[0]?.pos;
  return nearest?.settings.has("disable") === true && nearest.pos > Math.min(since ?? 0, command.pos);
}

/** Joins the runs that cannot be applied apart. */
export function fixesOf(runs: readonly (readonly Plan[])[]): Plan[][] {
  const neighbours = new Map<Plan, Plan[]>();
  for (const run of runs) {
    for (const plan of run) {
      for (const other of [...plan.needs, ...run.slice(0, 1)]) {
        addTo(neighbours, plan, other);
        addTo(neighbours, other, plan);
      }
    }
  }
  const taken = new Set<Plan>();
  const fixes: Plan[][] = [];
  for (const start of runs.flat()) {
    if (taken.has(start)) continue;
    const fix = new Set([start]);
    for (const plan of fix) {
      taken.add(plan);
      for (const other of neighbours.get(plan) ?? []) fix.add(other);
    }
    fixes.push([...fix].toSorted((a, b) => a.command.pos - b.command.pos));
  }
  return fixes;
}
