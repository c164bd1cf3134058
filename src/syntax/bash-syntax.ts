import { directivesOf } from "./comments.ts";
import { type Dialect, shellOfName, shellOfProgram, shellOfShebang } from "./dialect.ts";
import type { Node, ParameterExpansionPart } from "./nodes.ts";
import type { ListedType, Script } from "./script.ts";
import { literalOf } from "./words.ts";

const BASH_NODES: readonly ListedType[] = [
  "TestCommand",
  "ArithmeticCommand",
  "ArithmeticFor",
  "Select",
  "Coproc",
  "ArrayValue",
  "HereString",
  "ProcessSubstitution",
  "AnsiCQuoted",
  "ExtendedGlob",
];
const BASH_BUILTINS = [
  "declare",
  "typeset",
  "shopt",
  "mapfile",
  "readarray",
  "let",
  "pushd",
  "popd",
  "complete",
  "compgen",
];

/** Grammar and builtins that dash lacks. */
export function bashSyntaxIn(script: Script): Node[] {
  return [
    ...BASH_NODES.flatMap((type): readonly Node[] => script.nodes(type)),
    ...BASH_BUILTINS.flatMap((name) => script.commandsNamed(name)),
    ...script.nodes("Assignment").filter(({ append, index }) => append === true || index !== undefined),
    ...script.nodes("ParameterExpansion").filter(isBashExpansion),
    ...script.nodes("Function").filter(({ pos, name }) => pos !== name.pos),
    ...script.nodes("Redirect").filter(({ operator }) => operator.startsWith("&")),
    ...script.nodes("Pipeline").filter(({ operators }) => operators.includes("|&")),
  ];
}

function isBashExpansion({ index, prefix, operation }: ParameterExpansionPart): boolean {
  if (index || prefix === "!") return true;
  return operation !== undefined && !["Default", "Remove", "Unknown"].includes(operation.type);
}

/** The dialect that a comment, the shebang or the name states; failing those, the one that the text uses. */
export function detectDialect(script: Script, filename: string | undefined): Dialect {
  const comment = directivesOf(script).find(
    ({ tool, settings }) => tool === "shellcheck" && settings.has("shell"),
  );
  const commented = comment?.settings.get("shell");
  const stated =
    (commented === "busybox" ? "sh" : shellOfProgram(commented ?? "")) ?? shellOfShebang(script.text);
  if (stated === "bash" || stated === "sh") return stated;
  if (filename !== undefined && shellOfName(filename) === "bash") return "bash";
  return bashSyntaxIn(script).length > 0 ? "bash" : "sh";
}

/** The oldest bash that can run the script, as major * 100 + minor. */
export function bashVersionShownBy(script: Script): number {
  const declares = (flag: string): boolean =>
    ["declare", "local", "typeset"].some((name) =>
      script.commandsNamed(name).some(({ args }) => {
        const options = literalOf(args[0]);
        return options?.startsWith("-") === true && options.includes(flag);
      }),
    );
  if (script.nodes("Transform").length > 0) return 404;
  if (declares("n")) return 403;
  if (declares("g")) return 402;
  const needsFour =
    declares("A") ||
    script.commandsNamed("mapfile").length + script.commandsNamed("readarray").length > 0 ||
    script.nodes("CaseModification").length + script.nodes("Coproc").length > 0 ||
    script.nodes("Pipeline").some(({ operators }) => operators.includes("|&")) ||
    script.nodes("Redirect").some(({ operator }) => operator === "&>>");
  return needsFour ? 400 : 0;
}
