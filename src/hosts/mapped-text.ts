import { lastUpTo } from "../syntax/lines.ts";
import type { Span } from "../syntax/nodes.ts";
import type { Edit } from "../fixes/edit.ts";

/** A span of the host, and the part of the text that it gives. */
interface Piece extends Span {
  readonly offset: number;
  readonly length: number;
}

/** Text taken out of a host piece by piece, which remembers where each piece is written. */
export class MappedText {
  readonly host: string;
  readonly #pieces: Piece[] = [];
  readonly #origin: number;
  #text = "";

  /** `origin` is where the text stands while it is empty. */
  constructor(host: string, origin: number) {
    this.host = host;
    this.#origin = origin;
  }

  get text(): string {
    return this.#text;
  }

  /** All of the host that the text comes from. */
  get span(): Span {
    return { pos: this.startOf(0), end: this.endOf(this.#text.length) };
  }

  /** Appends a span of the host, or `text` where the span is an escape for it. */
  add(pos: number, end: number, text = this.host.slice(pos, end)): this {
    if (text !== "") this.#pieces.push({ pos, end, offset: this.#text.length, length: text.length });
    this.#text += text;
    return this;
  }

  /** Where the character at `offset` starts in the host. */
  startOf(offset: number): number {
    const piece = this.#pieceAt(offset);
    if (!piece) return this.#origin;
    if (offset >= piece.offset + piece.length) return piece.end;
    return isVerbatim(piece) ? piece.pos + offset - piece.offset : piece.pos;
  }

  /** Where the character before `offset` ends in the host. */
  endOf(offset: number): number {
    const piece = this.#pieceAt(offset - 1);
    if (!piece) return this.startOf(0);
    return isVerbatim(piece) ? piece.pos + offset - piece.offset : piece.end;
  }

  /** The edit at the host's offsets. Next to a line break of the host's own, an insertion stays with its word. */
  inHost({ start, end, text }: Edit): Edit {
    if (start < end) return { start: this.startOf(start), end: this.endOf(end), text };
    const followsWord = /[^\s;&|(<>]/.test(this.#text[start - 1] ?? "");
    const at = followsWord ? this.endOf(start) : this.startOf(start);
    return { start: at, end: at, text };
  }

  /** The text from `offset` on. */
  from(offset: number): MappedText {
    const rest = new MappedText(this.host, this.startOf(offset));
    for (const piece of this.#pieces) {
      const [from, to] = [Math.max(offset, piece.offset), piece.offset + piece.length];
      if (from < to) rest.add(this.startOf(from), piece.end, this.#text.slice(from, to));
    }
    return rest;
  }

  #pieceAt(offset: number): Piece | undefined {
    return lastUpTo(this.#pieces, offset, (piece) => piece.offset);
  }
}

function isVerbatim({ pos, end, length }: Piece): boolean {
  return end - pos === length;
}

/** What a span of the text becomes under sorted, disjoint edits that lie within it. */
export function edited(
  text: string,
  edits: readonly Edit[],
  { pos, end }: Span = { pos: 0, end: text.length },
): string {
  let result = "";
  let reached = pos;
  for (const edit of edits) {
    result += text.slice(reached, edit.start) + edit.text;
    reached = edit.end;
  }
  return result + text.slice(reached, end);
}

/** The edit without the text at either end that it writes back as it was. */
export function narrowed({ start, end, text }: Edit, original: string): Edit {
  const [before, after] = [Array.from(original.slice(start, end)), Array.from(text)];
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return {
    start: start + before.slice(0, head).join("").length,
    end: end - before.slice(before.length - tail).join("").length,
    text: after.slice(head, after.length - tail).join(""),
  };
}

/** Makes one edit of those that touch. The order of insertions at one offset is kept. */
export function joined(edits: readonly Edit[]): Edit[] {
  const result: Edit[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = result.at(-1);
    if (last?.end === edit.start)
      result[result.length - 1] = { ...last, end: edit.end, text: last.text + edit.text };
    else result.push(edit);
  }
  return result;
}
