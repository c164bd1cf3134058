import { isBackticks, moveOutOfDecodedText } from "./backticks.ts";
import { ShellSyntaxError } from "./error.ts";
import { Lines, lastUpTo } from "./lines.ts";
import {
  type Command,
  type Node,
  type NodeOf,
  type ParsedScript,
  type Span,
  type Word,
  forEachChild,
  link,
  parentOf,
} from "./nodes.ts";
import { commandName } from "./words.ts";

/** Words and their plain parts are too many to list; reach them from the node that owns them. */
type Unlisted = "Word" | "Literal" | "Glob" | "SingleQuoted" | "DoubleQuoted" | "CompoundList";
export type ListedType = Exclude<Node["type"], Unlisted>;

const MAY_HOLD_CODE = /[$`(]/;
const NONE: readonly never[] = [];

/** A parsed script: its text, its tree with parent links, and its nodes by type. */
export class Script {
  readonly text: string;
  /** The statements up to the `exit` that ends the script, if there is one. What follows is data. */
  readonly root: ParsedScript;
  readonly lines: Lines;
  readonly #byType = new Map<string, Node[]>();
  readonly #byName = new Map<string, Command[]>();
  readonly #answers = new Map<unknown, unknown>();

  /** Use `parseScript`. */
  constructor(text: string, root: ParsedScript) {
    this.text = text;
    this.root = root;
    this.lines = new Lines(text);
    this.#index();
  }

  /** Every node of a type, outer before inner, substitutions included. */
  nodes<Type extends ListedType>(type: Type): readonly NodeOf<Type>[];
  nodes(type: ListedType): readonly Node[] {
    return this.#byType.get(type) ?? NONE;
  }

  /** The simple commands whose first word is this literal name. */
  commandsNamed(name: string): readonly Command[] {
    return this.#byName.get(name) ?? NONE;
  }

  /**
   * Asks a question once of this tree. The function itself is the key, so it must not be made anew.
   * A WeakMap would do the same, but V8 then keeps each finished tree until its next full collection.
   */
  once<Answer extends object>(question: (script: Script) => Answer): Answer;
  once(question: (script: Script) => object): unknown {
    let answer = this.#answers.get(question);
    if (!answer) this.#answers.set(question, (answer = question(this)));
    return answer;
  }

  textOf(span: Span): string {
    return this.text.slice(span.pos, span.end);
  }

  /** The innermost node that covers the range. */
  nodeCovering(pos: number, end: number): Node {
    const documents = this.nodes("HereDocBody");
    const document = lastUpTo(documents, pos, (body) => body.pos);
    let node: Node = document && covers(document, pos, end) ? document : this.root;
    for (let child = childCovering(node, pos, end); child; child = childCovering(node, pos, end)) {
      link(child, node);
      node = child;
    }
    return node;
  }

  /** The outermost word that starts at or holds this offset. */
  outermostWordAt(offset: number): Word | undefined {
    let word: Word | undefined;
    for (let node: Node | undefined = this.nodeCovering(offset, offset + 1); node; node = parentOf(node))
      if (node.type === "Word") word = node;
    return word;
  }

  #index(): void {
    let parent: Node = this.root;
    // Bash reads backticks and here-documents only when it runs them, so an error there refuses nothing.
    let readLate = 0;

    const visit = (node: Node): void => {
      link(node, parent);
      let late = 0;
      switch (node.type) {
        case "Literal":
        case "SingleQuoted":
          return;
        case "Word":
          if (MAY_HOLD_CODE.test(node.text)) descend(node);
          return;
        case "Glob":
        case "DoubleQuoted":
        case "CompoundList":
          descend(node);
          return;
        case "Command":
          addTo(this.#byName, commandName(node) ?? "", node);
          break;
        case "Script":
          if (!node.errors?.[0]) break;
          if (readLate > 0) return;
          throw new ShellSyntaxError(describe(node.errors[0].message), this.text, node.errors[0].pos);
        case "HereDoc":
          if (!node.closing && readLate === 0 && !endsAtBracket(this.text, node))
            throw unclosed(this.text, node);
          break;
        case "HereDocBody":
          late = 1;
          break;
        case "CommandExpansion":
        case "ArithmeticCommandExpansion":
          late = isBackticks(node) ? 1 : 0;
          break;
        default:
      }
      addTo(this.#byType, node.type, node);
      readLate += late;
      descend(node);
      readLate -= late;
      if (node.type === "CommandExpansion" || node.type === "ArithmeticCommandExpansion")
        moveOutOfDecodedText(node);
    };
    const descend = (node: Node): void => {
      const outer = parent;
      parent = node;
      forEachChild(node, visit);
      parent = outer;
    };
    forEachChild(this.root, visit);
  }
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** The parser's message, with the remedy where it has none. */
export function describe(message: string): string {
  if (/^expected command (after '(do|then|else)'|in brace group)/.test(message)) {
    return `${message}: a body cannot be empty, so put ':' there`;
  }
  return message.includes("nesting depth") ? TOO_DEEP : message;
}

export const TOO_DEEP = "nested too deeply: the limit is 256 levels";

/** Bash lets `EOF)` close both a here-document and the substitution round it. */
function endsAtBracket(text: string, { body, delimiter }: NodeOf<"HereDoc">): boolean {
  return text
    .slice(body.end)
    .replace(/^\t+/, "")
    .startsWith(`${delimiter?.value ?? ""})`);
}

function unclosed(text: string, document: NodeOf<"HereDoc">): ShellSyntaxError {
  const message = `this here-document is never closed: no line holds only '${document.delimiter?.value ?? ""}'`;
  return new ShellSyntaxError(message, text, document.pos);
}

function covers(node: Node, pos: number, end: number): boolean {
  return node.pos <= pos && end <= node.end;
}

function childCovering(node: Node, pos: number, end: number): Node | undefined {
  const sorted = longListOf(node);
  const candidate = lastUpTo(sorted, pos, (child) => child.pos);
  if (candidate && covers(candidate, pos, end)) return candidate;
  if (node.type === "Script" || node.type === "CompoundList") return undefined;

  let found: Node | undefined;
  forEachChild(node, (child) => {
    if (covers(child, pos, end)) found ??= child;
  });
  return found;
}

/** The children that may number thousands, and so are searched rather than scanned. */
function longListOf(node: Node): readonly Node[] {
  if ("commands" in node) return node.commands;
  if ("parts" in node) return node.parts ?? [];
  if (node.type === "Command") return node.suffix;
  if (node.type === "Case") return node.items;
  return node.type === "ArrayValue" ? node.elements : [];
}
