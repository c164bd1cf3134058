import type { Dialect } from "../../syntax/dialect.ts";
import { quoteLiteral } from "../../syntax/words.ts";

/** `%b` decodes these, and `echo -e` prints them as they are. */
export const OCTAL = /\\[1-7]/;

export interface Format {
  readonly text: string;
  /** It held `\c`, which ends the output there. */
  readonly stops: boolean;
}

/** The printf format that prints this text as it is. */
export function plainFormat(text: string): Format {
  return { text: text.replaceAll(/[\\%]/g, "$&$&"), stops: false };
}

/** The printf format that prints what `echo -e` makes of this text. */
export function escapedFormat(text: string, dialect: Dialect): Format {
  let format = "";
  for (const [token] of text.matchAll(
    /\\(?:0[0-7]{0,3}|x[\da-fA-F]{1,2}|[uU][\da-fA-F]|[abceEfnrtv\\])?|%|[^\\%]+/g,
  )) {
    if (token === "\\c") return { text: format, stops: true };
    format += token === "%" || token === "\\" ? token + token : respell(token, dialect);
  }
  return { text: format, stops: false };
}

/** echo takes a 0 and three more digits, and a format three in all. dash's printf has no `\x`, and POSIX no `\e`. */
function respell(token: string, dialect: Dialect): string {
  if (token.startsWith("\\0")) return octal(Number.parseInt(token.slice(1), 8));
  if (dialect === "bash") return token;
  if (token.startsWith("\\x")) return octal(Number.parseInt(token.slice(2), 16));
  return token === "\\e" || token === "\\E" ? octal(27) : token;
}

function octal(code: number): string {
  return `\\${(code % 256).toString(8).padStart(3, "0")}`;
}

/** Text whose last escape would go on into the data after it, as in `\x$hex`. */
export function endsInOpenEscape(text: string): boolean {
  return /\\(0[0-7]{0,2}|x[\da-fA-F]?|[uU][\da-fA-F]*)?$/.test(
    text.replaceAll("\\\\", "__").replace(/\\033$/, ""),
  );
}

export function printfWith(format: string): string {
  const prefersDouble = format.includes("'") && !/["$`!]|\\\\/.test(format);
  const quoted = prefersDouble ? `"${format}"` : quoteLiteral(format);
  return `printf ${format.startsWith("-") ? "-- " : ""}${quoted === format ? `'${format}'` : quoted}`;
}
