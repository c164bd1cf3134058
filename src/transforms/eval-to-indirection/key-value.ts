import { type Evaluation, keyValueRunBy } from "../../analysis/code-strings/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { replace } from "../../fixes/edit.ts";
import { parameterName } from "../../syntax/words.ts";
import type { Finding } from "../transform.ts";
import { SH_NEEDS_EVAL } from "./assignments.ts";

/** `eval "$arg"`, where the argument is taken for `key=value`. */
export function assignKeyValue(evaluation: Evaluation, facts: Facts): Finding | undefined {
  const part = keyValueRunBy(evaluation, facts);
  if (!part) return undefined;
  const at = evaluation.span;
  const message = `assign ${part.text} without eval`;
  if (facts.dialect === "sh")
    return {
      at,
      message,
      leftBecause: { text: SH_NEEDS_EVAL, remedy: "keep this eval, or run the script with bash" },
    };

  const name = parameterName(part);
  const edits = [replace(at, `printf -v "\${${name}%%=*}" %s "\${${name}#*=}"`)];
  const unsafeBecause = {
    text: `quotes and expansions in the value of ${part.text} are now read, and would be kept as text`,
    remedy: "apply the fix if no caller counts on that",
    at: part,
  };
  return { at, message, edits, unsafeBecause };
}
