type Cell = string | number;

export function printHeading(title: string): void {
  console.log(`\n## ${title}\n`);
}

/** The first column is a label, and the others are figures. */
export function printTable(header: readonly string[], rows: readonly (readonly Cell[])[]): void {
  const rule = header.map((_, column) => (column === 0 ? "---" : "---:"));
  for (const row of [header, rule, ...rows]) console.log(`| ${row.map(textOf).join(" | ")} |`);
}

/** Prints nothing if there are no items. */
export function printList(title: string, items: readonly string[]): void {
  if (items.length === 0) return;
  console.log(`\n${title} (${items.length}):\n`);
  for (const item of items) console.log(`- ${textOf(item)}`);
}

export function percent(part: number, whole: number): string {
  return whole === 0 ? "n/a" : `${((100 * part) / whole).toFixed(1)}%`;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Paths, test names and lines come from other people's scripts, and may hold control characters. */
function textOf(cell: Cell): string {
  return typeof cell === "number" ? cell.toLocaleString("en-US") : cell.replaceAll(/\p{Cc}/gu, " ");
}
