import { type Transform, defineTransform } from "../transform.ts";

export const passArguments: Transform = defineTransform({
  name: "pass-arguments",
  summary: "Not built yet.",
  find: () => [],
});
