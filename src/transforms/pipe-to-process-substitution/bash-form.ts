import { type Effects, laterUseOf } from "../../analysis/effects/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import type { Reason } from "../../analysis/reason.ts";
import { isInCondition, optionsOf, statusReadAfter } from "../../analysis/state/index.ts";
import type { PipedReader } from "../../analysis/streams/index.ts";
import { type Edit, insert } from "../../fixes/edit.ts";
import { isDocumentPending } from "../../fixes/here-document.ts";
import { separatorAt } from "../../fixes/layout.ts";
import { pinsProducer } from "../../fixes/move-producer.ts";
import { processSubstitution } from "../../fixes/substitution.ts";
import { type Node, enclosing, parentOf, someInside } from "../../syntax/nodes.ts";
import { type Form, redirected } from "./form.ts";
import { newLocalsFor } from "./locals.ts";
import { carriesFailure, disturbsProducer } from "./producer.ts";

/** `done < <(producer)`. Where the producer's failure counted, it still does. */
export function bashForm(piped: PipedReader, effects: Effects, facts: Facts): Form | Reason {
  const { pipeline, producer } = piped;
  const { script } = facts;
  const code = script.textOf(producer) + (pipeline.operators.at(-1) === "|&" ? " 2>&1" : "");
  const { text, doubt } = processSubstitution(code, pipeline, facts);
  const obstacle = pinsProducer(piped, script) ?? doubt;
  if (obstacle) return obstacle;
  const locals = newLocalsFor(piped, effects, facts);
  const edits = redirected(piped, text, locals.length > 0 ? [`local ${locals.join(" ")}`] : [], script);
  const statuses = statusReadAfter(pipeline, "PIPESTATUS", facts);
  const pipefail = carriesFailure(piped, facts);
  if (!statuses && !pipefail) return { edits, locals, doubt: disturbsProducer(piped, effects, facts) };

  // `$!` names the producer only until the loop starts another process of its own.
  const losesProducer =
    effects.first.has("startsJob") || someInside(piped.stage, ({ type }) => type === "ProcessSubstitution");
  if (statuses || losesProducer || laterUseOf("!", pipeline, facts)) {
    const statement = topOfCondition(pipeline);
    const because = statuses
      ? "PIPESTATUS holds the producer's status"
      : "pipefail passes on the producer's failure";
    return {
      edits: [insert(statement.pos, `shopt -s lastpipe${separatorAt(statement, script)}`)],
      doubt: {
        text: `${because}, so the fix turns on lastpipe, which changes later pipelines too`,
        at: statuses ?? pipefail?.at,
      },
      needs: facts.hasBash(4, 2) ? undefined : "bash 4.2",
    };
  }
  return {
    edits: withWait(edits, piped, facts),
    locals,
    doubt: {
      ...pipefail,
      text: "pipefail passes on the producer's failure, which the fix carries with wait $!",
    },
    needs: facts.hasBash(4, 4) ? undefined : "bash 4.4",
  };
}

/** `loop && wait $!` has the status that pipefail gives, but would suspend `set -e` inside the loop. */
function withWait(edits: readonly Edit[], { pipeline, producer }: PipedReader, facts: Facts): Edit[] {
  const { script } = facts;
  const isSuspended = isInCondition(pipeline) || !optionsOf(facts).mayBeOn("errexit", pipeline);
  const isAlone = parentOf(pipeline)?.type === "Statement" && pipeline.prefixes.length === 0;
  const onOwnLine = isAlone && script.text[pipeline.end] === "\n" && !isDocumentPending(pipeline.end, script);
  const joint = isSuspended ? " && " : onOwnLine ? separatorAt(pipeline, script) : "; ";
  const [before, after] = isAlone ? ["", `${joint}wait $!`] : ["{ ", `${joint}wait $!; }`];
  const last = edits.at(-1);
  const all =
    last?.start === pipeline.end
      ? edits.with(-1, { ...last, text: last.text + after })
      : [...edits, insert(pipeline.end, after)];
  return all.map((edit) => (edit.start === producer.pos ? { ...edit, text: edit.text + before } : edit));
}

/** The statement of the pipeline or, when that is a condition, of its `if` or `while`. */
function topOfCondition(pipeline: Node): Node {
  const statement = enclosing(pipeline, "Statement") ?? pipeline;
  const list = parentOf(statement);
  const owner = list && parentOf(list);
  return owner && "clause" in owner && owner.clause === list ? topOfCondition(owner) : statement;
}
