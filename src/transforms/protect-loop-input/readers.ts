import { programsNamedBy, readsInput } from "../../analysis/command-effects.ts";
import type { Site } from "../../analysis/effects.ts";
import type { Facts } from "../../analysis/facts.ts";
import { hasOption, invocationOf, operandsOf } from "../../analysis/invocation.ts";
import { inputRedirectionOf, isPipedInto } from "../../syntax/control.ts";
import type { Command } from "../../syntax/nodes.ts";
import { parseCode } from "../../syntax/parse.ts";
import { literalOf } from "../../syntax/words.ts";

/**
 * Why a command reads its standard input.
 * - `greedy`: it takes whatever is there, needed or not, as `ssh host uptime` does.
 * - `doubtful`: the same, but what it runs may want the input.
 * - `prompt`: it asks the user. `data`: the input is what it works on.
 */
export type Appetite = "greedy" | "doubtful" | "prompt" | "data";

const appetites = new WeakMap<Site<Command>, Appetite>();

export function appetiteOf(site: Site<Command>): Appetite {
  let appetite = appetites.get(site);
  if (!appetite) appetites.set(site, (appetite = judge(site)));
  return appetite;
}

function judge({ node, facts }: Site<Command>): Appetite {
  const invocation = invocationOf(node);
  const { args } = invocation;
  const program =
    invocation.name ?? /(ssh|ffmpeg)\b/.exec(programsNamedBy(invocation.word, facts).join(" "))?.[1];
  const texts = args.map((word) => literalOf(word) ?? word.text);
  switch (program) {
    case "ssh":
    case "rsh": {
      const words = invocation.name
        ? operandsOf(invocation)
        : args.filter(({ text }) => !text.startsWith("-"));
      const [host, ...remote] = words.map((word) => (word.type === "Word" ? word.value : word.text));
      // With no command, the remote shell runs its input. `ssh "$@"` has a command out of sight.
      if (remote.length === 0) return /\$\{?[@*]|\[[@*]\]/.test(host ?? "") ? "greedy" : "doubtful";
      return wantsInput(remote.join(" "), facts) ? "doubtful" : "greedy";
    }
    case "ffmpeg":
    case "avconv":
      return texts.some((text, index) => texts[index - 1] === "-i" && /^(-|pipe:0?|\/dev\/stdin)$/.test(text))
        ? "data"
        : "greedy";
    case "mplayer":
      return texts.includes("-") ? "data" : "greedy";
    case "HandBrakeCLI":
    case "adb":
    case "sshpass":
      return "greedy";
    case "docker":
    case "podman":
    case "kubectl":
      return "doubtful";
    case "read":
      return hasOption(invocation, "p") ? "prompt" : "data";
    case "rm":
    case "cp":
    case "mv":
      return "prompt";
    default:
      return "data";
  }
}

function wantsInput(code: string, facts: Facts): boolean {
  const commands = parseCode(code)?.nodes("Command") ?? [];
  return commands.some(
    (command) => !isPipedInto(command) && !inputRedirectionOf(command) && readsInput(command, facts),
  );
}
