import { availableParallelism } from "node:os";
import type { Tinypool } from "tinypool";
import { causeOf } from "../files/problem.ts";
import { examine } from "./examine.ts";
import { problemReport, reportOn, type FileReport, type ReportOptions } from "./file-report.ts";
import type { Task } from "./tasks.ts";
import type { Batch } from "./worker.ts";

/** A thread must load and warm up code of its own, which less work than this does not repay. */
const bytesPerThread = 1_500_000;
/** Each thread has a heap of its own, so memory grows with their number. */
const mostThreadsUnasked = 4;
const batchBytes = 128 * 1024;
/** How far a thread may run ahead of the output. It bounds the reports that wait in memory. */
const batchesAhead = 16;

/** The report on each task, in the order of the tasks. */
export async function* reportsOn(
  tasks: readonly Task[],
  options: ReportOptions,
  jobs: number | undefined,
): AsyncGenerator<FileReport> {
  const bytes = tasks.reduce((sum, { size }) => sum + size, 0);
  const paying = Math.min(Math.floor(bytes / bytesPerThread), availableParallelism(), mostThreadsUnasked);
  const threads = Math.min(jobs ?? paying, tasks.length);
  if (threads > 1)
    yield* onThreads(batchesOf(tasks, Math.min(batchBytes, bytes / threads)), options, threads);
  else for (const task of tasks) yield await reportOn(await examine(task), options);
}

async function* onThreads(
  batches: Iterable<Task[]>,
  options: ReportOptions,
  threads: number,
): AsyncGenerator<FileReport> {
  const { Tinypool } = await import("tinypool");
  const filename = new URL("worker.js", import.meta.url).href;
  const pool = new Tinypool({ filename, minThreads: threads, maxThreads: threads });
  const running: Promise<FileReport[]>[] = [];
  const finished = new AbortController();
  try {
    for (const tasks of batches) {
      running.push(runBatch(pool, { tasks, options }, finished.signal));
      if (running.length > threads * batchesAhead) yield* (await running.shift()) ?? [];
    }
    while (running.length > 0) yield* (await running.shift()) ?? [];
  } finally {
    finished.abort();
    await pool.destroy();
  }
}

async function runBatch(pool: Tinypool, batch: Batch, finished: AbortSignal): Promise<FileReport[]> {
  try {
    return (await pool.run(batch)) as FileReport[];
  } catch (error) {
    const [first, second] = batch.tasks;
    if (!first || finished.aborted) return [];
    if (!second) {
      return [
        problemReport({ path: first.path, message: `left as it was: its worker died: ${causeOf(error)}` }),
      ];
    }
    // One file at a time, so that only the file that kills a worker goes without its result.
    const singly = batch.tasks.map((task) => runBatch(pool, { ...batch, tasks: [task] }, finished));
    return (await Promise.all(singly)).flat();
  }
}

function* batchesOf(tasks: readonly Task[], bytes: number): Generator<Task[]> {
  let batch: Task[] = [];
  let size = 0;
  for (const task of tasks) {
    batch.push(task);
    size += task.size;
    if (size < bytes) continue;
    yield batch;
    batch = [];
    size = 0;
  }
  if (batch.length > 0) yield batch;
}
