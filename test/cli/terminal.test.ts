import { spawn } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";
import { describe, expect, test } from "vitest";
import {
  broken,
  cli,
  env,
  isInstalled,
  mended,
  mixed,
  numbered,
  Sandbox,
  transformModule,
} from "./sandbox.ts";

/** Runs the command in a real pseudo-terminal, made by util-linux's `script`, and types a key at each prompt. */
async function inTerminal(box: Sandbox, args: string, keys: Iterable<string> = [], more = {}) {
  const child = spawn("script", ["-qec", `"$NODE" "$CLI" ${args}`, "/dev/null"], {
    cwd: box.folder,
    env: { ...env, SHELL: "/bin/sh", NODE: process.execPath, CLI: cli, ...more },
  });
  const toType = [...keys];
  let raw = "";
  let prompts = 0;
  child.stdout.setEncoding("utf8").on("data", (text: string) => {
    raw += text;
    for (; prompts < raw.split("Apply this fix").length - 1; prompts++)
      child.stdin.write(toType[prompts] ?? "q");
  });
  await once(child, "close");
  return { status: child.exitCode, raw, screen: stripVTControlCharacters(raw).replaceAll("\r", ""), prompts };
}

const greenQuote = '\x1B[42m\x1B[30m"';

test("--color colours a pipe too", () => {
  expect(new Sandbox({ "a.sh": broken }).run("--color").stdout).toContain(greenQuote);
});

describe.runIf(isInstalled("script", "-qec", "true", "/dev/null"))("in a terminal", () => {
  test("the diff has syntax colours, emphasises the new characters, and names the transform", async () => {
    const { raw, screen } = await inTerminal(
      new Sandbox({ "a.sh": "#!/bin/sh\nif cd $dir; then :; fi\n" }),
      "",
    );
    expect(raw).toContain(greenQuote);
    expect(raw).toContain("\x1B[35mif\x1B[39m");
    expect(screen).toContain(
      '@@ quote-expansions\n #!/bin/sh\n-if cd $dir; then :; fi\n+if cd "$dir"; then :; fi\n',
    );
  });

  test.each([
    ["", { NO_COLOR: "1" }],
    ["--color never", {}],
    ["--no-color -v", {}],
    ["--no-color --format json", {}],
    ["--no-color --format github", {}],
    ["--no-color --check", {}],
    ['--no-color - < "$(echo *.sh)"', {}],
  ])("with '%s' %j no control character gets through", async (args, more) => {
    const box = new Sandbox({
      "\x1B]0;x\x07.sh": "#!/bin/sh\ncd $dir/'\x1B[2J\x9B\u202E'\nls $1 # \x07\x08\n",
    });
    const { raw } = await inTerminal(box, args, [], more);
    expect(raw).toContain("1 file read");
    // oxlint-disable-next-line no-control-regex
    expect(raw.replaceAll(/\r(Reading.*?)?\x1B\[K/g, "")).not.toMatch(/[\x07\x08\x1B\x9B\u202E]/);
  });

  test("a long run shows its progress, and clears it", async () => {
    const box = new Sandbox(numbered(4));
    box.write(
      "slow.mjs",
      transformModule("Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 250);"),
    );
    const { raw } = await inTerminal(box, "--no-color -t ./slow.mjs");
    expect(raw).toContain("\rReading 4/4 files\x1B[K\r\x1B[K4 files read");
    expect(box.run("-t", "./slow.mjs").stderr).not.toContain("Reading");
  });

  describe("--interactive", () => {
    const twice = "#!/bin/sh\ncd $dir\ncd $dir\n";
    const quoted = (box: Sandbox) => box.names().map((name) => box.read(name).split('"$dir"').length - 1);

    test.each([
      ["ynnyyy", [1, 1, 2]],
      ["adny", [2, 0, 1]],
      ["nt", [1, 2, 2]],
      ["yyyq", [2, 1, 0]],
      ["y\x04", [1, 0, 0]],
      [
        ["\x1B[A", "?", "y\r", "q"],
        [1, 0, 0],
      ],
    ])("the keys %j", async (keys, expected) => {
      const box = new Sandbox(numbered(3, () => twice));
      expect(await inTerminal(box, "-i", keys)).toMatchObject({ status: 0, prompts: keys.length });
      expect(quoted(box)).toEqual(expected);
    });

    test("an unsafe fix comes with its reason, even after 'all'", async () => {
      const box = new Sandbox({ "a.sh": mixed });
      const { screen, prompts } = await inTerminal(box, "-i", "a?y");
      expect(screen).toMatch(/a\.sh:3:4: [^]*\+ls "\$1"\n[^]*unsafe: \S[^]*quit, and write the fixes/);
      expect([prompts, box.read("a.sh")]).toEqual([3, mixed.replace("$dir", '"$dir"').replace("$1", '"$1"')]);
    });

    test("all the edits of a fix are one question", async () => {
      const box = new Sandbox({
        "a.sh": `#!/bin/bash\ncmd="ls -l"\n${": far apart\n".repeat(9)}eval "$cmd"\n`,
      });
      const { screen, prompts } = await inTerminal(box, "-i -t eval-to-array", "y");
      expect([prompts, screen.match(/^@@/gm)?.length]).toEqual([1, 2]);
      expect(box.read("a.sh")).toContain('"${cmd[@]}"');
    });

    test.each([[["y", "\x03"]], [["t\x03"]]])("Control-C writes nothing, after %j", async (keys) => {
      const box = new Sandbox(numbered(2));
      expect(await inTerminal(box, "-i", keys)).toMatchObject({ status: 130 });
      expect(quoted(box)).toEqual([0, 0]);
    });

    test("goes with --verify", async () => {
      const box = new Sandbox(numbered(3));
      await inTerminal(box, `-i --verify "! grep -q '\\"' s001.sh"`, "yyn");
      expect(box.names().map((name) => box.read(name))).toEqual([mended, broken, broken]);
    });
  });
});
