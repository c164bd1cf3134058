import { commentsCovering } from "../comments.ts";
import {
  type Doubt,
  type EmbeddedScript,
  type Fragment,
  type Host,
  type HostFile,
  type HostContext,
  UnreadableHost,
} from "../host.ts";
import { namesAssignedIn } from "../values.ts";
import { includedBy } from "./includes.ts";
import { Makefile } from "./makefile.ts";
import { fragmentOf } from "./recipe-line.ts";
import { RecipeShells } from "./recipe-shell.ts";
import { blotted } from "./references.ts";
import { MakeVariables } from "./variables.ts";

export const make: Host = {
  resembles(text) {
    const { rules, strays } = new Makefile(text);
    return strays === 0 || rules.some(({ recipe }) => recipe.some(({ pos }) => text[pos - 1] !== ";"));
  },
  read,
};

function read(text: string, context: HostContext): HostFile {
  const forNmake = /^!\s*(if|include)/im.exec(text);
  if (forNmake) throw new UnreadableHost("a makefile for nmake", forNmake.index);
  const main = new Makefile(text);
  const { files, isPartial } = includedBy(main, context);
  const all = [...files, main];
  const variables = new MakeVariables([
    ...files.flatMap(({ settings }) => settings.map((setting) => ({ ...setting, at: undefined }))),
    ...main.settings,
  ]);
  const shells = new RecipeShells(
    variables,
    all.flatMap(({ rules }) => rules),
    isPartial,
  );
  const isOneShell = all.some((file) => file.hasTarget(".ONESHELL"));
  const exportsAll = all.some((file) => file.exportsAll || file.hasTarget(".EXPORT_ALL_VARIABLES"));
  const exported = exportsAll ? variables.names : [...new Set(all.flatMap((file) => [...file.exported]))];

  const scripts = main.rules.flatMap((rule): EmbeddedScript[] => {
    if (rule.recipe.length === 0) return [];
    const shell = shells.of(rule);
    const environment = exported.map((name) => variables.exportedTo(rule.targets, name));
    const lines = rule.recipe.map((line) => fragmentOf(line, text, variables, isOneShell));
    const scriptOf = (fragments: Fragment[], doubts: Doubt[]): EmbeddedScript => ({
      fragments,
      shell,
      variables: environment,
      doubts: [...doubts, ...fragments.flatMap((fragment) => doubtsOfReferences(fragment, variables))],
    });
    if (isOneShell) {
      const conditional = lines.filter((_, index) => rule.recipe[index]?.isConditional);
      return [
        scriptOf(
          lines,
          conditional.flatMap((line) => assignedIn(line, "is set on a line that make may leave out")),
        ),
      ];
    }
    const earlier: Doubt[] = [];
    return lines.map((line) => {
      const own = new Set(namesAssignedIn(line.code.text));
      const script = scriptOf(
        [line],
        earlier.filter(({ variable = "" }) => !own.has(variable)),
      );
      if (isPartial)
        earlier.push(
          ...assignedIn(line, "is set on an earlier line, which counts if another makefile sets .ONESHELL"),
        );
      return script;
    });
  });
  const directives = main.comments.filter(({ pos, end }) =>
    /^#\s*shell(mend|check)\s/.test(text.slice(pos, end)),
  );
  return {
    scripts,
    comments: commentsCovering(text, directives, main.statements),
    runsBeside: context.filename,
  };
}

function assignedIn({ code }: Fragment, clause: string): Doubt[] {
  return namesAssignedIn(code.text).map((variable) => ({
    variable,
    reason: { text: `${variable} ${clause}`, at: code.span.pos },
  }));
}

/** A reference may paste in code that sets the shell's variables, the quoted words of a loop, or one half of a pair of quotes. */
function doubtsOfReferences({ code, masks }: Fragment, variables: MakeVariables): Doubt[] {
  return masks.flatMap(({ pos, end }): Doubt[] => {
    const reference = code.text.slice(pos, end);
    const behind = variables.textsBehind(reference);
    const at = code.startOf(pos);
    if (behind.some(hasLoneQuote))
      return [{ reason: { text: `${reference} may open or close a pair of quotes`, at } }];
    const doubts = namesAssignedIn([reference, ...behind].join("\n")).map((variable) => ({
      variable,
      reason: { text: `${reference} may set ${variable}`, at },
    }));
    const item = behind.some(quotesListOrGlob) ? LOOP_START.exec(code.text.slice(0, pos))?.[1] : undefined;
    const text = `${reference} has quoted words, so ${item} may hold a list, a glob or nothing`;
    return item === undefined ? doubts : [...doubts, { variable: item, reason: { text, at } }];
  });
}

const LOOP_START = /\bfor\s+(\w+)\s+in\s[^;]*$/;

/** The shell reads the quotes in `'*.o' "linux amd64"`, since make pastes the text in. */
function quotesListOrGlob(value: string): boolean {
  return (blotted(value).match(/"[^"]*"|'[^']*'/g) ?? []).some((word) => /[\s*?]|^..$/.test(word));
}

function hasLoneQuote(value: string): boolean {
  return /["']/.test(blotted(value).replaceAll(/\\.|"(?:\\.|[^"\\])*"|'[^']*'/gs, ""));
}
