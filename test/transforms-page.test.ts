// docs/transforms.md is made from the transforms themselves. `npx vitest run -u` rewrites it.
import { expect, test } from "vitest";
import { type Transform, transforms } from "../src/index.ts";

const INTRODUCTION = `# The transforms

Each place that a transform matches gets a [verdict](safety.md): safe, unsafe or left. \`shellmend --explain NAME\` prints
the section below, and \`--verbose\` gives the reason for each place in your own scripts. They are listed in running order.
[How much each finds in real scripts](measurements.md#what-each-transform-finds).
`;

const fenced = (script: string) => `\`\`\`sh\n${script.trimEnd()}\n\`\`\``;

function row({ name, optIn, summary }: Transform) {
  return `| [\`${name}\`](#${name}) | ${optIn ? "opt-in" : "default"} | ${summary.replaceAll("|", "\\|")} |`;
}

function section({ name, explanation, example, leavesAlone, shellcheck }: Transform) {
  return [
    `## ${name}`,
    explanation,
    fenced(example.before),
    ...(example.after === example.before ? [] : ["becomes", fenced(example.after)]),
    "It leaves alone:",
    leavesAlone.map((rule) => `- ${rule}`).join("\n"),
    ...(shellcheck.length > 0
      ? [`ShellCheck codes: ${shellcheck.map((code) => `SC${code}`).join(", ")}.`]
      : []),
  ].join("\n\n");
}

test("docs/transforms.md is current", async () => {
  const table = ["| Transform | Runs | What it does |", "| --- | --- | --- |", ...transforms.map(row)].join(
    "\n",
  );
  const page = [INTRODUCTION.trimEnd(), table, ...transforms.map(section)].join("\n\n");
  await expect(`${page}\n`).toMatchFileSnapshot("../docs/transforms.md");
});
