import { type Transform, defineTransform } from "../transform.ts";

export const stringToArray: Transform = defineTransform({
  name: "string-to-array",
  summary: "Not built yet.",
  find: () => [],
});
