import type { Facts } from "../../analysis/facts.ts";
import type { Script } from "../../syntax/script.ts";
import { type Finding, type Transform, defineTransform } from "../transform.ts";
import { findDroppedMatches } from "./dropped-matches.ts";
import { findForwardedAliases } from "./forwarded-aliases.ts";
import { findLostVariables } from "./lost-variables.ts";
import { findOutsideEvals } from "./outside-evals.ts";

const EXAMPLE = `#!/bin/bash
size() { wc -c < "$1"; }
size ./*.log
`;

export const advice: Transform = defineTransform({
  name: "advice",
  summary: "Reports mistakes that have no mechanical fix. It changes nothing.",
  explanation:
    "Some mistakes need a decision that only the author can make. They are reported, with what to do: a " +
    "variable that is set in a subshell or a pipeline's stage and read after it; an `eval` of data from outside, " +
    '`~$user` included; a function that reads only `$1` and is called with a glob; an alias that is run through `"$@"`.',
  leavesAlone: [
    "A place that another default transform reports, such as a piped `while read` loop.",
    "A subshell that keeps a value to itself on purpose: `IFS`, an exported variable, a working variable.",
  ],
  example: { before: EXAMPLE, after: EXAMPLE },
  shellcheck: [2030, 2031],
  find: findAdvice,
});

function* findAdvice(_: Script, facts: Facts): Iterable<Finding> {
  yield* findLostVariables(facts);
  yield* findOutsideEvals(facts);
  yield* findDroppedMatches(facts);
  yield* findForwardedAliases(facts);
}
