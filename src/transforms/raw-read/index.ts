import { functionsOf } from "../../analysis/calls/index.ts";
import { hasOption, invocationOf, printsOneNameALine } from "../../analysis/commands/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { ifsChangeAt } from "../../analysis/state/index.ts";
import { type StandardInput, standardInputOf } from "../../analysis/streams/index.ts";
import { variablesOf } from "../../analysis/symbols/index.ts";
import { insert } from "../../fixes/edit.ts";
import { type Command, enclosing } from "../../syntax/nodes.ts";
import { literalOf } from "../../syntax/words.ts";
import type { Finding, Transform } from "../transform.ts";
import { meantEscapes } from "./escapes.ts";

export const rawRead: Transform = {
  name: "raw-read",
  summary: "Adds -r to read, and IFS= where it reads whole lines.",
  explanation:
    "Without `-r`, `read` drops backslashes and joins a line that ends in one to the next. With one variable it also trims " +
    "the blanks round the line, unless `IFS` is empty. The two are separate fixes: `-r` for every `read`, and `IFS=` for one " +
    "that drives a `while` loop.",
  leavesAlone: [
    "`IFS=` is not added to a prompt, to a `read` of several variables, or where the script has set `IFS`.",
    "`IFS=` is unsafe, because the trimming may be meant, unless the lines are file names from `find`, `ls` or their like.",
    "`-r` is unsafe where the input is escaped for `read`, where the line goes to `eval`, or where a comment speaks of backslashes.",
  ],
  example: {
    before: "#!/bin/sh\nfind . -name '*.log' | while read file; do\n  wc -l \"$file\"\ndone\n",
    after: "#!/bin/sh\nfind . -name '*.log' | while IFS= read -r file; do\n  wc -l \"$file\"\ndone\n",
  },
  shellcheck: [2162],
  optIn: true,
  *find(script, facts) {
    for (const command of ["read", "builtin", "command"].flatMap((name) => script.commandsNamed(name))) {
      const invocation = invocationOf(command);
      if (invocation.name !== "read") continue;
      const [callee] = functionsOf(facts).calledBy(command);
      if (callee) {
        const leftBecause = { text: "read is a function here", at: callee.facts.placeOf(callee.node) };
        yield { at: command, message: "add -r to read", leftBecause };
        continue;
      }
      const input = hasOption(invocation, "u") ? undefined : standardInputOf(command);
      if (invocation.word && !hasOption(invocation, "r")) {
        const unsafeBecause = meantEscapes(command, input, facts);
        yield {
          at: command,
          message: "add -r to read",
          edits: [insert(invocation.word.end, " -r")],
          unsafeBecause,
        };
      }
      yield* keepBlanks(command, input, facts);
    }
  },
};

function* keepBlanks(command: Command, input: StandardInput | undefined, facts: Facts): Iterable<Finding> {
  const invocation = invocationOf(command);
  const [variable, second] = invocation.operands;
  const name = literalOf(variable);
  if (!variable || name === undefined || second || hasOption(invocation, "anNpe")) return;
  const clause = enclosing(command, "While")?.clause;
  if (!clause || command.pos < clause.pos || command.end > clause.end) return;
  const setsIfs = command.prefix.some((item) => item.type === "Assignment" && item.name === "IFS");
  if (setsIfs || variablesOf(facts).usesOf(name).length === 0 || ifsChangeAt(command, facts)) return;

  const unsafeBecause = printsOneNameALine(input?.producers ?? [])
    ? undefined
    : {
        text: `${name} would keep its leading and trailing blanks, and trimming them may be meant`,
        at: variable,
      };
  yield {
    at: variable,
    message: "read whole lines with IFS=",
    edits: [insert(command.pos, "IFS= ")],
    unsafeBecause,
  };
}
