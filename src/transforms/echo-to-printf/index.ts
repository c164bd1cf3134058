import { type Transform, defineTransform } from "../transform.ts";

export const echoToPrintf: Transform = defineTransform({
  name: "echo-to-printf",
  summary: "Not built yet.",
  optIn: true,
  find: () => [],
});
