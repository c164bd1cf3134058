import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const SHOW = `#!/bin/sh\nfor a do printf '<%s>' "$a"; done; echo\n`;

/**
 * Runs `command` in bash, in a new folder that holds `files` and is also HOME.
 * `show` prints its arguments as `<a><b>`. Returns the output and the exit status.
 */
export function runInFolder(files: Record<string, string>, command: string): string {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "shellmend-")));
  const [bin, home] = [path.join(scratch, "bin"), path.join(scratch, "home")];
  try {
    fs.mkdirSync(bin);
    fs.writeFileSync(path.join(bin, "show"), SHOW, { mode: 0o755 });
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(home, name)), { recursive: true });
      fs.writeFileSync(path.join(home, name), text, { mode: 0o755 });
    }
    const env = { PATH: `${bin}:/usr/bin:/bin`, HOME: home, LC_ALL: "C.UTF-8" };
    const { stdout, status, error } = spawnSync("bash", ["-c", command], {
      cwd: home,
      env,
      encoding: "utf8",
      stdio: ["ignore", "pipe", "ignore"],
      timeout: 20_000,
    });
    if (error) throw error;
    return `${stdout.replaceAll(scratch, "")}[exit ${status}]`;
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
