import { applyEdits } from "../engine/edits.ts";
import type { Proposal } from "../engine/result.ts";
import type { Problem } from "../files/problem.ts";
import { colouredHunks } from "../report/coloured-diff.ts";
import type { View } from "../report/format.ts";
import { placeOf } from "../report/messages.ts";
import type { Streams } from "../report/streams.ts";
import { coloursFor, visible, type Colours } from "../report/terminal-text.ts";
import type { Verdict } from "../transforms/transform.ts";
import { examine, type Examined } from "./examine.ts";
import { Interrupted } from "./interruption.ts";
import { Keyboard } from "./keyboard.ts";
import type { Task } from "./tasks.ts";

const answers = {
  y: "apply this fix",
  n: "leave this fix out",
  a: "apply this fix and all the rest in this file",
  d: "leave out this fix and all the rest in this file",
  t: "apply this fix and all the rest of this transform, in every file",
  q: "quit, and write the fixes accepted so far",
} as const;

type Answer = keyof typeof answers | "abandon";

/** Asks about each fix, and returns the scripts with the accepted ones. Writes nothing. */
export async function review(
  tasks: readonly Task[],
  view: View,
  streams: Streams,
): Promise<(Examined | Problem)[]> {
  const keyboard = new Keyboard();
  const questions = new Questions(keyboard, streams, coloursFor(view.colour));
  const scripts: (Examined | Problem)[] = [];
  // An answer for many fixes is kept as the riskiest verdict that it covers.
  const acceptedTransforms = new Map<string, Verdict>();
  let ending: "q" | "abandon" | undefined;
  try {
    for (const [index, task] of tasks.entries()) {
      // A transform accepted for every file still applies to the files after a quit.
      if (ending === "abandon" || (ending && acceptedTransforms.size === 0)) break;
      let restOfFile: Verdict | "declined" | undefined;
      const accept = async (fix: Proposal): Promise<boolean> => {
        if (restOfFile === "declined") return false;
        const standing = [restOfFile, acceptedTransforms.get(fix.transform)];
        if (standing.includes("unsafe") || standing.includes(fix.verdict)) return true;
        if (ending) return false;

        const answer = await questions.ask(task.path, fix, `file ${index + 1} of ${tasks.length}`);
        const reach = task.options.unsafe ? "unsafe" : fix.verdict;
        if (answer === "a") restOfFile = reach;
        if (answer === "d") restOfFile = "declined";
        if (answer === "t") acceptedTransforms.set(fix.transform, reach);
        if (answer === "q" || answer === "abandon") ending = answer;
        return answer === "y" || answer === "a" || answer === "t";
      };
      scripts.push(await examine(task, { accept }));
      if (await keyboard.wasInterrupted()) ending = "abandon";
    }
  } finally {
    await keyboard.close();
  }
  if (ending === "abandon") throw new Interrupted("SIGINT", "nothing was written");
  return scripts;
}

class Questions {
  readonly #keyboard: Keyboard;
  readonly #streams: Streams;
  readonly #colours: Colours;

  constructor(keyboard: Keyboard, streams: Streams, colours: Colours) {
    this.#keyboard = keyboard;
    this.#streams = streams;
    this.#colours = colours;
  }

  async ask(path: string, fix: Proposal, position: string): Promise<Answer> {
    const { bold, blue } = this.#colours;
    await this.#streams.result(await this.#describe(path, fix, position));
    for (;;) {
      await this.#streams.result(`${bold(blue(`Apply this fix [${Object.keys(answers).join(",")},?]?`))} `);
      let key = await this.#keyboard.next();
      // Those used to `git add -p` press Enter after the letter.
      while (key === "\r" || key === "\n") key = await this.#keyboard.next();
      await this.#streams.result(`${visible(key)}\n`);
      const answer = key === "^c" ? "abandon" : key === "^d" ? "q" : isAnswer(key) ? key : undefined;
      await this.#streams.result(answer ? "\n" : this.#help());
      if (answer) return answer;
    }
  }

  async #describe(path: string, fix: Proposal, position: string): Promise<string> {
    const { bold, dim, yellow } = this.#colours;
    const { text, edits } = fix.current;
    const changes = edits.map((edit) => ({ ...edit, transforms: [fix.transform] }));
    return [
      `${bold(`${placeOf(path, fix)}:`)} ${visible(fix.message)} ${dim(`(${position})`)}\n`,
      await colouredHunks({ before: text, after: applyEdits(text, edits), changes }, this.#colours),
      fix.verdict === "unsafe" ? yellow(`${bold("unsafe:")} ${visible(fix.reason ?? "")}`) + "\n" : "",
    ].join("");
  }

  #help(): string {
    const keys = { ...answers, "?": "show this help", "^C": "quit, and write nothing" };
    const lines = Object.entries(keys).map(
      ([key, meaning]) => `  ${this.#colours.bold(key.padEnd(2))} ${meaning}\n`,
    );
    return `${lines.join("")}  a and t take in unsafe fixes only when pressed on one, or under --unsafe.\n`;
  }
}

function isAnswer(key: string): key is keyof typeof answers {
  return Object.hasOwn(answers, key);
}
