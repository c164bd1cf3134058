export type { Reason } from "./analysis/reason.ts";
export type {
  Change,
  Fault,
  Outcome,
  Place,
  Proposal,
  RewriteOptions,
  RewriteResult,
} from "./engine/result.ts";
export { rewrite } from "./engine/rewrite.ts";
export type { Dialect } from "./syntax/dialect.ts";
export { ShellSyntaxError } from "./syntax/error.ts";
export { transforms } from "./transforms/registry.ts";
export {
  type Edit,
  type Finding,
  type Transform,
  type Verdict,
  defineTransform,
} from "./transforms/transform.ts";
