// Writes src/syntax/generated/ from the grammar table: `npx jiti scripts/generate-syntax.ts`.
// With --check it writes nothing, and fails if a file there is out of date.
import { readFileSync, writeFileSync } from "node:fs";
import { NODE_CLASSES as classes, kindsOfClass, type NodeClass, type Slot } from "../src/syntax/node-classes.ts";

const HEADER = [
  "// Generated from src/syntax/grammar.ts by scripts/generate-syntax.ts. Do not edit.",
  "// biome-ignore-all format: one line to a class keeps the file short",
];
const concrete = classes.filter((entry) => entry.kinds.length > 0);

function union(names: readonly string[]): string {
  return names.map((name) => `${name}Syntax`).join(" | ");
}

function slotType({ content, count }: Slot): string {
  const item = content.of === "nodes" ? union(content.classes) : "Token";
  return {
    one: item,
    optional: `${item} | undefined`,
    list: `readonly ${item}[]`,
    separated: `SeparatedList<${item}>`,
  }[count];
}

function declaration(entry: NodeClass): string {
  if (entry.kinds.length === 0) {
    const derived = classes.filter((other) => other.base === entry.name).map((other) => other.name);
    return `export type ${entry.name}Syntax = ${union(derived)};`;
  }
  const kinds = entry.kinds.map((kind) => `"${kind}"`).join(" | ");
  const slots = entry.slots().map((slot) => `readonly ${slot.name}: ${slotType(slot)}`);
  return `export interface ${entry.name}Syntax extends NodeBase<${kinds}> { ${slots.join("; ")} }`;
}

function nodeTypes(): string[] {
  return [
    'import type { NodeBase, SeparatedList, Token } from "../model.ts";',
    "",
    ...classes.map(declaration),
    "",
    `export type Node = ${union(classes.filter((entry) => entry.base === undefined).map((entry) => entry.name))};`,
    'export type NodeKind = Node["kind"];',
    "export type NodeOfKind<K extends NodeKind> = NodeByKind[K];",
    "",
    "interface NodeByKind {",
    ...concrete.map((entry) => `  ${entry.kinds.map((kind) => `${kind}: ${entry.name}Syntax;`).join(" ")}`),
    "}",
  ];
}

function guards(): string[] {
  const guarded = classes.filter((entry) => entry.kinds.length !== 1).map((entry) => entry.name);
  return [
    'import { classGuard } from "../class-guard.ts";',
    'import type * as Nodes from "./nodes.ts";',
    "",
    ...guarded.map((name) => `export const is${name} = classGuard<Nodes.${name}Syntax>("${name}");`),
  ];
}

function kindEnum(): string[] {
  const roots = classes.filter((entry) => entry.base === undefined);
  return [
    "/** Node kinds as a tree stores them. */",
    "export enum Kind {",
    ...roots.map((entry) => `  ${kindsOfClass(entry.name).join(", ")},`),
    "}",
  ];
}

function slotNames(): string[] {
  const names = new Set(concrete.flatMap((entry) => entry.slots().map((slot) => slot.name)));
  return [
    "/** The name of every slot, so that starting up need not read the whole grammar table. */",
    "export const SLOT_NAMES: readonly string[] = `",
    ...(`${[...names].sort().join(" ")} `.match(/.{1,118} /g) ?? []).map((line) => `  ${line.trim()}`),
    "`.trim().split(/\\s+/);",
  ];
}

const files = { nodes: nodeTypes(), guards: guards(), kinds: kindEnum(), "slot-names": slotNames() };
for (const [name, lines] of Object.entries(files)) {
  const file = new URL(`../src/syntax/generated/${name}.ts`, import.meta.url);
  const text = `${[...HEADER, "", ...lines].join("\n")}\n`;
  if (!process.argv.includes("--check")) writeFileSync(file, text);
  else if (readFileSync(file, "utf8") !== text) {
    console.error(`src/syntax/generated/${name}.ts is out of date: run npx jiti scripts/generate-syntax.ts`);
    process.exitCode = 1;
  }
}
