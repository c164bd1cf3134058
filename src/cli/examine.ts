import type { Place, Proposal, RewriteOptions } from "../engine/result.ts";
import { rewrite } from "../engine/rewrite.ts";
import type { LineRange } from "../files/changed-lines.ts";
import { commentWarnings, type Warning } from "../files/comment-warnings.ts";
import { decodeScript, type DecodedText } from "../files/encoding.ts";
import { causeOf, readProblem, type Problem } from "../files/problem.ts";
import { readRegularFile, readSourcedFile } from "../files/read.ts";
import { settledReading } from "../files/readings.ts";
import { Repositories } from "../files/search/index.ts";
import { regionFinder, type Rewritten } from "../report/rewritten.ts";
import { ShellSyntaxError } from "../syntax/error.ts";
import { lastUpTo } from "../syntax/lines.ts";
import type { Task } from "./tasks.ts";
import { transformsNamed } from "./transform-names.ts";

export interface Examined extends Rewritten {
  readonly task: Task;
  readonly warnings: readonly Warning[];
}

export type Hooks = Pick<RewriteOptions, "accept" | "readFile">;

/** Reads a script and works out its fixes. Writes nothing and never throws. */
export async function examine(task: Task, hooks: Hooks = {}): Promise<Examined | Problem> {
  const { path, bytes } = task;
  let source: DecodedText;
  try {
    source = decodeScript(bytes ? Buffer.from(bytes) : readRegularFile(path));
  } catch (error) {
    return readProblem(path, error);
  }
  return examineSource(task, source, hooks);
}

/** Works out the fixes of a script that has been read. Never throws. */
export async function examineSource(
  task: Task,
  source: DecodedText,
  hooks: Hooks,
): Promise<Examined | Problem> {
  const { path } = task;
  try {
    return await rewriteSource(task, source, hooks);
  } catch (error) {
    if (!(error instanceof ShellSyntaxError))
      return { path, message: `a bug in shellmend: ${causeOf(error)}` };
    const { message, line, column, sourceLine } = error;
    return { path, message, line, column, sourceLine };
  }
}

async function rewriteSource(task: Task, source: DecodedText, hooks: Hooks): Promise<Examined> {
  const transforms = await transformsNamed(task.transforms);
  const options: RewriteOptions = {
    transforms,
    filename: task.name,
    readFile: hooks.readFile ?? readSourcedFile,
    repository: task.root && repositoriesFor(hooks.readFile).at(task.root),
    // Last, because V8 is slow to add to an object that starts with a spread.
    ...task.options,
  };
  // Review may accept any fix, so the readings must then agree on the unsafe ones too.
  const unsafe = options.unsafe === true || hooks.accept !== undefined;
  const text = await settledReading(
    source,
    async (reading) => (await rewrite(reading, { ...options, unsafe })).output,
  );

  const inScope = task.lines && touchesLines(task.lines, text);
  const byVerdict = (fix: Proposal): boolean => fix.verdict === "safe" || task.options.unsafe === true;
  const result = await rewrite(text, {
    accept: inScope ? (fix) => inScope(fix) && (hooks.accept ?? byVerdict)(fix) : hooks.accept,
    ...options,
  });
  const warnings = commentWarnings(
    text,
    transforms.map(({ name }) => name),
  );
  return {
    task,
    path: task.path,
    text,
    encoding: source.encoding,
    warnings,
    result: inScope ? { ...result, findings: result.findings.filter(inScope) } : result,
  };
}

const repositories = new Map<Hooks["readFile"], Repositories>();

/** Nothing is written until every script is examined, but by --verify, whose `readFile` gives the originals. */
function repositoriesFor(readFile: Hooks["readFile"]): Repositories {
  const known = repositories.get(readFile) ?? new Repositories(readFile);
  repositories.set(readFile, known);
  return known;
}

/** A fix touches the lines that it edits. A long loop is not touched by a change somewhere in its body. */
function touchesLines(lines: readonly LineRange[], text: string): (place: Place) => boolean {
  const regionOf = regionFinder(text);
  return (place) =>
    (place.edits.length > 0 ? place.edits.map(regionOf) : [place]).some(({ line, endLine, endColumn }) => {
      const last = endColumn === 1 ? Math.max(line, endLine - 1) : endLine;
      const nearest = lastUpTo(lines, last, ([first]) => first);
      return nearest !== undefined && nearest[1] >= line;
    });
}
