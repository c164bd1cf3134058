import { shelvedScript } from "../analysis/project/index.ts";
import { Setting } from "../analysis/setting.ts";
import { hostKindOf } from "../hosts/names.ts";
import { detectDialect } from "../syntax/bash-syntax.ts";
import { PlainText } from "../syntax/line-ends.ts";
import { parseScript } from "../syntax/parse.ts";
import { type Script } from "../syntax/script.ts";
import { isStructural, transforms as builtIn } from "../transforms/registry.ts";
import type { Transform } from "../transforms/transform.ts";
import { applyEdits } from "./edits.ts";
import { Passes } from "./passes.ts";
import { Places } from "./places.ts";
import type { RewriteOptions, RewriteResult } from "./result.ts";

/**
 * Rewrites one script, and rejects with `ShellSyntaxError` if it cannot be parsed. Where `filename` names a
 * workflow, a Dockerfile or the like, it rewrites the scripts in that, and passes over those it cannot read.
 */
export async function rewrite(source: string, options: RewriteOptions = {}): Promise<RewriteResult> {
  if (typeof source !== "string") throw new TypeError("rewrite() takes the script's text as a string");
  const transforms = inRunningOrder(options.transforms);
  const setting = new Setting(options);
  const plain = new PlainText(source);
  const kind = hostKindOf(options.filename ?? "", source);
  if (kind) {
    const { rewriteHost } = await import("./embedded/rewrite-host.ts");
    const result = await rewriteHost(kind, source, transforms, options);
    if (result) return result;
  }
  let dialect = options.shell;
  const parse = (): Script => {
    const script = shelvedScript(plain.text, setting) ?? parseScript(plain.text);
    dialect ??= detectDialect(script, options.filename, options.assumedShell);
    return script;
  };
  const places = new Places(plain);

  const passes = new Passes(transforms, places, setting, options);
  const { revision, findings } = await passes.run(plain.text, parse);
  const changes = places.changesOf(revision);
  return {
    output: plain.text.length === source.length ? revision.text : applyEdits(source, changes),
    changed: changes.length > 0,
    dialect: dialect ?? "sh",
    findings,
    changes,
    faults: passes.faults,
  };
}

/** The registry's order, whatever order they were named in. Users' transforms run just before quoting. */
function inRunningOrder(named: RewriteOptions["transforms"]): Transform[] {
  if (!named) return builtIn.filter(({ optIn }) => !optIn);
  const chosen = new Set(named.map((item) => (typeof item === "string" ? transformNamed(item) : item)));
  const ordered = [...builtIn.filter((transform) => chosen.delete(transform)), ...chosen];
  return [...ordered.filter(isStructural), ...ordered.filter((transform) => !isStructural(transform))];
}

function transformNamed(name: string): Transform {
  const transform = builtIn.find((candidate) => candidate.name === name);
  if (!transform)
    throw new TypeError(
      `unknown transform '${name}'; there are: ${builtIn.map((known) => known.name).join(", ")}`,
    );
  return transform;
}
