import {
  computesName,
  evaluationOf,
  hasText,
  isOnlyRun,
  runsWords,
  soleSimpleCommand,
} from "../../analysis/code-strings/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { evalsOfStrings, groupsHolding } from "../../analysis/string-variables/index.ts";
import type { Scope } from "../../analysis/symbols/index.ts";
import { planArrays } from "../../fixes/arrays.ts";
import { planFunction } from "../../fixes/functions.ts";
import { removeEval } from "../../fixes/inline-eval.ts";
import { isSafe } from "../../fixes/proposal.ts";
import type { Command } from "../../syntax/nodes.ts";
import { Script } from "../../syntax/script.ts";
import { type Finding, type Transform, defineTransform } from "../transform.ts";
import { throughEnv } from "./leading-assignments.ts";

export const evalToArray: Transform = defineTransform({
  name: "eval-to-array",
  summary: "Keeps a command in an array instead of a string that eval or a bare $cmd runs.",
  explanation:
    "A command that is built in a string is parsed or split again when it runs, so a blank, a quote or a `$(…)` in its data breaks it or becomes code. An array holds each word as it is. The definition, every append and every use change in one fix, and quotes inside the string (`\\\"$f\\\"`, `'$f'`, `\\$f`, `printf %q`) become the element's own. A piece whose number of words is unknown stays unquoted, so it splits as it did. A leading `NAME=value` runs through `env`, and a redirection or a pipe at the string's end moves to where it is run. A name that holds several commands in turn is judged for each, and a wrapper such as `run() { eval \"$1\"; }` changes with its calls when all are in the file.\n\nTwo things are different afterwards. A logged command becomes `${cmd[*]}`, so the message loses the command's inner quotes. An argument, a file's text or a command's output is no longer read as code, so a caller who quoted twice to get through the `eval` (`\"'my file'\"`) now quotes once.\n\nsh has no arrays, so there a command that grows is kept with `set --`, if the arguments are not needed again. An `eval` of a literal simple command becomes that command. Where the string has to stay but holds no shell syntax, `eval \"$cmd\"` becomes `$cmd`.",
  leavesAlone: [
    "A string with `;`, `&&`, a pipe or a keyword in its middle: `eval-to-function` takes those.",
    "A variable that is exported, compared, passed on, written out for another program, named in a `trap` string or used by another file.",
    '`eval "$(tool init)"`, `eval set -- "$parsed"` and a hook whose code comes from outside.',
    'It is unsafe when a command, or a list of options from the environment such as `$EXTRA_OPTS`, is spliced in, since people put quotes in those. So are `eval "$@"` where the callers are out of sight, the hook of a library, and `eval $settings tool`, which becomes `env $settings tool`.',
    "It is also unsafe when a deferred `\\$x` or a glob may differ between building and running, and when a computed name or a file that cannot be read may reach the variable.",
  ],
  example: {
    before: `#!/bin/bash
src=$1
cmd="rsync -a \\"$src\\" backup/"
[ -n "$VERBOSE" ] && cmd="$cmd -v"
eval "$cmd"
`,
    after: `#!/bin/bash
src=$1
cmd=(rsync -a "$src" backup/)
[ -n "$VERBOSE" ] && cmd+=(-v)
"\${cmd[@]}"
`,
  },
  shellcheck: [2086, 2089, 2090, 2294],
  find,
});

function* find(script: Script, facts: Facts): Iterable<Finding> {
  const taken = new Set<Scope>();
  const settled = new Set<Command>();
  for (const group of groupsHolding("command", facts)) {
    const asFunction = group.members[0] && planFunction(group.members[0], new Set(), facts);
    const proposal =
      facts.dialect === "sh" && isSafe(asFunction) ? undefined : planArrays(group, taken, facts);
    const isOutdone = proposal && "edits" in proposal && proposal.unsafeBecause && isSafe(asFunction);
    if (proposal && !isOutdone) yield proposal;
    if ([proposal, asFunction].some(isSafe)) for (const command of group.evals) settled.add(command);
  }
  for (const command of script.commandsNamed("eval"))
    if (!settled.has(command)) yield* withoutEval(command, facts);
}

/** An `eval` of one simple command, whose values all stay as they are. */
function* withoutEval(command: Command, facts: Facts): Iterable<Finding> {
  const evaluation = evaluationOf(command, facts);
  if (!evaluation || !soleSimpleCommand(evaluation.code.script)?.name || computesName(evaluation)) return;
  const { template } = evaluation;
  const [part] = template.expansions;
  if (isOnlyRun(evaluation) && part?.type === "CommandExpansion") {
    const text = "eval runs the code that a command prints";
    const remedy = "there is no other way to run it, so make sure that the command is trusted";
    yield { at: command, message: "run the code without eval", leftBecause: { text, remedy, at: part } };
    return;
  }
  const proposal = throughEnv(evaluation, facts) ?? removeEval(evaluation, facts);
  // Why any other stays is for its variable's finding, eval-to-indirection or the advice to say.
  const isOwn = part !== undefined && !evalsOfStrings(facts).has(command);
  if (isSafe(proposal) || (isOwn && (hasText(template) || runsWords(evaluation)))) yield proposal;
}
