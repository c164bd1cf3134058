import { shellOfName, shellOfShebang } from "../syntax/dialect.ts";
import { byteOrderMark, decode, isBinary, isUtf16 } from "./encoding.ts";

export type FileKind =
  | { readonly is: "script" }
  /** Looks like a script to rewrite, but another shell or interpreter runs it. */
  | { readonly is: "foreign"; readonly language: string }
  | { readonly is: "unknown" };

/** Enough of a file to hold its shebang line. */
export const headLength = 256;

// Only interpreters known by name: libraries start with such lines as `#!/bin/false` and `#!@BASH@`.
const otherInterpreter =
  /^#![^\n]*?[/ ](python|perl|ruby|node|php|lua|[gm]?awk|expect|tclsh|wish|t?csh|pwsh|Rscript|make|sed)[\d.]*(?:\s|$)/;

/** The shebang decides, and the name where there is none. */
export function kindOfFile(path: string, head: Buffer): FileKind {
  const utf16 = isUtf16(head);
  if (!utf16 && isBinary(head)) return { is: "unknown" };
  // A UTF-16 script counts as one, so that its author hears why it is refused.
  const decoded = decode(utf16 ? Buffer.from(head.filter((byte) => byte > 0 && byte < 0x80)) : head).text;
  const start = decoded.startsWith(byteOrderMark) ? decoded.slice(1) : decoded;

  const declared = shellOfShebang(start);
  const shell = declared ?? shellOfName(path);
  if (shell === undefined) return { is: "unknown" };
  const language = declared ?? interpreterOf(start) ?? shell;
  return language === "bash" || language === "sh" ? { is: "script" } : { is: "foreign", language };
}

/** The language of a file that the user named, if it is evidently not bash or sh. */
export function foreignLanguage(path: string, head: Buffer): string | undefined {
  const kind = kindOfFile(path, head);
  if (kind.is === "unknown") return interpreterOf(head.toString("latin1"));
  return kind.is === "foreign" ? kind.language : undefined;
}

/** What a test expects a generator to print may start with a shebang, and must stay as the generator prints it. */
export function isRecordedOutput(path: string, mode: number): boolean {
  return /\.(exp|expected|golden|snap|out)$/.test(path) && (mode & 0o111) === 0;
}

function interpreterOf(start: string): string | undefined {
  return otherInterpreter.exec(start)?.[1];
}
