#!/usr/bin/env node
import { causeOf, UsageError } from "../files/problem.ts";
import { Streams } from "../report/streams.ts";
import { visibleLines } from "../report/terminal-text.ts";
import { runCommand } from "./command.ts";
import { exitStatus } from "./exit-status.ts";
import { Interrupted } from "./interruption.ts";

const v8 = process.getBuiltinModule("node:v8");
// Else V8 sets about optimising the grammar's one huge lexer function, for little gain, and the process
// cannot exit until it is done: several times as long as the rest of a small run.
v8.setFlagsFromString("--liftoff-only");
// Else each thread's heap fills with the trees of finished files, to four times what is in use.
v8.setFlagsFromString("--heap-growing-percent=50");

const streams = new Streams();
try {
  process.exitCode = await runCommand(process.argv.slice(2), streams);
} catch (error) {
  const expected = error instanceof UsageError || error instanceof Interrupted;
  streams.message(`shellmend: ${expected ? "" : "internal error: "}${visibleLines(causeOf(error))}\n`);
  process.exitCode = exitStatus.trouble;
  // Dying of the signal tells a calling shell to stop its loop too.
  if (error instanceof Interrupted) process.kill(process.pid, error.signal);
}
if (streams.failure !== undefined) {
  streams.message(`shellmend: the output is incomplete: ${streams.failure}\n`);
  process.exitCode = exitStatus.trouble;
}
