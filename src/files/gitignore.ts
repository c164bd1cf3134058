import { existsSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { readRegularFile } from "./read.ts";

interface IgnoreFile {
  /** The folder that its patterns start from, with a trailing separator. */
  readonly base: string;
  readonly patterns: Ignore;
}

/** The ignore files in force in a folder, the nearest first. All paths here are absolute. */
export type IgnoreRules = readonly IgnoreFile[];

/** The top of the git work tree that holds a folder. */
export function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}

/** The rules that a folder inherits from the folders above it in its repository. */
export function rulesAbove(folder: string): IgnoreRules {
  if ((repositoryOf(folder) ?? folder) === folder) return [];
  const parent = dirname(folder);
  return rulesInside(parent, rulesAbove(parent), (name) => existsSync(join(parent, name)));
}

export function rulesInside(folder: string, above: IgnoreRules, has: (name: string) => boolean): IgnoreRules {
  const inherited = has(".git")
    ? load(folder, ".git/info/exclude")
    : // A file that ignores this very folder was overruled, by the user or by a nearer `!pattern`.
      above.filter((file) => !isIgnored([file], folder + sep));
  return has(".gitignore") ? [...load(folder, ".gitignore"), ...inherited] : inherited;
}

/** The path of a folder must end in a separator. */
export function isIgnored(rules: IgnoreRules, path: string): boolean {
  for (const { base, patterns } of rules) {
    const { ignored, unignored } = patterns.test(path.slice(base.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}

function load(folder: string, name: string): IgnoreRules {
  try {
    const lines = readRegularFile(join(folder, name)).toString();
    // allowRelativePaths, or a file named `...` is taken for a relative path and refused.
    const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
    return [{ base: join(folder, sep), patterns }];
  } catch {
    // git also goes on without an ignore file that it cannot read.
    return [];
  }
}
