import yargs, { type Argv } from "yargs";
import { flagName } from "../fixes/api/options.ts";
import type { Command, OptionGroups } from "./command.ts";
import { COMMANDS } from "./commands/index.ts";
import { describeOption } from "./option-text.ts";
import { out } from "./terminal.ts";

export async function overview(): Promise<string> {
  const page = blankPage("Rewrites C# in bulk, and only where the change is proven right.\n\nUsage: codemod COMMAND");
  for (const [name, load] of COMMANDS) {
    const { operands, summary } = (await load()).default;
    page.command(`${name} ${operands}`.trim(), summary);
  }
  page.example("codemod run reorder-targ --dry-run", "See what would change.");
  page.example("codemod run simplify-names --list-keys", "See what kinds of fix there are.");
  page.epilogue('"codemod COMMAND --help" shows the options of a command, and "codemod --version" the version.');
  return `${await page.getHelp()}\n`;
}

export async function commandHelp(name: string, { operands, summary }: Command, groups: OptionGroups): Promise<string> {
  const page = blankPage(`Usage: codemod ${name} ${operands}\n\n${summary}`);
  for (const [heading, specs] of Object.entries(groups)) {
    for (const [option, spec] of Object.entries(specs)) {
      page.option(flagName(option), { group: `${heading}:`, description: describeOption(spec) });
    }
  }
  return `${await page.getHelp()}\n`;
}

function blankPage(usage: string): Argv {
  return yargs([]).scriptName("").locale("en").help(false).version(false).wrap(Math.min(out.width, 120)).usage(usage);
}
