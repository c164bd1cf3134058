import {
  Objections,
  type Spelled,
  type Splice,
  evaluationOf,
  isOnlyRun,
  readsArguments,
  spellSplice,
  structureOf,
  suffersFromSplitting,
} from "../analysis/code-strings/index.ts";
import type { Facts } from "../analysis/facts.ts";
import {
  type CommandText,
  Interval,
  type StringUse,
  type StringVariable,
  callAt,
  checkAllInSight,
  checkAlwaysDefined,
  checkQuotesGroup,
  checkSplicesKeep,
  commandTextsOf,
  harmOf,
  isRun,
  isSelfContained,
  undivided,
} from "../analysis/string-variables/index.ts";
import { scopeOf } from "../analysis/symbols/index.ts";
import { statementAfter } from "../syntax/control.ts";
import { type Node, enclosing, parentOf } from "../syntax/nodes.ts";
import { isQuoted } from "../syntax/words.ts";
import { undeclare } from "./declarations.ts";
import { type Edit, remove, replace } from "./edit.ts";
import { bodyOf } from "./function-body.ts";
import { freeName } from "./function-name.ts";
import { inlineEval } from "./inline-eval.ts";
import { separatorAt } from "./layout.ts";
import { type Proposal, propose } from "./proposal.ts";

/** Undefined when an array would do. `names` are the function names that are given out in this pass. */
export function planFunction(member: StringVariable, names: Set<string>, facts: Facts): Proposal | undefined {
  const { variable, texts, uses, obstacle } = member;
  const runs = uses.filter(isRun);
  const at = runs[0]?.part;
  const commands = at && commandTextsOf(member, facts);
  if (!commands) return undefined;

  const objections = new Objections();
  const piece = commands.find(({ assigned, code }) => assigned.appends || !code)?.assigned;
  objections.refuse(
    piece && { text: `${variable.name} is built up from pieces that are not whole commands`, at: piece.at },
  );
  const other = uses.find((use) => !isRun(use));
  const keepsText = other !== undefined || obstacle !== undefined;
  if (keepsText) {
    const isAllText =
      variable.definitions.every(({ kind }) => kind === "assignment" || kind === "declaration") &&
      texts.length === variable.definitions.filter(({ kind }) => kind === "assignment").length;
    const needed = obstacle ?? {
      text: `${variable.name} is also ${other?.kind === "tested" ? "tested" : "used"} as text`,
      at: other?.part,
    };
    if (!isAllText || !isSelfContained(variable, facts) || runs.some(({ kind }) => kind !== "eval"))
      objections.refuse(needed);
    objections.doubt({
      ...needed,
      text: `${needed.text}, so the string stays and its code is written a second time`,
      remedy: "apply the fix if you will keep the two alike",
    });
  } else if (!objections.isRefused) checkAllInSight(variable, facts, objections);

  const plan = { member, commands, runs, keepsText, facts, objections };
  const inPlace = objections.isRefused ? undefined : writtenInPlace(plan);
  const edits = inPlace ?? (objections.isRefused ? [] : asFunction(plan, freeName(member, names, facts)));
  const message = inPlace
    ? `run the code of ${variable.name} without eval`
    : `make ${variable.name} a function`;
  return propose({ at, message, ...harmOf([member], facts) }, edits, objections);
}

interface Plan {
  readonly member: StringVariable;
  readonly commands: readonly CommandText[];
  readonly runs: readonly StringUse[];
  /** The string is needed for a message or a test, and stays. */
  readonly keepsText: boolean;
  readonly facts: Facts;
  readonly objections: Objections;
}

function intervalOf({ member, runs, facts }: Plan): Interval {
  return new Interval(
    [member],
    runs.map(({ part }) => part),
    facts,
  );
}

/** One text that is run once goes where its `eval` was, if the string stays or its name goes on to hold others. */
function writtenInPlace(plan: Plan): Edit[] | undefined {
  const { member, commands, runs, keepsText, facts, objections } = plan;
  const [[only, more], [run, again]] = [commands, runs];
  const evaluation = run?.kind === "eval" && !more && !again ? evaluationOf(run.command, facts) : undefined;
  if (
    !only?.code ||
    !evaluation ||
    !isOnlyRun(evaluation) ||
    scopeOf(only.assigned.node) !== scopeOf(evaluation.command)
  )
    return undefined;
  const { assigned, template, code } = only;
  const [own, next] = [parentOf(assigned.node), enclosing(evaluation.command, "Statement")];
  const statement =
    own?.type === "Command" && !own.name && own.prefix.length === 1 ? parentOf(own) : undefined;
  const isJustBefore =
    statement?.type === "Statement" &&
    next &&
    statementAfter(statement) === next &&
    /^[\s;]*$/.test(facts.script.text.slice(assigned.at.end, next.pos));
  if (!keepsText && (!isJustBefore || undivided(member.variable, facts) === member.variable))
    return undefined;
  if (keepsText && code.script.text.includes("\n")) return undefined;

  checkAlwaysDefined(member, facts, objections);
  checkSplicesKeep(code.splices, intervalOf(plan), objections);
  const isSqueezed = checkUnsqueezed(plan);
  const spell = (splice: Splice): Spelled =>
    spellSplice(splice, { reading: "parsed", code, isSqueezed, facts, objections });
  const edit = inlineEval({ ...evaluation, template, code }, facts, objections, spell);
  return keepsText || !next ? [edit] : [remove(assigned.at.pos, next.pos), edit];
}

function asFunction(plan: Plan, name: string): Edit[] {
  const { member, commands, runs, keepsText, facts, objections } = plan;
  const { variable } = member;
  const isParsed = runs.some(({ kind }) => kind === "eval");
  const codes = commands.flatMap(({ code }) => code ?? []);
  const calls = runs.flatMap((use) => callAt(use, codes, isParsed, facts, objections) ?? []);
  const takesArguments = calls.some(({ args }) => args.length > 0);
  const usesArguments = codes.some(readsArguments);
  if (takesArguments && usesArguments)
    objections.refuse({
      text: `${variable.name} holds an argument of its own, and also gets more where it is run`,
      at: runs[0]?.part,
    });
  if (!isParsed) checkQuotesGroup(member, facts, objections);
  checkAlwaysDefined(member, facts, objections);

  // Other strings under the same name still need it to be local.
  const staysDeclared = keepsText || undivided(variable, facts) !== variable;
  const edits = variable.definitions.flatMap((definition) =>
    definition.kind === "assignment" || (staysDeclared && definition.kind === "declaration")
      ? []
      : undeclare(definition, facts.script, objections),
  );
  const reading = isParsed || codes.some((code) => structureOf(code.script)) ? "parsed" : "split";
  const writing = {
    reading,
    isSqueezed: checkUnsqueezed(plan),
    takesArguments,
    interval: intervalOf(plan),
    facts,
    objections,
  } as const;
  for (const { assigned, code } of commands) {
    const command = parentOf(assigned.node);
    if (!code || command?.type !== "Command") continue;
    const kept = keepsText
      ? facts.script.textOf(command)
      : staysDeclared && command.name
        ? `${command.name.text} ${variable.name}`
        : undefined;
    const owner = parentOf(command)?.type;
    if (
      command.prefix.length + command.suffix.length > 1 ||
      (owner !== "Statement" && (owner !== "AndOr" || kept))
    )
      objections.refuse({ text: `${variable.name} is assigned as part of a longer command`, at: command });
    const before = kept === undefined ? "" : kept + separatorAt(command, facts.script);
    edits.push(replace(command, `${before}${name}() ${bodyOf(assigned, code, writing)}`));
  }

  const call: Spelled = { kind: "bare", text: usesArguments ? `${name} "$@"` : name };
  const parts = new Set<Node | undefined>(runs.map(({ part }) => part));
  for (const use of runs) if (use.kind === "split") edits.push(replace(use.word, call.text));
  for (const command of new Set(runs.flatMap((use) => (use.kind === "eval" ? [use.command] : [])))) {
    const evaluation = evaluationOf(command, facts);
    if (evaluation)
      edits.push(
        inlineEval(evaluation, facts, objections, ({ part }) => (parts.has(part) ? call : undefined)),
      );
  }
  return edits;
}

/** Returns whether some `eval` is unquoted. */
function checkUnsqueezed({ member, runs, objections }: Plan): boolean {
  const at = runs.find(({ kind, part }) => kind === "eval" && !isQuoted(part))?.part;
  if (at && member.texts.some(({ template }) => suffersFromSplitting(template.code.trim())))
    objections.doubt({
      text: "an unquoted eval joins the lines and expands the globs of the string first",
      at,
    });
  return at !== undefined;
}
