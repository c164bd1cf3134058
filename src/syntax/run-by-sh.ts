import { isInText } from "./comments.ts";
import { baseName } from "./dialect.ts";
import { type Command, type Node, type Span, enclosing } from "./nodes.ts";
import { linesHolding } from "./occurrences.ts";
import { isSelf } from "./own-path.ts";
import type { Script } from "./script.ts";
import { commandName } from "./words.ts";

/** `sh`, `dash` or `ash` as a word, with or without its folder. */
const SH = /sh(?![\w./-])(?<=(?<![\w.$/-])((?:\/(?:usr\/)?bin\/)?(?:d?a)?sh))/g;
const PIPED = /(?<!\|)\|\s*(?:(?:sudo|doas|env|busybox|-\w+|\w+=\S*)\s+)*$/;
const FETCHED = /^(?:\s+-\w+)*\s+(?:["']?\$\(|["']?`|<\()\s*(?:curl|wget|fetch)\b/;
const OPERAND = /^(?:\s+-[^\Wc]+)*\s+(?:<\s*)?["']?(\$\(basename[^)]*\)|`basename[^`]*`|[^\s"';&|)`]+)/;
const PATH_OPERAND = /^(?:\s+-[^\Wc]+)*\s+(?:<\s*)?["']?((?:\$\([^)]*\)|"\/|[^\s"';&|)`])+)/;
const SOURCED = /(?:^|[\s;&(@])\.\s+["']?((?:\$\([^)]*\)|[^\s"';&|)`])+)/g;
const NEGATED = /\b(?:not|never|don't|cannot|can't|won't|instead of|rather than)\b[^.,;:]*$/i;
const INVITES = /\b(?:usage|run this|this script|this installer|invoke)\b/i;

/**
 * Where the script shows that sh may run it, whatever its shebang says: it starts itself with `sh "$0"`, or its
 * usage text says `sh install.sh` or `curl … | sh`.
 */
export function signOfSh(script: Script, filename: string | undefined): Span | undefined {
  const { text, lines, root } = script;
  const ownName = filename === undefined ? undefined : baseName(filename);
  for (const { index, 1: word = "" } of text.matchAll(SH)) {
    const end = index + "sh".length;
    const pos = end - word.length;
    if (pos > root.end) break;
    const before = text.slice(Math.max(lines.startOfLine(pos), pos - 400), pos);
    const after = text.slice(end, Math.min(lines.endOfLine(end), end + 400));
    const node = script.nodeCovering(pos, end);
    const command = enclosing(node, "Command");
    if (command && startsItself(command, node, script)) return command;
    if (NEGATED.test(before)) continue;

    const operand = OPERAND.exec(after)?.[1];
    if (operand !== undefined && namesScript(operand, ownName, script)) return { pos, end };
    if (!PIPED.test(before) && !FETCHED.test(after)) continue;
    // A command that pipes a download to sh installs something else.
    if (node.type === "Word" && node.pos === pos) continue;
    const line = before + word + after;
    const isHeader = pos < (root.commands.find(({ command: first }) => !setsOptions(first))?.pos ?? 0);
    if (isHeader || (ownName && line.includes(`/${ownName}`)) || isUsageText(node, line, script, pos))
      return { pos, end };
  }
  return undefined;
}

/**
 * Whether another file's text has sh run the script at this path: `sh tools/x.sh`, `curl …/x.sh | sh`, or
 * `. ./x.sh` where `isSh` says that sh reads that line. The text may be a manual, so it is not parsed.
 */
export function startsWithSh(path: string, text: string, isSh: () => boolean): boolean {
  const name = baseName(path);
  const isOwnPath = (operand = ""): boolean => {
    const tail = operand.replace(/^.*(?:[)}`]|\$\w+|\.\.?(?=\/))["']?\/?/, "");
    return tail.startsWith("/") ? baseName(tail) === name : path.endsWith(`/${tail}`);
  };
  const startsIt = (line: string): boolean =>
    [...line.matchAll(SH)].some(({ index, 1: word = "" }) => {
      const [before, after] = [
        line.slice(0, index + "sh".length - word.length),
        line.slice(index + "sh".length),
      ];
      if (NEGATED.test(before)) return false;
      if (PIPED.test(before) || FETCHED.test(after))
        return line.split(/[\s"')`]/).some((url) => baseName(url) === name);
      return isOwnPath(PATH_OPERAND.exec(after)?.[1]);
    });
  const sourcesIt = (line: string): boolean =>
    [...line.matchAll(SOURCED)].some(([, operand]) => isOwnPath(operand)) && !/\bbash -/.test(line) && isSh();
  return linesHolding(name, text).some((line) => line.length < 1000 && (startsIt(line) || sourcesIt(line)));
}

function setsOptions(command: Node): boolean {
  return command.type === "Command" && commandName(command) === "set";
}

/** `sh "$0"`, also behind `nohup` or `sudo`, and `ssh host sh -s <"$0"`. */
function startsItself(command: Command, shell: Node, script: Script): boolean {
  if (shell.type !== "Word") return false;
  const later = command.args.filter(({ pos }) => pos >= shell.end);
  const operand = later.find(({ text }) => !/^-[^c]*$/.test(text));
  const input = command.suffix.filter((item) => item.type === "Redirect" && item.operator === "<");
  return [operand, ...input].some((word) => word !== undefined && isSelf(word, script));
}

function namesScript(operand: string, ownName: string | undefined, script: Script): boolean {
  if (/^\$\{?(?:0|BASH_SOURCE)\b|basename.*\$\{?0/.test(operand) || baseName(operand) === ownName)
    return true;
  const variable = /^(?:\.\/)?\$\{?(\w+)\}?$/.exec(operand)?.[1];
  return (
    variable !== undefined &&
    script.nodes("Assignment").some(({ name, value }) => name === variable && isSelf(value, script))
  );
}

function isUsageText(node: Node, line: string, script: Script, offset: number): boolean {
  if (INVITES.test(line) || /usage|help/i.test(enclosing(node, "Function")?.name.value ?? "")) return true;
  if (!isInText(script, offset))
    return INVITES.test(
      /(?:^[ \t]*#.*\n)*.*$(?![^])/m.exec(script.text.slice(Math.max(0, offset - 600), offset))?.[0] ?? "",
    );
  const block = node.type === "HereDocBody" ? node : (enclosing(node, "HereDocBody") ?? node);
  return /\busage\b/i.test(script.textOf(block));
}
