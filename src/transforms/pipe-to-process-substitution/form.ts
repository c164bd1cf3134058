import type { Reason } from "../../analysis/reason.ts";
import { isInCondition } from "../../analysis/state/index.ts";
import type { PipedReader } from "../../analysis/streams/index.ts";
import { type Edit, insert } from "../../fixes/edit.ts";
import { inputOffsetIn } from "../../fixes/layout.ts";
import { removeProducer } from "../../fixes/move-producer.ts";
import { type Pipeline, parentOf } from "../../syntax/nodes.ts";
import { Script } from "../../syntax/script.ts";

/** One way to write the loop so that what it sets is seen. */
export interface Form {
  readonly edits: readonly Edit[];
  /** Why it may not feed the reader as the pipe did. */
  readonly doubt: Reason | undefined;
  /** What a shell must have to run it, beyond what the script shows. */
  readonly needs?: string | undefined;
  /** The variables that it declares `local`. */
  readonly locals?: readonly string[];
  /** The reader stays in a subshell, which now holds the code that waits for it. */
  readonly isConfined?: boolean;
}

/** Takes the producer from before the reader, and gives the reader `< input`. */
export function redirected(
  piped: PipedReader,
  input: string,
  ahead: readonly string[],
  script: Script,
): Edit[] {
  return [...removeProducer(piped, ahead, script), insert(inputOffsetIn(piped.reader), ` < ${input}`)];
}

/** Whether the pipeline is a statement by itself, so that others can be put before and after it. */
export function standsAlone(pipeline: Pipeline): boolean {
  const statement = parentOf(pipeline);
  return statement?.type === "Statement" && pipeline.prefixes.length === 0 && !isInCondition(pipeline);
}
