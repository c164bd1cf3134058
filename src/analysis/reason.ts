import type { Span } from "../syntax/nodes.ts";

/** Why a place is unsafe or left, in the user's terms. The engine adds the line of the evidence. */
export interface Reason {
  /** One line, such as "opts holds several words". */
  readonly text: string;
  /** The evidence: a place in this script, or `file:line` in a sourced one. */
  readonly at?: Span | string | undefined;
  /** What would settle the doubt. It follows the evidence. */
  readonly remedy?: string | undefined;
}

/** Script text cut to fit in a message. */
export function excerpt(text: string): string {
  if (text.length <= 60 && !text.includes("\n")) return text;
  return `${text.slice(0, 59).split("\n", 1)[0] ?? ""}…`;
}
