// Bundles the command and the library into dist/. Hooks and editors pay for start-up on every file,
// and Node loads a few large modules much faster than hundreds of small ones.
import { spawnSync } from "node:child_process";
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";

process.chdir(join(import.meta.dirname, ".."));
rmSync("dist", { recursive: true, force: true });

const common = {
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20.19",
  // It looks for its WASM file beside its own code.
  external: ["web-tree-sitter"],
  metafile: true,
  logLevel: "warning",
};
const [modules, command] = await Promise.all([
  build({
    ...common,
    entryPoints: { cli: "src/cli/launch.ts", worker: "src/cli/worker.ts", index: "src/index.ts" },
    format: "esm",
    splitting: true,
  }),
  build({
    ...common,
    entryPoints: { command: "src/cli/main.ts" },
    format: "cjs",
    define: { "import.meta.url": "bundleUrl" },
    write: false,
  }),
]);
chmodSync("dist/cli.js", 0o755);

// Only a script can have a code cache, not a module. src/cli/launch.ts calls this function.
const body = command.outputFiles[0].text
  .replaceAll("await import(", "await importModule(")
  // ASCII is read without decoding.
  .replace(/[\u0080-\uFFFF]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
writeFileSync("dist/command.js", `(function (require, importModule, bundleUrl) {${body}})\n`);

// The grammar's package has an install script that may call a compiler. Users get only its data.
const grammar = "node_modules/tree-sitter-bash";
for (const file of ["tree-sitter-bash.wasm", "queries/highlights.scm"]) {
  copyFileSync(join(grammar, file), join("dist", basename(file)));
}

// One run, which leaves the code cache behind.
spawnSync(process.execPath, ["dist/cli.js", "examples"], {
  env: { SHELLMEND_BUILDING: "1" },
  stdio: "ignore",
});

const bundled = Object.keys({ ...modules.metafile.inputs, ...command.metafile.inputs }).flatMap(
  (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
);
writeFileSync("dist/THIRD-PARTY-LICENSES", [...new Set([grammar, ...bundled])].map(licenceOf).join("\n\n"));

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8"));
  return [`== ${name} ${version} (${license}) ==`, ...texts].join("\n\n");
}
