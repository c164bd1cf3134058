import type { CommandTable } from "./schema.ts";

const READER = { operands: ["paths"], worksBare: true, input: "bare", effect: "looks" } as const;
const FILTER = { ...READER, prints: "filter" } as const;
const TOTAL = { ...FILTER, cannotFail: true } as const;
const PROGRAM = {
  ...FILTER,
  operands: ["pattern", "paths"],
  firstOperandLooks: /^(s[/|#,@]|\^|\{.+\}|\/.*\/\s*[a-z{]$)/,
} as const;
const ONLY_FILES = { operands: ["paths"] } as const;
const ENDS = { keepsLines: "all", printsFor: "operand" } as const;
const ONE_LINE = {
  "-1 -n=1 --lines=1": { keepsLines: "one" },
  "-c -z --bytes": { keepsLines: false },
} as const;
const SUM = { ...READER, prints: "row", printsFor: "operand" } as const;
const CHECKS = { "-c --check": { prints: "lines" } } as const;
const SPREADS = { keepsLines: false, addsLines: true } as const;
const GREP = {
  ...PROGRAM,
  keepsLines: "matching",
  takes: {
    one: "-A -B -C -m -d -D --after-context --before-context --context --max-count --label",
    pattern: "-e --regexp --include --exclude --exclude-dir",
    path: "-f --file --exclude-from",
  },
  with: {
    "-e -f --regexp --file": ONLY_FILES,
    "-m=1 --max-count=1": { keepsLines: "one", printsFor: "operand" },
    "-n -z -b --line-number": { keepsLines: false },
    "-o -A -B -C -r -R --only-matching --recursive": SPREADS,
    "-c --count": { keepsLines: false, prints: "word", printsFor: "operand" },
    "-r -R --recursive": { prints: "lines", input: "none" },
    "-Z --null": { endsWithNul: true },
    "-l -L --files-with-matches --files-without-match": { keepsLines: false, prints: "paths" },
    "-q --quiet --silent": { prints: "nothing" },
  },
} as const;

export const TEXT: CommandTable = {
  cat: {
    ...TOTAL,
    keepsLines: "all",
    with: { "-n -b": { keepsLines: false, pads: true }, "-A -E -e -T -t -v": { keepsLines: false } },
  },
  nl: { ...TOTAL, pads: true, takes: { one: "-b -d -f -h -l -n -s -v -w -i" } },
  rev: TOTAL,
  tac: { ...TOTAL, keepsLines: "all", takes: { one: "-s" } },
  "zcat gzcat bzcat xzcat zstdcat": READER,
  strings: { ...READER, takes: { one: "-n -t -e" } },
  "less more": { ...FILTER, effect: "writes" },
  head: { ...FILTER, ...ENDS, takes: { number: "-n -c --lines --bytes" }, with: ONE_LINE },
  tail: {
    ...TOTAL,
    ...ENDS,
    takes: { number: "-n -c --lines --bytes", one: "-s --pid" },
    with: {
      ...ONE_LINE,
      "-f -F --follow": {
        neverEnds: true,
        noticesFile: "-f stops at the end of a pipe, and waits at the end of a file",
      },
    },
  },
  sort: {
    ...TOTAL,
    takes: {
      one: "-k -S -t --key --buffer-size --field-separator --parallel",
      path: "-o -T --output --temporary-directory",
    },
    keepsLines: "all",
    with: {
      "-o --output": { effect: "writes", keepsLines: false },
      "-c -C --check": { cannotFail: false, keepsLines: false },
    },
  },
  uniq: {
    ...TOTAL,
    takes: { one: "-f -s -w" },
    keepsLines: "all",
    with: { "-c --count": { keepsLines: false, pads: true } },
  },
  shuf: {
    ...FILTER,
    keepsLines: "all",
    takes: { one: "-i -n --input-range --head-count", path: "-o --output --random-source" },
    with: {
      "-n=1 --head-count=1": { keepsLines: "one" },
      "-e -i --echo --input-range": { operands: ["words"], input: "none" },
      "-o --output": { effect: "writes" },
    },
  },
  cut: {
    ...TOTAL,
    language: "cut",
    takes: { one: "-b -c -d -f --bytes --characters --delimiter --fields --output-delimiter" },
  },
  paste: {
    ...TOTAL,
    language: "paste",
    takes: { one: "-d --delimiters" },
    with: { "-s --serial": { printsOneLine: true } },
  },
  "fold fmt": { ...FILTER, addsLines: true, takes: { one: "-w --width" } },
  column: { ...READER, takes: { one: "-c -s -o -H -N -R -T -W" } },
  xxd: { ...READER, style: "words", takes: { one: "-c -g -l -n -o -s" } },
  hexdump: { ...READER, takes: { one: "-e -n -s", path: "-f" } },
  od: { ...READER, prints: "lines", pads: true, takes: { one: "-A -j -N -t" } },
  "base64 base32": {
    ...READER,
    takesInputAs: "syntax",
    takes: { one: "-w --wrap" },
    with: { "-w=0 --wrap=0": { prints: "word" }, "-d -D --decode": { prints: "lines" } },
  },
  iconv: { ...FILTER, effect: "writes", takes: { one: "-f -t --from-code --to-code", path: "-o --output" } },
  split: {
    ...READER,
    effect: "writes",
    takes: { one: "-a -b -C -l -n -t --bytes --lines --number --suffix-length --additional-suffix" },
  },
  tr: {
    operands: ["pattern", "pattern"],
    needsOperands: 2,
    with: { "-d -s --delete --squeeze-repeats": { needsOperands: 1 } },
    input: "data",
    prints: "filter",
    language: "tr",
    effect: "looks",
    cannotFail: true,
  },
  tee: {
    ...FILTER,
    input: "data",
    keepsLines: "all",
    effect: "writes",
    takesInputAs: "copy",
    createsOperands: true,
  },
  wc: {
    ...READER,
    prints: "row",
    pads: true,
    printsOfOperands: "row",
    printsFor: "option",
    takesInputAs: "count",
    noticesFile: "pads its columns differently for a file",
    // BSD pads a lone count too.
    with: { "-l -w -c -m -L --lines --words --bytes --chars": { prints: "padded" } },
  },
  "md5sum sha1sum sha224sum sha256sum sha384sum sha512sum": { ...SUM, with: CHECKS },
  "b2sum cksum": { ...SUM, takes: { one: "-a -l --algorithm --length" }, with: CHECKS },
  shasum: { ...SUM, takes: { one: "-a --algorithm" }, with: CHECKS },
  "grep egrep fgrep zgrep ggrep": GREP,
  rg: {
    ...GREP,
    takes: {
      one: "-A -B -C -m -j -r -t -T --type --replace",
      pattern: "-e -g --regexp --glob",
      path: "-f --file",
    },
  },
  "sed gsed": {
    ...PROGRAM,
    language: "sed",
    cannotFail: true,
    takes: { pattern: "-e --expression", path: "-f --file", attached: "-i" },
    with: {
      "-e -f --expression --file": ONLY_FILES,
      "-i --in-place": { effect: "edits", prints: "nothing", worksBare: false },
    },
  },
  "awk gawk mawk nawk": {
    ...PROGRAM,
    language: "awk",
    takes: { one: "-F -v -W -i --field-separator --assign", path: "-f --file" },
    with: { "-f --file": ONLY_FILES, "-i=inplace": { effect: "edits" } },
  },
  jq: {
    ...PROGRAM,
    firstOperandLooks: /^\.[\w[]*(\s|\.\w|\[|$)/,
    language: "jq",
    takes: { pair: "--arg --argjson --slurpfile --rawfile --argfile", one: "--indent", path: "-L" },
    takesInputAs: "syntax",
    printsQuotes: true,
    with: {
      "-r -j --raw-output --join-output": { printsQuotes: false },
      "-f --from-file": ONLY_FILES,
      "-R --raw-input": { takesInputAs: "text" },
      "-n --null-input": { input: "none" },
      "--args --jsonargs": { operands: ["pattern", "words"] },
    },
  },
  // Two programs have this name, and they share little but the language.
  yq: { takesInputAs: "syntax", with: { "-i --inplace --in-place": { effect: "edits" } } },
  xmllint: {
    operands: ["paths"],
    style: "words",
    takes: { pattern: "--xpath", path: "--schema --output -o" },
    takesInputAs: "syntax",
    readsDash: true,
  },
  "xmlstarlet json_pp": { takesInputAs: "syntax" },
  envsubst: { input: "data", prints: "filter", effect: "looks" },
  seq: {
    operands: ["one", "one", "one"],
    takesMore: true,
    takes: { one: "-f -s --format --separator" },
    prints: "names",
    effect: "looks",
    cannotFail: true,
    with: { "-f -s --format --separator": { prints: "list" } },
  },
  numfmt: {
    effect: "looks",
    prints: "line",
    printsFor: "operand",
    takes: { one: "--from --to --suffix --format --field --padding" },
  },
  getopt: { prints: "list", takes: { one: "-o -l -n -s --options --long --longoptions --name --shell" } },
  yes: { effect: "looks", neverEnds: true },
  "dialog whiptail": {
    style: "words",
    takes: {
      one: `--title --backtitle --msgbox --yesno --infobox --inputbox --passwordbox --menu --checklist --radiolist --gauge
        --default-item --ok-button --cancel-button --yes-button --no-button --ok-label --cancel-label --yes-label --no-label`,
      path: "--textbox",
    },
  },
  "vi vim nano emacs ed man info view open xdg-open cal factor expand pr shellcheck": {},
};
