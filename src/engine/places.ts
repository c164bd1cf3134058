import type { Reason } from "../analysis/reason.ts";
import type { Edit } from "../fixes/edit.ts";
import type { PlainText } from "../syntax/line-ends.ts";
import { Lines } from "../syntax/lines.ts";
import type { Span } from "../syntax/nodes.ts";
import type { Script } from "../syntax/script.ts";
import type { Transform } from "../transforms/transform.ts";
import type { Candidate } from "./candidates.ts";
import type { Change, Fault, Outcome, Proposal } from "./result.ts";
import type { Revision } from "./revision.ts";

/**
 * Restates what the passes find in terms of the source as the user has it. Here the script is the whole
 * file. The protected methods are those that differ for a script inside another file.
 */
export class Places {
  readonly #plain: PlainText;
  readonly #lines: Lines;

  constructor(plain: PlainText, lines = new Lines(plain.text)) {
    this.#plain = plain;
    this.#lines = lines;
  }

  /** The candidates as the file around the script allows them. A plain script allows them all. */
  screen(
    candidates: Candidate[],
    _transform: Transform,
    _script: Script,
    _revision: Revision,
  ): Promise<Candidate[]> {
    return Promise.resolve(candidates);
  }

  proposalOf(candidate: Candidate, revision: Revision): Proposal {
    const { applied: _, ...place } = this.outcomeOf(candidate, revision, false);
    return { ...place, current: { text: revision.text, edits: candidate.edits } };
  }

  idOf({ transform, at }: Candidate, revision: Revision): string {
    const depth = revision.depthInWrittenText(at.pos);
    const { pos, end } = this.spanInFile(at, revision);
    return `${transform}:${pos}${depth ? `+${depth}` : ""}-${end}`;
  }

  outcomeOf(candidate: Candidate, revision: Revision, applied: boolean): Outcome {
    const { transform, verdict, kind, symptom, variable, message, reason, suppressed, at, edits } = candidate;
    const { pos: start, end: last } = this.spanInFile(at, revision);
    const end = Math.max(start, last);
    const [from, to] = [this.#lines.positionOf(start), this.#lines.positionOf(end)];
    return {
      id: this.idOf(candidate, revision),
      transform,
      verdict,
      kind,
      symptom,
      variable,
      message,
      reason: reason && this.#explain(reason, revision) + (reason.remedy ? `; ${reason.remedy}` : ""),
      evidence: candidate.evidence,
      suppressed,
      start: this.#plain.sourceOffset(start),
      end: this.#plain.sourceOffset(end),
      line: from.line,
      column: from.column,
      endLine: to.line,
      endColumn: to.column,
      edits: this.editsInFile(revision.restate(edits, transform)).map((edit) => this.#inSource(edit)),
      applied,
    };
  }

  faultAt(offset: number, revision: Revision, transform: string, message: string): Fault {
    const { pos } = this.spanInFile({ pos: offset, end: offset }, revision);
    return { transform, message, ...this.#lines.positionOf(pos) };
  }

  /** Takes changes to the file's plain text. */
  changesOf({ changes }: { readonly changes: readonly Change[] }): Change[] {
    return changes
      .filter(({ start, end, text }) => this.#plain.text.slice(start, end) !== text)
      .map((change) => Object.assign(this.#inSource(change), { transforms: change.transforms }));
  }

  /** Where a span of the revised script stands in the file's plain text. */
  protected spanInFile({ pos, end }: Span, revision: Revision): Span {
    return { pos: revision.originalStart(pos), end: revision.originalEnd(end) };
  }

  /** Takes edits to the original script. */
  protected editsInFile(edits: readonly Edit[]): readonly Edit[] {
    return edits;
  }

  /** The offset in the file that a reason cites for one in the original script, if the file has such a place. */
  protected evidenceInFile(offset: number): number | undefined {
    return offset;
  }

  #inSource({ start, end, text }: Edit): Edit {
    const plain = this.#plain;
    return {
      start: plain.sourceOffset(start),
      end: plain.sourceOffset(end),
      text: plain.withLineEnds(text, start),
    };
  }

  #explain({ text, at }: Reason, revision: Revision): string {
    if (typeof at === "string") return `${text} (${at})`;
    const offset = at && this.evidenceInFile(revision.originalStart(at.pos));
    return offset === undefined ? text : `${text} (line ${this.#lines.positionOf(offset).line})`;
  }
}
