import { callsFunction, functionsOf } from "../../analysis/calls/index.ts";
import { invocationOf, shapeOf } from "../../analysis/commands/index.ts";
import { type Effects, effectsOf } from "../../analysis/effects/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { judge } from "../../analysis/intent/index.ts";
import { isLibrary } from "../../analysis/project/index.ts";
import type { Reason } from "../../analysis/reason.ts";
import { roleOf } from "../../analysis/roles/index.ts";
import {
  decidesStep,
  fateOfStatus,
  isShownToExist,
  mayRunInCondition,
  optionsOf,
  statusReadAfter,
} from "../../analysis/state/index.ts";
import {
  type PipedReader,
  differsFromRedirection,
  endlessPartOf,
  endsInText,
  endsOnMissingFile,
  fileCopiedBy,
  namesSeveralFiles,
} from "../../analysis/streams/index.ts";
import { literalCopiedInto } from "../../analysis/values/index.ts";
import { remove } from "../../fixes/edit.ts";
import { hereDocument, moveDocument, spellInside } from "../../fixes/here-document.ts";
import { inputOffsetIn, separatorAt } from "../../fixes/layout.ts";
import { pinsProducer, removeProducer } from "../../fixes/move-producer.ts";
import { misreadByOldBash } from "../../fixes/substitution.ts";
import { freshName } from "../../fixes/variable-name.ts";
import type { Node, Word } from "../../syntax/nodes.ts";
import { parseCode } from "../../syntax/parse.ts";
import { isPattern, literalTextOf } from "../../syntax/word-pieces.ts";
import { commandName, isParameter, literalOf, partsOf } from "../../syntax/words.ts";
import { withBraces } from "./braces.ts";
import { type Form, redirected, standsAlone } from "./form.ts";
import type { Loss } from "./losses.ts";
import { carriesFailure } from "./producer.ts";

/** The forms without process substitution, in the order of how little they change. */
export function shForm(
  piped: PipedReader,
  effects: Effects,
  losses: readonly Loss[],
  facts: Facts,
): Form | Reason | undefined {
  const pin = pinsProducer(piped, facts.script);
  const form = pin ? undefined : fromFile(piped, facts);
  if (form || losses.length === 0) return form ?? pin;
  if (pin) return fromOwnDocument(piped, facts) ?? withBraces(piped, effects, losses, facts) ?? pin;
  return fromText(piped, facts) ?? withBraces(piped, effects, losses, facts) ?? fromOutput(piped, facts);
}

/** `cat <<EOF | while …` gives `done <<EOF`. */
function fromOwnDocument(piped: PipedReader, { script }: Facts): Form | undefined {
  const { producers, producer, stage } = piped;
  const [cat, more] = producers;
  const [document, other] =
    cat?.type === "Command" && commandName(cat) === "cat" ? [...cat.prefix, ...cat.suffix] : [];
  if (more || other || document?.type !== "HereDoc" || script.lines.endOfLine(producer.pos) < stage.pos)
    return undefined;
  const isAlone = script
    .nodes("HereDoc")
    .every((each) => each === document || each.pos > document.body.pos || each.body.pos < producer.pos);
  const edits = isAlone ? moveDocument(document, inputOffsetIn(piped.reader), stage, script) : undefined;
  return edits && { edits: [remove(producer.pos, stage.pos), ...edits], doubt: undefined };
}

/** `cat f | while …` gives `done < f`. */
function fromFile(piped: PipedReader, facts: Facts): Form | undefined {
  const { pipeline, producers } = piped;
  const file = producers.length === 1 ? fileCopiedBy(producers[0], facts) : undefined;
  if (!file || namesSeveralFiles(file, facts)) return undefined;
  const failure =
    isStatusTested(pipeline, facts) && !isShownToExist(file, facts)
      ? {
          text: "a missing file would now count as failure",
          remedy: "apply the fix if the file is always there",
        }
      : undefined;
  const doubt = endsOnMissingFile(file, facts) ?? failure ?? differsFromRedirection(file, facts);
  return { edits: redirected(piped, file.text, [], facts.script), doubt };
}

function isStatusTested(pipeline: Node, facts: Facts): boolean {
  const fate = fateOfStatus(pipeline, facts);
  return (
    fate === "tested" ||
    (fate === "returned" && (decidesStep(pipeline, facts) || mayRunInCondition(pipeline, facts)))
  );
}

const BACKSLASH = /\\/;

/** `echo "$text" | while …` gives a here-document. Both have one line even when the text is empty. */
function fromText(piped: PipedReader, facts: Facts): Form | undefined {
  const [printer, more] = piped.producers;
  if (more || printer?.type !== "Command" || printer.prefix.length + printer.redirects.length > 0)
    return undefined;
  const isEcho = commandName(printer) === "echo" && !shapeOf(printer.args[0]).startsWith("-");
  const isPrintf = commandName(printer) === "printf" && literalOf(printer.args[0]) === "%s\\n";
  if ((!isEcho && !isPrintf) || callsFunction(printer, facts)) return undefined;
  const { sets, first } = effectsOf(printer, facts);
  if (sets.size > 0 || first.has("leaves")) return undefined;

  const words = printer.args.slice(isEcho ? 0 : 1);
  const texts = words.map((word) =>
    word.type === "Word" && staysAsItIs(word, isEcho, facts) ? spellInside(word, "document") : undefined,
  );
  const body = texts.includes(undefined)
    ? `$(${facts.script.textOf(printer)})`
    : texts.join(isEcho ? " " : "\n");
  return fromDocument(piped, body, "", undefined, facts);
}

/** A here-document neither splits nor globs, and does not decode backslashes as dash's `echo` does. */
function staysAsItIs(word: Word, isEcho: boolean, facts: Facts): boolean {
  if (isEcho && (BACKSLASH.test(literalTextOf(word, "")) || literalCopiedInto(word, BACKSLASH, facts)))
    return false;
  return partsOf(word).every(
    (part) =>
      !isPattern(part) &&
      (!(isParameter(part) || part.type === "CommandExpansion") ||
        ["safe", "needless"].includes(judge(part, word, roleOf(word, facts), facts).verdict)),
  );
}

/** The producer runs to its end first, and a here-document holds what it printed. */
function fromOutput(piped: PipedReader, facts: Facts): Form | Reason | undefined {
  const { pipeline, producers, producer, reader } = piped;
  const endless = endlessPartOf(producers, facts);
  if (endless)
    return {
      text: "the producer ends only when its pipe closes, so sh cannot collect its output first; use a named pipe",
      at: endless,
    };
  const code = facts.script.textOf(producer);
  const output = code.startsWith("(") ? `$( ${code} )` : `$(${code})`;
  const parsed = parseCode(code);
  const misread = parsed && misreadByOldBash(parsed, "$(…)", facts);
  if (misread) return { text: misread, at: producer };
  const errexit = optionsOf(facts).mayBeOn("errexit", pipeline);
  const failure = carriesFailure(piped, facts);
  if (failure)
    return {
      ...failure,
      text: "pipefail passes on the producer's failure, which a here-document would lose",
    };
  if (reader.type !== "While") {
    const noticed = errexit ?? (isStatusTested(pipeline, facts) || undefined);
    const doubt = noticed && {
      text: "read fails when there is no output, and would now get an empty line",
      at: pipeline,
    };
    return fromDocument(piped, output, "", doubt, facts);
  }

  if (!standsAlone(pipeline) || statusReadAfter(pipeline, "PIPESTATUS", facts)) return undefined;
  // An empty here-document still has one line, so the loop is skipped when there is no output.
  const name = freshName(isLibrary(facts) ? "piped_lines" : "lines", facts);
  const capture = `${name}=${output}${errexit || isLibrary(facts) ? " || true" : ""}${separatorAt(pipeline, facts.script)}`;
  const [source] = producers;
  const isKnown =
    source?.type === "Command" && (invocationOf(source).traits ?? functionsOf(facts).calledBy(source)[0]);
  const doubt =
    (isKnown
      ? undefined
      : {
          text: "the loop would start only when the producer has ended, and nothing shows that it ends",
          at: producer,
        }) ??
    (endsInText(producers)
      ? undefined
      : { text: "blank lines at the end of the producer's output would be dropped", at: producer });
  return fromDocument(piped, `$${name}`, `${capture}[ -z "$${name}" ] || `, doubt, facts);
}

function fromDocument(
  piped: PipedReader,
  body: string,
  before: string,
  doubt: Reason | undefined,
  { script }: Facts,
): Form | undefined {
  const offset = inputOffsetIn(piped.reader);
  const document = hereDocument(body, " ", { pos: offset, end: offset }, piped.stage, script);
  const [removal, ...rest] = removeProducer(piped, [], script);
  return (
    document &&
    removal && { edits: [{ ...removal, text: removal.text + before }, ...rest, ...document], doubt }
  );
}
