// Bundles the command and the library into dist/. Hooks and editors pay for start-up on every file,
// and Node loads a few large modules much faster than hundreds of small ones.
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";

process.chdir(join(import.meta.dirname, ".."));
rmSync("dist", { recursive: true, force: true });

const { metafile } = await build({
  entryPoints: { cli: "src/cli/main.ts", worker: "src/cli/worker.ts", index: "src/index.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  // It looks for its WASM file beside its own code.
  external: ["web-tree-sitter"],
  metafile: true,
  logLevel: "warning",
});
chmodSync("dist/cli.js", 0o755);

// The grammar's package has an install script that may call a compiler. Users get only its data.
const grammar = "node_modules/tree-sitter-bash";
for (const file of ["tree-sitter-bash.wasm", "queries/highlights.scm"]) {
  copyFileSync(join(grammar, file), join("dist", basename(file)));
}

const bundled = Object.keys(metafile.inputs).flatMap(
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
