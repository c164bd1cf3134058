import { type CommandExpansionPart, type Node, forEachChild, parentOf } from "./nodes.ts";

export function isBackticks(node: Node): boolean {
  return (
    (node.type === "CommandExpansion" || node.type === "ArithmeticCommandExpansion") &&
    node.text.startsWith("`")
  );
}

/** The innermost backticks round `node`. With `escaped`, only those whose text holds escapes. */
export function enclosingBackticks(node: Node, escaped = false): Node | undefined {
  for (let above: Node | undefined = node; above; above = parentOf(above)) {
    if (above.type !== "Script" || (escaped && above.source === undefined)) continue;
    const owner = parentOf(above);
    if (owner && isBackticks(owner)) return owner;
  }
  return undefined;
}

/**
 * unbash decodes backticks that hold escapes, and their nodes then index the decoded text. This moves
 * them to offsets in the text round the backticks. Their `text` stays decoded.
 */
export function moveOutOfDecodedText(backticks: Pick<CommandExpansionPart, "pos" | "text" | "script">): void {
  const { script, text } = backticks;
  const decoded = script?.source;
  if (!script || decoded === undefined) return;

  const offsets: number[] = [];
  let at = 1;
  for (let index = 0; index < decoded.length; index++) {
    while (text.startsWith("\\\n", at) && !decoded.startsWith("\\\n", index)) at += 2;
    offsets.push(backticks.pos + at);
    const isEscape = text[at] === "\\" && (decoded[index] !== "\\" || text[at + 1] === "\\");
    at += isEscape ? 2 : 1;
  }
  offsets.push(backticks.pos + at);

  // Children first: unbash works out a word's parts from its offsets, when they are first asked for.
  const move = (node: Node): void => {
    forEachChild(node, move);
    for (const field of OFFSET_FIELDS) {
      const offset: unknown = Reflect.get(node, field);
      if (typeof offset === "number") Reflect.set(node, field, offsets[offset]);
    }
  };
  move(script);
}

const OFFSET_FIELDS = ["pos", "end", "parameterPos", "parameterEnd", "operatorEnd"];
