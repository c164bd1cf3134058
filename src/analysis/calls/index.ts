// Which function does a command run, and who calls a function?
export { FOUND_ON_PATH, mayBeShellCode, programsNamedBy } from "./computed-commands.ts";
export { type Callee, callsFunction, functionsOf } from "./functions.ts";
export { functionsElsewhere, mayBeUnseenFunction, outsideCallsOf } from "./other-files.ts";
export { type ParameterCount, parametersTakenBy } from "./parameter-count.ts";
export { quotedWordsGivenTo } from "./runs.ts";
