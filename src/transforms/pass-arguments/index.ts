import { decode } from "../../analysis/code-strings/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { Script } from "../../syntax/script.ts";
import { type Finding, type Transform, defineTransform } from "../transform.ts";
import { escapeSplices } from "./escape-splices.ts";
import { deferInnerVariables } from "./inner-variables.ts";
import { passSplices } from "./pass-splices.ts";
import { commandsWithShells, shellStringOf } from "./shell-strings.ts";

export const passArguments: Transform = defineTransform({
  name: "pass-arguments",
  summary: "Passes data to sh -c as arguments instead of splicing it into the code.",
  explanation:
    'A value that is spliced into the string of `sh -c` is read as code by the new shell, so a quote or a `$(…)` in a file name breaks it or runs. The same goes for the `{}` of `find -exec` and `xargs -I`. The value is passed as a positional argument instead. Data is what the string puts in quotes, or what `quote-expansions` would call one word. `ssh` and `su -c` take no such arguments, so there the value is escaped with `printf %q`. A variable that only the code in the string sets, as in `bash -c "for n in 1 2; do echo $n; done"`, is left for the new shell to expand.',
  leavesAlone: [
    "A value that may be code: the command word, a list in one string, or text with shell syntax in it.",
    "Code that already uses all of its arguments, with `$@` or `shift`.",
    "`ssh` and `su -c` strings in sh, which has no `printf %q`.",
    "It is unsafe when nothing shows that an unquoted value is one word (a line that `xargs` reads may be several), when the code sources a file, which would see the arguments, when an unknown command runs the shell, and always for `ssh` and `su -c`.",
    'Passing `$@` on as `"$@"` is unsafe too, since a caller who quoted twice to get through the new shell then has to quote once. So is leaving a variable to the new shell.',
  ],
  example: {
    before: `#!/bin/sh
sudo sh -c "date >> '$1'"
find . -name '*.log' -exec sh -c 'gzip < {} > {}.gz' \\;
`,
    after: `#!/bin/sh
sudo sh -c 'date >> "$1"' sh "$1"
find . -name '*.log' -exec sh -c 'gzip < "$1" > "$1.gz"' sh {} \\;
`,
  },
  shellcheck: [2029, 2156],
  find,
});

function* find(script: Script, facts: Facts): Iterable<Finding> {
  for (const command of commandsWithShells(script)) {
    for (const string of shellStringOf(command, facts)) {
      const template = decode([string.word], script);
      if (!template) continue;
      const finding =
        deferInnerVariables(string.word, template, facts) ??
        (string.kind === "shell"
          ? passSplices(string, template, facts)
          : escapeSplices(string, template, facts));
      if (finding) yield finding;
    }
  }
}
