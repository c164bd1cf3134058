import { type Transform, defineTransform } from "../transform.ts";

export const rawRead: Transform = defineTransform({
  name: "raw-read",
  summary: "Not built yet.",
  optIn: true,
  find: () => [],
});
