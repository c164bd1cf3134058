import { Value } from "./value.ts";

/** One unknown. Its value only ever gains traits, so solving ends. */
export class Cell {
  value = Value.NOTHING;
  state: "new" | "queued" | "idle" = "new";
  readers: Set<Cell> | undefined;
  readonly compute: () => Value;
  /** It is just the join of what it reads, so a change can be passed on without computing it again. */
  readonly isJoin: boolean;

  constructor(compute: () => Value, isJoin = false) {
    this.compute = compute;
    this.isJoin = isJoin;
  }
}

/** Deeper than this, cells wait in the queue: a chain of 20,000 copies would overflow the stack. */
const MAX_DEPTH = 40;

/** Finds the least values that satisfy cells which read one another, in cycles too. */
export class Solver {
  #queue: Cell[] = [];
  #current: Cell | undefined;
  #depth = 0;

  get isSolving(): boolean {
    return this.#current !== undefined;
  }

  /** Inside a cell, the value so far. Outside, the final value. */
  read(cell: Cell): Value {
    if (cell.state === "new") {
      if (this.#depth < MAX_DEPTH) this.#evaluate(cell);
      else this.#enqueue(cell);
    }
    if (this.#current) (cell.readers ??= new Set()).add(this.#current);
    else this.#drain();
    return cell.value;
  }

  #drain(): void {
    while (this.#queue.length > 0) {
      const round = this.#queue;
      this.#queue = [];
      for (const cell of round) this.#evaluate(cell);
    }
  }

  #enqueue(cell: Cell): void {
    if (cell.state !== "queued") this.#queue.push(cell);
    cell.state = "queued";
  }

  #evaluate(cell: Cell): void {
    const outer = this.#current;
    cell.state = "idle";
    this.#current = cell;
    this.#depth++;
    try {
      this.#raise(cell, cell.compute());
    } finally {
      this.#depth--;
      this.#current = outer;
    }
  }

  #raise(first: Cell, gained: Value): void {
    if (!first.readers) {
      first.value = first.value.or(gained);
      return;
    }
    const raised = [first];
    for (let cell = raised.pop(); cell; cell = raised.pop()) {
      const value = cell.value.or(gained);
      if (value === cell.value) continue;
      cell.value = value;
      for (const reader of cell.readers ?? []) {
        if (reader.isJoin) raised.push(reader);
        else this.#enqueue(reader);
      }
    }
  }
}
