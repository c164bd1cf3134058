import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** The command is tested as a process, so dist/ must be built from the source under test. */
export function setup() {
  execFileSync(process.execPath, [join(import.meta.dirname, "../../scripts/build.js")], { stdio: "inherit" });
}
