import { Lines } from "./lines.ts";

/** The script cannot be read. `message` names the cause, and leaves the place to the other fields. */
export class ShellSyntaxError extends Error {
  override readonly name = "ShellSyntaxError";
  readonly line: number;
  readonly column: number;
  readonly sourceLine: string;

  constructor(message: string, text: string, offset: number) {
    super(message);
    const lines = new Lines(text);
    // An error at the very end is shown on the last line that has text.
    const at = Math.max(0, Math.min(offset, text.trimEnd().length));
    ({ line: this.line, column: this.column } = lines.positionOf(at));
    this.sourceLine = text.slice(lines.startOfLine(at), lines.endOfLine(at));
  }
}
