import { invocationOf } from "../../analysis/commands/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { type Reason, excerpt } from "../../analysis/reason.ts";
import { ifsChangeAt, optionsOf } from "../../analysis/state/index.ts";
import { PLAIN, literalCopiedInto, valuesOf } from "../../analysis/values/index.ts";
import { type Command, type Word, enclosing, parentOf } from "../../syntax/nodes.ts";
import type { Script } from "../../syntax/script.ts";
import { nodesInside } from "../../syntax/search.ts";
import { expandsToEachElement, isPattern, literalTextOf, wordPieces } from "../../syntax/word-pieces.ts";
import { commandName, literalOf } from "../../syntax/words.ts";
import type { Finding, Transform } from "../transform.ts";
import { OCTAL } from "./format.ts";
import { possibleMock, redefinition } from "./redefinition.ts";
import { type Echo, splits, withTextInFormat, withWordsKept } from "./rewrites.ts";

export const echoToPrintf: Transform = {
  name: "echo-to-printf",
  summary: "Replaces echo -e and echo -n with printf.",
  explanation:
    "Shells disagree on the options of `echo`: dash prints `-e`, and the `sh` of macOS prints `-n`. `printf` does the same " +
    "everywhere. Literal text goes into the format and data stays out of it, as `%s`, or as `%b` under `-e`.",
  leavesAlone: [
    "An `echo` that tests how the shell treats its options is left.",
    "Globs and brace lists are left, because they make an unknown number of words.",
    "A script that defines its own `echo` or `printf` is left.",
    "The fix is unsafe in a script that mocks commands or defines functions under computed names, because `printf` may be one of them.",
    "It is unsafe for an unquoted expansion that may hold blanks, which `echo` squeezes and the fix keeps.",
    "In an sh script it is unsafe for a backslash under `echo -n`, which dash decodes and bash does not.",
  ],
  example: {
    before: '#!/bin/bash\nname=$1\necho -n "Checking $name... "\necho -e "done\\t100%"\n',
    after: "#!/bin/bash\nname=$1\nprintf 'Checking %s... ' \"$name\"\nprintf 'done\\t100%%\\n'\n",
  },
  shellcheck: [3036, 3037],
  optIn: true,
  *find(script, facts) {
    for (const command of script.commandsNamed("echo")) {
      const echo = readEcho(command);
      // Bash has one echo everywhere.
      if (echo)
        yield { ...judge(command, echo, script, facts), kind: facts.dialect === "bash" ? "tidy" : "risk" };
    }
  },
};

function readEcho({ name, args }: Command): Echo | undefined {
  const count = args.findIndex((word) => !/^-[neE]+$/.test(literalOf(word) ?? ""));
  const options = count === -1 ? args : args.slice(0, count);
  const last = options.at(-1);
  if (!name || !last) return undefined;
  const letters = options.map((word) => literalOf(word)).join("");
  return {
    head: { pos: name.pos, end: last.end },
    words: args.slice(options.length).filter((word) => word.type === "Word"),
    escapes: letters.lastIndexOf("e") > letters.lastIndexOf("E"),
    newline: !letters.includes("n"),
  };
}

function judge(at: Command, echo: Echo, script: Script, facts: Facts): Finding {
  const message = `replace ${excerpt(script.textOf(echo.head))} with printf`;
  const leftBecause = facts.once(redefinition) ?? probe(at, echo) ?? unknownWords(at, echo, facts);
  if (leftBecause) return { at, message, leftBecause };

  const decoded = echo.escapes ? undefined : decodedByThisShell(at, echo, facts);
  const meant = decoded ? { ...echo, escapes: true } : echo;
  const formatted = withTextInFormat(meant, script, facts.dialect);
  const edits = formatted ?? withWordsKept(meant);
  const unsafeBecause =
    facts.once(possibleMock) ??
    decoded ??
    squeezedBlanks(echo, facts) ??
    octalInData(echo, !formatted, facts);
  return { at, message, edits, unsafeBecause };
}

/** `[ "$(echo -e x)" = "-e x" ]` and `case $(echo -n x) in -n*)` ask what this shell's echo does. */
function probe(command: Command, { words }: Echo): Reason | undefined {
  if (words.some((word) => literalOf(word) === undefined)) return undefined;
  const parent = parentOf(command);
  const substitution = enclosing(command, "CommandExpansion");
  const owner = substitution ? enclosing(substitution, "Statement")?.command : parent;
  const next = parent?.type === "Pipeline" && parent.commands[0] === command ? parent.commands[1] : undefined;
  const isSearched = next?.type === "Command" && invocationOf(next).traits?.keepsLines === "matching";
  if (!owner || (!substitution && !isSearched)) return undefined;
  const isTested =
    owner.type === "Case" ||
    owner.type === "TestCommand" ||
    (owner.type === "Command" && /^(\[|test)$/.test(commandName(owner) ?? "")) ||
    owner.type === "AndOr";
  if (!isTested && !isSearched) return undefined;
  const others = owner.type === "Case" ? owner.items.flatMap(({ pattern }) => pattern) : nodesInside(owner);
  const namesOption = others.some(
    (node) =>
      node.type === "Word" &&
      node.pos > command.end &&
      /^[*^\\xX]*-[ne]\b/.test(node.value) &&
      !isOperator(node),
  );
  const isPointless = !next && !words.some(({ value }) => /\\[^c]/.test(value));
  return namesOption || isPointless
    ? { text: "it tests how this shell's echo behaves", at: command }
    : undefined;
}

/** The `-n` of `[ -n "$x" ]` or of another `echo`, and the `-e` of `grep -e x`. */
function isOperator(word: Word): boolean {
  const command = parentOf(word);
  if (command?.type !== "Command" || !/^-[ne]$/.test(word.text)) return false;
  return !["=", "!=", "==", "--", "-e"].includes(command.args[command.args.indexOf(word) - 1]?.text ?? "");
}

function unknownWords(command: Command, { head, words }: Echo, facts: Facts): Reason | undefined {
  const among = command.redirects.find(({ pos }) => head.pos < pos && pos < head.end);
  if (among) return { text: "a redirection stands among its options", at: among };
  for (const piece of words.flatMap(wordPieces)) {
    if (typeof piece === "string") continue;
    const { part } = piece;
    const isList = expandsToEachElement(part);
    if (isPattern(part) || (isList && !/^\$\{?(@|!?\w+\[@\])[^@$]*$/.test(part.text)))
      return { text: `${excerpt(part.text)} makes an unknown number of words`, at: part };
    const changed = isList && ifsChangeAt(command, facts);
    if (changed) return { ...changed, text: `${excerpt(part.text)} would be joined by a changed IFS` };
  }
  return undefined;
}

const BACKSLASH = /\\/;

/** dash's echo decodes backslashes with no `-e`, as bash's does under `xpg_echo`. */
function decodedByThisShell(command: Command, { words }: Echo, facts: Facts): Reason | undefined {
  if (facts.dialect === "bash") return optionsOf(facts).mayBeOn("xpg_echo", command);
  const text = "dash decodes this backslash and bash does not; the fix follows dash";
  for (const word of words) {
    const at = literalTextOf(word, "").includes("\\") ? word : literalCopiedInto(word, BACKSLASH, facts);
    if (at) return { text, at };
  }
  return undefined;
}

function octalInData({ words, escapes }: Echo, textIsData: boolean, facts: Facts): Reason | undefined {
  for (const word of escapes ? words : []) {
    const at =
      textIsData && OCTAL.test(literalTextOf(word, "\0")) ? word : literalCopiedInto(word, OCTAL, facts);
    if (at) return { text: "%b decodes \\1 to \\7, which echo -e prints as they are", at };
  }
  return undefined;
}

function squeezedBlanks({ words }: Echo, facts: Facts): Reason | undefined {
  for (const piece of words.flatMap(wordPieces)) {
    if (typeof piece === "string" || piece.quoted || !splits(piece.part)) continue;
    if (valuesOf(facts).ofPart(piece.part).isOnly(PLAIN) && !ifsChangeAt(piece.part, facts, true)) continue;
    return { text: `echo squeezes the blanks in the unquoted ${excerpt(piece.part.text)}`, at: piece.part };
  }
  return undefined;
}
