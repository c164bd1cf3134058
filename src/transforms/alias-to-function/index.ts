import { type Transform, defineTransform } from "../transform.ts";

export const aliasToFunction: Transform = defineTransform({
  name: "alias-to-function",
  summary: "Not built yet.",
  find: () => [],
});
