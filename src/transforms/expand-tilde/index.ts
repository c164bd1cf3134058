import { type Transform, defineTransform } from "../transform.ts";

export const expandTilde: Transform = defineTransform({
  name: "expand-tilde",
  summary: "Not built yet.",
  find: () => [],
});
