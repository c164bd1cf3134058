import { type Transform, defineTransform } from "../transform.ts";

export const evalToFunction: Transform = defineTransform({
  name: "eval-to-function",
  summary: "Not built yet.",
  find: () => [],
});
