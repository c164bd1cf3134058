import {
  type AndOr,
  type Case,
  type If,
  type Node,
  type While,
  type Word,
  parentOf,
} from "../../syntax/nodes.ts";
import type { Facts } from "../facts.ts";
import type { Scope } from "../symbols/index.ts";
import { neverRunsOn, onlyReports } from "./endings.ts";
import { type Condition, type Known, LIST_REACH, knownFrom } from "./guards.ts";

interface Nested {
  readonly parent: Region | undefined;
  readonly depth: number;
  readonly scope: Scope;
  readonly inSubshell: boolean;
}

export interface Choice extends Nested {
  readonly kind: "choice";
  /** Where its first arm starts. */
  readonly start: Node;
  /** With one more for "none of them", unless they cover every case. */
  readonly arms: Arm[];
  /** How many arms control runs on from. */
  live: number;
}

export interface Arm extends Nested {
  readonly kind: "arm";
  readonly choice: Choice;
  readonly ends: boolean;
  /** The `case` item before it ends in `;&` or `;;&`. */
  readonly fallenInto: boolean;
  readonly conditions: readonly Condition[];
  known?: Known;
}

/** A stretch of code that runs as a unit: conditionally, repeatedly, or in a shell of its own. */
export type Region =
  | Choice
  | Arm
  | (Nested & { readonly kind: "scope" | "subshell" | "loop"; readonly node: Node });

interface ArmPlan {
  readonly node?: Node | undefined;
  readonly ends?: boolean;
  readonly fallenInto?: boolean;
  readonly conditions?: readonly Condition[];
}

export function knownIn(arm: Arm): Known {
  return (arm.known ??= knownFrom(arm.conditions));
}

export function isArgumentCount({ text }: Word): boolean {
  return /^"?\$(#|\{#\})"?$/.test(text);
}

function within(parent: Region): Nested {
  return { parent, depth: parent.depth + 1, scope: parent.scope, inSubshell: parent.inSubshell };
}

/** The control structure of a script, built only round the nodes that are asked about. */
export class Regions {
  readonly #facts: Facts;
  readonly #top: Region;
  /** By the node at the top of each. */
  readonly #opened = new Map<Node, Region>();

  constructor(facts: Facts) {
    this.#facts = facts;
    this.#top = {
      kind: "scope",
      node: facts.script.root,
      parent: undefined,
      depth: 0,
      scope: undefined,
      inSubshell: false,
    };
  }

  of(node: Node): Region {
    for (let child = node, above = parentOf(node); above; child = above, above = parentOf(above)) {
      if (opensRegion(child, above)) return this.#opened.get(child) ?? this.#open(child, above);
    }
    return this.#top;
  }

  /** The branches and loops that decide whether a node runs, the innermost first, and last its function or the script. */
  *around(node: Node): Generator<Region> {
    for (let region: Region | undefined = this.of(node); region; region = region.parent)
      if (region.kind !== "choice" && region.kind !== "subshell") yield region;
  }

  /** The choices whose condition this node is part of. */
  choicesDecidedBy(node: Node): Choice[] {
    const choices: Choice[] = [];
    const add = (arm: Node | undefined): void => {
      const region = arm && this.of(arm);
      if (region?.kind === "arm") choices.push(region.choice);
    };
    for (let child = node, above = parentOf(node); above; child = above, above = parentOf(above)) {
      if (above.type === "AndOr" && above.commands.length <= LIST_REACH) {
        for (const later of above.commands) if (later.pos > child.pos) add(later);
      } else if (above.type === "If" && child === above.clause) add(above.then);
      else if (above.type === "While" && child === above.clause) add(above.body);
      else if (above.type === "Case" && child === above.word) add(above.items[0]);
      if (child.type === "CompoundList" || child.type === "Script") break;
    }
    return choices;
  }

  #open(child: Node, above: Node): Region {
    if (above.type === "Function") {
      this.#opened.set(child, {
        kind: "scope",
        node: above,
        parent: undefined,
        depth: 0,
        scope: above,
        inSubshell: false,
      });
    } else if (above.type === "If") this.#openIf(above);
    else if (above.type === "Case") this.#openCase(above);
    else if (above.type === "AndOr") this.#openList(above);
    else if (above.type === "While") this.#openWhile(above);
    else if (above.type === "For" || above.type === "Select" || above.type === "ArithmeticFor") {
      this.#opened.set(child, { kind: "loop", node: above, ...within(this.of(above)) });
    } else {
      this.#opened.set(child, { kind: "subshell", node: child, ...within(this.of(above)), inSubshell: true });
    }
    return this.#opened.get(child) ?? this.#top;
  }

  #openChoice(parent: Region, start: Node, plans: readonly ArmPlan[]): Choice {
    const choice: Choice = { kind: "choice", start, arms: [], live: 0, ...within(parent) };
    for (const {
      node,
      ends = neverRunsOn(node, this.#facts),
      fallenInto = false,
      conditions = [],
    } of plans) {
      const arm: Arm = { kind: "arm", choice, ends, fallenInto, conditions, ...within(choice) };
      choice.arms.push(arm);
      if (!ends) choice.live++;
      if (node) this.#opened.set(node, arm);
    }
    return choice;
  }

  #openIf(node: If): void {
    const failed = [node, ...node.elif.slice(0, LIST_REACH)].map(({ clause }) => ({
      node: clause,
      truth: false,
    }));
    this.#openChoice(this.of(node), node.then, [
      { node: node.then, conditions: [{ node: node.clause, truth: true }] },
      ...node.elif.map((elif, index) => ({
        node: elif,
        conditions: [...failed.slice(0, index + 1), { node: elif.clause, truth: true }],
      })),
      { node: node.else, conditions: failed },
    ]);
  }

  #openCase(node: Case): void {
    const { items } = node;
    const plans = items.map((item, index): ArmPlan => {
      const before = items[index - 1]?.terminator;
      return {
        node: item,
        ends: neverRunsOn(item.body, this.#facts),
        fallenInto: before === ";&" || before === ";;&",
        conditions: isArgumentCount(node.word) ? [{ node: item, truth: true }] : [],
      };
    });
    const coversAll = items.some(({ pattern }) => pattern.some(({ text }) => text === "*"));
    this.#openChoice(this.of(node), items[0] ?? node, coversAll ? plans : [...plans, {}]);
  }

  #openWhile(node: While): void {
    const loop: Region = { kind: "loop", node, ...within(this.of(node)) };
    this.#opened.set(node.clause, loop);
    const conditions = [{ node: node.clause, truth: node.kind === "while" }];
    this.#openChoice(loop, node.body, [{ node: node.body, ends: false, conditions }, {}]);
  }

  /** In `a && b && c`, `c` is a choice inside `b`'s arm. A change of operator starts again from the list's own region. */
  #openList(list: AndOr): void {
    const { commands, operators } = list;
    const outer = this.of(list);
    let arm: Region = outer;
    for (const [index, operator] of operators.entries()) {
      const [before, node, next] = commands.slice(index, index + 3);
      if (!before || !node) continue;
      const continues = operators[index - 1] === operator;
      if (continues && arm.depth - outer.depth >= 2 * LIST_REACH) {
        this.#opened.set(node, arm);
        continue;
      }
      const given = (truth: boolean): Condition[] => [
        continues ? { node: before, truth } : { node: list, truth, upTo: index + 1 },
      ];
      const reportsFirst = operators[index + 1] === "&&" && onlyReports(node);
      const ends = neverRunsOn(reportsFirst ? next : node, this.#facts);
      const plans = [
        { node, ends, conditions: given(operator === "&&") },
        { conditions: given(operator !== "&&") },
      ];
      arm = this.#openChoice(continues ? arm : outer, node, plans).arms[0] ?? outer;
    }
  }
}

function opensRegion(child: Node, above: Node): boolean {
  switch (above.type) {
    case "Function":
    case "For":
    case "Select":
    case "ArithmeticFor":
    case "Subshell":
    case "Coproc":
      return child === above.body;
    case "If":
      return child !== above.clause;
    case "Case":
      return child !== above.word;
    case "AndOr":
      return child !== above.commands[0];
    case "Pipeline":
      return above.commands.length > 1;
    case "Statement":
      return above.background === true;
    case "While":
      return true;
    default:
      return child.type === "Script";
  }
}

/**
 * Sorts offsets into running order. A compound command's redirections, and a here-document's text,
 * are expanded before the code that stands ahead of them.
 */
export function runningOrder(node: Node, offset: number): number {
  let anchor: number | undefined;
  for (let child = node, above = parentOf(node); above; child = above, above = parentOf(above)) {
    if (above.type === "HereDoc" || (above.type === "Redirected" && child !== above.command))
      anchor = above.pos;
    else if (above.type === "Function") break;
  }
  return anchor === undefined ? offset : anchor - 0.5 + offset / 2 ** 28;
}

const newRegions = (facts: Facts): Regions => new Regions(facts);

export function regionsOf(facts: Facts): Regions {
  return facts.once(newRegions);
}
