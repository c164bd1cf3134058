import type { Facts } from "../../analysis/facts.ts";
import { type Reason, excerpt } from "../../analysis/reason.ts";
import { isInCondition, optionsOf } from "../../analysis/state/index.ts";
import {
  differsFromRedirection,
  endsOnMissingFile,
  fileCopiedBy,
  namesSeveralFiles,
  writtenWhileRead,
} from "../../analysis/streams/index.ts";
import { insert, remove, replace } from "../../fixes/edit.ts";
import { commentsBetween, inputOffsetIn } from "../../fixes/layout.ts";
import {
  type Command,
  type Pipeline,
  type Redirect,
  type Word,
  enclosing,
  parentOf,
} from "../../syntax/nodes.ts";
import { isWholeStatement, substitutionOf } from "../../syntax/search.ts";
import { solePart } from "../../syntax/words.ts";
import type { Finding, Transform } from "../transform.ts";
import { hasOwnInput, movesIntoThisShell, noticesAFile, readsPipeStatus } from "./reader.ts";

export const uselessCat: Transform = {
  name: "useless-cat",
  summary: "Reads a file with < instead of cat.",
  explanation:
    "`cat f | cmd` and `cmd < <(cat f)` start a process only to copy one file. `cmd < f` hands the file over directly, " +
    "and fails where the file is missing instead of running the command on nothing.",
  leavesAlone: [
    "A `cat` with options, with several files or with a redirection of its own is not reported. One with a glob or a list is left.",
    "The fix is unsafe under `set -e`, where a missing file would now end the script, unless the script has written or tested that file.",
    "It is unsafe for a loop, a builtin or a function, which would no longer run in a subshell.",
    "It is unsafe for a command that treats a file differently from a pipe, such as `tail -f`, `gzip` or `wc` with several columns.",
    "It is unsafe when the file may be written while it is read, when it may be `-`, or when `PIPESTATUS` is read.",
  ],
  example: {
    before: "#!/bin/sh\ncat /etc/passwd | cut -d: -f1 | sort\n",
    after: "#!/bin/sh\ncut -d: -f1 < /etc/passwd | sort\n",
  },
  shellcheck: [2002],
  kind: "tidy",
  optIn: true,
  *find(script, facts) {
    for (const cat of script.commandsNamed("cat")) {
      const file = cat.args.length === 1 ? fileCopiedBy(cat, facts) : undefined;
      if (!file) continue;
      const above = parentOf(cat);
      const isFirst = above?.type === "Pipeline" && above.commands[0] === cat && above.operators[0] === "|";
      const redirect = redirectFedBy(cat);
      if (isFirst) yield fromPipeline(above, cat, file, facts);
      else if (redirect) yield fromSubstitution(redirect, cat, file, facts);
    }
  },
};

function fromPipeline(pipeline: Pipeline, at: Command, file: Word, facts: Facts): Finding {
  const message = `read ${excerpt(file.text)} with <`;
  const [, reader = at, third] = pipeline.commands;
  const leftBecause =
    namesSeveralFiles(file, facts) ?? hasOwnInput(reader) ?? lostComment(at.end, reader.pos, facts);
  if (leftBecause) return { at, message, leftBecause };

  // With more stages, or under pipefail, a missing file counts for as much as it did.
  const setsStatus = !third && !optionsOf(facts).mayBeOn("pipefail", at);
  const unsafeBecause =
    (third ? undefined : movesIntoThisShell(reader, facts)) ??
    noticesAFile(reader, facts) ??
    writtenWhileRead(file, pipeline, facts) ??
    readsPipeStatus(pipeline, facts) ??
    differsFromRedirection(file, facts) ??
    (setsStatus && !isInCondition(pipeline) ? endsOnMissingFile(file, facts) : undefined);
  const edits = [
    remove(at.pos, reader.pos),
    insert(inputOffsetIn(reader), ` < ${facts.script.textOf(file)}`),
  ];
  return { at, message, edits, unsafeBecause };
}

/** The `< <(cat f)` that holds nothing but this command. */
function redirectFedBy(cat: Command): Redirect | undefined {
  const part = substitutionOf(cat);
  if (part?.type !== "ProcessSubstitution" || part.operator !== "<" || !isWholeStatement(cat))
    return undefined;
  const redirect = enclosing(part, "Redirect");
  return redirect?.operator === "<" && redirect.target && solePart(redirect.target) === part
    ? redirect
    : undefined;
}

function fromSubstitution(redirect: Redirect, at: Command, file: Word, facts: Facts): Finding {
  const message = `read ${excerpt(file.text)} with <`;
  const { target = file } = redirect;
  const reader = parentOf(redirect) ?? redirect;
  const leftBecause =
    namesSeveralFiles(file, facts) ??
    lostComment(target.pos, at.pos, facts) ??
    lostComment(at.end, target.end, facts);
  if (leftBecause) return { at, message, leftBecause };
  const unsafeBecause =
    noticesAFile(reader, facts) ??
    writtenWhileRead(file, reader, facts) ??
    differsFromRedirection(file, facts) ??
    endsOnMissingFile(file, facts);
  return { at, message, edits: [replace(target, facts.script.textOf(file))], unsafeBecause };
}

function lostComment(pos: number, end: number, { script }: Facts): Reason | undefined {
  return commentsBetween(pos, end, script).length > 0
    ? { text: "a comment would be lost", at: { pos, end } }
    : undefined;
}
