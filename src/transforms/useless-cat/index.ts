import { type Transform, defineTransform } from "../transform.ts";

export const uselessCat: Transform = defineTransform({
  name: "useless-cat",
  summary: "Not built yet.",
  optIn: true,
  find: () => [],
});
