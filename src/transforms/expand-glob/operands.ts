import { callsFunction } from "../../analysis/calls/index.ts";
import {
  HOLE,
  type Invocation,
  invocationOf,
  isOrWrappedBy,
  shapeOf,
  sortOf,
} from "../../analysis/commands/index.ts";
import { changesFolder } from "../../analysis/effects/index.ts";
import type { Facts, Site } from "../../analysis/facts.ts";
import { type Reason, excerpt } from "../../analysis/reason.ts";
import { roleOf } from "../../analysis/roles/index.ts";
import { senseOfName } from "../../analysis/symbols/index.ts";
import { expansionsGiving, literalCopiedInto } from "../../analysis/values/index.ts";
import { PATTERN_OPTION } from "../../knowledge/names.ts";
import { type Command, type For, type Node, type Word, enclosing, parentOf } from "../../syntax/nodes.ts";
import { isQuoted } from "../../syntax/words.ts";

/** Whether a known command takes the word as the name of a file on this machine, and matches no pattern in it. */
export function isFileOperand(word: Word, command: Command, facts: Facts): boolean {
  const invocation = invocationOf(command);
  const { traits, operands, args } = invocation;
  if (!traits || traits.matchesOperands || traits.createsOperands || !operands.includes(word)) return false;
  if (isOrWrappedBy(invocation, ({ isRemote }) => isRemote) || callsFunction(command, facts)) return false;
  if (PATTERN_OPTION.test(shapeOf(args[args.indexOf(word) - 1]))) return false;
  if (mayBeRemote(word, invocation) && literalCopiedInto(word, HOST, facts)) return false;
  return sortOf(word, invocation) === "paths" || changesFolder(command);
}

const HOST = /^[^/]*:/;

/** `scp "$from/*.log" .` has the other host expand the pattern. */
function mayBeRemote(word: Word, { traits, operands }: Invocation): boolean {
  return (
    traits?.takesHostPaths === true && shapeOf(word).startsWith(HOLE) && !HOST.test(shapeOf(operands.at(-1)))
  );
}

/** Why a word that the table calls a file may be something else. */
export function doubtAboutOperand(word: Word, invocation: Invocation): Reason | undefined {
  const { name, traits, args, operands } = invocation;
  if (mayBeRemote(word, invocation))
    return { text: `it may be a path on another host, where ${name} expands the pattern`, at: word };
  const shape = shapeOf(word);
  const index = operands.indexOf(word);
  const isPath = /^(\0|\.{0,2})\/.*[^./]|^\0\/\*/.test(shape) && !shape.includes(".*");
  // In `grep $options "a*" file` the first operand is not the pattern.
  const mayBeFirst =
    traits?.operands?.[0] === "pattern" && operands.slice(0, index).every((each) => shapeOf(each) === HOLE);
  const isLastName = index === operands.length - 1 && /\*\.\w+$/.test(shape);
  if (mayBeFirst && !isPath && !isLastName)
    return { text: `it may be the pattern of ${name}, and not a file`, at: word };
  const previous = args[args.indexOf(word) - 1];
  const mayBeValue =
    traits?.takes?.pattern !== undefined &&
    !shape.includes("/") &&
    /^(-.*[A-Zfgx]|--.*|\0)$/.test(shapeOf(previous));
  return mayBeValue && sortOf(previous ?? word, invocation) !== "pattern"
    ? { text: `it may be the value of ${excerpt(previous?.text ?? "")}`, at: word }
    : undefined;
}

/** What a loop does with its variable: takes it for a pattern, or gives a reason to doubt that it is a file. */
export function usesInLoop(word: Word, loop: For, facts: Facts): "patterns" | Reason | undefined {
  const name = loop.name.text;
  if (senseOfName(name) === "glob") return "patterns";
  let isFile = false;
  let doubt: Reason | undefined;
  const words: Site<Word>[] = [{ node: word, facts }];
  for (const site of words) {
    for (const { node, facts: file } of (words.length < MAX_COPIES && expansionsGiving(site)) || []) {
      const use = enclosing(node, "Word");
      if (!use || words.some((each) => each.node === use)) continue;
      words.push({ node: use, facts: file });
      const role = roleOf(use, file);
      if (takesPattern(use, node)) return "patterns";
      isFile ||=
        (role.kind === "argument" && role.isFile) ||
        (role.kind === "single" && role.holds === "path") ||
        parentOf(use)?.type === "TestUnary";
      if (!isQuoted(node) && role.kind !== "unsplit" && role.kind !== "declared")
        doubt ??= {
          text: `the unquoted ${excerpt(use.text)} expands the pattern later, for all matches at once`,
          at: file.placeOf(use),
        };
    }
  }
  const isLone = loop.wordlist?.length === 1;
  const namesFiles = /\/|\*\.\w+$/.test(shapeOf(word));
  if (!isFile && !namesFiles && !isLone) return "patterns";
  return (
    doubt ??
    (isFile || isLone
      ? undefined
      : { text: `nothing shows that ${name} is a file, and not a pattern to hand on`, at: loop.name })
  );
}

const MAX_COPIES = 50;

function takesPattern(word: Word, part: Node): boolean {
  const above = parentOf(word);
  if (above?.type === "CaseItem" || above?.type === "Remove" || above?.type === "Replace") return true;
  if (above?.type === "TestBinary") return above.right === word && !isQuoted(part);
  if (above?.type !== "Command") return false;
  const invocation = invocationOf(above);
  const { matchesOperands, isRemote } = invocation.traits ?? {};
  return (
    sortOf(word, invocation) === "pattern" ||
    Boolean(matchesOperands ?? isRemote) ||
    (/^[^/\s]*\w:\S*\0/.test(shapeOf(word)) && !invocation.traits?.builtin)
  );
}
