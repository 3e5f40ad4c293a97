import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { transformPages } from "./transform-pages.ts";

rmSync("docs/transforms", { recursive: true, force: true });
mkdirSync("docs/transforms");
for (const [path, text] of await transformPages()) writeFileSync(path, text);
