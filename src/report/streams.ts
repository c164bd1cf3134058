import { causeOf, errorCode } from "../files/problem.ts";

/** A run that ends sooner than this shows no progress. */
const quietMilliseconds = 500;
const redrawMilliseconds = 100;

/** stdout and stderr, and the progress line that must give way to both. */
export class Streams {
  /** The reader of stdout has gone, as `head` does, or it cannot take more. */
  closed = false;
  /** Why stdout lost output that somebody wanted. */
  failure: string | undefined;
  #progressShown = false;
  #nextRedraw = performance.now() + quietMilliseconds;

  /** Resolves once the reader has taken it, so a slow reader holds the run back and nothing piles up. */
  async result(output: string | Uint8Array): Promise<void> {
    if (this.closed || output.length === 0) return;
    if (process.stdout.isTTY) this.clearProgress();
    const error = await new Promise((resolve) => process.stdout.write(output, resolve));
    if (!error) return;
    this.closed = true;
    if (errorCode(error) !== "EPIPE") this.failure = causeOf(error);
  }

  message(text: string): void {
    if (text === "") return;
    this.clearProgress();
    process.stderr.write(text);
  }

  progress(text: string): void {
    const now = performance.now();
    if (now < this.#nextRedraw || !process.stderr.isTTY || process.env["TERM"] === "dumb") return;
    this.#nextRedraw = now + redrawMilliseconds;
    this.#progressShown = true;
    process.stderr.write(`\r${text.slice(0, (process.stderr.columns || 80) - 1)}\x1B[K`);
  }

  clearProgress(): void {
    if (this.#progressShown) process.stderr.write("\r\x1B[K");
    this.#progressShown = false;
  }
}
