import { percent, printHeading, printList, printTable, sum } from "../support/markdown.ts";
import { scratchCopy } from "../support/scratch.ts";
import type { Corpus } from "../support/scripts.ts";
import type { Shellmend } from "../support/shellmend.ts";
import { LIMIT_SECONDS, shellcheckVersion, warningsIn } from "./shellcheck.ts";

/** How many of ShellCheck's SC2086 warnings go away, without and with --unsafe. */
export async function countWarnings(shellmend: Shellmend, { folder, scripts }: Corpus): Promise<void> {
  const before = await warningsIn(folder, scripts);
  const total = sum(Array.from(before.values(), (warnings) => warnings.length));
  const checked = scripts.filter((path) => before.has(path));
  const rows: (string | number)[][] = [["Before", total, ""]];
  const unfinishedAfter: string[] = [];

  for (const flags of [[], ["--unsafe"]]) {
    const label = `\`${[shellmend.label, ...flags].join(" ")}\``;
    const cwd = scratchCopy(folder);
    await shellmend.run(["--write", ...flags], { cwd });
    const after = await warningsIn(cwd, checked);
    const left = sum(Array.from(before, ([path, warnings]) => (after.get(path) ?? warnings).length));
    rows.push([`After ${label}`, left, percent(total - left, total)]);
    unfinishedAfter.push(...checked.filter((path) => !after.has(path)).map((path) => `${path} (${label})`));
  }

  printHeading(`SC2086 in ${checked.length} scripts (ShellCheck ${await shellcheckVersion()})`);
  printTable(["Scripts", "Warnings", "Removed"], rows);
  printList(
    `Left out of every count, since ShellCheck cannot parse them or finish in ${LIMIT_SECONDS} s`,
    scripts.filter((path) => !before.has(path)),
  );
  printList(
    "Counted as keeping all their warnings, since ShellCheck cannot finish the rewrite",
    unfinishedAfter,
  );
}
