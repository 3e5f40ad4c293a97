import { dirname, parse, sep } from "node:path";
import type { Disk } from "../files/disk.ts";
import { hasEnding, resolveWritten } from "../files/paths.ts";
import { element, type XmlElement } from "../files/xml.ts";
import { Pattern } from "../msbuild/globs.ts";
import { escapeValue } from "../msbuild/strings.ts";

/** What the `#:` directives of an app and of the files that it includes amount to. */
export interface AppDirectives {
  readonly sdks: readonly string[];
  readonly properties: XmlElement[];
  readonly items: XmlElement[];
  /** The C# files that it includes, as far as their paths use no properties. */
  readonly included: ReadonlySet<string>;
}

interface Directive {
  readonly kind: string;
  readonly value: string;
  readonly folder: string;
}

/** The item type of an included file, by its ending. The others give the compiler nothing. */
const ITEM_TYPES: Readonly<Record<string, string>> = { ".cs": "Compile", ".dll": "Reference" };

export function readDirectives(app: string, disk: Disk): AppDirectives {
  const files = new Set([app]);
  const all: Directive[] = [];
  const patterns = (directives: readonly Directive[], kind: string): Pattern[] =>
    directives
      .filter((directive) => directive.kind === kind && hasEnding(directive.value, [".cs"]))
      .map(({ folder, value }) => new Pattern(folder, withFolder(value, dirname(app))));
  for (const file of files) {
    const own = directivesIn(disk.text(file) ?? "", dirname(file));
    all.push(...own);
    for (const pattern of patterns(own, "include"))
      for (const { path } of pattern.find(disk, patterns(all, "exclude"))) files.add(path);
  }
  files.delete(app);
  const values = (kind: string): string[] => all.flatMap((one) => (one.kind === kind ? one.value : []));
  return {
    sdks: values("sdk").map((value) => value.replace("@", "/")),
    properties: values("property").map((value) => {
      const [name, text] = split(value, "=");
      return element(name, {}, text);
    }),
    items: all.flatMap(itemOf),
    included: files,
  };
}

function directivesIn(text: string, folder: string): Directive[] {
  const lines = text.slice(0, startOfCode(text)).matchAll(/^[ \t]*#:(\w+)[ \t]+(.*\S)/gm);
  return Array.from(lines, ([, kind = "", value = ""]) => ({ kind, value, folder }));
}

function itemOf({ kind, value, folder }: Directive): XmlElement[] {
  const path = value.startsWith("$(") ? value : escapeValue(resolveWritten(folder, value)).replaceAll("%24(", "$(");
  if (kind === "project" || kind === "ref") return [element("ProjectReference", { Include: path })];
  if (kind === "package") {
    const [Include, Version] = split(value, "@");
    return [element("PackageReference", { Include, Version })];
  }
  const type = ITEM_TYPES[parse(value).ext.toLowerCase()];
  if (type === undefined || (kind !== "include" && kind !== "exclude")) return [];
  return [element(type, kind === "include" ? { Include: path } : { Remove: path })];
}

function withFolder(value: string, folder: string): string {
  return value.replace(/\$\(MSBuild(Project|ThisFile)Directory\)/gi, () => folder + sep);
}

function split(value: string, separator: string): [string, string] {
  const [name = "", ...rest] = value.split(separator);
  return [name.trim(), rest.join(separator).trim()];
}

export function hasAppDirective(text: string): boolean {
  return /^[ \t]*#[:!]/m.test(text.slice(0, startOfCode(text)));
}

export function startsWithStatement(text: string): boolean {
  const start = text.slice(startOfCode(text)).slice(0, 200);
  const declaration =
    /^(?:(?:static|abstract|sealed|partial|unsafe|readonly|ref|file)\s+)*(?:\[|$|(?:namespace|class|struct|interface|enum|record|delegate|public|internal|protected|private)\b)/;
  return !declaration.test(start);
}

/** The offset after the opening comments, directives and `using` directives. */
function startOfCode(text: string): number {
  const header =
    /\s+|\/\/.*|\/\*[\s\S]*?\*\/|#.*|(?:global\s+using|extern\s+alias)\s[^;]*;|using\s+(?:static\s[^;]*|(?:unsafe\s+)?@?\w+\s*=[^;]*|[^\s;(=]+\s*);/y;
  let end = 0;
  while (header.test(text)) end = header.lastIndex;
  return end;
}
