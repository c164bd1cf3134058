import type { Ending } from "./format.ts";
import { count, visible, type Colours } from "./terminal-text.ts";

export interface NextStep {
  /** Such as "To apply them". */
  readonly purpose: string;
  readonly command: string;
}

export function summaryOf(
  ending: Ending,
  applied: boolean,
  next: NextStep | undefined,
  colours: Colours,
): string {
  const { tally, skipped, problems } = ending;
  const languages = [...new Set(skipped.map(({ language }) => language))].toSorted().join(", ");
  const failed = new Set(problems.map(({ path }) => path)).size;
  const files = [
    `${count(tally.read, "file")} read`,
    `${tally.changed} ${applied ? "changed" : "would change"}`,
  ];
  if (skipped.length > 0) files.push(`${skipped.length} skipped (${languages})`);
  if (failed > 0) files.push(colours.red(`${failed} with errors`));

  const lines = [colours.bold(files.join(", "))];
  const fixes = [...tally.fixes].toSorted(([a, many], [b, more]) => more - many || (a < b ? -1 : 1));
  const width = String(fixes[0]?.[1]).length;
  for (const [name, number] of fixes)
    lines.push(`  ${colours.green(String(number).padStart(width))} ${name}`);

  const rest: string[] = [];
  if (tally.unsafe > 0) rest.push(`${count(tally.unsafe, "more fix", "more fixes")} with --unsafe`);
  if (tally.left > 0) rest.push(`${count(tally.left, "place")} left alone`);
  if (rest.length > 0) lines.push(`${rest.join("; ")} ${colours.dim("(--verbose says why)")}`);
  if (next) lines.push(`${next.purpose}: ${colours.cyan(visible(next.command))}`);
  return `${lines.join("\n")}\n`;
}
