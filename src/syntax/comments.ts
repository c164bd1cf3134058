import type { Span } from "./nodes.ts";
import type { Script } from "./script.ts";

/** `# shellcheck key=value …` or `# shellmend …`. */
export interface Directive extends Span {
  readonly tool: "shellcheck" | "shellmend";
  /** A key without `=` has the value "". A repeated key's values are joined by commas. */
  readonly settings: ReadonlyMap<string, string>;
}

const TEXT_NODES = new Set(["Word", "Literal", "SingleQuoted", "DoubleQuoted", "AnsiCQuoted", "HereDocBody"]);

export function directivesOf(script: Script): readonly Directive[] {
  return script.once(readDirectives);
}

function readDirectives(script: Script): Directive[] {
  const directives: Directive[] = [];
  for (const match of script.text.matchAll(/#[ \t]*shell(check|mend)[ \t]+([^\n#]*)/g)) {
    const pos = match.index;
    if (pos > script.root.end || TEXT_NODES.has(script.nodeCovering(pos, pos + 1).type)) continue;
    const settings = new Map<string, string>();
    for (const setting of (match[2] ?? "")
      .replaceAll(/,[ \t]+/g, ",")
      .trim()
      .split(/[ \t]+/)) {
      const [key = "", ...rest] = setting.split("=");
      const value = rest.join("=").replaceAll(/["']/g, "");
      settings.set(key, settings.has(key) ? `${settings.get(key)},${value}` : value);
    }
    directives.push({
      pos,
      end: pos + match[0].length,
      tool: match[1] === "check" ? "shellcheck" : "shellmend",
      settings,
    });
  }
  return directives;
}
