import type { Facts } from "../../analysis/facts.ts";
import { ifsChangeAt } from "../../analysis/state/index.ts";
import { replace } from "../../fixes/edit.ts";
import { type Command, parentOf } from "../../syntax/nodes.ts";
import { bareSubstitutionIn, substitutionOf } from "../../syntax/search.ts";
import type { Finding } from "../transform.ts";

/** A number without a leading zero, which would pad the others, or a value. */
const END = String.raw`(0|[1-9]\d*|\$\w+|\$\{#?\w+(?:\[@\])?\}|\$\(\([^()"'.]*\)\))`;
const RANGE = new RegExp(String.raw`^echo \\?\{${END}\.\.${END}\\?\}$`);

/** A brace list is expanded before the values in it, so people count with `$(eval echo {1..$n})`. */
export function countWithSeq(command: Command, facts: Facts): Finding | undefined {
  const words = command.args.map(({ text }) => text.replaceAll('"', ""));
  const [, first, last] = RANGE.exec(words.join(" ")) ?? [];
  const substitution = substitutionOf(command);
  const word = substitution && parentOf(substitution);
  const owner = word?.type === "Word" && bareSubstitutionIn(word) ? parentOf(word) : undefined;
  // Only where the output is split are the lines of seq as good as the blanks of echo.
  const isSplit = owner?.type === "For" || owner?.type === "ArrayValue";

  if (!first || !last || !isSplit || facts.dialect === "sh" || ifsChangeAt(command, facts)) return undefined;
  if (command.prefix.length + command.redirects.length > 0) return undefined;
  const ends = [first, last].map((end) => (end.startsWith("$") ? `"${end}"` : end));
  return {
    at: command,
    message: "count with seq instead of eval",
    edits: [replace(command, `seq ${ends.join(" ")}`)],
    unsafeBecause: {
      text: `when ${last} is below ${first} the braces count down, and seq does not`,
      remedy: "apply the fix if the ends are numbers and no round is wanted then",
    },
  };
}
