import { Worker } from "node:worker_threads";
import type { FileReport } from "./file-report.ts";
import type { Batch } from "./worker.ts";

interface Job {
  readonly batch: Batch;
  readonly resolve: (reports: FileReport[]) => void;
  readonly reject: (cause: unknown) => void;
}

/**
 * Worker threads that take batches from one queue. A thread that dies fails only its own batch, and is
 * replaced. (tinypool does not notice a thread that calls process.exit, and the run would end in silence.)
 */
export class Threads {
  readonly #size: number;
  readonly #queue: Job[] = [];
  /** Every live thread, with the job that it is doing. */
  readonly #workers = new Map<Worker, Job | undefined>();

  constructor(size: number) {
    this.#size = size;
  }

  run(batch: Batch): Promise<FileReport[]> {
    return new Promise((resolve, reject) => {
      this.#queue.push({ batch, resolve, reject });
      this.#dispatch();
    });
  }

  /** Batches that are not done by now never settle. */
  async close(): Promise<void> {
    const workers = [...this.#workers.keys()];
    this.#queue.length = 0;
    this.#workers.clear();
    await Promise.all(workers.map((worker) => worker.terminate()));
  }

  #dispatch(): void {
    const [job] = this.#queue;
    const idle = [...this.#workers].find(([, current]) => !current)?.[0];
    if (!job || (!idle && this.#workers.size >= this.#size)) return;
    const worker = idle ?? this.#start();
    this.#workers.set(worker, this.#queue.shift());
    worker.postMessage(job.batch);
  }

  #start(): Worker {
    const worker = new Worker(new URL("worker.js", import.meta.url));
    const died = (cause: unknown): void => {
      this.#workers.get(worker)?.reject(cause);
      this.#workers.delete(worker);
      this.#dispatch();
    };
    return worker
      .on("message", (reports: FileReport[]) => {
        const job = this.#workers.get(worker);
        if (!job) return;
        job.resolve(reports);
        this.#workers.set(worker, undefined);
        this.#dispatch();
      })
      .on("error", died)
      .on("exit", (status) => died(new Error(`it exited with status ${status}`)));
  }
}
