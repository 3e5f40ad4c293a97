import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { RULES_PAGE, withRulesTable } from "./rules-table.ts";
import { skipsPage } from "./skips-page.ts";
import { transformPages } from "./transform-pages.ts";

rmSync("docs/transforms", { recursive: true, force: true });
mkdirSync("docs/transforms");
writeFileSync(RULES_PAGE, await withRulesTable(readFileSync(RULES_PAGE, "utf8")));
writeFileSync("docs/skips.md", skipsPage());
for (const [path, text] of await transformPages()) writeFileSync(path, text);
