import { posix } from "node:path";
import { bashVersionShownBy, detectDialect } from "../syntax/bash-syntax.ts";
import type { Dialect } from "../syntax/dialect.ts";
import type { Span } from "../syntax/nodes.ts";
import type { Script } from "../syntax/script.ts";
import { Flow } from "./flow/flow.ts";
import { Functions } from "./functions.ts";
import { isLibrary } from "./library.ts";
import { Options } from "./options.ts";
import type { Setting } from "./setting.ts";
import { Sources } from "./sources.ts";
import { Values } from "./values/values.ts";
import { Variables } from "./variables.ts";

/** What is known of one script. Each part is worked out when it is first asked for. */
export class Facts {
  readonly script: Script;
  readonly setting: Setting;
  readonly path: string;
  readonly isSourced: boolean;
  readonly #answers = new Map<unknown, unknown>();
  #variables: Variables | undefined;
  #functions: Functions | undefined;
  #flow: Flow | undefined;
  #values: Values | undefined;
  #options: Options | undefined;
  #sources: Sources | undefined;

  constructor(script: Script, setting: Setting, sourcedPath?: string) {
    this.script = script;
    this.setting = setting;
    this.path = sourcedPath ?? setting.filename ?? "script";
    this.isSourced = sourcedPath !== undefined;
  }

  /** Asks a question once for this script. The function itself is the key, so it must not be made anew. */
  once<Answer>(question: (facts: Facts) => Answer): Answer;
  once(question: (facts: Facts) => unknown): unknown {
    let answer = this.#answers.get(question);
    if (answer === undefined && !this.#answers.has(question))
      this.#answers.set(question, (answer = question(this)));
    return answer;
  }

  get dialect(): Dialect {
    return this.setting.shell ?? this.once(dialectOf);
  }

  /** Files out of sight may use its globals and call its functions. */
  get isLibrary(): boolean {
    return this.isSourced || this.once(libraryOf);
  }

  /** They depend on the tree alone, and the trees of sourced files are shared. */
  get variables(): Variables {
    return (this.#variables ??= this.script.once(variablesOf));
  }

  get functions(): Functions {
    return (this.#functions ??= new Functions(this));
  }

  get flow(): Flow {
    return (this.#flow ??= new Flow(this));
  }

  get values(): Values {
    return (this.#values ??= new Values(this));
  }

  get options(): Options {
    return (this.#options ??= new Options(this));
  }

  get sources(): Sources {
    return (this.#sources ??= new Sources(this));
  }

  /** Whether the config or the script itself rules out any older bash. */
  hasBash(major: number, minor: number): boolean {
    return (
      this.dialect === "bash" &&
      Math.max(this.setting.oldestBash, this.once(versionOf)) >= major * 100 + minor
    );
  }

  /** A place as a reason cites it: the span itself, or `file:line` in a sourced file. */
  placeOf(span: Span): Span | string {
    return this.isSourced
      ? `${posix.basename(this.path)}:${this.script.lines.positionOf(span.pos).line}`
      : span;
  }
}

const dialectOf = ({ script, path }: Facts): Dialect => detectDialect(script, path);
const libraryOf = ({ script, path }: Facts): boolean => isLibrary(script, path);
const variablesOf = (script: Script): Variables => new Variables(script);
const versionOf = ({ script }: Facts): number => bashVersionShownBy(script);
