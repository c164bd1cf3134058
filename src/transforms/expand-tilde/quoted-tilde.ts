import type { Facts } from "../../analysis/facts.ts";
import { type Reason, excerpt } from "../../analysis/reason.ts";
import { type Edit, replace } from "../../fixes/edit.ts";
import { type Word, enclosing, parentOf } from "../../syntax/nodes.ts";
import type { Script } from "../../syntax/script.ts";
import { commandName, isQuoted } from "../../syntax/words.ts";
import type { Finding, Fix } from "../transform.ts";
import { destinationsOf, isOpenedHere } from "./destinations.ts";

interface Tilde {
  readonly word: Word;
  readonly edit: Edit;
  /** The name after `~/`. Empty for the home folder itself. */
  readonly entry: string;
}

const MAY_START_WITH_TILDE = /^["']~|^"?\$(?!\{?HOME\b)/;

export function findQuotedTildes(script: Script, facts: Facts): Finding[] {
  if (!script.text.includes("~")) return [];
  const judged = [...tildesIn(script)].flatMap((tilde) => {
    const finding = judge(tilde, facts);
    return finding ? [{ tilde, finding }] : [];
  });

  // `mkdir -p "~/x"; tool "~/x"` works on a folder called ~, as long as both stay or both change.
  const held = judged
    .filter(({ finding }) => isFix(finding) && finding.unsafeBecause)
    .map(({ tilde }) => tilde);
  const doubted = new Map(held.map((tilde) => [tilde.entry, tilde]));
  // The `mkdir` of any such path makes that folder for all of them.
  const dependent = script
    .commandsNamed("mkdir")
    .some(({ args }) => args.some(({ text }) => MAY_START_WITH_TILDE.test(text)))
    ? judged.find(({ tilde }) => doubted.has(tilde.entry) && isOpenedHere(tilde.word, facts))?.tilde
    : undefined;
  return judged.map(({ tilde, finding }) => {
    const other = doubted.get(tilde.entry) ?? dependent;
    if (!other || !isFix(finding) || finding.unsafeBecause) return finding;
    return {
      ...finding,
      unsafeBecause: { text: `another ~/${excerpt(other.entry)} has to change with it`, at: other.word },
    };
  });
}

function isFix(finding: Finding): finding is Fix {
  return "edits" in finding;
}

function* tildesIn(script: Script): Iterable<Tilde> {
  for (const { index: pos, 1: entry = "" } of script.text.matchAll(
    /~(?<=["':=-]~)(?:\/([\w.-]*)|(?=["'}:]))/g,
  )) {
    if (pos >= script.root.end) return;
    const node = script.nodeCovering(pos, pos + 1);
    const word = node.type === "Word" ? node : enclosing(node, "Word");
    if (!word || !/^(Word|Literal|SingleQuoted)$/.test(node.type)) continue;
    const owner = parentOf(word);
    if (definesAlias(word)) continue;
    const isInQuotes = node.type === "SingleQuoted" || parentOf(node)?.type === "DoubleQuoted";
    // `"${x:-~/y}"` is as quoted as `"~/y"`.
    const starts = isInQuotes
      ? pos === word.pos + 1
      : pos === word.pos && owner?.type === "Default" && isQuoted(word);
    const inSearchPath =
      isInQuotes &&
      script.text[pos - 1] === ":" &&
      owner?.type === "Assignment" &&
      owner.name.endsWith("PATH");
    if (!starts && !inSearchPath) continue;
    if (node.type !== "SingleQuoted") {
      yield { word, entry, edit: replace({ pos, end: pos + 1 }, "$HOME") };
    } else if (!isQuoted(word)) {
      const inside = script.textOf(node).slice(1, -1);
      const text = /["$`\\!]/.test(inside)
        ? `'${inside.replaceAll(/(?<=^|:)~(?=\/)/g, `'"$HOME"'`)}'`.replace(/^''/, "")
        : `"${inside.replaceAll(/(?<=^|:)~(?=[/:]|$)/g, "$HOME")}"`;
      yield { word, entry, edit: replace(node, text) };
    }
  }
}

/** An alias's body is read again as code, and its `~` is expanded then. */
function definesAlias(word: Word): boolean {
  const command = enclosing(word, "Command");
  return command !== undefined && commandName(command) === "alias";
}

function judge({ word: at, edit }: Tilde, facts: Facts): Finding | undefined {
  const message = `write the ~ of ${excerpt(at.text)} as $HOME`;
  const { local, folder, removed, handled, literal, shown, unknown } = destinationsOf(at, facts);
  const isPath = (local ?? folder ?? removed) !== undefined;
  const symptom = isPath ? `${excerpt(at.text)} names a folder called ~, and not the home folder` : undefined;
  const fix = (unsafeBecause: Reason | undefined): Fix => ({
    at,
    message,
    kind: isPath ? "bug" : "risk",
    symptom,
    edits: [edit],
    unsafeBecause,
  });
  const isBare = !at.text.includes("/");
  if (handled) return isBare ? undefined : { at, message, kind: "tidy", leftBecause: handled };
  // `rm -f "~"` is how people get rid of a file of that name.
  if (removed && (isBare || /^["']~\/["']?\*?["']?$/.test(at.text)))
    return { at, message, kind: "tidy", leftBecause: removed };
  // On its own a `~` is more often a character than a folder: `column -s "~"`.
  if (isBare && !folder) return undefined;
  if (isPath) return fix(removed ?? literal);
  const leftBecause = literal ?? (unknown ? undefined : shown);
  if (leftBecause) return { at, message, kind: "tidy", leftBecause };
  // A sentence that starts with a path is a message, whoever gets it.
  if (/\s\S+\s\S+\s/.test(at.value)) return undefined;
  return fix(unknown ?? { text: "nothing in sight uses it as a local path", at });
}
