import { safeParse, type BaseIssue } from "valibot";
import { transforms } from "../transforms/registry.ts";
import { configSchema, overrideSchema, type ConfigFile } from "./config-schema.ts";
import { didYouMean } from "./did-you-mean.ts";
import { decodeScript } from "./encoding.ts";
import { shownPath } from "./paths.ts";
import { causeOf, readProblem, UsageError } from "./problem.ts";
import { readRegularFile } from "./read.ts";

/** Reads and checks a configuration file. Every error names the file, and the key if there is one. */
export function readConfigFile(path: string): ConfigFile {
  const wrong = (message: string): UsageError => new UsageError(`${shownPath(path)}: ${message}`);
  let text: string;
  try {
    text = decodeScript(readRegularFile(path)).text.replace(/^\uFEFF/, "");
  } catch (error) {
    throw wrong(readProblem(path, error).message);
  }
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw wrong(`is not valid JSON: ${withLineNumber(causeOf(error), text)}`);
  }
  if (Array.isArray(data)) throw wrong("must be an object, not a list");

  const parsed = safeParse(configSchema, data);
  if (!parsed.success) throw wrong(parsed.issues.map(explain).join("; "));
  const mistake = unknownTransform(parsed.output);
  if (mistake !== undefined) throw wrong(mistake);
  return parsed.output;
}

function withLineNumber(message: string, text: string): string {
  return message.replace(
    / in JSON at position (\d+).*/,
    (_, offset: string) => ` on line ${text.slice(0, Number(offset)).split("\n").length}`,
  );
}

function explain(issue: BaseIssue<unknown>): string {
  const steps = issue.path ?? [];
  const where = steps
    .map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`))
    .join("")
    .slice(1);
  const last = steps.at(-1);
  if (last?.origin !== "key") return `${where} ${issue.message}, not ${issue.received}`.trimStart();
  if (issue.expected !== "never") return `${where} is missing`;
  const known = Object.keys((steps.length > 1 ? overrideSchema : configSchema).entries);
  return `unknown key ${where}${didYouMean(String(last.key), known) || ` (the keys are ${known.join(", ")})`}`;
}

function unknownTransform(config: ConfigFile): string | undefined {
  const known = transforms.map(({ name }) => name);
  for (const [index, settings] of [config, ...(config.overrides ?? [])].entries()) {
    for (const key of ["transforms", "skip"] as const) {
      const name = settings[key]?.find((candidate) => !known.includes(candidate));
      const where = index === 0 ? key : `overrides[${index - 1}].${key}`;
      if (name !== undefined) return `${where} has the unknown transform "${name}"${didYouMean(name, known)}`;
    }
  }
  return undefined;
}
