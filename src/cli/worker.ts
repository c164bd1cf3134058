import { on } from "node:events";
import { setImmediate } from "node:timers/promises";
import { parentPort } from "node:worker_threads";
import { examine } from "./examine.ts";
import { reportOn, type FileReport, type ReportOptions } from "./file-report.ts";
import type { Task } from "./tasks.ts";

export interface Batch {
  readonly tasks: readonly Task[];
  readonly options: ReportOptions;
}

// A worker thread writes no file, so a batch whose worker dies can simply be run again.
if (!parentPort) throw new Error("worker.js runs only as a worker thread");
for await (const [{ tasks, options }] of on(parentPort, "message") as AsyncIterable<[Batch]>) {
  const reports: FileReport[] = [];
  for (const task of tasks) reports.push(await reportOn(await examine(task), options));
  // An error that a transform left pending belongs to this batch, not to the next.
  await setImmediate();
  parentPort.postMessage(reports);
}
