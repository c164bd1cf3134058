// Which definitions reach this use?
export { neverRunsOn } from "./endings.ts";
export { flowOf } from "./flow.ts";
export { VariableGraph } from "./graph.ts";
export { type Reach, inputsOf, readersOf } from "./reach.ts";
export { usesReachedBy } from "./reached-uses.ts";
export { type Region, regionsOf } from "./regions.ts";
export { type Web, copiesOf, optionBranchOf, webAt, webOf } from "./webs.ts";
