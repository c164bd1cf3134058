import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../support/processes.ts";
import { scratchFolder } from "../support/scratch.ts";

const SHOW = `#!/bin/sh\nfor a do printf '<%s>' "$a"; done; echo "$K"\n`;

export interface Behaviour {
  /** The output and the exit status. */
  readonly seen: string;
  /** The shell had a complaint: bad syntax, or a command that does not exist. */
  readonly isBroken: boolean;
}

/** Runs generated scripts in bash, each in a new folder that is also HOME, with four programs on the PATH. */
export class Sandbox {
  readonly #root = scratchFolder();
  readonly #bin = join(this.#root, "bin");

  constructor() {
    mkdirSync(this.#bin);
    writeFileSync(join(this.#bin, "show"), SHOW, { mode: 0o755 });
    for (const name of ["bash", "cat", "env"]) {
      symlinkSync(
        execFileSync("sh", ["-c", `command -v ${name}`], { encoding: "utf8" }).trim(),
        join(this.#bin, name),
      );
    }
  }

  /** Runs of one `id` get the same folder name, which may show in their output. */
  async behaviourOf(script: string, id: string): Promise<Behaviour> {
    const home = join(this.#root, id);
    mkdirSync(home);
    for (const name of ["a.t", "b.t"]) writeFileSync(join(home, name), "");
    writeFileSync(join(home, ".case"), script);
    const args = ["-i", `PATH=${this.#bin}`, `HOME=${home}`, "LC_ALL=C.UTF-8", "bash", ".case"];
    const { stdout, stderr, status } = await run("env", args, { cwd: home, limitSeconds: 10 });
    rmSync(home, { recursive: true });
    return { seen: `${stdout.toString()}[exit ${status}]`, isBroken: /line \d+:/.test(stderr) };
  }
}
