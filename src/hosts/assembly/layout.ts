import { countUpTo } from "../../syntax/lines.ts";
import type { Span } from "../../syntax/nodes.ts";
import { type Fragment, type Pasted, type Supplied, isFragment, isPasted } from "../host.ts";

/** A span of the assembled text, and where it comes from. */
export type Segment = Span & ({ readonly is: "supplied"; readonly at: number | undefined } | Taken);

export interface Taken {
  readonly is: "code" | "pasted" | "respelled";
  readonly fragment: Fragment;
  /** The part of the fragment's code that it is, or stands for. */
  readonly part: Span;
  /** An alias has put the fragment into this script before. */
  readonly isRepeat: boolean;
}

/** Fragments and supplied code, one after another, with stand-ins for their masks. */
export class Layout {
  readonly segments: Segment[] = [];
  #text = "";

  /** `spell` is asked once for each pasted text, in order. */
  constructor(pieces: readonly (Fragment | Supplied)[], spell: (mask: Pasted) => string) {
    const seen = new Set<Fragment>();
    for (const piece of pieces) {
      if (isFragment(piece)) {
        this.#addFragment(piece, seen.has(piece), spell);
        seen.add(piece);
      } else this.#add(piece.supplied, { is: "supplied", at: piece.at });
      this.#add("\n", { is: "supplied", at: undefined });
    }
  }

  get text(): string {
    return this.#text;
  }

  /** The segment of the character at `offset`. */
  segmentAt(offset: number): Segment | undefined {
    return this.segments[this.indexAt(offset)];
  }

  indexAt(offset: number): number {
    return countUpTo(this.segments, offset, ({ pos }) => pos) - 1;
  }

  /** Where the character at `offset` is written in the host, or what the supplied code there stands for. */
  startInHost(offset: number): number | undefined {
    const segment = this.segmentAt(offset);
    if (!segment || segment.is === "supplied") return segment?.at;
    const { fragment, part, pos, is } = segment;
    return fragment.code.startOf(is === "code" ? part.pos + offset - pos : part.pos);
  }

  /** Where the last character before `offset` that the host has ends. */
  endInHost(offset: number): number | undefined {
    let index = this.indexAt(offset - 1);
    while (this.segments[index]?.is === "supplied") index--;
    const segment = this.segments[index];
    if (!segment || segment.is === "supplied") return undefined;
    const { fragment, part, pos, is } = segment;
    return fragment.code.endOf(is === "code" ? Math.min(part.end, part.pos + offset - pos) : part.end);
  }

  /** A segment of code, if only an empty one, stands on either side of each mask. */
  #addFragment(fragment: Fragment, isRepeat: boolean, spell: (mask: Pasted) => string): void {
    const { text } = fragment.code;
    let reached = 0;
    const addCode = (end: number): void =>
      this.#add(text.slice(reached, end), { is: "code", fragment, part: { pos: reached, end }, isRepeat });
    for (const mask of fragment.masks) {
      addCode(mask.pos);
      if (isPasted(mask)) this.#add(spell(mask), { is: "pasted", fragment, part: mask, isRepeat });
      else this.#add(mask.spelling, { is: "respelled", fragment, part: mask, isRepeat });
      reached = mask.end;
    }
    addCode(text.length);
  }

  #add(text: string, origin: { readonly is: "supplied"; readonly at: number | undefined } | Taken): void {
    this.segments.push({ pos: this.#text.length, end: this.#text.length + text.length, ...origin });
    this.#text += text;
  }
}
