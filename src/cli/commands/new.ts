import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { asLines, printable } from "../../report/words.ts";
import { UserError } from "../../util/user-error.ts";
import { relativePath } from "../../workspace/files/paths.ts";
import { defineCommand, EXIT } from "../command.ts";
import { out } from "../terminal.ts";

/** The built command lies in dist/. */
const PACKAGE = fileURLToPath(new URL("..", import.meta.url));

export default defineCommand({
  name: "new",
  operands: "NAME",
  summary: "Start a transform, with a fixture and what an editor needs for types.",
  options: { rule: { type: "boolean", description: "Start a YAML rule in place of a TypeScript transform." } },
  skipsRecovery: true,
  async run([typed, ...others], { rule }, { cwd }) {
    if (typed === undefined || others.length > 0)
      throw new UserError("Give one name, as in: codemod new invariant-case");
    const isRule = rule || /\.ya?ml$/.test(typed);
    const stem = resolve(cwd, typed.replace(/\.(ts|ya?ml)$/, ""));
    const [folder, name] = [dirname(stem), basename(stem)];
    if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name))
      throw new UserError(
        `"${name}" cannot name a transform: use lower-case words joined by hyphens, as in invariant-case.`,
      );

    const main = `${stem}.${isRule ? "yaml" : "ts"}`;
    const files = isRule ? new Map([[main, "rule.yaml"]]) : transformFiles(folder, name);
    const taken = [...files.keys()].find(existsSync);
    if (taken)
      throw new UserError(`${relative(cwd, taken)} exists already, so nothing was written. Choose another name.`);
    for (const [path, template] of files) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, fill(template, folder, name), { flag: "wx" });
    }
    const next = `Try it with "codemod test", and with "codemod run ${wayFrom(cwd, main)} PATH --dry-run".`;
    out.write(asLines([...[...files.keys()].map((path) => `Wrote ${relative(cwd, path)}`), next].map(printable)));
    return EXIT.done;
  },
});

/** By path, the template of each file. The user's own tsconfig.json is left alone. */
function transformFiles(folder: string, name: string): Map<string, string> {
  const settings = join(folder, "tsconfig.json");
  return new Map([
    [join(folder, `${name}.ts`), "transform.ts"],
    [join(folder, "__fixtures__", `${name}.input.cs`), "fixture.input.cs"],
    [join(folder, "__fixtures__", `${name}.output.cs`), "fixture.output.cs"],
    ...(existsSync(settings) ? [] : [[settings, "editor.json"] as const]),
  ]);
}

function fill(template: string, folder: string, name: string): string {
  const text = readFileSync(join(PACKAGE, "templates", template), "utf8");
  return text.replace(/NAME|PACKAGE/g, (word) => (word === "NAME" ? name : wayFrom(folder, PACKAGE)));
}

function wayFrom(folder: string, path: string): string {
  const way = relativePath(folder, path);
  return isAbsolute(way) || way.startsWith("..") ? way : `./${way}`;
}
