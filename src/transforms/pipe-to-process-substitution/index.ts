import { type Transform, defineTransform } from "../transform.ts";

export const pipeToProcessSubstitution: Transform = defineTransform({
  name: "pipe-to-process-substitution",
  summary: "Not built yet.",
  find: () => [],
});
