// Inputs that differ only in size, to show how time grows with it.
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

const PROJECT =
  '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>';

const repeat = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join("");

const plainMethod = (index: number): string =>
  `  int Sum${index}(int[] items) { int sum = ${index}; foreach (int item in items) sum += item * item; return sum; }\n`;

const methodWithFix = (index: number): string => `  object Make${index}() { Big big = new Big(); return big; }\n`;

/** The members of a class, at a tenth of the full size or at all of it. */
export const SHAPES: Readonly<Record<string, (tenths: number) => string>> = {
  "one file of 20 MB": (tenths) =>
    repeat(tenths * 18_500, (index) => (index % 1000 ? plainMethod : methodWithFix)(index)),
  "10,000 fixes in one file": (tenths) => repeat(tenths * 1000, methodWithFix),
  "30 #if symbols in one file": (tenths) =>
    repeat(tenths * 3, (index) => `#if S${index}\n${methodWithFix(index)}#else\n${methodWithFix(index)}#endif\n`),
};

export function writeProject(folder: string, members: string): string {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "Big.csproj"), PROJECT);
  writeFileSync(join(folder, "Big.cs"), `class Big\n{\n${members}}\n`);
  return folder;
}

/** One repository that holds a folder several times over. */
export function writeCopies(folder: string, source: string, count: number): string {
  mkdirSync(join(folder, ".git"), { recursive: true });
  const filter = (path: string): boolean => basename(path) !== ".git";
  for (let copy = 0; copy < count; copy++) cpSync(source, join(folder, `copy${copy}`), { recursive: true, filter });
  return folder;
}
