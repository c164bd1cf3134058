// What are the options, IFS, traps and exit status at this point?
export { ifsChangeAt } from "./ifs.ts";
export { isShownToExist, pathSpelling } from "./known-files.ts";
export { optionsOf, switchesIn, switchesMadeBy } from "./options.ts";
export {
  decidesStep,
  errorTrapOf,
  fateOfStatus,
  isInCondition,
  mayRunInCondition,
  quietFailureAtEndOf,
  statusReadAfter,
} from "./status.ts";
