import { callsFunction } from "../../analysis/calls/index.ts";
import { hasOption, invocationOf } from "../../analysis/commands/index.ts";
import { type Effects, effectsOf, laterUseOf } from "../../analysis/effects/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import type { Reason } from "../../analysis/reason.ts";
import { errorTrapOf, fateOfStatus, mayRunInCondition, optionsOf } from "../../analysis/state/index.ts";
import { type PipedReader, cannotFail, endlessPartOf } from "../../analysis/streams/index.ts";
import type { CompoundList, Node } from "../../syntax/nodes.ts";
import { commandName } from "../../syntax/words.ts";
import { cite } from "./doubts.ts";

/** The `pipefail` under which something would notice the producer's failure. */
export function carriesFailure({ pipeline, producers }: PipedReader, facts: Facts): Reason | undefined {
  const pipefail = optionsOf(facts).mayBeOn("pipefail", pipeline);
  if (!pipefail || producers.every((stage) => cannotFail(stage, facts))) return undefined;
  const isNoticed =
    optionsOf(facts).mayBeOn("errexit", pipeline) ??
    facts.once(errorTrapOf) ??
    fateOfStatus(pipeline, facts) !== "dropped";
  return isNoticed ? pipefail : undefined;
}

/** How a process substitution differs from a pipeline's stage. */
export function disturbsProducer(piped: PipedReader, effects: Effects, facts: Facts): Reason | undefined {
  const { pipeline, producers } = piped;
  const job = laterUseOf("!", pipeline, facts)?.use;
  if (job) return { text: "$! would become the producer's process", at: job.facts.placeOf(job.node) };

  const outlasted = outlastedByProducer(piped, effects, facts);
  if (outlasted) return outlasted;

  // `set -e; f | read x || …` runs all of f, but `read x < <(f) || …` stops f at its first failure.
  const errexit = optionsOf(facts).mayBeOn("errexit", pipeline);
  const runsSeveral = producers.some((stage) => stage.type !== "Command" || callsFunction(stage, facts));
  if (errexit && runsSeveral && mayRunInCondition(pipeline, facts))
    return { ...errexit, text: "set -e is suspended for the producer here, and would not be" };
  return undefined;
}

/** The shell waits for every stage of a pipeline. The code after a reader that stops early would no longer. */
export function outlastedByProducer(
  { producers, reader, subject }: PipedReader,
  effects: Effects,
  facts: Facts,
): Reason | undefined {
  const stops =
    reader.type === "While"
      ? (effects.breaks ?? effects.first.get("leaves") ?? extraCondition(reader.clause))
      : reader.type !== "Command" || commandName(reader) === "read" || hasOption(invocationOf(reader), "n");
  if (!stops) return undefined;
  const at = endlessPartOf(producers, facts);
  if (at)
    return {
      text: `the producer ends only by SIGPIPE once ${subject} has, and nothing would wait for that`,
      at,
    };
  const writes = producers.map((stage) => effectsOf(stage, facts).first.get("writes")).find(Boolean);
  return (
    writes && cite(writes, (code) => `${subject} may end before ${code} has, and nothing would wait for it`)
  );
}

/** `while read x && [ "$x" != end ]` may stop before the input does. */
function extraCondition({ commands }: CompoundList): Node | undefined {
  const last = commands.at(-1)?.command;
  const isPlain = last?.type === "Command" || (last?.type === "AndOr" && !last.operators.includes("&&"));
  return commands.length === 1 && isPlain ? undefined : last;
}
