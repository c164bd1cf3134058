import { type Transform, defineTransform } from "../transform.ts";

export const backticksToSubstitution: Transform = defineTransform({
  name: "backticks-to-substitution",
  summary: "Not built yet.",
  optIn: true,
  find: () => [],
});
