// Where is each variable set and read, and what does its name say?
export { type AliasDefinition, aliasNamed, aliasesOf, joinPieces, spellingOfPiece } from "./aliases.ts";
export { deferredReads } from "./deferred-reads.ts";
export { isSingular, senseOfName, wordSet } from "./name-sense.ts";
export {
  commentForbidsQuotes,
  commentShowsList,
  optionShownAsList,
  shownAsList,
  shownAsOptional,
} from "./usage-text.ts";
export {
  type Definition,
  type Scope,
  type Use,
  type Variables,
  givesElements,
  isDeclarer,
  scopeOf,
  variablesOf,
} from "./variables.ts";
