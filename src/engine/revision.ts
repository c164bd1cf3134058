import type { Edit } from "../fixes/edit.ts";
import { countUpTo, lastUpTo } from "../syntax/lines.ts";
import { applyEdits } from "./edits.ts";
import type { Change } from "./result.ts";

/** A change to the original, with where its text now stands. */
interface Placed extends Change {
  readonly now: number;
}

/** The text after some passes, and how its offsets map back to the original. */
export class Revision {
  readonly text: string;
  /** Sorted changes that turn the original into `text`. */
  readonly changes: readonly Placed[];

  constructor(text: string, changes: readonly Change[] = []) {
    this.text = text;
    let growth = 0;
    this.changes = changes.map(({ start, end, text: written, transforms }) => {
      const now = start + growth;
      growth += written.length - (end - start);
      return { start, end, text: written, transforms, now };
    });
  }

  /** An offset inside written text maps to the start of what that text replaced. */
  originalStart(offset: number): number {
    const change = this.#lastChangeAt(offset);
    if (!change) return offset;
    const past = offset - endOf(change);
    return past < 0 ? change.start : change.end + past;
  }

  /** An offset inside written text maps to the end of what that text replaced. */
  originalEnd(offset: number): number {
    const change = this.#lastChangeAt(offset - 1);
    return change ? change.end + Math.max(0, offset - endOf(change)) : offset;
  }

  /** Tells apart the places that share an original offset because a fix wrote them. */
  depthInWrittenText(offset: number): number {
    const change = this.#lastChangeAt(offset);
    return change && offset < endOf(change) ? offset - change.now : 0;
  }

  /** Restates sorted edits against the original. Each takes in the earlier changes that it touches. */
  restate(edits: readonly Edit[], transform: string): Change[] {
    const restated: Change[] = [];
    for (let first = 0; first < edits.length;) {
      const from = edits[first]?.start ?? 0;
      const earlier = countUpTo(this.changes, from - 1, endOf);
      const absorbed: Placed[] = [];
      let to = from;
      let next = first;
      for (;;) {
        const [edit, change] = [edits[next], this.changes[earlier + absorbed.length]];
        if (edit && edit.start <= to) {
          to = Math.max(to, edit.end);
          next++;
        } else if (change && change.now <= to) {
          to = Math.max(to, endOf(change));
          absorbed.push(change);
        } else break;
      }
      const start = Math.min(from, absorbed[0]?.now ?? from);
      const before = this.changes[earlier - 1];
      const own = edits.slice(first, next);
      const alone = absorbed.length === 0;
      restated.push({
        start: start - growthAfter(before),
        end: to - growthAfter(absorbed.at(-1) ?? before),
        text: alone ? own.map(({ text }) => text).join("") : applyEdits(this.text, own, start, to),
        transforms: alone
          ? [transform]
          : [...new Set([...absorbed.flatMap(({ transforms }) => transforms), transform])],
      });
      first = next;
    }
    return restated;
  }

  /** The revision after sorted edits, whose result is `text`. */
  after(edits: readonly Edit[], transform: string, text: string): Revision {
    const added = this.restate(edits, transform);
    const kept = this.changes.filter(({ start }) => {
      const latest = lastUpTo(added, start, (change) => change.start);
      return !latest || latest.end < start;
    });
    return new Revision(
      text,
      [...kept, ...added].toSorted((a, b) => a.start - b.start),
    );
  }

  #lastChangeAt(offset: number): Placed | undefined {
    return lastUpTo(this.changes, offset, ({ now }) => now);
  }
}

function endOf(change: Placed): number {
  return change.now + change.text.length;
}

function growthAfter(change: Placed | undefined): number {
  return change ? endOf(change) - change.end : 0;
}
