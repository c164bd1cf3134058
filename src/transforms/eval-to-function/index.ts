import { computesName, literalEvaluations, soleSimpleCommand } from "../../analysis/code-strings/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { commandStrings, evalsOfStrings } from "../../analysis/string-variables/index.ts";
import { planFunction } from "../../fixes/functions.ts";
import { removeEval } from "../../fixes/inline-eval.ts";
import { isSafe } from "../../fixes/proposal.ts";
import { Script } from "../../syntax/script.ts";
import { type Finding, type Transform, defineTransform } from "../transform.ts";

export const evalToFunction: Transform = defineTransform({
  name: "eval-to-function",
  summary: "Turns a command string with pipes, redirections or several commands into a function.",
  explanation:
    "Code that an array cannot hold belongs in a function, where it is parsed once and its data stays data. Each assignment of the string becomes a definition, and each `eval` a call. The function takes the variable's name unless a command has it, and gets `\"$@\"` when the code uses the arguments or a call adds some. A string that is run once, under a name that goes on to hold others, is written in the place of its `eval`, and so is a literal pipeline or list. A simple command whose expansions wait for the `eval`, as in `cmd='ssh $host'`, becomes a function where an array would expand them too early. In sh, which has no arrays, a simple command becomes a function too, where an `eval` goes or its quotes were being lost.",
  leavesAlone: [
    "A string that is built up piece by piece, exported or used by another file.",
    "Code that acts on its caller: `return`, `break`, `shift`, `set --`, `local`, `unset`.",
    "It is unsafe when a spliced value may change between building and running, when a command or options from the environment are spliced in, and when the string was run without `eval`, where its pipes never worked.",
    "It is unsafe when the string is run in the background and the script reads `$!`, which would name a subshell.",
    "It is also unsafe when the string is printed or compared too. The string then stays, and its code is written a second time.",
  ],
  example: {
    before: `#!/bin/sh
log=$1
errors="grep ERROR '$log' | sort"
eval "$errors"
`,
    after: `#!/bin/sh
log=$1
errors() { grep ERROR "$log" | sort; }
errors
`,
  },
  shellcheck: [2089, 2090, 2294],
  find,
});

function* find(script: Script, facts: Facts): Iterable<Finding> {
  const names = new Set<string>();
  for (const member of commandStrings(facts)) {
    const finding = planFunction(member, names, facts);
    if (finding) yield finding;
  }
  if (script.commandsNamed("eval").length === 0) return;
  const taken = evalsOfStrings(facts);
  for (const evaluation of literalEvaluations(facts)) {
    const { command, template, code } = evaluation;
    const isCompound = !soleSimpleCommand(code.script) && template.expansions.length > 0;
    const proposal = isCompound && !computesName(evaluation) ? removeEval(evaluation, facts) : undefined;
    if (proposal && (isSafe(proposal) || !taken.has(command))) yield proposal;
  }
}
