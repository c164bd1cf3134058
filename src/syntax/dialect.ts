export type Dialect = "bash" | "sh";

/** A dialect, or a shell whose scripts are not rewritten. */
export type Shell = Dialect | "zsh" | "ksh" | "fish" | "bats";

const PROGRAMS: ReadonlyMap<string, Shell> = new Map([
  ["bash", "bash"],
  ["rbash", "bash"],
  ["sh", "sh"],
  ["dash", "sh"],
  ["ash", "sh"],
  ["busybox", "sh"],
  ["zsh", "zsh"],
  ["ksh", "ksh"],
  ["mksh", "ksh"],
  ["pdksh", "ksh"],
  ["oksh", "ksh"],
  ["fish", "fish"],
  ["bats", "bats"],
]);

/** `bash` for `/bin/bash` and `bash5`. */
export function shellOfProgram(program: string): Shell | undefined {
  return PROGRAMS.get(program.slice(program.lastIndexOf("/") + 1).replace(/-?[\d.]*$/, ""));
}

export function shellOfShebang(text: string): Shell | undefined {
  const line = /^\uFEFF?#![ \t]*([^\r\n]*)/.exec(text)?.[1];
  if (line === undefined) return undefined;
  const [program = "", ...rest] = line.split(/[ \t]+/);
  if (!/(^|\/)(env|busybox|with-contenv)$/.test(program)) return shellOfProgram(program);
  const named = rest.map((word) => word.replace(/^(-[a-z]*S|--split-string=)/, "").replaceAll(/["']/g, ""));
  const run = named.find(
    (word, index) => /^[^-=][^=]*$/.test(word) && !/^-[uC]$/.test(rest[index - 1] ?? ""),
  );
  return shellOfProgram(run ?? "");
}

const RC_NAMES: readonly (readonly [RegExp, Shell])[] = [
  [
    /^(\.?|bash\.)bashrc([._]local)?$|^\.?bash_(profile|aliases|login|logout|functions|prompt|completion|exports)$/,
    "bash",
  ],
  [/^\.?profile$|^\.(aliases|functions|exports|shrc)$/, "sh"],
  [/^\.?z(shrc|shenv|profile|login|logout)$/, "zsh"],
  [/^\.m?kshrc$/, "ksh"],
];

/** Files that a tool reads into a shell of its own. */
const TOOL_FILES: ReadonlyMap<string, Dialect> = new Map([
  ["PKGBUILD", "bash"],
  [".envrc", "bash"],
  ["APKBUILD", "sh"],
]);

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

function shellOfRcName(path: string): Shell | undefined {
  const name = baseName(path);
  return RC_NAMES.find(([pattern]) => pattern.test(name))?.[1];
}

/** Whether an interactive or a login shell reads a file of this name. */
export function isRcName(path: string): boolean {
  return shellOfRcName(path) !== undefined;
}

/** `sh` means "some shell script": files named `*.sh` or `.aliases` are as often written for bash. */
export function shellOfName(path: string): Shell | undefined {
  const name = baseName(path);
  const extension = /\.(\w*sh|bats)$/.exec(name)?.[1];
  return shellOfRcName(name) ?? TOOL_FILES.get(name) ?? PROGRAMS.get(extension ?? "");
}

/** Whether the name alone rules out bash. BusyBox's ash reads an APKBUILD, `${v/a/b}` and all. */
export function isPosixName(path: string): boolean {
  return TOOL_FILES.get(baseName(path)) === "sh" || /\.d?ash$/.test(path);
}
