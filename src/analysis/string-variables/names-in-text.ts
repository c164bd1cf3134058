import { type Node, type Span, forEachChild } from "../../syntax/nodes.ts";
import { namesAssignedInText } from "../code-strings/index.ts";
import type { Facts } from "../facts.ts";

/** The variables that are named in text which `trap`, `eval` or `ssh` may run: `'$x'`, `\$x`, a quoted here-document. */
export function namesInStrings(facts: Facts): Map<string, Span> {
  const { script } = facts;
  const found = new Map(facts.once(namesAssignedInText));
  const note = (node: Span & { readonly text: string }, pattern: RegExp): void => {
    for (const [, name = ""] of node.text.matchAll(pattern)) if (!found.has(name)) found.set(name, node);
  };
  const visit = (node: Node): void => {
    if ("text" in node && !node.text.includes("$")) return;
    const isText =
      node.type === "Literal" ||
      node.type === "SingleQuoted" ||
      node.type === "AnsiCQuoted" ||
      ((node.type === "Word" || node.type === "HereDocBody") && !node.parts);
    if (isText && "text" in node) note(node, /\$(?:\\?\{)?[!#]?([A-Za-z_]\w*)/g);
    else forEachChild(node, visit);
  };
  visit(script.root);
  for (const word of script.commandsNamed("trap").flatMap(({ args }) => args)) note(word, /(\w+)\+?=/g);
  return found;
}
