import type { Change, Outcome } from "../../engine/result.ts";
import type { Edit } from "../../fixes/edit.ts";
import { hostKindOf } from "../../hosts/names.ts";
import { lastUpTo } from "../../syntax/lines.ts";
import type { Span } from "../../syntax/nodes.ts";
import { parseScript } from "../../syntax/parse.ts";
import type { Version } from "./subject.ts";
import { type Ran, TracedScript } from "./traced-script.ts";
import type { Observation } from "./trials.ts";

export interface Coverage {
  readonly fix: Outcome;
  readonly ran: Ran;
  /** Some of its places ran, though not all. */
  readonly partly?: boolean;
  /** Why it is unknown. */
  readonly why?: string;
}

/** Whether the tests ran each applied fix of a file. A fix in several places ran only if all of them did. */
export function coverageOf(version: Version, observation: Observation | undefined): Coverage[] {
  const { path, result } = version[0];
  const fixes = result.findings.filter(({ applied }) => applied);
  const allUnknown = (why: string): Coverage[] => fixes.map((fix) => ({ fix, ran: "unknown", why }));
  if (!observation) return allUnknown("the tests fail when bash traces them");
  if (hostKindOf(path, result.output))
    return allUnknown("shell inside another kind of file cannot be traced");
  if (/^\uFEFF|\r\n/.test(result.output))
    return allUnknown("a script with CRLF or a byte order mark is not traced");

  const { trace, read } = observation;
  const lost = trace.incomplete ? "a part of the trace was lost" : undefined;
  const seen = version.map((name) => trace.of(name.path)).find((file) => file !== undefined);
  if (!seen) {
    if (result.dialect === "sh") return allUnknown("only bash can be traced, and this is an sh script");
    if (read.has(path)) return allUnknown("the script was read, but no traced bash ran a command of it");
    return lost ? allUnknown(lost) : fixes.map((fix) => ({ fix, ran: "no" }));
  }

  const gap = lost ?? (seen.partial ? "the trace of this script has gaps, as after set +x" : undefined);
  const script = new TracedScript(parseScript(result.output), seen);
  const spanOf = spansInOutput(result.changes);
  return fixes.map((fix) => {
    const answers = new Set(fix.edits.map((edit) => script.ran(spanOf(edit))));
    if (answers.has("no"))
      return gap ? { fix, ran: "unknown", why: gap } : { fix, ran: "no", partly: answers.has("yes") };
    if (!answers.has("unknown")) return { fix, ran: "yes" };
    return { fix, ran: "unknown", why: "the trace does not single out this command" };
  });
}

/** Where the text of an edit stands once all the changes are made. */
function spansInOutput(changes: readonly Change[]): (edit: Edit) => Span {
  let growth = 0;
  const placed = changes.map(({ start, end, text }) => {
    const pos = start + growth;
    growth += text.length - (end - start);
    return { start, end, written: { pos, end: pos + text.length } };
  });
  const spanAt = (offset: number): Span => {
    const change = lastUpTo(placed, offset, ({ start }) => start);
    if (change && offset <= change.end) return change.written;
    const moved = change ? change.written.end + offset - change.end : offset;
    return { pos: moved, end: moved };
  };
  return ({ start, end }) => ({ pos: spanAt(start).pos, end: spanAt(end).end });
}
