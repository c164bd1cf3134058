// What does this command do with its words?
export { actsOnCaller, builtinOf, codeRunnerIn, firstNewArgument, piecesOfFormat } from "./builtins.ts";
export { changesWorld, destroyedBy, destroys, inputOf, noticesFile } from "./conduct.ts";
export { traitsOf } from "./entries.ts";
export {
  type Invocation,
  codeWordsOf,
  filesOf,
  hasOption,
  invocationAs,
  invocationOf,
  isOrWrappedBy,
  operandsOf,
  optionOf,
  sortOf,
} from "./invocation.ts";
export { printsOneNameALine, stagesOf, whatIsListedBy } from "./name-lists.ts";
export { readerOf, readsOf } from "./read-loops.ts";
export { HOLE, shapeOf } from "./shape.ts";
