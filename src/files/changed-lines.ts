import { spawnSync } from "node:child_process";
import { dirname, resolve } from "node:path";
import { repositoryOf } from "./gitignore.ts";
import { pathWithin, quotePath } from "./paths.ts";
import { causeOf, UsageError } from "./problem.ts";

/** First and last line, counted from 1. */
export type LineRange = readonly [number, number];

interface RepositoryChanges {
  readonly tracked: ReadonlySet<string>;
  /** By the file's name as git's patch spells it. */
  readonly ranges: ReadonlyMap<string, readonly LineRange[]>;
}

/** Gives the lines of a file that differ from a git ref, in order. All of an untracked file does. */
export function linesChangedSince(ref: string): (path: string) => readonly LineRange[] {
  const repositories = new Map<string, RepositoryChanges>();
  return (path) => {
    const top = repositoryOf(dirname(resolve(path)));
    if (top === undefined) throw new UsageError(`--since: ${path} is not in a git repository`);
    const changes = repositories.get(top) ?? readChanges(top, ref);
    repositories.set(top, changes);
    const name = pathWithin(top, path) ?? path;
    if (!changes.tracked.has(name)) return [[1, Infinity]];
    return changes.ranges.get(quotePath(`b/${name}`)) ?? [];
  };
}

// Each overrides a setting of the user's that would change the patch, or run a program to make it.
const patchOptions = [
  "--unified=0",
  "--inter-hunk-context=0",
  "--text",
  "--find-renames",
  "--no-color",
  "--no-ext-diff",
  "--no-textconv",
  "--ignore-submodules",
  "--dst-prefix=b/",
  // Else an added line "++ b/x" looks like a header.
  "--output-indicator-new=>",
];

function readChanges(top: string, ref: string): RepositoryChanges {
  const git = (args: readonly string[], failure?: string): string => {
    const { error, status, stdout, stderr } = spawnSync("git", ["-c", "core.quotePath=false", ...args], {
      cwd: top,
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    if (error) throw new UsageError(`--since: git cannot be run: ${causeOf(error)}`);
    if (status !== 0) throw new UsageError(`--since: ${stderr.trim() || failure}`);
    return stdout;
  };
  const commit = git(
    ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`],
    `"${ref}" names no commit in ${top}`,
  );
  return {
    tracked: new Set(git(["ls-files", "-z"]).split("\0")),
    ranges: addedRanges(git(["diff", ...patchOptions, commit.trim(), "--"])),
  };
}

function addedRanges(patch: string): Map<string, LineRange[]> {
  const byFile = new Map<string, LineRange[]>();
  let ranges: LineRange[] = [];
  for (const [, name, first, count = "1"] of patch.matchAll(
    /\n(?:\+\+\+ ([^\t\n]+)|@@ \S+ \+(\d+)(?:,(\d+))?)/g,
  )) {
    if (name !== undefined) byFile.set(name, (ranges = []));
    else if (count !== "0") ranges.push([Number(first), Number(first) + Number(count) - 1]);
  }
  return byFile;
}
