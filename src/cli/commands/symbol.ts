import { type Inspection, inspect, type SymbolFacts, type Use } from "../../engine/inspect.ts";
import type { Place } from "../../engine/outcome.ts";
import { toJson } from "../../report/json.ts";
import { asLines, columnWidth, count, printable } from "../../report/words.ts";
import { UserError } from "../../util/user-error.ts";
import { relativePath } from "../../workspace/files/paths.ts";
import { defineCommand, EXIT } from "../command.ts";
import { DEFINE, FORMAT } from "../common-options.ts";
import { givenPaths } from "../given-paths.ts";
import { out, showNote } from "../terminal.ts";

/** Of the JSON's shape. Fields may be added under the same version. */
const VERSION = 1;
const LONGEST_EXCERPT = 160;

export default defineCommand({
  name: "symbol",
  operands: "FILE:LINE:COLUMN",
  summary: "Say what a name is bound to, and where that is defined.",
  options: {
    references: { type: "boolean", description: "List every use in the repository." },
    format: FORMAT,
    define: DEFINE,
  },
  async run([place = "", ...others], { references, format, define }, { cwd }) {
    const file = /^(.+):\d+:\d+$/.exec(place)?.[1];
    if (file === undefined || others.length > 0) {
      throw new UserError("symbol takes one place, written as FILE:LINE:COLUMN, such as src/Cart.cs:12:9.");
    }
    const inspection = inspect({ cwd, paths: givenPaths([file], cwd), defines: define, place, withUses: references });
    inspection.notes.forEach(showNote);
    out.write(format === "json" ? asJson(inspection, cwd) : asText(inspection, cwd));
    return EXIT.done;
  },
});

function asJson({ symbol, notes }: Inspection, cwd: string): string {
  if (symbol.name === undefined) return toJson({ version: VERSION, ...symbol, metadataToken: 0, notes });
  const { definitions, source, uses, ...rest } = symbol;
  const local = <At extends Place>(at: At): At => ({ ...at, path: relativePath(cwd, at.path) });
  return toJson({
    version: VERSION,
    ...rest,
    definitions: definitions.map(local),
    source: source && { document: source.document, line: source.line, sourceLink: source.address },
    references: uses?.filter(({ doubt }) => !doubt).map(local),
    possibleReferences: uses?.filter(({ doubt }) => doubt).map(local),
    notes,
  });
}

function asText({ symbol }: Inspection, cwd: string): string {
  if (symbol.name === undefined) return asLines([`${out.paint.yellow("unknown")}: ${printable(symbol.reason)}`]);
  const rows = rowsOf(symbol, cwd).flatMap(([label, text]) => (text === undefined ? [] : [{ label, text }]));
  const width = columnWidth(rows.map(({ label }) => label));
  return asLines([
    `${out.paint.cyan(symbol.kind)} ${out.paint.bold(printable(symbol.signature))}`,
    ...rows.map(({ label, text }) => `  ${out.paint.dim(label.padEnd(width))}  ${printable(text)}`),
    ...(symbol.uses ? listOfUses(symbol.uses, cwd) : []),
  ]);
}

function rowsOf(symbol: SymbolFacts, cwd: string): [label: string, text: string | undefined][] {
  const { documentationId, definitions, assembly, metadataToken, source } = symbol;
  const standsIn = assembly?.origin === "stand-in" ? ", standing in for one that is missing" : "";
  return [
    ["id", documentationId],
    ...definitions.map((at): [string, string] => ["defined at", nameOf(at, cwd)]),
    [
      "assembly",
      assembly && (assembly.origin === "built-in" ? assembly.name : `${assembly.name} (${assembly.path}${standsIn})`),
    ],
    ["token", metadataToken === 0 ? undefined : `0x${metadataToken.toString(16).padStart(8, "0")} (${metadataToken})`],
    ["source", source && (source.line === undefined ? source.document : `${source.document}:${source.line}`)],
    ["source link", source?.address],
  ];
}

function listOfUses(uses: readonly Use[], cwd: string): string[] {
  const line = (use: Use): string => {
    const doubt = use.doubt ? out.paint.dim(printable(` (${use.doubt})`)) : "";
    return `  ${printable(`${nameOf(use, cwd)}  ${use.text.slice(0, LONGEST_EXCERPT)}`)}${doubt}`;
  };
  const certain = uses.filter(({ doubt }) => !doubt);
  const possible = uses.filter(({ doubt }) => doubt);
  return [
    "",
    count(certain.length, "reference"),
    ...certain.map(line),
    ...(possible.length > 0 ? ["", `${count(possible.length, "possible reference")}, not resolved`] : []),
    ...possible.map(line),
  ];
}

/** In the form that the command takes. */
function nameOf({ path, line, column }: Place, cwd: string): string {
  return `${relativePath(cwd, path)}:${line}:${column}`;
}
