import { callsFunction } from "../../analysis/calls/index.ts";
import { traitsOf } from "../../analysis/commands/index.ts";
import { effectsOf } from "../../analysis/effects/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { optionsOf } from "../../analysis/state/index.ts";
import { type Edit, insert, remove } from "../../fixes/edit.ts";
import { hereDocument, spellInside } from "../../fixes/here-document.ts";
import { isPipedInto } from "../../syntax/control.ts";
import { type HereString, type Word, parentOf } from "../../syntax/nodes.ts";
import type { Script } from "../../syntax/script.ts";
import { commandName } from "../../syntax/words.ts";
import type { Respelling } from "./spelling.ts";

export function* respellHereStrings(script: Script, facts: Facts): Iterable<Respelling> {
  for (const at of script.nodes("HereString")) {
    const body = at.target && spellInside(at.target, "document");
    if (!at.target || body === undefined) continue;
    const piped = asPipe(at, at.target, script, facts);
    const edits =
      piped ?? hereDocument(body, "", { pos: at.descriptor?.end ?? at.pos, end: at.end }, at, script);
    if (edits) yield { at, message: `write <<< as ${piped ? "a pipe" : "a here-document"}`, edits };
  }
}

/** A program runs in a process of its own anyway, so a pipe changes nothing for it. */
function asPipe(hereString: HereString, word: Word, script: Script, facts: Facts): Edit[] | undefined {
  const command = parentOf(hereString);
  if (command?.type !== "Command" || !command.name || hereString.descriptor) return undefined;
  const traits = traitsOf(commandName(command));
  if (!traits || traits.builtin || callsFunction(command, facts)) return undefined;
  const inputs = command.redirects.filter(({ operator }) => operator.startsWith("<"));
  if (isPipedInto(command) || inputs.length > 1 || hereString.pos < command.name.pos) return undefined;
  // printf would set these in its subshell, and die of a closed pipe under pipefail.
  const { sets, first } = effectsOf(word, facts);
  if (sets.size > 0 || first.has("leaves") || optionsOf(facts).mayBeOn("pipefail", command)) return undefined;

  const previous = command.suffix[command.suffix.indexOf(hereString) - 1] ?? command.name;
  const text = /^'[^']*'$/.test(word.text) ? script.textOf(word) : `"${spellInside(word, "quotes")}"`;
  return [insert(command.pos, `printf '%s\\n' ${text} | `), remove(previous.end, hereString.end)];
}
