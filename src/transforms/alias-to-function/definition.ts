import type { Facts } from "../../analysis/facts.ts";
import { type Reason, excerpt } from "../../analysis/reason.ts";
import { type AliasDefinition, spellingOfPiece, variablesOf } from "../../analysis/symbols/index.ts";
import { spelledBefore } from "../../fixes/words.ts";
import type { CommandArgument, WordPart } from "../../syntax/nodes.ts";
import { parseCode } from "../../syntax/parse.ts";
import { Script } from "../../syntax/script.ts";
import type { WordPiece } from "../../syntax/word-pieces.ts";
import { isParameter, parameterName, partsOf } from "../../syntax/words.ts";
import { lastCommandOf } from "./function-body.ts";

export interface Alias extends AliasDefinition {
  /** The body, unquoted and parsed, or why no function could hold it. */
  readonly body: Script | Reason;
  /** The first expansion that the shell made when it read the definition. */
  readonly fixed: WordPart | undefined;
  /** It ends in a blank or in a lone assignment, so the word after it is looked up as an alias too. */
  readonly chains: boolean;
}

export function parseAlias(definition: AliasDefinition, facts: Facts): Alias {
  const { pieces, word } = definition;
  const text = pieces?.map(spellingOfPiece).join("") ?? "";
  const body = pieces ? parseBody(pieces, word, facts) : { text: "its name is computed" };
  return {
    ...definition,
    body,
    fixed: pieces?.find((piece) => typeof piece !== "string")?.part,
    chains: /[ \t]$/.test(text) || (body instanceof Script && endsInAssignment(body)),
  };
}

export function endsInAssignment({ root }: Script): boolean {
  const last = root.commands.at(-1);
  const command = last && lastCommandOf(last);
  return command !== undefined && !command.name;
}

const NOT_WHOLE: Reason = { text: "its body is not a whole command" };

function parseBody(pieces: readonly WordPiece[], word: CommandArgument, facts: Facts): Script | Reason {
  const outline = pieces.map((piece) => (typeof piece === "string" ? piece : "_")).join("");
  if (/(^|[^\\])(\\\\)*\\$/.test(outline)) return NOT_WHOLE;
  // oxlint-disable-next-line no-control-regex
  if (/[\0-\x08\x0B-\x1F\x7F-\uFFFF]/.test(outline) && hasAnsiCQuotes(word))
    return { text: "its body spells bytes by escapes, which a function would have to hold raw" };
  const shape = parseCode(outline);
  if (!shape || shape.root.commands.length === 0 || shape.root.shebang !== undefined) return NOT_WHOLE;
  if (shape.nodes("Pipeline").some(({ commands }) => commands.length === 0)) return NOT_WHOLE;
  if (shape.nodes("HereDoc").length > 0) return { text: "its here-document takes the lines after each call" };
  if (pieces.length === 1) return shape;

  let code = "";
  let offset = 0;
  let skipped = 0;
  for (const [index, piece] of pieces.entries()) {
    if (typeof piece === "string") {
      code += piece.slice(skipped);
      skipped = 0;
      offset += piece.length;
      continue;
    }
    const { part } = piece;
    const lost = cannotWait(part, offset === 0, facts);
    if (lost) return lost;
    const quotes = shape.nodeCovering(offset, ++offset);
    const text = spelledBefore(part.text, spellingOfPiece(pieces[index + 1] ?? ""));
    // In "awk '{print $2}'" the author meant awk's own $2.
    if (quotes.type !== "SingleQuoted" || /^\$\d/.test(part.text)) {
      code += text;
      continue;
    }
    const [isAtStart, isAtEnd] = [quotes.pos === offset - 2, quotes.end === offset + 1];
    code = `${isAtStart ? code.slice(0, -1) : `${code}'`}"${text}"${isAtEnd ? "" : "'"}`;
    skipped = Number(isAtEnd);
  }
  return parseCode(code) ?? NOT_WHOLE;
}

function hasAnsiCQuotes(word: CommandArgument): boolean {
  const value = word.type === "Word" ? word : word.value;
  return value.type === "Word" && partsOf(value).some(({ type }) => type === "AnsiCQuoted");
}

/** Why an expansion cannot be put off until the function is called. */
function cannotWait(part: WordPart, isFirst: boolean, facts: Facts): Reason | undefined {
  const variables = variablesOf(facts);
  const shown = excerpt(part.text);
  if (!isParameter(part)) {
    const isDeferrable = part.type === "CommandExpansion" || part.type === "ArithmeticExpansion";
    return isDeferrable && !isFirst ? undefined : { text: `its body is put together by ${shown}`, at: part };
  }
  const definitions = variables.definitionsOf(parameterName(part));
  const last = definitions.at(-1);
  const changes =
    last &&
    (last.node.pos > part.pos || last.kind === "for" || last.kind === "read" || definitions[0]?.isLocal);
  return changes
    ? { text: `it keeps the value that ${shown} has at its definition`, at: last.node }
    : undefined;
}
