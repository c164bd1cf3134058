import { countUpTo } from "./lines.ts";

/** A source without its BOM and with LF line ends, which is all that the parser reads, and the way back. */
export class PlainText {
  readonly text: string;
  readonly #source: string;
  readonly #markLength: number;
  /** Offsets in `text` of the newlines that had a carriage return. */
  readonly #returns: number[] = [];

  constructor(source: string) {
    this.#source = source;
    this.#markLength = source.startsWith("\uFEFF") ? 1 : 0;
    for (let at = source.indexOf("\r\n"); at !== -1; at = source.indexOf("\r\n", at + 2)) {
      this.#returns.push(at - this.#markLength - this.#returns.length);
    }
    const unmarked = source.slice(this.#markLength);
    this.text = this.#returns.length > 0 ? unmarked.replaceAll("\r\n", "\n") : unmarked;
  }

  /** The end of a line maps to before its carriage return. */
  sourceOffset(offset: number): number {
    return offset + this.#markLength + countUpTo(this.#returns, offset - 1, (at) => at);
  }

  /** Gives new text the line end of the line that it is written into. */
  withLineEnds(inserted: string, offset: number): string {
    if (this.#returns.length === 0 || !inserted.includes("\n")) return inserted;
    const next = this.text.indexOf("\n", offset);
    const newline = next === -1 ? this.text.lastIndexOf("\n") : next;
    return this.#source[this.sourceOffset(newline)] === "\r" ? inserted.replaceAll("\n", "\r\n") : inserted;
  }
}
