import { posix } from "node:path";
import { hostKindOf } from "../../src/hosts/names.ts";
import type { RewriteOptions } from "../../src/index.ts";

const TOP = "/project";

/** The options that put a script among `files`, which are keyed by their paths from the repository's top. */
export function inRepository(files: Record<string, string>) {
  const absolute = (path: string) => posix.resolve(TOP, path);
  const texts = new Map(Object.entries(files).map(([path, text]) => [absolute(path), text]));
  const paths = [...texts.keys()].toSorted();
  const mentions = (path: string, word: string) =>
    new RegExp(`(?<!\\w)${word.replaceAll(/[$()*+.?[\\\]^{|}]/g, "\\$&")}(?!\\w)`).test(
      texts.get(path) ?? "",
    );
  return {
    readFile: (path) => texts.get(absolute(path)),
    repository: {
      absolute,
      hostKindOf: (file: string) => hostKindOf(file),
      textOf: (path) => texts.get(path) ?? "",
      filesMentioning: (word, limit) =>
        paths.filter((path) => !path.endsWith(".md") && mentions(path, word)).slice(0, limit),
      filesNamed: (name) => paths.filter((path) => path.endsWith(`/${name}`)),
    },
  } satisfies RewriteOptions;
}
