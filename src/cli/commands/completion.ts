import { asLines } from "../../report/words.ts";
import { UserError } from "../../util/user-error.ts";
import { allOf, defineCommand, EXIT, type Invocation } from "../command.ts";
import { flagsOf, specOf } from "../flags.ts";
import { out } from "../terminal.ts";
import { COMMANDS } from "./index.ts";

/** Each asks `--suggest` about the words up to the cursor, and falls back on file names. */
const SCRIPTS: ReadonlyMap<string, string> = new Map([
  [
    "bash",
    `_codemod() {
  local IFS=$'\\n'
  COMPREPLY=($(codemod completion --suggest -- "\${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null))
}
complete -o default -F _codemod codemod
`,
  ],
  [
    "zsh",
    `_codemod() {
  local -a found
  found=(\${(f)"$(codemod completion --suggest -- "\${(@)words[2,CURRENT]}" 2>/dev/null)"})
  if (( $#found )); then compadd -a found; else _files; fi
}
compdef _codemod codemod
`,
  ],
  [
    "fish",
    `function __codemod
  set -l current (commandline -ct)
  codemod completion --suggest -- (commandline -opc)[2..-1] "$current" 2>/dev/null
end
complete -c codemod -a '(__codemod)'
`,
  ],
]);

export default defineCommand({
  name: "completion",
  operands: "SHELL",
  summary: "Print the script that completes this command in bash, zsh or fish.",
  options: { suggest: { type: "boolean", description: "Print the completions of the last of the words after --." } },
  skipsRecovery: true,
  suggest: async () => [...SCRIPTS.keys()],
  async run(words, { suggest }, invocation) {
    const text = suggest ? asLines(await completionsOf(words, invocation)) : SCRIPTS.get(words[0] ?? "");
    if (text === undefined) throw new UserError(`Name a shell: ${[...SCRIPTS.keys()].join(", ")}.`);
    out.write(text);
    return EXIT.done;
  },
});

async function completionsOf(words: readonly string[], invocation: Invocation): Promise<string[]> {
  const [name, ...args] = words.slice(0, -1);
  const typed = words.at(-1) ?? "";
  const candidates =
    name === undefined
      ? [...COMMANDS.keys(), "--help", "--version"]
      : await candidatesIn(name, typed, { ...invocation, args });
  return candidates.filter((candidate) => candidate.startsWith(typed));
}

async function candidatesIn(name: string, typed: string, invocation: Invocation): Promise<readonly string[]> {
  const command = (await COMMANDS.get(name)?.())?.default;
  if (!command) return [];
  const specs = allOf(await command.optionsFor(invocation));
  const previous = specOf(invocation.args.at(-1) ?? "", specs);
  if (previous && previous.type !== "boolean") return previous.choices ?? [];
  if (typed.startsWith("-")) return [...flagsOf(specs), "--help"];
  if (invocation.args.length > 0 || !command.suggest) return [];
  const earlier = typed.slice(0, typed.lastIndexOf(",") + 1);
  return (await command.suggest()).map((word) => earlier + word);
}
