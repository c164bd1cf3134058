import { type Transform, defineTransform } from "../transform.ts";

export const evalToArray: Transform = defineTransform({
  name: "eval-to-array",
  summary: "Not built yet.",
  find: () => [],
});
