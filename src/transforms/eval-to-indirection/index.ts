import { computesName, evaluationOf, soleSimpleCommand } from "../../analysis/code-strings/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { removeEval } from "../../fixes/inline-eval.ts";
import type { Command } from "../../syntax/nodes.ts";
import { Script } from "../../syntax/script.ts";
import { type Finding, type Transform, defineTransform } from "../transform.ts";
import { rewriteComputedNames } from "./computed-names.ts";
import { assignKeyValue } from "./key-value.ts";
import { countWithSeq } from "./ranges.ts";

export const evalToIndirection: Transform = defineTransform({
  name: "eval-to-indirection",
  summary: "Reads and sets a variable with a computed name without eval.",
  explanation:
    'An `eval` that is there only to compute a variable\'s name also runs whatever else the name or the value holds. `eval v=\\$$n` and `v=$(eval echo \\$$n)` become `v=${!n}`, with a variable of its own for a name that is put together from pieces. `eval "$n=\\$v"` becomes `printf -v`, which, unlike `declare`, does not make the variable local. `eval "export $n=\\$v"` needs neither, and is fixed in sh too. A default, as in `eval ": \\${$n:=80}"`, becomes `${!n:-80}`. An array, an append, an element or a length goes through a nameref (`local -n`), which is unsafe unless bash 4.3 is known. An `eval` with nothing spliced into it goes, and so does one that splices a value only into arithmetic or a subscript.',
  leavesAlone: [
    "A value that is expanded twice on purpose, such as a template or a `~`.",
    "A declaration of an array under a computed name, such as `local -a $n=()`.",
    'Computed names in sh, which has neither `${!n}` nor `printf -v`. There a quoted value is only kept out of the code: `eval "$n=\'$v\'"` becomes `eval "$n=\\$v"`.',
    "An `eval` that hides syntax from a shell that cannot parse it, that is there to expand an alias, or that keeps a failed assignment from ending its command.",
    'It is unsafe when settings that are read from a file may count on `eval` for their quotes or comments, for `eval "$arg"` on `key=value` arguments, and for `$(eval echo {1..$n})`, which becomes `seq`.',
  ],
  example: {
    before: `#!/bin/bash
name=$1
eval value=\\$$name
eval "$2=\\$value"
`,
    after: `#!/bin/bash
name=$1
value=\${!name}
printf -v "$2" %s "$value"
`,
  },
  shellcheck: [2294],
  find,
});

function find(script: Script, facts: Facts): Finding[] {
  return script
    .commandsNamed("eval")
    .flatMap((command) => countWithSeq(command, facts) ?? judge(command, facts) ?? []);
}

function judge(command: Command, facts: Facts): Finding | undefined {
  const evaluation = evaluationOf(command, facts);
  if (!evaluation) return undefined;
  if (computesName(evaluation)) return rewriteComputedNames(evaluation, facts);
  const inner = soleSimpleCommand(evaluation.code.script);
  if (evaluation.template.expansions.length === 0 || (inner && !inner.name))
    return removeEval(evaluation, facts);
  return assignKeyValue(evaluation, facts);
}
