// What can it hold?
export {
  type Copy,
  definitionGivenBy,
  definitionsSeenBy,
  expansionsGiving,
  literalCopiedInto,
} from "./copies.ts";
export {
  ABSENT,
  PLAIN,
  SEVERAL,
  SPACED,
  Trait,
  type Traits,
  UNSEEN,
  Value,
  isOneArgument,
  isOneField,
  isOnePath,
  isSetSometimes,
} from "./value.ts";
export { valuesOf } from "./values.ts";
