import { type Transform, defineTransform } from "../transform.ts";

export const advice: Transform = defineTransform({
  name: "advice",
  summary: "Not built yet.",
  find: () => [],
});
