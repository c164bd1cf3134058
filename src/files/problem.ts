/** Something that went wrong with one file. It sets the exit status and never stops the other files. */
export interface Problem {
  readonly path: string;
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
  readonly sourceLine?: string;
}

/** A file that shellmend declines. The message continues "path: ". */
export class FileRefused extends Error {}

/** A wrong call or a wrong configuration. It ends the run before any script is written. */
export class UsageError extends Error {}

const systemCauses: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the limit on file size was reached",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a ring",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "no such file or folder",
  ENOSPC: "no space left on the disk",
  ENOTDIR: "a part of the path is not a folder",
  EPERM: "operation not permitted",
  ERR_WORKER_OUT_OF_MEMORY: "out of memory (NODE_OPTIONS=--max-old-space-size=MEGABYTES allows more)",
  EROFS: "the file system is read-only",
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** What went wrong, in a few words and without a stack trace. */
export function causeOf(error: unknown): string {
  return systemCauses[errorCode(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
}

export function readProblem(path: string, error: unknown): Problem {
  if (error instanceof FileRefused) return { path, message: error.message };
  // Node decodes names as UTF-8, and cannot find the file again under the name that this gives.
  const garbled = errorCode(error) === "ENOENT" && path.includes("\uFFFD");
  return { path, message: `cannot be read: ${garbled ? "its name is not valid UTF-8" : causeOf(error)}` };
}
