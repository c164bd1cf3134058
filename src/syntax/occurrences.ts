/** Each offset at which the text holds this piece, which must not be empty. */
export function* offsetsOf(piece: string, text: string): Generator<number> {
  for (let at = text.indexOf(piece); at !== -1; at = text.indexOf(piece, at + 1)) yield at;
}

/** Those with no letter, digit or underscore on either side. */
export function* offsetsOfWord(word: string, text: string): Generator<number> {
  for (const at of offsetsOf(word, text))
    if (!/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length))) yield at;
}

/** Each line that holds this piece, once and without its newline. */
export function linesHolding(piece: string, text: string): string[] {
  const lines: string[] = [];
  for (let at = text.indexOf(piece); at !== -1;) {
    const end = text.indexOf("\n", at);
    lines.push(text.slice(text.lastIndexOf("\n", at) + 1, end === -1 ? undefined : end));
    at = end === -1 ? -1 : text.indexOf(piece, end + 1);
  }
  return lines;
}
