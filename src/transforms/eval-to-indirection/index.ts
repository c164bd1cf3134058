import { type Transform, defineTransform } from "../transform.ts";

export const evalToIndirection: Transform = defineTransform({
  name: "eval-to-indirection",
  summary: "Not built yet.",
  find: () => [],
});
