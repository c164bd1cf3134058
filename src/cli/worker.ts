import { examine } from "./examine.ts";
import { reportOn, type FileReport, type ReportOptions } from "./file-report.ts";
import type { Task } from "./tasks.ts";

export interface Batch {
  readonly tasks: readonly Task[];
  readonly options: ReportOptions;
}

/** What a worker thread runs. It writes no file, so a batch whose worker dies can simply be run again. */
export default async function reportOnBatch({ tasks, options }: Batch): Promise<FileReport[]> {
  const reports: FileReport[] = [];
  for (const task of tasks) reports.push(await reportOn(await examine(task), options));
  return reports;
}
