import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";

export interface TestRun {
  /** Such as "exit status 1". Undefined if the run passed. */
  readonly failure: string | undefined;
  /** The end of what it printed. */
  readonly output: string;
}

const firstRunSeconds = 30 * 60;
/** Node's timers hold no more. */
const longestMilliseconds = 2 ** 31 - 1;
const outputKept = 4096;

/** The user's test command. Unless they set the time limit, the first run's duration sets it for the rest. */
export class TestCommand {
  runs = 0;
  readonly #command: string;
  #limitSeconds: number | undefined;

  constructor(command: string, limitSeconds: number | undefined) {
    this.#command = command;
    this.#limitSeconds = limitSeconds;
  }

  async run(stop: AbortSignal): Promise<TestRun> {
    stop.throwIfAborted();
    this.runs++;
    const started = performance.now();
    const seconds = this.#limitSeconds ?? firstRunSeconds;
    // A process group of its own, so that a hung run can be ended with all that it started.
    const child = spawn(this.#command, { shell: true, detached: true, stdio: ["ignore", "pipe", "pipe"] });
    let output = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => (output = (output + text).slice(-outputKept)));
    }
    let timedOut = false;
    const kill = (): void => killGroup(child.pid);
    const timer = setTimeout(
      () => {
        timedOut = true;
        kill();
      },
      Math.min(seconds * 1000, longestMilliseconds),
    );
    stop.addEventListener("abort", kill);
    const closed = new Promise((resolve) => child.once("close", resolve));
    try {
      await once(child, "exit");
      clearTimeout(timer);
      // A server that the tests left running may hold the pipes open for ever.
      await Promise.race([closed, sleep(100, undefined, { ref: false })]);
    } finally {
      clearTimeout(timer);
      stop.removeEventListener("abort", kill);
      child.stdout.destroy();
      child.stderr.destroy();
    }
    stop.throwIfAborted();

    this.#limitSeconds ??= Math.ceil((5 * (performance.now() - started)) / 1000) + 10;
    if (timedOut) return { failure: `no end after ${seconds} s`, output };
    if (child.exitCode === 0) return { failure: undefined, output };
    return {
      failure: child.signalCode ? `killed by ${child.signalCode}` : `exit status ${child.exitCode}`,
      output,
    };
  }
}

function killGroup(leader: number | undefined): void {
  try {
    if (leader !== undefined) process.kill(-leader, "SIGKILL");
  } catch {
    // It has just ended by itself.
  }
}
