import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { causeOf, UsageError } from "./problem.ts";

/** The paths in a file, or on standard input for "-": NUL-separated if there is a NUL, else one a line. */
export async function readPathList(source: string): Promise<string[]> {
  let list: string;
  try {
    // Unlike a script, the list may well be a pipe: --files-from <(git ls-files)
    list = new TextDecoder().decode(source === "-" ? await buffer(process.stdin) : readFileSync(source));
  } catch (error) {
    throw new UsageError(`--files-from ${source}: ${causeOf(error)}`);
  }
  return list.split(list.includes("\0") ? "\0" : /\r?\n/).filter((path) => path !== "");
}
