import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { printHeading, printList, printTable } from "../support/markdown.ts";
import { type Finished, onEveryCore, run } from "../support/processes.ts";
import { scratchCopy, scratchFolder } from "../support/scratch.ts";
import { type Corpus, differingFiles, shellOf } from "../support/scripts.ts";
import { type Complaint, type Shellmend, complaintsOf } from "../support/shellmend.ts";

type SyntaxCheck = readonly [shell: string, ...flags: string[]];

// `bash -n` never runs a script's own `shopt -s extglob`.
const BASH_CHECKS: readonly SyntaxCheck[] = [
  ["bash", "-n"],
  ["bash", "-O", "extglob", "-n"],
];
const DASH_CHECK: SyntaxCheck = ["dash", "-n"];

/** What must hold of any rewrite, whatever the scripts do. */
export async function checkRewrite(shellmend: Shellmend, { folder }: Corpus): Promise<boolean> {
  const patched = scratchCopy(folder);
  const written = scratchCopy(folder);
  const dryRun = await shellmend.run([], { cwd: patched });
  const writtenByDryRun = differingFiles(folder, patched);
  const patchErrors = await applyPatch(dryRun.stdout, patched);
  await shellmend.run(["--write"], { cwd: written });
  const changed = differingFiles(folder, written);
  const rewrittenTwice = scratchCopy(written);
  await shellmend.run(["--write"], { cwd: rewrittenTwice });

  const checks: [string, string[]][] = [
    ["No valid script draws an error", await aboutValidScripts(complaintsOf(dryRun), folder)],
    ["The dry run writes nothing", writtenByDryRun],
    ["The diff applies with `git apply`", patchErrors],
    ["The applied diff equals `--write`", differingFiles(patched, written)],
    ["What passed `bash -n` or `dash -n` still does", await newSyntaxErrors(changed, folder, written)],
    ["A second run changes nothing", differingFiles(written, rewrittenTwice)],
  ];
  printHeading(`Checks (${changed.length} files changed)`);
  printTable(
    ["Check", "Failures"],
    checks.map(([name, failures]) => [name, failures.length]),
  );
  for (const [name, failures] of checks) printList(`FAILED: ${name}`, failures);
  return checks.every(([, failures]) => failures.length === 0);
}

async function applyPatch(patch: Buffer, cwd: string): Promise<string[]> {
  if (patch.length === 0) return [];
  const file = join(scratchFolder(), "dry-run.patch");
  writeFileSync(file, patch);
  const env = { GIT_CEILING_DIRECTORIES: dirname(cwd) };
  const { status, stderr } = await run("git", ["apply", "--whitespace=nowarn", file], { cwd, env });
  return status === 0 ? [] : stderr.trimEnd().split("\n");
}

async function aboutValidScripts(complaints: readonly Complaint[], folder: string): Promise<string[]> {
  const messages = await onEveryCore(complaints, async ({ path, message }) => {
    for (const check of BASH_CHECKS) {
      const { status, stderr } = await checkSyntax(check, folder, path);
      // An unclosed here-document only draws a warning from bash.
      if (status === 0 && stderr === "") return [message];
    }
    return [];
  });
  return messages.flat();
}

async function newSyntaxErrors(paths: readonly string[], before: string, after: string): Promise<string[]> {
  const errors = await onEveryCore(paths, async (path) => {
    const shell = shellOf(join(after, path));
    const isSh = shell !== undefined && shell !== "bash";
    for (const check of isSh ? [DASH_CHECK, ...BASH_CHECKS] : BASH_CHECKS) {
      const { status, stderr } = await checkSyntax(check, after, path);
      if (status !== 0 && (await checkSyntax(check, before, path)).status === 0) {
        return [`${check.join(" ")}: ${stderr.trim()}`];
      }
    }
    return [];
  });
  return errors.flat();
}

function checkSyntax([shell, ...flags]: SyntaxCheck, cwd: string, path: string): Promise<Finished> {
  return run(shell, [...flags, `./${path}`], { cwd });
}
