import { posix } from "node:path";
import { bashVersionShownBy, detectDialect } from "../syntax/bash-syntax.ts";
import type { Dialect } from "../syntax/dialect.ts";
import type { Node, Span } from "../syntax/nodes.ts";
import { Script } from "../syntax/script.ts";
import { Setting } from "./setting.ts";

/** What the caller knows of a file that its text does not show. */
interface Standing {
  readonly relatedPath?: string;
  readonly dialect?: Dialect | undefined;
}

/**
 * One file under analysis. It holds no answers of its own: each folder of `analysis/` asks its question
 * through `once` or `onceFor`, so the answer is worked out when it is first needed and then kept.
 */
export class Facts {
  readonly script: Script;
  readonly setting: Setting;
  readonly path: string;
  /** It is read for the sake of another file, and is not the one being rewritten. */
  readonly isRelated: boolean;
  #dialect: Dialect | undefined;
  readonly #answers = new Map<unknown, unknown>();
  readonly #answersBySubject = new Map<unknown, Map<unknown, unknown>>();

  constructor(script: Script, setting: Setting, { relatedPath, dialect }: Standing = {}) {
    this.#dialect = setting.shell ?? dialect;
    this.script = script;
    this.setting = setting;
    const { filename = "script", repository } = setting;
    this.path = relatedPath ?? repository?.absolute(filename) ?? posix.normalize(filename);
    this.isRelated = relatedPath !== undefined;
  }

  /** Asks a question once for this file. The function itself is the key, so it must not be made anew. */
  once<Answer>(question: (facts: Facts) => Answer): Answer;
  once(question: (facts: Facts) => unknown): unknown {
    let answer = this.#answers.get(question);
    if (answer === undefined && !this.#answers.has(question))
      this.#answers.set(question, (answer = question(this)));
    return answer;
  }

  /** Asks a question once for each name, node or other subject in this file. */
  onceFor<Subject, Answer>(question: (subject: Subject, facts: Facts) => Answer, subject: Subject): Answer;
  onceFor(question: (subject: unknown, facts: Facts) => unknown, subject: unknown): unknown {
    let answers = this.#answersBySubject.get(question);
    if (!answers) this.#answersBySubject.set(question, (answers = new Map()));
    let answer = answers.get(subject);
    if (answer === undefined && !answers.has(subject))
      answers.set(subject, (answer = question(subject, this)));
    return answer;
  }

  get dialect(): Dialect {
    return (this.#dialect ??= detectDialect(this.script, this.path, this.setting.assumedShell));
  }

  /** Whether the config or the script itself rules out any older bash. */
  hasBash(major: number, minor: number): boolean {
    return (
      this.dialect === "bash" &&
      Math.max(this.setting.oldestBash, this.once(versionOf)) >= major * 100 + minor
    );
  }

  /** A place as a reason cites it: the span itself, or `file:line` in a related file. */
  placeOf(span: Span): Span | string {
    return this.isRelated
      ? `${posix.basename(this.path)}:${this.script.lines.positionOf(span.pos).line}`
      : span;
  }
}

/** A node, with the facts of the file that it is in. */
export interface Site<Type extends Node = Node> {
  readonly node: Type;
  readonly facts: Facts;
}

const versionOf = ({ script }: Facts): number => bashVersionShownBy(script);
