import type { Span } from "../syntax/nodes.ts";

/** Why a place is unsafe or left, in the user's terms. The engine adds the line of the evidence. */
export interface Reason {
  /** One line, such as "opts holds several words". */
  readonly text: string;
  /** The evidence: a place in this script, or `file:line` in a sourced one. */
  readonly at?: Span | string | undefined;
}
