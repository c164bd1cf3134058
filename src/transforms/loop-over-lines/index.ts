import { callsFunction } from "../../analysis/calls/index.ts";
import { invocationOf, printsOneNameALine, stagesOf, whatIsListedBy } from "../../analysis/commands/index.ts";
import { effectsOf, laterUseOf } from "../../analysis/effects/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { type Reason, excerpt } from "../../analysis/reason.ts";
import { ownInputOf, printsOneLine, unusedDescriptor } from "../../analysis/streams/index.ts";
import { type Edit, insert, replace } from "../../fixes/edit.ts";
import { hereDocument } from "../../fixes/here-document.ts";
import { commentsBetween, prependTo } from "../../fixes/layout.ts";
import { hasEscapesInBackticks, processSubstitution } from "../../fixes/substitution.ts";
import { isBackticks } from "../../syntax/backticks.ts";
import type { CommandExpansionPart, For, Node } from "../../syntax/nodes.ts";
import { bareSubstitutionIn } from "../../syntax/search.ts";
import type { Finding, Transform } from "../transform.ts";

export const loopOverLines: Transform = {
  name: "loop-over-lines",
  summary: "Reads the output of `find` and other listings line by line.",
  explanation:
    "`for f in $(find …)` splits the output at every blank, so a file named `a b` becomes two. A `while read` loop " +
    "takes each line whole. In bash it reads from `< <(find …)`. In sh, and where the body may change the files that " +
    "are being listed, the whole listing is collected first, as it was for the `for` loop. When a command in the " +
    "body may read standard input, the lines come on another descriptor.",
  leavesAlone: [
    "A loop over words that come on one line, over `seq`, or over more than the one substitution is not reported.",
    "The fix is unsafe when the command is not known to print one name on each line, as with `cat` or a function, because a line of several words may be meant to split.",
    "It is unsafe when the variable is read after the loop, because `read` empties it at the end of the input.",
  ],
  example: {
    before: "#!/bin/bash\nfor page in $(find . -name '*.md'); do\n  wc -w \"$page\"\ndone\n",
    after: "#!/bin/bash\nwhile IFS= read -r page; do\n  wc -w \"$page\"\ndone < <(find . -name '*.md')\n",
  },
  shellcheck: [2013, 2044],
  optIn: true,
  *find(script, facts) {
    for (const loop of script.nodes("For")) {
      const [word, more] = loop.wordlist ?? [];
      const part = more ? undefined : bareSubstitutionIn(word);
      if (part && mayPrintLines(stagesOf(part))) yield judge(loop, part, facts);
    }
  },
};

/** A listing that no input can make fail only counts, as `seq` does. */
function mayPrintLines(stages: readonly Node[]): boolean {
  const [first, last] = [stages[0], stages.at(-1)];
  if (last?.type !== "Command") return false;
  const invocation = invocationOf(last);
  const { prints = "lines" } = invocation.traits ?? {};
  const counts =
    whatIsListedBy(stages) === "names" && first?.type === "Command" && invocationOf(first).traits?.cannotFail;
  if (counts || printsOneLine(invocation)) return false;
  return ["paths", "names", "lines", "filter"].includes(prints);
}

function judge(loop: For, at: CommandExpansionPart, facts: Facts): Finding {
  const { script } = facts;
  const name = loop.name.text;
  const stages = stagesOf(at);
  const kind = whatIsListedBy(stages) === "names" ? "tidy" : "risk";
  const match = { at, message: `read ${excerpt(at.text)} line by line`, kind } as const;
  const left = (text: string): Finding => ({ ...match, leftBecause: { text, at } });
  if (hasEscapesInBackticks(at))
    return left("its backticks hold escapes; run backticks-to-substitution first");
  if (commentsBetween(loop.pos, at.pos, script).length > 0 || !script.text.endsWith("done", loop.end))
    return left("the loop is not spelled as for … in …; do … done");

  if (ownInputOf(loop)) return left("the loop has a pipe or a redirection of its own on standard input");

  const { first, readers } = effectsOf(loop.body, facts);
  const sharesInput = readers.size > 0 || first.has("unknownCommand") || first.has("hidden");
  const descriptor = sharesInput ? facts.once(unusedDescriptor) : "";
  if (descriptor === undefined)
    return left("the body may read standard input, and no descriptor is free for the lines");

  const isListing =
    printsOneNameALine(stages) &&
    stages.every((stage) => stage.type === "Command" && !callsFunction(stage, facts));
  const code = script.textOf(at).slice(isBackticks(at) ? 1 : 2, -1);
  const input = inputFor(code, `${descriptor}`, isListing && !first.has("writes"), loop, facts);
  if (!input) return left("the loop's last line has no room for a here-document");
  const head = replace(
    { pos: loop.pos, end: at.end },
    `while IFS= read -r ${name}${descriptor ? ` <&${descriptor}` : ""}`,
  );
  const unsafeBecause =
    (isListing
      ? undefined
      : { text: "a line of the output may hold several words, which the loop now takes one by one", at }) ??
    readAfter(loop, facts);
  return { ...match, edits: [head, ...input], unsafeBecause };
}

/** A process substitution runs beside the loop, and so would list what the loop adds. */
function inputFor(
  code: string,
  descriptor: string,
  mayStream: boolean,
  loop: For,
  facts: Facts,
): Edit[] | undefined {
  const { script } = facts;
  const stream = mayStream && facts.dialect === "bash" ? processSubstitution(code, loop, facts) : undefined;
  if (stream && !stream.doubt && !laterUseOf("!", loop, facts))
    return [insert(loop.end, ` ${descriptor}< ${stream.text}`)];

  // `for` skips blank lines, and collected output has one even when it is empty.
  const guard = prependTo(loop.body, [`[ -n "$${loop.name.text}" ] || continue`], script);
  const output = code.startsWith("(") ? `$( ${code})` : `$(${code})`;
  if (facts.dialect === "bash") return [...guard, insert(loop.end, ` ${descriptor}<<< "${output}"`)];
  const document = hereDocument(output, ` ${descriptor}`, { pos: loop.end, end: loop.end }, loop, script);
  return document && [...guard, ...document];
}

function readAfter(loop: For, facts: Facts): Reason | undefined {
  const name = loop.name.text;
  const use = laterUseOf(name, loop, facts)?.use;
  const text = `${name} is read after the loop, and read would have emptied it`;
  return use && { text, at: use.facts.placeOf(use.node) };
}
