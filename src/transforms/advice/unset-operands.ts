import { functionsOf } from "../../analysis/calls/index.ts";
import { filesOf, invocationOf, readsOf } from "../../analysis/commands/index.ts";
import type { Facts } from "../../analysis/facts.ts";
import { filesInSight, filesSharing, sourcesUnreadFile } from "../../analysis/project/index.ts";
import { standardInputOf } from "../../analysis/streams/index.ts";
import { scopeOf, variablesOf } from "../../analysis/symbols/index.ts";
import { type Command, enclosing, parentOf } from "../../syntax/nodes.ts";
import { isPlainParameter, solePart } from "../../syntax/words.ts";
import type { Left } from "../transform.ts";

/** `cat $flie` with nothing in `flie` is a bare `cat`, which reads standard input. */
export function* findUnsetOperands(facts: Facts): Iterable<Left> {
  const variables = variablesOf(facts);
  for (const name of variables.usedNames()) {
    if (variables.definitionsOf(name).length > 0 || !LOWER_CASE.test(name)) continue;
    for (const { node } of variables.usesOf(name)) {
      const at = parentOf(node);
      const command = at && parentOf(at);
      if (
        at?.type !== "Word" ||
        solePart(at) !== node ||
        !isPlainParameter(node) ||
        command?.type !== "Command"
      )
        continue;
      const invocation = invocationOf(command);
      const [file, more] = filesOf(invocation);
      if (invocation.traits?.input !== "bare" || file !== at || more || !isNeverSet(name, facts)) continue;
      const eats = isInReadLoop(command, facts);
      const meant = [...variables.definedNames()].find((other) => looksAlike(name, other));
      if (!eats && (!meant || standardInputOf(command))) continue;
      const symptom = `${invocation.name} gets no file, and ${eats ? "swallows the loop's input" : "waits for standard input"}`;
      const text = `${name} is never set, so ${symptom}${meant ? `; ${meant} may be meant` : ""}`;
      yield {
        at,
        message: `give ${invocation.name} its file`,
        symptom,
        variable: name,
        leftBecause: { text, at },
      };
    }
  }
}

const LOWER_CASE = /^[a-z]\w*$/;

/** No file that runs with this one sets it, and the environment does not have names in lower case. */
export function isNeverSet(name: string, facts: Facts): boolean {
  const sets = (file: Facts): boolean => variablesOf(file).definitionsOf(name).length > 0;
  const isHidden = (file: Facts): boolean =>
    file.script.commandsNamed("eval").length + variablesOf(file).indirectWrites.length > 0;
  if (
    !LOWER_CASE.test(name) ||
    sourcesUnreadFile(facts) ||
    filesInSight(facts).some((file) => sets(file) || isHidden(file))
  )
    return false;
  const { items, complete } = filesSharing(name, facts);
  return complete && !items.some(sets);
}

function isInReadLoop(command: Command, facts: Facts): boolean {
  const scope = scopeOf(command);
  const places = [command, ...(scope && !standardInputOf(command) ? functionsOf(facts).callsOf(scope) : [])];
  return places.some((place) => {
    const loop = enclosing(place, "While");
    return (
      loop !== undefined &&
      readsOf(loop).length > 0 &&
      standardInputOf(place)?.owner === standardInputOf(loop)?.owner
    );
  });
}

/** They differ in case or underscores, in the order of their letters, or by one letter or one word. */
function looksAlike(name: string, other: string): boolean {
  const letters = (text: string): string[] => text.toLowerCase().match(/[^_]/g)?.toSorted() ?? [];
  const differByOne = (a: readonly string[], b: readonly string[]): boolean =>
    a.length > 1 &&
    [a, b].some((longer) =>
      longer.some((_, index) => longer.toSpliced(index, 1).join() === (longer === a ? b : a).join()),
    );
  const [a, b] = [letters(name), letters(other)];
  return (
    a.join() === b.join() ||
    (a.length > 3 && differByOne(a, b)) ||
    differByOne(name.split("_"), other.split("_"))
  );
}
