/** How many of the sorted items have a key of at most `limit`. */
export function countUpTo<Item>(items: readonly Item[], limit: number, key: (item: Item) => number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const item = items[middle];
    if (item !== undefined && key(item) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The last of the sorted items whose key is at most `limit`. */
export function lastUpTo<Item>(
  items: readonly Item[],
  limit: number,
  key: (item: Item) => number,
): Item | undefined {
  const count = countUpTo(items, limit, key);
  return count > 0 ? items[count - 1] : undefined;
}

/** A stable sort for lists that are mostly short or in order already, where V8's own has a high fixed cost. */
export function sortedBy<Item>(items: readonly Item[], compare: (a: Item, b: Item) => number): Item[] {
  if (items.length > 12) return items.toSorted(compare);
  const sorted = items.slice();
  for (let next = 1; next < sorted.length; next++) {
    const item = sorted[next] as Item;
    let at = next;
    for (; at > 0 && compare(sorted[at - 1] as Item, item) > 0; at--) sorted[at] = sorted[at - 1] as Item;
    sorted[at] = item;
  }
  return sorted;
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Turns offsets into lines and columns, both counted from 1. */
export class Lines {
  readonly #text: string;
  #starts: number[] | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  positionOf(offset: number): Position {
    const starts = (this.#starts ??= lineStarts(this.#text));
    const line = countUpTo(starts, offset, (start) => start);
    return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
  }

  startOfLine(offset: number): number {
    return offset - this.positionOf(offset).column + 1;
  }

  /** The offset of the line's newline, or the end of the text. */
  endOfLine(offset: number): number {
    const { line } = this.positionOf(offset);
    return (this.#starts?.[line] ?? this.#text.length + 1) - 1;
  }
}

function lineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
}
