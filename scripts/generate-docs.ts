import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { skipsPage } from "./skips-page.ts";
import { transformPages } from "./transform-pages.ts";

rmSync("docs/transforms", { recursive: true, force: true });
mkdirSync("docs/transforms");
writeFileSync("docs/skips.md", skipsPage());
for (const [path, text] of await transformPages()) writeFileSync(path, text);
