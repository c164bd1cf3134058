import { Facts } from "../analysis/facts.ts";
import { isBashReadBySh } from "../analysis/project/index.ts";
import type { Setting } from "../analysis/setting.ts";
import type { Dialect } from "../syntax/dialect.ts";
import { lastUpTo } from "../syntax/lines.ts";
import { parseScript } from "../syntax/parse.ts";
import type { Script } from "../syntax/script.ts";
import { isStructural, transforms as builtIn } from "../transforms/registry.ts";
import { type Transform, reachesLevel } from "../transforms/transform.ts";
import { type Candidate, findCandidates, withSecondOpinion } from "./candidates.ts";
import { applyChecked } from "./check.ts";
import { Claims } from "./edits.ts";
import type { Places } from "./places.ts";
import type { Fault, Outcome, RewriteOptions } from "./result.ts";
import { Revision } from "./revision.ts";

/** How many passes one transform may take. Nested fixes need one each, and real scripts need under five. */
const MAX_PASSES = 32;

interface Progress {
  /** The revision's tree, if it has been parsed. */
  readonly script: Script | undefined;
  readonly revision: Revision;
  readonly applied: readonly Outcome[];
}

/** A pass ends with the transform that made progress or, at the fixed point, with what stays unfixed. */
type Pass = { readonly progress: Progress } & (
  | { readonly transform: Transform }
  | { readonly unfixed: readonly Outcome[] }
);

interface Choice {
  readonly chosen: Candidate[];
  readonly declined: Candidate[];
  /** A fix that may be wanted overlaps a chosen one. */
  isWaiting: boolean;
}

/**
 * Rewrites one script to a fixed point. A pass belongs to the first transform that has a fix to make,
 * so no transform acts on facts that another's fix has outdated.
 */
export class Passes {
  readonly faults: Fault[] = [];
  readonly #places: Places;
  readonly #setting: Setting;
  readonly #options: RewriteOptions;
  #transforms: readonly Transform[];
  /** Set once the file's own dialect is found not to be the one that runs it. */
  #dialect: Dialect | undefined;
  /** By id, so that nobody is asked twice and a dropped fix is not tried again. */
  readonly #answers = new Map<string, boolean>();

  constructor(transforms: readonly Transform[], places: Places, setting: Setting, options: RewriteOptions) {
    this.#transforms = transforms;
    this.#places = places;
    this.#setting = setting;
    this.#options = options;
  }

  /** It takes the tree from a function, so that nothing holds a large one once a pass has outdated it. */
  async run(text: string, parse: () => Script): Promise<{ revision: Revision; findings: Outcome[] }> {
    const start: Progress = { script: undefined, revision: new Revision(text), applied: [] };
    const passesTaken = new Map<Transform, number>();
    let progress: Progress = { script: parse(), revision: start.revision, applied: [] };
    for (;;) {
      const pass = await this.#pass(progress);
      progress = pass.progress;
      if ("unfixed" in pass) {
        const findings = [...progress.applied, ...pass.unfixed].toSorted((a, b) => a.start - b.start);
        return { revision: progress.revision, findings };
      }
      const taken = (passesTaken.get(pass.transform) ?? 0) + 1;
      passesTaken.set(pass.transform, taken);
      if (taken > MAX_PASSES) {
        this.#retire(pass.transform, `its fixes did not settle in ${MAX_PASSES} passes, so none was kept`);
        passesTaken.clear();
        progress = start;
      }
    }
  }

  async #pass(progress: Progress): Promise<Pass> {
    const { revision, script = parseScript(revision.text) } = progress;
    const facts = new Facts(script, this.#setting, { dialect: this.#dialect });
    let unfixed: Candidate[] = [];
    let made: { transform: Transform; progress: Progress } | undefined;
    for (const transform of this.#transforms) {
      let candidates = this.#find(transform, script, facts);
      if (candidates.length === 0) continue;
      if (made && candidates.some(({ verdict }) => verdict !== "left")) return made;
      if (isStructural(transform)) {
        // Finding who sources the file takes a search, and only a structural fix could add bash syntax.
        if (!this.#dialect && candidates.some(({ edits }) => edits.length > 0) && isBashReadBySh(facts)) {
          this.#dialect = "sh";
          return this.#pass({ ...progress, script });
        }
        candidates = await withSecondOpinion(candidates, script);
      }
      candidates = await this.#places.screen(candidates, transform, script, revision);
      const { chosen, declined, isWaiting } = await this.#choose(candidates, revision);
      if (chosen.length > 0) {
        const faults = this.faults.length;
        made = { transform, progress: this.#apply(chosen, transform, progress, facts) };
        if (isWaiting || this.faults.length > faults || !this.#changesNoVerdict(chosen, unfixed)) return made;
      }
      unfixed = unfixed.concat(declined);
    }
    return {
      progress: made?.progress ?? progress,
      unfixed: withEachBugOnce(unfixed).map((candidate) =>
        this.#places.outcomeOf(candidate, revision, false),
      ),
    };
  }

  /** Whether another pass would find only what this one has left. A user's transform may match anything. */
  #changesNoVerdict(chosen: readonly Candidate[], earlier: readonly Candidate[]): boolean {
    if (!chosen.every(({ verdict, keepsFacts }) => verdict === "safe" && keepsFacts)) return false;
    if (!this.#transforms.every((transform) => builtIn.includes(transform))) return false;
    // An unsafe fix would move text that has just changed, and is reported with that text.
    return !earlier.some(({ edits }) =>
      edits.some(({ start, end }) => {
        const last = lastUpTo(chosen, end - 1, ({ at }) => at.pos);
        return last !== undefined && last.at.end > start;
      }),
    );
  }

  #find(transform: Transform, script: Script, facts: Facts): Candidate[] {
    const { asked, transforms, level } = this.#options;
    const wasAsked = asked?.includes(transform.name) ?? transforms !== undefined;
    try {
      return findCandidates(transform, script, facts).filter(
        ({ kind, onlyWhenAsked }) => reachesLevel(kind, level) && (wasAsked || !onlyWhenAsked),
      );
    } catch (error) {
      this.#retire(transform, `it failed: ${error instanceof Error ? error.message : String(error)}`);
      return [];
    }
  }

  async #choose(candidates: readonly Candidate[], revision: Revision): Promise<Choice> {
    const { accept, unsafe = false } = this.#options;
    const choice: Choice = { chosen: [], declined: [], isWaiting: false };
    let claims: Claims | undefined;
    for (const candidate of candidates) {
      const { verdict, edits } = candidate;
      let answer = verdict !== "left" && (accept !== undefined || unsafe || verdict === "safe");
      if (answer && claims?.conflictsWith(edits)) {
        choice.isWaiting = true;
        continue;
      }
      if (answer && (accept || this.#answers.size > 0)) {
        const id = this.#places.idOf(candidate, revision);
        answer =
          this.#answers.get(id) ??
          (accept ? await accept(this.#places.proposalOf(candidate, revision)) : true);
        this.#answers.set(id, answer);
      }
      if (answer) (claims ??= new Claims(revision.text.length)).claim(edits);
      (answer ? choice.chosen : choice.declined).push(candidate);
    }
    return choice;
  }

  #apply(chosen: readonly Candidate[], { name }: Transform, progress: Progress, facts: Facts): Progress {
    const { revision } = progress;
    const { text, script, kept, edits, dropped } = applyChecked(facts.script, facts, chosen);
    for (const { fix, why } of dropped) {
      this.#answers.set(this.#places.idOf(fix, revision), false);
      this.faults.push(this.#places.faultAt(fix.at.pos, revision, name, `a fix was dropped: ${why}`));
    }
    return {
      script,
      revision: revision.after(edits, name, text),
      applied: [...progress.applied, ...kept.map((fix) => this.#places.outcomeOf(fix, revision, true))],
    };
  }

  #retire(transform: Transform, message: string): void {
    this.#transforms = this.#transforms.filter((other) => other !== transform);
    this.faults.push({ transform: transform.name, message, line: 1, column: 1 });
  }
}

/** Two transforms may see one bug. The one that has no fix for it then adds nothing. */
function withEachBugOnce(candidates: readonly Candidate[]): readonly Candidate[] {
  const keyOf = ({ at, symptom }: Candidate): string => `${at.pos} ${symptom}`;
  const bugs = candidates.filter(({ kind, symptom }) => kind === "bug" && symptom !== undefined);
  const fixable = new Set(bugs.filter(({ verdict }) => verdict !== "left").map(keyOf));
  const repeats = new Set(bugs.filter((bug) => bug.verdict === "left" && fixable.has(keyOf(bug))));
  return repeats.size === 0 ? candidates : candidates.filter((candidate) => !repeats.has(candidate));
}
