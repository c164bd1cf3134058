import { type Transform, defineTransform } from "../transform.ts";

export const quoteExpansions: Transform = defineTransform({
  name: "quote-expansions",
  summary: "Not built yet.",
  find: () => [],
});
