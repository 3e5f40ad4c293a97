import { STYLE_RULES } from "../src/fixes/filter/style-rules.ts";
import { loader } from "../src/loader.ts";

export const RULES_PAGE = "docs/coming-from-dotnet-format.md";

/** From the comment to the end of the page. */
const TABLE = /(<!-- `npm run docs` writes the rest of this page\. -->\n).*/s;

/** The page with a fresh table of the SDK's fixable rules. */
export async function withRulesTable(page: string): Promise<string> {
  const transforms = await loader.loadBuiltIns();
  const namesFor = (id: string): string[] =>
    transforms.filter(({ diagnostics }) => diagnostics?.includes(id)).map(({ name }) => name);
  const rules = [...STYLE_RULES.values()].filter(({ id, hasFix }) => hasFix || namesFor(id).length > 0);
  const rows = rules.map(({ id, title }) => {
    const links = namesFor(id).map((name) => `[\`${name}\`](transforms/${name}.md)`);
    return `| ${id} | ${title.replaceAll("|", "\\|")} | ${links.join(", ") || "none"} |`;
  });
  const covered = rules.filter(({ id }) => namesFor(id).length > 0).length;
  const lines = [
    `\`fix\` has ${covered} of the ${rules.length} rules that SDK 10 can fix. Each transform's page names its style options.`,
    "",
    "| rule | what it asks for | transform |",
    "| --- | --- | --- |",
    ...rows,
  ];
  return page.replace(TABLE, (_, comment: string) => `${comment}\n${lines.join("\n")}\n`);
}
