import type { Reason } from "../analysis/reason.ts";
import type { PipedReader } from "../analysis/streams/index.ts";
import { lastUpTo } from "../syntax/lines.ts";
import { Script } from "../syntax/script.ts";
import type { Edit } from "./edit.ts";
import { commentsBetween, indentAt, reindent } from "./layout.ts";

/** Takes the producer from before the reader. `ahead` are lines to put in its place. */
export function removeProducer(piped: PipedReader, ahead: readonly string[], script: Script): Edit[] {
  const { producer, stage, reader } = piped;
  const indent = indentAt(producer.pos, script);
  const lines = [...ahead, ...commentsBetween(producer.end, stage.pos, script)];
  // A loop that was indented as the pipeline's continuation moves out to where the pipeline began.
  const deeper = indentAt(reader.end, script);
  const isDeeper = deeper !== indent && deeper.startsWith(indent) && deeper === indentAt(stage.pos, script);
  return [
    { start: producer.pos, end: stage.pos, text: lines.map((line) => `${line}\n${indent}`).join("") },
    ...(isDeeper ? reindent({ pos: stage.pos, end: reader.end }, deeper, indent, script) : []),
  ];
}

/** Why the producer's text cannot be taken from where it stands. */
export function pinsProducer(
  { pipeline, producer, stage, reader }: PipedReader,
  script: Script,
): Reason | undefined {
  if (pipeline.prefixes.length > 0 && commentsBetween(producer.end, stage.pos, script).length > 0)
    return { text: "the comment after the pipe would have no place to go" };

  // A here-document's text would be parted from its command, or run into by the moved lines.
  const documents = script.nodes("HereDoc");
  const [early, late] = [stage.pos, reader.end].map((offset) =>
    lastUpTo(documents, offset, ({ pos }) => pos),
  );
  const spansLines = script.lines.endOfLine(producer.pos) < stage.pos;
  const text = "the producer cannot move past a here-document";
  if (early && (early.pos >= producer.pos || (spansLines && early.body.pos > producer.pos)))
    return { text, at: early };
  return spansLines && late && late.body.pos > reader.end ? { text, at: late } : undefined;
}
