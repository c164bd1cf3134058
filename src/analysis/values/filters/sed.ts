import { HOLE, optionOf, shapeOf } from "../../commands/index.ts";
import { type Stream, anyText, multiplied } from "../stream.ts";
import { SEVERAL, SPACED, Trait, Value } from "../value.ts";
import { type Step, madeList, padded, pieceOf, starred, wordOf } from "./step.ts";

/** An address between slashes, or an `s` command with its delimiter, pattern, replacement and flags. */
const ADDRESS_OR_SUBSTITUTION =
  /\/(?:\\.|[^/\\])*\/|[sy]([^\w\s\\])((?:\\.|(?!\1)[^\\])*)\1((?:\\.|(?!\1)[^\\])*)\1(\w*)/g;

/** Programs that print one line, once addresses are `/` and substitutions `s`: `3p`, `/x/{s;p;q}`, `2q;d`. */
const ONE_WHEN_QUIET = /^(\d+|\$|\0)(p|s|\{[sp;]*\})$|^\/\{[s;]*p?;?q;?\}$/;
const ONE = /^((\d+|\0)q;d|(\d+|\$|\0)!d|1?q)$/;

const BLANK = / |\\[st]|\[:(space|blank):\]/;
const BLANKS = /(\\? |\\[st]|\[\[:(space|blank):\]\]|\[(?: |\\t)+\])(\*|\\?\+)?/g;

export function afterSed(step: Step): Stream {
  const { invocation, input, name, at } = step;
  const words = invocation.args.filter((word) => invocation.roles.get(word) === "pattern");
  const program = words.map(shapeOf).join(";");
  if (program === "" || program === HOLE || optionOf(invocation, "-f", "--file"))
    return input.count === "list" ? input : anyText(name, at);

  let stream = input;
  const outline = program
    .replaceAll(
      ADDRESS_OR_SUBSTITUTION,
      (_, delimiter?: string, pattern = "", replacement = "", flags = "") => {
        if (delimiter === undefined) return "/";
        const line = substituted(String(pattern), String(replacement), String(flags), {
          ...step,
          input: stream,
        });
        stream = { ...stream, line };
        return "s";
      },
    )
    .replaceAll(/\s+|;$/g, "");

  const isQuiet = optionOf(invocation, "-n", "--quiet", "--silent") !== undefined;
  const isSearched =
    input.isSearched === true || ((isQuiet || outline.includes("d")) && /[/s]/.test(outline));
  stream = { ...stream, isSearched };
  const isForEachFile = input.hasSeveralParts && optionOf(invocation, "-s", "--separate");
  if (!isForEachFile && (isQuiet ? ONE_WHEN_QUIET : ONE).test(outline)) return { ...stream, count: "one" };
  return /[aicrG]/.test(outline) ? multiplied(stream, name, at) : stream;
}

function substituted(pattern: string, replacement: string, flags: string, step: Step): Value {
  const { input, name, at } = step;
  const { line } = input;
  if (/\*|\?(?!\w+=)|\[\w-\w\]/.test(replacement)) return starred(step).or(pieceOf(line, at));
  if (/ |\\[nt]|\n/.test(replacement)) {
    const separator = pattern.replaceAll(BLANKS, "");
    if (separator === "" && pattern !== "" && replacement === " ") return line;
    // A blank, or a blank and an option, for each separator: `s/,/ /g`, `s/[:;]/ -I/g`, `s/^/-f /`.
    const separates = flags.includes("g") && /^(\\?\S|\[[^\w]+\])?$/.test(separator);
    if (separates || /(^| )--?\w/.test(replacement)) return madeList(step).or(line.only(Trait.Glob));
    return line.only(SEVERAL).or(Value.of(Trait.Output, at, `holds the blanks that ${name} puts in`));
  }
  if (replacement === "") {
    if (/^( |\\s|\[\[:space:\]\])\.\*\$?$|^\^?\.\*( |\\s|\[\[:space:\]\])$/.test(pattern))
      return wordOf(input, !input.isRaw, at);
    // What stays of `key = value`, `key: value`, `value # comment` and `* current`.
    const leavesBlank = /(( |\\s|:\]\])\*?=|[a-z]:|^#\.\*\$?|^\^?\\?\*)$/.test(pattern);
    if (leavesBlank && (line.has(Trait.Line | SPACED) || /[ =]/.test(pattern))) return padded(line, step);
    if (input.isRaw && /^\^?(\.\*|\[\^=\]\*)=$/.test(pattern)) return padded(line, step);
  }
  // A pattern that names blanks, or a group that is picked out, is taken to leave none round the value.
  const trims = BLANK.test(pattern) || /\\\d/.test(replacement) || /^\^?\.\.$/.test(pattern);
  const joins = flags.includes("g") && /^( |\\s|\[\[:space:\]\])(\*|\\?\+)?$/.test(pattern);
  const rest = line.without((trims ? Trait.Padded : 0) | (joins ? Trait.List | Trait.Code | SPACED : 0));
  const mayPad = !trims && rest.has(SPACED);
  return mayPad ? padded(rest, step) : pieceOf(rest, at).or(rest.only(Trait.Item));
}
