// A transform of your own. Run it with:  shellmend -t ./which-to-command.mjs PATH
import { defineTransform } from "shellmend";

export default defineTransform({
  name: "which-to-command",
  summary: "Replace `which NAME` with the shell's own `command -v NAME`",
  explanation:
    "`which` is a separate program that small systems lack. `command -v` is built into every shell.",
  leavesAlone: ["A call with options or with several names."],
  example: { before: "which git >/dev/null\n", after: "command -v git >/dev/null\n" },
  shellcheck: [2230],

  *find(script) {
    for (const command of script.commandsNamed("which")) {
      const message = "use command -v";
      const words = command.suffix.filter((node) => node.type === "Word");
      if (words.length !== 1 || words[0].text.startsWith("-")) {
        yield { at: command, message, leftBecause: { text: "command -v takes one name and no options" } };
        continue;
      }

      const namesake = script.nodes("Function").find(({ name }) => name.text === words[0].text);
      yield {
        at: command,
        message,
        edits: [{ start: command.name.pos, end: command.name.end, text: "command -v" }],
        unsafeBecause: namesake && { text: "command -v would find the function of that name", at: namesake },
      };
    }
  },
});
