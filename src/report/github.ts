import type { Format } from "./format.ts";
import { describeFinding, noteworthy } from "./rewritten.ts";
import { visible } from "./terminal-text.ts";

/** Workflow commands, which GitHub Actions shows as annotations on a pull request. */
export const github: Format = {
  file: ({ path, result }, { verbose }) =>
    noteworthy(result.findings, verbose)
      .map((finding) => {
        const { line, column, endLine, endColumn } = finding;
        // GitHub takes columns only within one line.
        const columns = line === endLine ? { col: column, endColumn } : {};
        const place = { file: path, line, endLine, ...columns, title: `shellmend (${finding.transform})` };
        return annotation(finding.applied ? "warning" : "notice", place, describeFinding(finding));
      })
      .join(""),
  closing: ({ problems }) =>
    problems
      .map(({ path, line, column, message }) =>
        annotation("error", { file: path, line, col: column, title: "shellmend" }, message),
      )
      .join(""),
};

function annotation(
  level: string,
  properties: Record<string, string | number | undefined>,
  message: string,
): string {
  const list = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`);
  return `::${level} ${list.join(",")}::${escape(message, /[%\r\n]/g)}\n`;
}

function escape(text: string, special: RegExp): string {
  return visible(text.replace(special, encodeURIComponent));
}
