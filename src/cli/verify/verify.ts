import { realpathSync } from "node:fs";
import type { Place } from "../../engine/result.ts";
import { shownPath } from "../../files/paths.ts";
import { UsageError, type Problem } from "../../files/problem.ts";
import { readSourcedFile } from "../../files/read.ts";
import { groupTwins } from "../../files/write.ts";
import { placeOf } from "../../report/messages.ts";
import { count, visible } from "../../report/terminal-text.ts";
import type { Examined } from "../examine.ts";
import { withSignalsDeferred } from "../interruption.ts";
import type { Reporter } from "../reporter.ts";
import { bisect } from "./bisect.ts";
import { Subject, type Version } from "./subject.ts";
import { TestCommand, type TestRun } from "./test-command.ts";

/** Writes those of the chosen fixes that the test command allows, and returns the scripts as they now are. */
export async function writeVerified(
  choose: () => Promise<(Examined | Problem)[]>,
  command: string,
  limitSeconds: number | undefined,
  reporter: Reporter,
): Promise<(Examined | Problem)[]> {
  const tests = new TestCommand(command, limitSeconds);
  reporter.note("verify: running the tests before any change");
  const baseline = async (stop: AbortSignal): Promise<void> => {
    const run = await tests.run(stop);
    if (run.failure) throw failed(run, "already fails before any fix", "nothing was written");
  };
  await withSignalsDeferred(baseline, () => "nothing was written");

  const scripts = await choose();
  const changed = scripts.filter((script) => "result" in script).filter(({ result }) => result.changed);
  if (changed.length === 0) return scripts;
  const readFile = readerOfOriginals(changed);
  const subjects = groupTwins(changed).map((twins) => new Subject(twins, readFile));
  const restore = (): string => {
    for (const subject of subjects) subject.put(subject.original);
    const stuck = subjects.filter(({ onDisk }) => onDisk[0].result.changed);
    for (const problem of stuck.flatMap(({ problems }) => problems)) reporter.problem(problem);
    return `the original scripts were restored${stuck.length > 0 ? `, except the ${stuck.length} named above` : ""}`;
  };
  await withSignalsDeferred(async (stop) => {
    try {
      await new Search(subjects, tests, stop, reporter).run();
    } catch (error) {
      if (stop.aborted) return;
      const state = restore();
      throw error instanceof Unrepeatable
        ? failed(error.run, "now fails on scripts that passed it before", state)
        : error;
    }
  }, restore);

  for (const problem of subjects.flatMap(({ problems }) => problems)) reporter.problem(problem);
  const final = new Map(subjects.flatMap(({ onDisk }) => onDisk).map((script) => [script.path, script]));
  return scripts.map((script) => final.get(script.path) ?? script);
}

class Unrepeatable extends Error {
  readonly run: TestRun;

  constructor(run: TestRun) {
    super(run.failure);
    this.run = run;
  }
}

/** Finds the fixes that break the tests: first the files, then the fixes within each such file. */
class Search {
  readonly #subjects: readonly Subject[];
  readonly #tests: TestCommand;
  readonly #stop: AbortSignal;
  readonly #reporter: Reporter;
  /** The run on what is on disk now. The originals have passed. */
  #latest: TestRun = { failure: undefined, output: "" };
  #culprits = 0;

  constructor(subjects: readonly Subject[], tests: TestCommand, stop: AbortSignal, reporter: Reporter) {
    this.#subjects = subjects;
    this.#tests = tests;
    this.#stop = stop;
    this.#reporter = reporter;
  }

  async run(): Promise<void> {
    const keepIfPassing = (files: readonly Subject[]): Promise<boolean> =>
      this.#keepIfPassing(
        new Map(files.map((file) => [file, file.proposed])),
        `the fixes in ${count(files.length, "file")}`,
      );
    if (!(await keepIfPassing(this.#subjects))) {
      await bisect(this.#subjects, { keepIfPassing, blame: (file) => this.#searchFile(file) });
    }
    // A failed run may have left something behind that fails every run since, and blames the innocent.
    if (!(await this.#keepIfPassing(new Map(), "the fixes that are kept")))
      throw new Unrepeatable(this.#latest);
    const backedOut = this.#culprits > 0 ? `; ${count(this.#culprits, "fix", "fixes")} backed out` : "";
    this.#reporter.note(`verify: the tests pass (${count(this.#tests.runs, "run")}${backedOut})`);
  }

  async #searchFile(file: Subject): Promise<void> {
    const { path } = file.proposed[0];
    let kept = new Set<string>();
    const keepIfPassing = async (fixes: readonly Place[]): Promise<boolean> => {
      const ids = new Set([...kept, ...fixes.map(({ id }) => id)]);
      const version = await file.versionWith((id) => ids.has(id));
      const what = `${count(fixes.length, "fix", "fixes")} in ${visible(path)}`;
      const passed = await this.#keepIfPassing(new Map([[file, version]]), what);
      if (passed) kept = ids;
      return passed;
    };
    const blame = (fix: Place): void => {
      this.#culprits++;
      const what = `${visible(fix.message)} [${fix.transform}]`;
      this.#reporter.warn(`${placeOf(path, fix)}: backed out, since the tests fail with it: ${what}\n`);
    };
    await bisect(await file.fixes(), { keepIfPassing, blame });
  }

  async #keepIfPassing(versions: ReadonlyMap<Subject, Version>, what: string): Promise<boolean> {
    const written = this.#subjects.filter((file) => file.put(versions.get(file) ?? file.kept));
    if (written.length > 0) {
      this.#latest = await this.#tests.run(this.#stop);
      const { failure } = this.#latest;
      this.#reporter.note(
        `verify: run ${this.#tests.runs}, with ${what}: ${failure ? `failed (${failure})` : "passed"}`,
      );
    }
    if (this.#latest.failure) return false;
    for (const [file, version] of versions) file.kept = version;
    return true;
  }
}

/** Reads a sourced file as it was before the run, whichever version of it is on trial. */
function readerOfOriginals(scripts: readonly Examined[]): (path: string) => string | undefined {
  const originals = new Map(scripts.map(({ path, text }) => [path, text]));
  return (path) => {
    const onDisk = readSourcedFile(path);
    return onDisk === undefined ? undefined : (originals.get(shownPath(realpathSync.native(path))) ?? onDisk);
  };
}

function failed({ failure, output }: TestRun, how: string, state: string): UsageError {
  const tail =
    output.trim() === "" ? "" : `. Its output ends:\n${output.trimEnd().split("\n").slice(-20).join("\n")}`;
  return new UsageError(`the --verify command ${how} (${failure}); ${state}${tail}`);
}
