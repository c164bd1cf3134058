import { type Command, type Node, type ParameterPart, parentOf } from "../../syntax/nodes.ts";
import { addTo } from "../../syntax/script.ts";
import { isName, parameterName } from "../../syntax/words.ts";
import type { Facts } from "../facts.ts";
import type { Reason } from "../reason.ts";
import { type Definition, type Scope, scopeOf } from "../variables.ts";
import { Blinds } from "./blinds.ts";
import { VariableGraph } from "./graph.ts";
import { PositionalGraph, isPositional } from "./positionals.ts";
import { type Reach, inputsOf } from "./reach.ts";
import { Regions } from "./regions.ts";

/** What can have set a variable at one use. */
export interface Reaching {
  readonly definitions: readonly Definition[];
  /** It may be unset, inherited, an argument, or set by a sourced file. */
  readonly outside: boolean;
  readonly blind: Reason | undefined;
}

/** Which definitions reach which uses. A variable's graph is built when it is first asked about. */
export class Flow {
  readonly regions: Regions;
  readonly #facts: Facts;
  readonly #graphs = new Map<string, VariableGraph>();
  #positionals: PositionalGraph | undefined;
  #blinds: Blinds | undefined;
  #returns: Map<Scope, Command[]> | undefined;
  #jumpingLoops: Set<Node> | undefined;
  /** Each variable may follow every call, so without a shared allowance the cost would be quadratic. */
  #callAllowance: number;

  constructor(facts: Facts) {
    this.#facts = facts;
    this.regions = new Regions(facts);
    this.#callAllowance = 2000 + 4 * facts.script.nodes("Command").length;
  }

  get blinds(): Blinds {
    return (this.#blinds ??= new Blinds(this.#facts, this.regions));
  }

  get positionals(): PositionalGraph {
    return (this.#positionals ??= new PositionalGraph(this.#facts));
  }

  graphOf(name: string): VariableGraph {
    let graph = this.#graphs.get(name);
    if (!graph) this.#graphs.set(name, (graph = new VariableGraph(name, this.#facts)));
    return graph;
  }

  /** Undefined for special parameters such as `$?`. */
  reachOf(part: ParameterPart): Reach | undefined {
    const name = parameterName(part);
    if (isPositional(name)) return this.positionals.at.get(part);
    return isName(name) ? this.graphOf(name).at.get(part) : undefined;
  }

  /** Costs as much as the variable has definitions, so do not ask it for each of thousands of uses. */
  reaching(part: ParameterPart): Reaching {
    const first = this.reachOf(part);
    const definitions: Definition[] = [];
    let outside = !first;
    let blind: Reason | undefined;
    const seen = new Set(first ? [first] : []);
    for (const reach of seen) {
      if (reach.kind === "definition") definitions.push(reach.definition);
      else if (reach.kind === "blind") blind ??= reach.reason;
      else if (!["merge", "guard", "failed"].includes(reach.kind)) outside = true;
      for (const input of inputsOf(reach)) seen.add(input);
    }
    return { definitions, outside, blind };
  }

  mayFollow(calls: number): boolean {
    if (calls > this.#callAllowance) return false;
    this.#callAllowance -= calls;
    return true;
  }

  returnsIn(scope: Scope): readonly Command[] {
    if (!this.#returns) {
      this.#returns = new Map();
      for (const command of this.#facts.script.commandsNamed("return"))
        addTo(this.#returns, scopeOf(command), command);
    }
    return this.#returns.get(scope) ?? [];
  }

  readonly jumpsIn = (loop: Node): boolean => {
    if (!this.#jumpingLoops) {
      const { script } = this.#facts;
      this.#jumpingLoops = new Set();
      for (const jump of [...script.commandsNamed("break"), ...script.commandsNamed("continue")]) {
        for (let above = parentOf(jump); above && !this.#jumpingLoops.has(above); above = parentOf(above))
          this.#jumpingLoops.add(above);
      }
    }
    return this.#jumpingLoops.has(loop);
  };
}
