import { type Transform, defineTransform } from "../transform.ts";

export const protectLoopInput: Transform = defineTransform({
  name: "protect-loop-input",
  summary: "Not built yet.",
  find: () => [],
});
