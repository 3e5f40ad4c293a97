import { resolve } from "node:path";
import { codemod, useCommand } from "../support/cli.ts";
import { snapshot } from "../support/scratch.ts";

export const RESPELL_FILE = resolve("test/cli/__fixtures__/respell.ts");

useCommand({ respell: RESPELL_FILE });

export const FILES = {
  "a/A.cs": "class A { int oldA, oldB; }\n",
  "b/B.cs": "class B { int oldA; }\r\n",
  "b/C.cs": "class C { int oldC, oldKept; }\n",
};

export const ALL = "a/A.cs:newA a/A.cs:newB b/B.cs:newA b/C.cs:newC";

export const PROJECT = `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
</Project>
`;

export function respell(cwd, args = [], options = {}) {
  return codemod(cwd, ["run", "respell", ...args], options);
}

/** Each name that has its new spelling, with its file. */
export function respelt(root) {
  const files = Object.entries(snapshot(root)).sort(([left], [right]) => (left < right ? -1 : 1));
  return files.flatMap(([name, text]) => (text.match(/\bnew\w+/g) ?? []).map((word) => `${name}:${word}`)).join(" ");
}
