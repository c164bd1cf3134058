import { Worker } from "node:worker_threads";
import type { FileReport } from "./file-report.ts";
import type { Batch } from "./worker.ts";

interface Job {
  readonly batch: Batch;
  /** Counts up in the order in which the batches were given. */
  readonly number: number;
  readonly resolve: (reports: FileReport[]) => void;
  readonly reject: (cause: unknown) => void;
}

/** This is Node 20's default. Later releases take up to 140 MB more for each thread, and are no faster for it. */
const LIMITS = { maxYoungGenerationSizeMb: 48 };

/**
 * Worker threads that take batches from one queue. A thread that dies fails only its own batch, and is
 * replaced. (tinypool does not notice a thread that calls process.exit, and the run would end in silence.)
 */
export class Threads {
  readonly #size: number;
  readonly #queue: Job[] = [];
  /** Every live thread, with the job that it is doing. */
  readonly #workers = new Map<Worker, Job>();
  readonly #idle: Worker[] = [];
  #given = 0;

  constructor(size: number) {
    this.#size = size;
  }

  run(batch: Batch): Promise<FileReport[]> {
    return new Promise((resolve, reject) => {
      this.#queue.push({ batch, number: this.#given++, resolve, reject });
      // The batches that are given together are all in the queue by then, and can be shared out.
      queueMicrotask(() => this.#dispatch());
    });
  }

  /** Batches that are not done by now never settle. */
  async close(): Promise<void> {
    const workers = [...this.#workers.keys(), ...this.#idle];
    this.#queue.length = this.#idle.length = 0;
    this.#workers.clear();
    await Promise.all(workers.map((worker) => worker.terminate()));
  }

  #dispatch(): void {
    while (this.#queue.length > 0 && this.#workers.size < this.#size)
      this.#give(this.#idle.pop() ?? this.#start());
  }

  /** Neighbouring scripts share their libraries and their repository's index, so a thread keeps to one stretch. */
  #give(worker: Worker, last?: Job): void {
    const next = last ? this.#queue.findIndex(({ number }) => number === last.number + 1) : -1;
    const [job] = this.#queue.splice(next === -1 ? this.#freeStretch() : next, 1);
    if (job) {
      this.#workers.set(worker, job);
      worker.postMessage(job.batch);
    } else this.#idle.push(worker);
  }

  /** The first batch that no thread is on its way to, or else the middle of the longest stretch. */
  #freeStretch(): number {
    const running = new Set([...this.#workers.values()].map(({ number }) => number));
    let longest = { start: 0, length: 0 };
    let start = 0;
    for (const [index, { number }] of this.#queue.entries()) {
      if (this.#queue[index - 1]?.number !== number - 1) {
        if (!running.has(number - 1)) return index;
        start = index;
      }
      if (index - start >= longest.length) longest = { start, length: index - start + 1 };
    }
    return longest.start + (longest.length >> 1);
  }

  #start(): Worker {
    const worker = new Worker(new URL("worker.js", import.meta.url), { resourceLimits: LIMITS });
    const died = (cause: unknown): void => {
      this.#workers.get(worker)?.reject(cause);
      this.#workers.delete(worker);
      if (this.#idle.includes(worker)) this.#idle.splice(this.#idle.indexOf(worker), 1);
      this.#dispatch();
    };
    return worker
      .on("message", (reports: FileReport[]) => {
        const job = this.#workers.get(worker);
        if (!job) return;
        job.resolve(reports);
        this.#workers.delete(worker);
        this.#give(worker, job);
      })
      .on("error", died)
      .on("exit", (status) => died(new Error(`it exited with status ${status}`)));
  }
}
