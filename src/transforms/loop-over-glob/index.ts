import { type Transform, defineTransform } from "../transform.ts";

export const loopOverGlob: Transform = defineTransform({
  name: "loop-over-glob",
  summary: "Not built yet.",
  optIn: true,
  find: () => [],
});
