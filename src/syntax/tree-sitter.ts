import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Language, Parser, Query, Tree } from "web-tree-sitter";

export interface Highlight {
  readonly start: number;
  readonly end: number;
  /** A capture name of the grammar's `highlights.scm`, such as "string" or "keyword". */
  readonly capture: string;
}

interface Grammar {
  readonly parser: Parser;
  readonly language: Language;
}

let grammar: Promise<Grammar> | undefined;
let highlights: Promise<Query> | undefined;

/** The build puts the grammar's files beside the bundle. Run from source, they are in its package. */
function assetPath(name: string): string {
  const bundled = join(dirname(fileURLToPath(import.meta.url)), basename(name));
  return existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve(`tree-sitter-bash/${name}`);
}

async function loadGrammar(): Promise<Grammar> {
  const { Parser, Language } = await import("web-tree-sitter");
  await Parser.init();
  const language = await Language.load(assetPath("tree-sitter-bash.wasm"));
  return { parser: new Parser().setLanguage(language), language };
}

async function loadHighlights(): Promise<Query> {
  const { language } = await (grammar ??= loadGrammar());
  const { Query } = await import("web-tree-sitter");
  return new Query(language, readFileSync(assetPath("queries/highlights.scm"), "utf8"));
}

/** A tree lives in WASM memory, which no collector frees. */
async function withTree<Result>(text: string, read: (tree: Tree) => Result): Promise<Result> {
  const { parser } = await (grammar ??= loadGrammar());
  const tree = parser.parse(text);
  if (!tree) throw new Error("tree-sitter returned no tree");
  try {
    return read(tree);
  } finally {
    tree.delete();
  }
}

export async function treeSitterReads(text: string): Promise<boolean> {
  return withTree(text, (tree) => !tree.rootNode.hasError);
}

export async function highlight(text: string): Promise<Highlight[]> {
  const query = await (highlights ??= loadHighlights());
  return withTree(text, (tree) =>
    query
      .captures(tree.rootNode)
      .map(({ name, node }) => ({ start: node.startIndex, end: node.endIndex, capture: name })),
  );
}
