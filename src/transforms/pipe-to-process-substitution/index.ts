import { type Effects, effectsOf, laterUseOf, wakes } from "../../analysis/effects/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { type Reason, excerpt } from "../../analysis/reason.ts";
import { optionsOf, statusReadAfter } from "../../analysis/state/index.ts";
import {
  type PipedReader,
  fileCopiedBy,
  pipedReaderIn,
  writtenWhileRead,
} from "../../analysis/streams/index.ts";
import {
  feedsPipe,
  frameOf,
  inputRedirectionOf,
  isLoop,
  isSubshell,
  statementAfter,
} from "../../syntax/control.ts";
import { type Node, parentOf } from "../../syntax/nodes.ts";
import type { Script } from "../../syntax/script.ts";
import { type Finding, type Transform, defineTransform } from "../transform.ts";
import { bashForm } from "./bash-form.ts";
import { changesFailure, escapesTheLoop, reliesOnSubshell } from "./doubts.ts";
import type { Form } from "./form.ts";
import { unwantedLeak } from "./leaks.ts";
import { type Loss, lossesOf } from "./losses.ts";
import { carriesFailure } from "./producer.ts";
import { shForm } from "./sh-forms.ts";

export const pipeToProcessSubstitution: Transform = defineTransform({
  name: "pipe-to-process-substitution",
  summary: "Feeds a `while read` loop by redirection, so that what it sets survives it.",
  explanation:
    "Each stage of a pipeline runs in a subshell, so a counter, a flag or an array that a piped loop fills is gone " +
    "when the loop ends, and a `return` in it does not leave the function. In bash the producer, which is the part " +
    "before the pipe, moves behind the loop as `< <(producer)`. A lone `| read` or `| mapfile` is treated alike. " +
    "In a library's function, the loop's working variables are made `local`, so that only its results get out. " +
    'sh has no process substitution. There `cat file |` becomes `< file` and `echo "$text" |` becomes a ' +
    "here-document. With any other producer, braces take in the statements that read the result, or else the " +
    "output is collected first and a here-document feeds it to the loop.",
  leavesAlone: [
    "A loop that loses nothing and is not fed by a lone `cat` is rewritten only under `--all`, or when this transform is named with `-t`.",
    "A loop that feeds another command, or that is the last thing in a subshell or a background job, is left.",
    "The fix is unsafe when the body, or a function that it calls, would leave or change the shell, as `exit`, `cd`, `set`, `export` and `eval` do. A change that each round undoes does not count, and neither does a `return` whose opposite follows the loop.",
    "It is unsafe when an error that ended only the loop would end more, such as an unset variable under `set -u` or a division by zero.",
    "It is unsafe when the loop would overwrite a value that is used later, another loop's counter, an exported variable, or a global that another file reads.",
    "It is unsafe when `pipefail` or `PIPESTATUS` passes on the producer's failure. The fix still passes it on, with `wait $!` (bash 4.4) or `lastpipe` (bash 4.2). In bash 5.2, that `wait` fails on rare runs though the producer succeeded.",
    "It is unsafe when `set -e` sees a false test at the end of the body, when `$!` is read later, or when the loop may stop while the producer still runs.",
    "It is unsafe when the result would wake a command that deletes, moves or edits files and has never run.",
    "Process substitution is not written for posix mode, or where bash 3.2 would misread a `case` or a comment inside it. The forms for sh are tried there instead.",
    "In sh it is unsafe when a missing file, empty output or blank lines at the end of the output would count differently.",
  ],
  example: {
    before: `#!/bin/bash
count=0
grep -v '^#' /etc/passwd | while read -r line; do
  count=$((count + 1))
done
echo "$count users"
`,
    after: `#!/bin/bash
count=0
while read -r line; do
  count=$((count + 1))
done < <(grep -v '^#' /etc/passwd)
echo "$count users"
`,
  },
  shellcheck: [2030, 2031],
  find: findPipedReaders,
});

function* findPipedReaders(script: Script, facts: Facts): Iterable<Finding> {
  if (["read", "mapfile", "readarray"].every((name) => script.commandsNamed(name).length === 0)) return;
  for (const pipeline of script.nodes("Pipeline")) {
    const piped = pipedReaderIn(pipeline);
    // Under lastpipe the last stage runs in this shell already.
    const isFree = piped && !feedsPipe(piped.stage) && optionsOf(facts).mayBeOn("lastpipe", pipeline);
    if (piped && !isFree) yield judge(piped, script, facts);
  }
}

function judge(piped: PipedReader, script: Script, facts: Facts): Finding {
  const { pipeline: at, reader, subject, producers } = piped;
  const effects = effectsOf(reader, facts);
  const losses = lossesOf(piped, effects, facts);
  const { symptom, variable } = losses.find((loss) => loss.symptom) ?? losses[0] ?? {};
  const file = fileCopiedBy(producers[0], facts);
  const match = {
    at,
    message: `take ${subject} out of the pipe from ${excerpt(script.textOf(piped.producer))}`,
    kind: symptom ? "bug" : variable ? "risk" : "tidy",
    symptom,
    variable,
    onlyWhenAsked: losses.length === 0 && !(file && producers.length === 1),
  } as const;
  const obstacle = obstacleTo(piped);
  if (obstacle) return { ...match, onlyWhenAsked: losses.length === 0, leftBecause: obstacle };

  const form = formFor(piped, effects, losses, facts);
  if (!("edits" in form)) return { ...match, onlyWhenAsked: losses.length === 0, leftBecause: form };
  const doubt =
    escapesTheLoop(piped, effects, facts) ??
    reliesOnSubshell(piped, facts) ??
    unwantedLeak(
      piped,
      effects,
      form.isConfined ? unseenAfter(piped, effects, facts) : (form.locals ?? []),
      facts,
    ) ??
    form.doubt ??
    changesFailure(piped, facts) ??
    (file && writtenWhileRead(file, piped.stage, facts)) ??
    wakes(losses.find(({ woken }) => woken)?.woken);
  const unsafeBecause =
    doubt && form.needs ? { ...doubt, text: `${doubt.text}; the fix needs ${form.needs}` } : doubt;
  return { ...match, edits: form.edits, unsafeBecause };
}

/** Where bash cannot have a process substitution, the forms for sh serve it too. */
function formFor(piped: PipedReader, effects: Effects, losses: readonly Loss[], facts: Facts): Form | Reason {
  const substituted = facts.dialect === "bash" ? bashForm(piped, effects, facts) : undefined;
  if (substituted && "edits" in substituted) return substituted;
  const carries =
    substituted && (carriesFailure(piped, facts) ?? statusReadAfter(piped.pipeline, "PIPESTATUS", facts));
  const portable = carries ? undefined : shForm(piped, effects, losses, facts);
  if (portable && "edits" in portable) return portable;
  return (
    substituted ??
    portable ?? {
      text: "sh has no process substitution; write the producer's output to a temporary file, and read that",
    }
  );
}

/** The variables that nothing in this file reads afterwards. They die with the braces. */
function unseenAfter({ pipeline }: PipedReader, { sets }: Effects, facts: Facts): string[] {
  return [...sets.keys()].filter((name) => !laterUseOf(name, pipeline, facts));
}

function obstacleTo(piped: PipedReader): Reason | undefined {
  const { pipeline, stage, subject } = piped;
  const consumer = pipeline.commands[pipeline.commands.indexOf(stage) + 1];
  if (consumer)
    return {
      text: `${subject} feeds another command, so it stays in a subshell`,
      remedy: "move the code that needs its variables into braces with it",
      at: consumer,
    };
  const redirection = inputRedirectionOf(stage);
  if (redirection) return { text: `${subject} reads its own redirection, not the pipe`, at: redirection };
  if (endsSubshell(pipeline))
    return { text: `${subject} ends a subshell, so nothing could read what it sets` };
  return undefined;
}

function endsSubshell(pipeline: Node): boolean {
  const frame = frameOf(pipeline);
  if (!isSubshell(frame)) return false;
  for (
    let node = pipeline, above = parentOf(node);
    above && node !== frame;
    node = above, above = parentOf(above)
  ) {
    if (node.type === "Statement" && statementAfter(node)) return false;
    if (isLoop(above) || (above.type === "AndOr" && above.commands.at(-1) !== node)) return false;
    if ("clause" in above && above.clause === node) return false;
  }
  return true;
}
