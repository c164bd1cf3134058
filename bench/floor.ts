// The least that any tool on this parser must do. Takes a file of NUL-separated paths.
import { readFileSync } from "node:fs";
import { type SyntaxNode, forEachChild, parse } from "unbash";

function walk(node: SyntaxNode): void {
  forEachChild(node, walk);
}

for (const path of readFileSync(process.argv[2] ?? 0, "utf8").split("\0"))
  walk(parse(readFileSync(path, "utf8")));
