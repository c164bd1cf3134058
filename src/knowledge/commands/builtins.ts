import type { CommandTable } from "./schema.ts";

const NOT_FOUND = "is empty if the command is not found";
const SILENT = { builtin: true, prints: "nothing" } as const;
const HARMLESS = { ...SILENT, effect: "looks" } as const;
const SETTING = { ...SILENT, changesShell: true } as const;
const MOVES = { ...SETTING, operands: ["path"], worksBare: true, opensFolders: true } as const;
const KEEPS_CODE = { ...SETTING, isRemote: true, joinsWords: true } as const;
const DECLARES = { ...HARMLESS, with: { "-r -x": { changesShell: true } } } as const;
const READS = { ...HARMLESS, input: "data", with: { "-u": { input: "none" } } } as const;

export const BUILTINS: CommandTable = {
  ": true false [ test break continue let": HARMLESS,
  "wait hash": SILENT,
  set: { ...SETTING, effect: "looks", dashRefuses: /^pipefail$|^-[a-z]*E/ },
  "shopt unalias readonly getopts": SETTING,
  export: { ...SETTING, dashRefuses: /^-[fn]/ },
  alias: KEEPS_CODE,
  trap: { ...KEEPS_CODE, dashRefuses: /^(ERR|DEBUG|RETURN)$/ },
  unset: { ...HARMLESS, with: { "-f": { changesShell: true } } },
  "declare typeset": DECLARES,
  local: { ...DECLARES, dashRefuses: /^-./ },
  cd: { ...MOVES, effect: "looks" },
  pushd: MOVES,
  "popd ulimit disown complete bind enable": { builtin: true, changesShell: true },
  "fg bg history dirs times": { builtin: true },
  eval: { builtin: true, runsCodeHere: true, isRemote: true, joinsWords: true },
  echo: { builtin: true, language: "echo", effect: "looks", cannotFail: true, printsOneLine: true },
  printf: {
    builtin: true,
    language: "printf",
    effect: "looks",
    cannotFail: true,
    operands: ["one", "words"],
    takes: { one: "-v" },
    optionsEndAfter: 1,
    with: { "-v": { prints: "nothing" } },
  },
  type: {
    builtin: true,
    effect: "looks",
    with: {
      "-t": { prints: "word", printsFor: "operand", mayFindNothing: NOT_FOUND },
      "-p -P": { findsCommand: true, prints: "path", printsFor: "operand", mayFindNothing: NOT_FOUND },
      "-a": { prints: "list" },
    },
  },
  "exit return": { ...HARMLESS, operands: ["optional"] },
  shift: { ...SETTING, effect: "looks", operands: ["optional"] },
  umask: { ...SETTING, operands: ["optional"] },
  ". source": { builtin: true, runsCodeHere: true, operands: ["path", "words"] },
  read: { ...READS, takes: { one: "-a -d -i -n -N -p -t -u" }, dashRefuses: /^-[rp]*[adeinNstu]/ },
  "mapfile readarray": { ...READS, takes: { one: "-c -C -d -n -O -s -u" } },
  kill: { ...SILENT, takes: { one: "-s -n" }, style: "words" },
  pwd: { builtin: true, effect: "looks", prints: "path" },
  compgen: {
    builtin: true,
    effect: "looks",
    prints: "names",
    operands: ["one"],
    ignoresEmpty: true,
    takes: { one: "-W -P -S -A -F -C -o", pattern: "-G -X" },
    with: { "-P -S": { prints: "list" } },
  },
  jobs: { builtin: true, prints: "list", with: { "-p": { prints: "names" } } },
  builtin: { builtin: true, runsAfter: 0 },
  command: {
    builtin: true,
    runsAfter: 0,
    with: {
      "-v -V": {
        runsAfter: false,
        findsCommand: true,
        prints: "path",
        printsFor: "operand",
        mayFindNothing: NOT_FOUND,
      },
    },
  },
  exec: { builtin: true, runsAfter: 0, takes: { one: "-a" } },
};
