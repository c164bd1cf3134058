import { basename, isAbsolute, relative, resolve, sep } from "node:path";
import picomatch from "picomatch";
import { pathWithin } from "./paths.ts";

export type PathTest = (absolute: string) => boolean;

/**
 * Matches paths against globs that start from `base`. As in .gitignore, a glob without a slash matches
 * at any depth, and one that matches a folder matches all that is in it.
 */
export function globTest(globs: readonly string[], base: string): PathTest {
  if (globs.length === 0) return () => false;
  const fromBase = (path: string): string => relative(base, resolve(base, path)).replaceAll(sep, "/");
  const patterns = globs.flatMap((glob) => {
    const bare = glob.replace(/(?<=.)\/+$/, "");
    const anchored = isAbsolute(bare) || /^\.\.?(?:\/|$)/.test(bare);
    const pattern = anchored ? fromBase(bare) : bare.includes("/") ? bare : `**/${bare}`;
    return pattern === "" ? ["**"] : [pattern, `${pattern}/**`];
  });
  const matches = picomatch(patterns, { dot: true, nonegate: true });
  return (path) => {
    const route = fromBase(path);
    if (matches(route)) return true;
    // Outside the base, the folders on the way to a path say nothing: /tmp/x is not excluded by `tmp`.
    return route.startsWith("../") && matches(pathWithin(process.cwd(), path) ?? basename(path));
  };
}
