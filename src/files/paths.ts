import { isAbsolute, relative, resolve, sep } from "node:path";

/** The path from a folder to something in it, with forward slashes; undefined if it lies elsewhere. */
export function pathWithin(folder: string, path: string): string | undefined {
  const route = relative(folder, path).replaceAll(sep, "/");
  return route === ".." || route.startsWith("../") || isAbsolute(route) ? undefined : route;
}

/** The one spelling of a path in all output: relative inside the current folder, absolute outside it. */
export function shownPath(path: string): string {
  return pathWithin(process.cwd(), path) ?? resolve(path).replaceAll(sep, "/");
}

const escapes: Readonly<Record<string, string>> = {
  "\x07": "a",
  "\b": "b",
  "\t": "t",
  "\n": "n",
  "\v": "v",
  "\f": "f",
  "\r": "r",
  '"': '"',
  "\\": "\\",
};

/** A path as git writes it in a patch: as a C string if it holds a control character or a quote. */
export function quotePath(path: string): string {
  const escaped = path.replace(
    // oxlint-disable-next-line no-control-regex
    /[\0-\x1F\x7F"\\]/g,
    (char) => `\\${escapes[char] ?? char.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
  return escaped === path ? path : `"${escaped}"`;
}

export function byPath(a: { readonly path: string }, b: { readonly path: string }): number {
  return a.path < b.path ? -1 : a.path > b.path ? 1 : 0;
}
