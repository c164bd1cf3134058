import { posix } from "node:path";
import { startsWithSh } from "../../syntax/run-by-sh.ts";
import type { Facts } from "../facts.ts";
import { pathsMentioning, sourcersOf } from "./related.ts";

const MANUALS = ["README.md", "README", "README.rst", "README.txt", "INSTALL.md", "INSTALL"];

/** Whether another file of the repository has sh run or source this bash file, which then must gain no bash syntax. */
export function isBashReadBySh(facts: Facts): boolean {
  if (facts.setting.shell || facts.dialect === "sh") return false;
  return isStartedBySh(facts) || sourcersOf(facts).items.some(runsUnderSh);
}

/** A file with no shebang is run by whatever sources it. */
function runsUnderSh({ script, path, dialect }: Facts): boolean {
  return dialect === "sh" && (script.root.shebang !== undefined || posix.basename(path) === ".profile");
}

function isStartedBySh(facts: Facts): boolean {
  const { path, setting } = facts;
  const { repository, readFile } = setting;
  if (!repository || !readFile) return false;
  const manuals = MANUALS.flatMap(repository.filesNamed).filter((manual) =>
    path.startsWith(`${posix.dirname(manual)}/`),
  );
  return [...pathsMentioning(posix.basename(path), facts), ...manuals].some((other) => {
    const text = readFile(other) ?? "";
    return startsWithSh(path, text, () => runsItsLinesInSh(repository.hostKindOf?.(other), text));
  });
}

/** Make and Docker give their commands to sh, unless the file names another shell. */
function runsItsLinesInSh(kind: string | undefined, text: string): boolean {
  return (kind === "make" || kind === "dockerfile") && !/^(?:\w+ +)?SHELL\b.*bash/m.test(text);
}
