// What does a string say when the shell reads it as code?
export { callersOf } from "./callers.ts";
export { isCodeFromOutside, kindOfSplicing } from "./code-or-data.ts";
export {
  CodeString,
  type Splice,
  becomesSyntax,
  isWholeWord,
  keptByFunction,
  namesCommand,
} from "./code-string.ts";
export {
  type Evaluation,
  computesName,
  evaluationOf,
  hasText,
  isOnlyRun,
  literalEvaluations,
  runsWords,
  spellAll,
} from "./evaluation.ts";
export {
  changedByFunction,
  endsInComment,
  isKeyword,
  readsArguments,
  setsArguments,
  soleCommand,
  soleSimpleCommand,
  spanOfCommands,
  structureOf,
  suffersFromSplitting,
} from "./grammar.ts";
export { ingredientsOf, isTakenFromEnvironment } from "./ingredients.ts";
export { keyValueRunBy } from "./key-value.ts";
export { Objections } from "./objections.ts";
export { isListExpansion, originsOf, shiftsBefore } from "./origins.ts";
export { changesItsSplices } from "./own-changes.ts";
export { expandsAlias, askedForShell, needsLateParsing } from "./portability.ts";
export { ANY_NAME, matchesName, namesHeldBy, namesInCode, namesInWord } from "./possible-names.ts";
export { checkEvalNeedless } from "./second-reading.ts";
export { mayBeReadBySh } from "./sent-functions.ts";
export {
  type Reading,
  type Spelled,
  type Spellings,
  type SpliceContext,
  dependsOnQuotes,
  spellSplice,
} from "./splices.ts";
export { elementThatSplits, isSplitAgain } from "./split-again.ts";
export { withSubscriptsInPlace } from "./subscripts.ts";
export { splitReading } from "./split-reading.ts";
export {
  PLACEHOLDER,
  PLACEHOLDERS,
  type Template,
  asDoubleQuoted,
  concatenated,
  decode,
  edited,
  placeholder,
  placeholdersIn,
  sliced,
  withHoles,
  wrapped,
} from "./template.ts";
export { seenValue, wordCountOf } from "./word-count.ts";
export { namesAssignedInText, whereWritten } from "./written-text.ts";
