import { type Transform, defineTransform } from "../transform.ts";

export const matchShebang: Transform = defineTransform({
  name: "match-shebang",
  summary: "Not built yet.",
  find: () => [],
});
