import { existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Call, fromUsersFolder } from "./command-line.ts";
import { type Finished, type RunOptions, run } from "./processes.ts";
import { scratchFolder } from "./scratch.ts";

const MESSAGE_ABOUT_A_PLACE = /^(\S.*?):\d+:\d+: .*/gm;

export interface Finding {
  readonly path: string;
  readonly transform: string;
  readonly verdict: string;
  readonly applied: boolean;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Complaint {
  readonly path: string;
  readonly message: string;
}

interface JsonReport {
  readonly files: readonly { readonly path: string; readonly findings: readonly Omit<Finding, "path">[] }[];
}

/** The built command, run as a user runs it, with the flags that the benchmark was given. */
export class Shellmend {
  private constructor(
    private readonly cli: string,
    private readonly flags: readonly string[],
  ) {}

  static async from({ options, flags }: Call): Promise<Shellmend> {
    const cli = options.cli === undefined ? resolve("dist/cli.js") : fromUsersFolder(options.cli);
    if (!existsSync(cli)) throw new Error(`${cli} does not exist; run npm run build`);
    const shellmend = new Shellmend(cli, flags);
    // A wrong flag and a refused script both exit 2, so the flags are tried on a sound script first.
    const cwd = scratchFolder();
    writeFileSync(join(cwd, "empty.sh"), "#!/bin/sh\n");
    const { status, stderr } = await shellmend.run([], { cwd });
    if (status !== 0) throw new Error(`${shellmend.label} fails on an empty script:\n${stderr}`);
    return shellmend;
  }

  get label(): string {
    return ["shellmend", ...this.flags].join(" ");
  }

  /** Throws on a crash. A refused script is not one: see `complaintsOf`. */
  async run(
    args: readonly string[],
    options: RunOptions,
    nodeFlags: readonly string[] = [],
  ): Promise<Finished> {
    const finished = await run(process.execPath, [...nodeFlags, this.cli, ...this.flags, ...args], options);
    const refusedSome = finished.status === 2 && complaintsOf(finished).length > 0;
    if (finished.status === 0 || finished.timedOut || refusedSome) return finished;
    const ending = finished.status === null ? "was killed" : `exited ${finished.status}`;
    throw new Error(`${[this.label, ...args].join(" ")} ${ending}:\n${finished.stderr.slice(-2000)}`);
  }

  async transformNames(): Promise<string[]> {
    const { stdout } = await this.run(["--list"], {});
    return stdout.toString().match(/^\S+(?= {2})/gm) ?? [];
  }

  async findingsIn(cwd: string): Promise<Finding[]> {
    const { stdout } = await this.run(["--format", "json"], { cwd });
    const report: unknown = JSON.parse(stdout.toString());
    if (!isReport(report)) throw new Error("--format json gave no list of files");
    return report.files.flatMap(({ path, findings }) => findings.map((finding) => ({ ...finding, path })));
  }
}

/** The scripts that a run refused, and the fixes that it dropped as its own bugs. */
export function complaintsOf({ stderr }: Finished): Complaint[] {
  return Array.from(stderr.matchAll(MESSAGE_ABOUT_A_PLACE), ([message, path = ""]) => ({
    path,
    message,
  })).filter(({ message }) => !message.endsWith("[advice]"));
}

function isReport(value: unknown): value is JsonReport {
  return typeof value === "object" && value !== null && "files" in value && Array.isArray(value.files);
}
