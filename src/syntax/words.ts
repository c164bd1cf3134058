import {
  type Command,
  type CommandArgument,
  type Node,
  type ParameterPart,
  type Word,
  type WordPart,
  parentOf,
} from "./nodes.ts";

const NAME = /^[A-Za-z_]\w*$/;
const POSITIONAL = /^[1-9]\d*$/;
const PLAIN = /^[\w./:=+,%@^-]+$/;

/** A word's parts. unbash gives none for a plain word, which here has one literal part. */
export function partsOf(word: Word): readonly WordPart[] {
  if (word.parts) return word.parts;
  return word.text === ""
    ? []
    : [{ type: "Literal", pos: word.pos, end: word.end, text: word.text, value: word.value }];
}

/** A word's parts with double quotes opened up. */
export function flatPartsOf(word: Word): readonly WordPart[] {
  const parts = partsOf(word);
  const first = parts[0];
  if (parts.length === 1) return first?.type === "DoubleQuoted" ? first.parts : parts;
  // `flatMap` is several times slower.
  const flat: WordPart[] = [];
  for (const part of parts) {
    if (part.type === "DoubleQuoted") for (const inner of part.parts) flat.push(inner);
    else flat.push(part);
  }
  return flat;
}

/** What the word stands for, if nothing in it expands: no `$`, glob or brace list. A leading `~` is kept as it is. */
export function literalOf(word: CommandArgument | undefined): string | undefined {
  if (word?.type !== "Word") return undefined;
  if (PLAIN.test(word.text)) return word.text;
  return !word.parts || word.parts.every(isLiteralPart) ? word.value : undefined;
}

function isLiteralPart(part: WordPart): boolean {
  if (part.type === "DoubleQuoted") return part.parts.every(isLiteralPart);
  return part.type === "Literal" || part.type === "SingleQuoted" || part.type === "AnsiCQuoted";
}

/** The command's first word, if it is literal. */
export function commandName(command: Command & { literalName?: string | false }): string | undefined {
  // Nearly every question about a command starts here, so the answer is kept on the node.
  const name = (command.literalName ??= literalOf(command.name) ?? false);
  return name === false ? undefined : name;
}

export function isParameter(node: Node): node is ParameterPart {
  return node.type === "SimpleExpansion" || node.type === "ParameterExpansion";
}

/** `x` for `$x` and `${x:-y}`, `1` for `$1`, `@` for `$@`. */
export function parameterName(part: ParameterPart): string {
  return part.type === "SimpleExpansion" ? part.text.slice(1) : part.parameter;
}

/** `$x` or `${x}`, with no operator or index. */
export function isPlainParameter(node: Node): node is ParameterPart {
  if (node.type === "SimpleExpansion") return true;
  return node.type === "ParameterExpansion" && !node.operation && !node.index && !node.prefix;
}

/** `${!name}`, but not the keys of an array, `${!a[@]}`. */
export function isIndirect(node: Node): boolean {
  return node.type === "ParameterExpansion" && node.prefix === "!" && !node.index;
}

/** The one part that makes up the word, quoted or not: `$x` for both `$x` and `"$x"`. */
export function solePart(word: Word): WordPart | undefined {
  const part = word.parts?.length === 1 ? word.parts[0] : undefined;
  if (part?.type !== "DoubleQuoted") return part;
  return part.parts.length === 1 ? part.parts[0] : undefined;
}

/** Whether the part stands in double quotes or a here-document, directly or inside a `${…}` that does. */
export function isQuoted(part: Node): boolean {
  for (let above = parentOf(part); above; above = parentOf(above)) {
    if (above.type === "DoubleQuoted" || above.type === "LocaleString" || above.type === "HereDocBody")
      return true;
    if (above.type === "Command" || above.type === "Statement") break;
  }
  return false;
}

export function isName(text: string): boolean {
  return NAME.test(text);
}

/** Spells any text as one word that stands for exactly that text. */
export function quoteLiteral(text: string): string {
  return PLAIN.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

export function isPositional(name: string): boolean {
  return name === "@" || name === "*" || POSITIONAL.test(name);
}

/** `$@`, `$*`, `${a[@]}` and `${a[*]}`, with any operator but `#`. */
export function expandsToList(part: ParameterPart): boolean {
  const name = parameterName(part);
  if (part.type === "SimpleExpansion") return name === "@" || name === "*";
  if (part.prefix === "#") return false;
  return (
    name === "@" || name === "*" || /^[@*]$/.test(part.index?.text ?? "") || part.operation?.type === "Names"
  );
}

/** `$x` or `${x:-y}`: it gives the whole value, when there is one. */
export function keepsValue(part: ParameterPart): boolean {
  if (part.type === "SimpleExpansion") return true;
  const { index, prefix, operation } = part;
  return (
    !index && !prefix && (!operation || (operation.type === "Default" && !operation.operator.endsWith("+")))
  );
}

/** The word that a part stands in, quoted or not. */
export function wordAround(part: Node): Word | undefined {
  const above = parentOf(part);
  const word = above?.type === "DoubleQuoted" ? parentOf(above) : above;
  return word?.type === "Word" ? word : undefined;
}
