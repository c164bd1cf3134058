import type { Span } from "../../syntax/nodes.ts";
import type { HostValue, HostVariable } from "../host.ts";
import {
  ONE_PATH,
  ONE_WORD,
  UNKNOWN,
  concatenations,
  literal,
  orAnyWord,
  predefined,
  unknownNamed,
  valueOfVariable,
} from "../values.ts";
import { type YamlNode, entriesOf, itemsOf, nodeAt, textAt, textsIn } from "../yaml/tree.ts";
import type { Included } from "./includes.ts";
import { type Job, referent } from "./jobs.ts";

const RUNNER_VARIABLES = [
  ...predefined(ONE_PATH, "CI_PROJECT_DIR CI_BUILDS_DIR"),
  ...predefined(
    ONE_WORD,
    `CI_COMMIT_SHA CI_COMMIT_SHORT_SHA CI_COMMIT_BEFORE_SHA CI_COMMIT_REF_NAME CI_COMMIT_REF_SLUG CI_DEFAULT_BRANCH
     CI_JOB_ID CI_JOB_NAME_SLUG CI_JOB_TOKEN CI_JOB_URL CI_PIPELINE_ID CI_PIPELINE_IID CI_PIPELINE_SOURCE
     CI_PIPELINE_URL CI_PROJECT_ID CI_PROJECT_NAME CI_PROJECT_NAMESPACE CI_PROJECT_PATH CI_PROJECT_PATH_SLUG
     CI_PROJECT_URL CI_REPOSITORY_URL CI_REGISTRY CI_REGISTRY_IMAGE CI_REGISTRY_USER CI_REGISTRY_PASSWORD
     CI_SERVER_HOST CI_SERVER_URL CI_API_V4_URL CI_PAGES_URL`,
  ),
];

const INPUT = /\$\[\[.*?\]\]/g;

/** Where a text has `$[[ … ]]`. */
export function inputsIn(text: string): Span[] {
  return Array.from(text.matchAll(INPUT), ({ index, 0: all }) => ({ pos: index, end: index + all.length }));
}

/** The values of `$[[ inputs.NAME ]]`, by the `spec:` document. */
export function valuesOfInput(interpolation: string, spec: YamlNode | undefined): HostValue[] {
  const name = /inputs\.([\w-]+)/.exec(interpolation)?.[1] ?? "";
  const input = nodeAt(spec, "inputs", name);
  const options = itemsOf(nodeAt(input, "options")).flatMap((option) => textAt(option) ?? []);
  if (options.length > 0) return options.map(({ text }) => literal(text));
  const fallback = textAt(input, "default");
  return [unknownNamed(name), ...(fallback ? [literal(fallback.text)] : [])];
}

export function variablesOf(
  job: Job,
  root: YamlNode,
  spec: YamlNode | undefined,
  included: readonly Included[],
): HostVariable[] {
  const variables = new Map<string, HostVariable>();
  const declared = (node: YamlNode | undefined): HostVariable[] => declaredIn(node, root, spec);
  const set = (all: readonly HostVariable[]): void => {
    for (const variable of all) variables.set(variable.name, variable);
  };
  // Where only some rules or some entries of a matrix set a variable, it may keep the value that it had.
  const setOneOf = (choices: readonly (YamlNode | undefined)[]): void => {
    const lists = choices.map(declared);
    const names = new Set(lists.flat().map(({ name }) => name));
    for (const name of names) {
      const given = lists.map((list) => list.find((variable) => variable.name === name));
      const values = given.flatMap((variable) => (variable ?? variables.get(name))?.values ?? [""]);
      variables.set(name, { name, values, at: given.find((variable) => variable)?.at });
    }
  };
  const ofRules = (rules: YamlNode | undefined): (YamlNode | undefined)[] =>
    itemsOf(rules && referent(root, rules))
      .flatMap((rule) => referent(root, rule) ?? [])
      .flatMap((rule) => (rule.type === "list" ? rule.items : [rule]))
      .filter((rule) => textAt(rule, "when")?.text !== "never")
      .map((rule) => nodeAt(rule, "variables"));

  const ofIncluded = (...keys: string[]): HostVariable[] =>
    included.flatMap(({ root: other, at }) =>
      declaredIn(nodeAt(other, ...keys, "variables"), other, undefined, at),
    );

  const global = [...ofIncluded(), ...declared(nodeAt(root, "variables"))];
  set(global.filter(({ name }) => job.inherits("variables", name)));
  setOneOf(ofRules(nodeAt(root, "workflow", "rules")));
  for (const name of job.names.toReversed()) set(ofIncluded(name));
  for (const layer of job.layers) set(declared(nodeAt(layer, "variables")));
  setOneOf(ofRules(job.get("rules")));
  setOneOf(itemsOf(nodeAt(job.get("parallel"), "matrix")));
  return [
    ...RUNNER_VARIABLES,
    ...inOrderOfUse(variables).map((variable) => ({ ...variable, values: orAnyWord(variable.values) })),
  ];
}

/** The entries of a `variables` map. Those of an included file are cited at its `include`. */
function declaredIn(
  node: YamlNode | undefined,
  root: YamlNode,
  spec: YamlNode | undefined,
  at?: number,
): HostVariable[] {
  return entriesOf(node && referent(root, node)).map(([name, value]) => ({
    name,
    values: valuesOf(referent(root, value), spec),
    at: at ?? value.pos,
  }));
}

/** A string, a matrix's list of strings, or a map with `value` and `options`. */
function valuesOf(node: YamlNode | undefined, spec: YamlNode | undefined): HostValue[] {
  if (!node) return [UNKNOWN];
  const choices = node.type === "map" ? (nodeAt(node, "options") ?? nodeAt(node, "value")) : node;
  if (!choices) return [""];
  const expands = textAt(node, "expand")?.text !== "false";
  return [...textsIn(choices)].flatMap(({ text }) => {
    const pieces = text.split(/(\$\[\[.*?\]\]|\$\$|\$\{[A-Za-z_]\w*\}|\$[A-Za-z_]\w*)/);
    return concatenations(
      pieces.map((piece, index) => {
        if (piece.startsWith("$[[")) return valuesOfInput(piece, spec);
        if (index % 2 === 0 || !expands) return [literal(piece)];
        return [piece === "$$" ? literal("$") : valueOfVariable(piece.replaceAll(/\W/g, ""))];
      }),
    );
  });
}

/** GitLab expands `A: $B/x` with the job's own B, wherever that is set. */
function inOrderOfUse(variables: ReadonlyMap<string, HostVariable>): HostVariable[] {
  const ordered: HostVariable[] = [];
  const started = new Set<string>();
  const add = (name: string, level: number): void => {
    const variable = variables.get(name);
    if (!variable || started.has(name) || level > 100) return;
    started.add(name);
    for (const [, used = ""] of variable.values.join("").matchAll(/\$\{(\w+)\}/g)) add(used, level + 1);
    ordered.push(variable);
  };
  for (const name of variables.keys()) add(name, 0);
  return ordered;
}
