import { bashSyntaxIn, bashVersionShownBy } from "../../syntax/bash-syntax.ts";
import type { Span } from "../../syntax/nodes.ts";
import { Script } from "../../syntax/script.ts";
import { commandName } from "../../syntax/words.ts";
import type { Facts } from "../facts.ts";
import { filesInSight, isLibrary, relatedFilesOf } from "../project/index.ts";
import type { Reason } from "../reason.ts";
import { aliasNamed, variablesOf } from "../symbols/index.ts";

/** `eval` delays parsing: it hides syntax from a shell that lacks it, and sees aliases defined meanwhile. */
export function needsLateParsing(code: Script, at: Span, facts: Facts): Reason | undefined {
  const version = bashVersionShownBy(code);
  const isForeign =
    (facts.dialect === "sh" && bashSyntaxIn(code).length > 0) ||
    (version > 0 && !facts.hasBash(Math.floor(version / 100), version % 100)) ||
    code.nodes("ExtendedGlob").length > 0 ||
    code
      .nodes("ParameterExpansion")
      .some(
        ({ parameter, operation }) => !/^(\w+|[@*#?$!-])$/.test(parameter) || operation?.type === "Unknown",
      ) ||
    /\{\w+\}[<>]/.test(code.text);
  if (isForeign) return { text: "eval hides syntax from shells that cannot parse it", at };
  for (const command of code.nodes("Command")) {
    const alias = expandsAlias(commandName(command), facts);
    if (alias) return alias;
  }
  return undefined;
}

/** Where the file, or one that runs in a shell with it, asks whether that shell is zsh or ksh. */
export function askedForShell(shell: "ZSH" | "KSH", facts: Facts): Reason["at"] {
  for (const file of isLibrary(facts) ? [facts, ...relatedFilesOf(facts)] : [facts]) {
    const [use] = variablesOf(file).usesOf(`${shell}_VERSION`);
    if (use) return file.placeOf(use.node);
  }
  return undefined;
}

export function expandsAlias(name: string | undefined, facts: Facts): Reason | undefined {
  for (const file of filesInSight(facts)) {
    const alias = aliasNamed(name ?? "", file);
    if (alias)
      return { text: `${name} is an alias, which only eval expands here`, at: file.placeOf(alias.word) };
  }
  return undefined;
}
