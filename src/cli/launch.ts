#!/usr/bin/env node
// The executable. Compiling the bundled command would be a third of a small run, so it is loaded with the
// V8 code cache that the build makes. Any other release of Node just compiles it.

// Importing a built-in module would load each of its lazy exports as well.
const { existsSync, readFileSync, writeFileSync } = process.getBuiltinModule("node:fs");
const { Script } = process.getBuiltinModule("node:vm");
const { setFlagsFromString } = process.getBuiltinModule("node:v8");

// Each write hears of its own error, and without a listener Node would throw it as well. This loads the
// streams before the flags change, after which Node's own modules have no code cache.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);
// Else V8 sets about optimising the grammar's one huge lexer function, for little gain, and the process
// cannot exit until it is done: several times as long as the rest of a small run, and 500 MB in Node 24.
setFlagsFromString("--no-wasm-dynamic-tiering --no-wasm-tier-up");
// Else each thread's heap fills with the trees of finished files, to four times what is in use.
setFlagsFromString("--heap-growing-percent=25");
// The time is spread over hundreds of functions, and optimising them as eagerly as V8 would, once in each thread,
// costs up to a third of a long run. V8 complains of a flag that it lacks, so these are set only where they were tried.
const v8Release = Number.parseInt(process.versions.v8, 10);
if (v8Release <= 14) setFlagsFromString("--no-turbo-inlining --no-allocation-site-pretenuring");
if (v8Release === 11) setFlagsFromString("--interrupt-budget=300000");

/** scripts/build.js wraps each bundle in this function, since a script has no way of its own to load modules. */
type Bundle = (
  module: { exports: unknown },
  require: (id: string) => unknown,
  importModule: (id: string) => unknown,
  url: string,
) => void;

const loaded = new Map<string, { exports: unknown }>();

/** Runs the command's bundle, or that of a library which the build keeps apart from it. */
function load(name: string): unknown {
  const known = loaded.get(name);
  if (known) return known.exports;
  const bundle = new URL(`${name}.js`, import.meta.url);
  const cache = new URL(`${name}-${process.version}-${process.arch}.cache`, import.meta.url);
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readFileSync(bundle, "latin1"), { filename: bundle.href, cachedData });

  // The build's own run: by its end, the functions that a usual run needs have been compiled.
  if (!cachedData && process.env["SHELLMEND_BUILDING"]) {
    process.on("exit", () => writeFileSync(cache, script.createCachedData()));
  }

  const module = { exports: {} };
  loaded.set(name, module);
  (script.runInThisContext() as Bundle)(
    module,
    (id) => process.getBuiltinModule(id) ?? load(id.replace("/", "-")),
    (id) => import(id),
    bundle.href,
  );
  return module.exports;
}

load("command");
