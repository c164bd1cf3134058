import type { Reason } from "../analysis/reason.ts";
import { type Node, type Span, enclosing, parentOf } from "../syntax/nodes.ts";
import type { Script } from "../syntax/script.ts";
import { isParameter, parameterName, partsOf } from "../syntax/words.ts";
import { isStructural } from "../transforms/registry.ts";
import type { Transform } from "../transforms/transform.ts";

/** Takes `SC2086`, `2086`, `SC2000-SC2100` and `all`. */
export function coversCode(item: string, code: number): boolean {
  if (!item.includes("-")) return item === "all" || codeIn(item) === code;
  const [low = "", high = ""] = item.split("-");
  return codeIn(low) <= code && code <= codeIn(high);
}

function codeIn(item: string): number {
  return Number(/^SC/i.test(item) ? item.slice(2) : item);
}

/** Why the `disable=` items of `.shellcheckrc` turn a transform off at this place. */
export function disabledByShellcheckrc(
  items: readonly string[],
  transform: Transform,
  at: Span,
  script: Script,
): Reason | undefined {
  if (items.length === 0) return undefined;
  const codes = (isStructural(transform) ? undefined : quotingCodesAt(at, script)) ?? transform.shellcheck;
  const item = codes.map((code) => items.find((candidate) => coversCode(candidate, code))).find(Boolean);
  return item === undefined ? undefined : { text: `.shellcheckrc has disable=${item}` };
}

/** ShellCheck has a code for each sort of unquoted expansion, and a project may well turn off just one. */
function quotingCodesAt({ pos, end }: Span, script: Script): number[] | undefined {
  const node = script.nodeCovering(pos, end);
  const word = node.type === "Word" ? node : enclosing(node, "Word");
  if (!word) return undefined;
  const isElement = parentOf(word)?.type === "ArrayValue";
  const codes = partsOf(word)
    .filter((part) => part.pos < end && pos < part.end)
    .flatMap((part) => codesOf(part, isElement));
  return codes.length > 0 ? codes : undefined;
}

function codesOf(part: Node, isElement: boolean): number[] {
  if (part.type === "CommandExpansion") return isElement ? [2207, 2046] : [2046];
  if (!isParameter(part)) return [];
  const all = /^[@*]$/.exec(parameterName(part))?.[0] ?? /\[([@*])\]/.exec(part.text)?.[1];
  return [...(isElement ? [2206] : []), ...(all === "@" ? [2068] : all === "*" ? [2048, 2086] : [2086])];
}
