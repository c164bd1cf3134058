import { expect, test } from "vitest";
import { causesOf, expectHeld, expectQuotes, lines, mend } from "./support.ts";

const FILE = ".gitlab-ci.yml";

test.each([
  [
    "the three keys, in jobs, hidden jobs and default",
    "default: { before_script: [ls «$CI_PROJECT_DIR/a»] }",
    ".hidden: { after_script: ls «$CI_PROJECT_DIR/a» }",
    "job:",
    "  variables: { script: ls $HOME/a }",
    "  rules: [{ if: $A == $HOME/a }]",
    "  script: [[ls «$HOME/a»], [[ls «$HOME/b»]]]",
  ],
  ["the old top-level keys", "before_script: [ls «$HOME/a»]", "job: { script: make }"],
  [
    "before_script and script share a shell",
    "job:",
    "  before_script: [logfile=*.log, t=$(mktemp)]",
    "  script: [rm $logfile, tool «$t»]",
  ],
  [
    "after_script has its own",
    "job:",
    "  variables: { X: one }",
    "  script: X=*.log",
    "  after_script: rm «$X»",
  ],
  [
    "a job inherits the default",
    "default: { before_script: [logfile=*.log] }",
    "job: { script: rm $logfile }",
  ],
  [
    "unless it says not to",
    "variables: { X: a }",
    "default: { before_script: [X=*.log] }",
    "job: { inherit: { default: false }, script: rm «$X» }",
  ],
  ["a command may span items", "job:", "  script:", "    - if true; then", "    - ls «$HOME/a»", "    - fi"],
  [
    "variables of the job, its parents and the file",
    "variables: { A: -x -y, B: one, C: $D, D: one, E: { value: one, description: a b } }",
    ".base: { variables: { A: one, B: -x -y } }",
    "job: { extends: .base, variables: { D: -x -y }, script: tool «$A» $B $C «$E» }",
  ],
  ["a number is only a default", "variables: { N: 2 }", "job: { script: tool «$N» }"],
  [
    "variables of a matrix and of rules",
    "job:",
    "  variables: { B: one }",
    "  parallel: { matrix: [{ A: [one, -x -y], C: [c, d] }] }",
    "  rules: [{ variables: { B: -x -y } }]",
    "  script: tool $A $B «$C»",
  ],
  [
    "a spec document and its inputs",
    "spec: { inputs: { name: {} } }",
    "---",
    "job:",
    "  script: ls «$CI_PROJECT_DIR»/$[[ inputs.name ]] $[[ inputs.name | truncate(0,8) ]]",
  ],
  [
    "no bash syntax comes or goes",
    "job:",
    "  script:",
    '    - opts="-l -a"',
    "    - ls $opts",
    "    - source ./env.sh &> log; [ a == b ]; [[ -f x ]]",
  ],
  [
    "anchors, merges and references",
    ".a: &a [ls «$HOME/a»]",
    ".b: &b { script: [ls «$HOME/b»] }",
    ".c: { setup: [ls «$HOME/c»] }",
    "one: { <<: *b, before_script: [*a, *a] }",
    "two: { script: [!reference [.b, script], !reference [.c, setup]] }",
  ],
  ["a hidden list that no script uses", ".paths: [$HOME/a]", "job: { script: make }"],
  ["a reference to another file", "job: { script: [!reference [.far, script], ls «$HOME/a»] }"],
])("%s", (_, ...marked) => expectQuotes(FILE, lines(...marked)));

test("a name may end in .gitlab-ci.yml", () =>
  expectQuotes("ci/build.gitlab-ci.yml", "job: { script: ls «$HOME/a» }\n"));

test.each([
  [
    "an anchor",
    ".a: &a [rm $X]",
    "one: { variables: { X: a }, script: *a }",
    "two: { variables: { X: '*.log' }, script: *a }",
  ],
  [
    "a reference",
    "one: { variables: { X: a }, script: rm $X }",
    "two: { script: [X=*.log, !reference [one, script]] }",
  ],
  [
    "extends",
    "one: { variables: { X: a }, script: rm $X }",
    "two: { extends: [one], variables: { X: '*.log' } }",
  ],
  ["a second alias in one script", "one: { script: [X=a, &rm rm $X, X=*.log, *rm] }"],
])("what %s shares must suit each use", (_, ...text) =>
  expectHeld(FILE, lines(...text), /another use.*glob/),
);

test("other files may give a hidden job other values", () =>
  expectHeld(FILE, lines(".a: { script: tool $X }", "one: { extends: .a, variables: { X: a } }"), /^unsafe/));

test("a string that is also a variable's value stays", () =>
  expectHeld(FILE, lines("job: { variables: { X: &a ls $HOME/a }, script: *a }"), /not a script/));

test("pipefail is on", () =>
  expectHeld(
    FILE,
    lines(
      "job:",
      "  script:",
      "    - |",
      "      n=0",
      "      git ls-files | while read -r f; do n=1; done",
      '      echo "$n"',
    ),
    /pipefail|process substitution/,
  ));

test.each([
  ["job: { tags: [saas-windows-medium], script: ls $HOME/a }"],
  ["build:win64: { script: ls $HOME/a }"],
  ["job: { extends: .msvc, script: ls $HOME/a }\n.msvc: {}"],
  ["job: { extends: .windows-runner, script: ls $HOME/a }"],
  ["default: { tags: [windows] }\njob: { script: ls $HOME/a }"],
])("%s may run in PowerShell", (text) =>
  expectHeld(FILE, `${text}\n`, /^unsafe: the job may run on Windows/),
);

test("darwin is not Windows", () => expectQuotes(FILE, "darwin-twin: { script: ls «$HOME/a» }\n"));

test("PowerShell's syntax settles it", async () => {
  expect(
    await causesOf(FILE, lines("job:", "  script:", "    - ls $HOME/a", "    - echo $env:PATH")),
  ).toEqual(["script, line 3: PowerShell"]);
});

test("a shared finding is reported once", async () => {
  const { findings } = await mend(
    FILE,
    lines("default: { before_script: ls $HOME/a }", "a: { script: a }", "b: { script: b }"),
  );
  expect(findings).toHaveLength(1);
});

test.each([
  ["a: { extends: b, script: x }\nb: { extends: a }", /^file, .*extends nested too deeply/],
  ["a: { script: [!reference [a, script]] }", /^file, .*expands too far/],
  ["a: { script: !reference [a, script] }", /^file, .*expands too far/],
])("%s is refused", async (text, cause) => {
  expect((await causesOf(FILE, text)).join()).toMatch(cause);
});

test("the variables of included files count, also through extends and a second include", async () => {
  const files = {
    "ci/a.yml": lines("include: /ci/b.yml", "variables: { OUT_DIR: a/x b/y, ONE: x/y, OWN_DIR: a/x b/y }"),
    "ci/b.yml": lines("include: [ci/a.yml, ci/bad.yml]", ".base: { variables: { LOG_FILE: '*.log' } }"),
    "ci/bad.yml": "a: [",
  };
  const main = lines(
    "include: [{ local: ci/a.yml }, { remote: 'https://example.invalid/a.yml' }]",
    "variables: { OWN_DIR: out }",
    "job:",
    "  extends: .base",
    "  script: [rm -r $OUT_DIR, rm $LOG_FILE, tool «$ONE», rm -r «$OWN_DIR»]",
  );
  await expectQuotes(FILE, main, { readFile: (path) => files[path] });
});

test("an included file may take all its variables from a reference", async () => {
  const included = lines(
    ".shared: { variables: { OUT_DIR: a/x b/y } }",
    "variables: !reference [.shared, variables]",
  );
  const main = lines("include: ci/a.yml", "job:", "  script: [rm -r $OUT_DIR, rm -r «$TMP_DIR»]");
  await expectQuotes(FILE, main, { readFile: (path) => (path === "ci/a.yml" ? included : undefined) });
});
