import { parse } from "csv-parse/sync";
import { UserError } from "../../src/api.ts";

export interface MapRow {
  readonly from: string;
  readonly to: string;
  /** The file and the line, to lead an error's message. */
  readonly origin: string;
}

interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

const DELIMITERS = [",", ";", "\t", "|"];
const FROM_HEADING = /^(symbol|from|at|name|(old|current|original)([ _-]?(name|symbol))?)$/i;
const TO_HEADING = /^(to|rename[ _-]?to|new([ _-]?name)?)$/i;

/** How the files start that are most often taken for a map. */
const OTHER_FORMATS: readonly (readonly [name: string, start: RegExp])[] = [
  ["JSON", /^\s*(\{\s*["}]|\[\s*["{[\]])/],
  ["XML", /^\s*<[?!\w]/],
  ["Markdown", /^\s*```/],
];

/** The rows of a map as a spreadsheet saves it. What stands above a header is a title. */
export function readMap(file: string, text: string): MapRow[] {
  const [format] = OTHER_FORMATS.find(([, start]) => start.test(text)) ?? [];
  if (format) throw new UserError(`${file} is ${format}, and a map is CSV, with rows such as \`Cart.Total,Sum\`.`);
  const rows = rowsOf(file, text);
  const header = rows.find(
    ({ cells }) => cells.some((cell) => FROM_HEADING.test(cell)) && cells.some((cell) => TO_HEADING.test(cell)),
  );
  const margin = Math.min(...rows.map(({ cells }) => cells.findIndex(Boolean)));
  const fromColumn = header?.cells.findIndex((cell) => FROM_HEADING.test(cell)) ?? margin;
  const toColumn = header?.cells.findIndex((cell) => TO_HEADING.test(cell)) ?? margin + 1;
  const body = rows
    .slice(header ? rows.indexOf(header) + 1 : 0)
    .filter(({ cells }) => cells.join() !== header?.cells.join());
  if (body.length === 0)
    throw new UserError(
      `${file}: no rename was found. Check that the file exists, and has a symbol and a new name in each row.`,
    );
  return body.map(({ cells, line }) => {
    const [from, to, origin] = [cells[fromColumn], cells[toColumn], `${file}, line ${line}: `];
    if (!from || !to)
      throw new UserError(`${origin}a row needs a symbol and a new name, or a header row \`from,to\` below it.`);
    return { from, to, origin };
  });
}

/** By the delimiter that splits the most rows. */
function rowsOf(file: string, text: string): Row[] {
  const readings = DELIMITERS.map((delimiter) => read(text, delimiter));
  const splitCount = (rows: readonly Row[]): number =>
    rows.filter(({ cells }) => cells.filter(Boolean).length > 1).length;
  const [best] = readings
    .filter((rows) => Array.isArray(rows))
    .sort((left, right) => splitCount(right) - splitCount(left));
  const error = readings.find((rows) => rows instanceof Error);
  if (error && (!best || splitCount(best) === 0)) throw new UserError(`${file} is not valid CSV: ${error.message}`);
  return best ?? [];
}

function read(text: string, delimiter: string): Row[] | Error {
  const rows: Row[] = [];
  try {
    parse(text, {
      delimiter,
      record_delimiter: ["\r\n", "\n", "\r"],
      comment: "#",
      comment_no_infix: true,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      on_record: (cells: string[], { lines }): undefined =>
        void rows.push({ cells: rejoined(cells, delimiter), line: lines }),
    });
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return error;
  }
  return rows.filter(({ cells }) => cells.some(Boolean) && !/^sep=/i.test(cells[0] ?? ""));
}

/** Someone who types a map leaves the commas in `Add(string, int)` unquoted. */
function rejoined(cells: readonly string[], delimiter: string): string[] {
  const whole: string[] = [];
  for (const cell of cells) {
    const last = whole.at(-1) ?? "";
    const isOpen = last.replace(/[^(<[{]/g, "").length > last.replace(/[^)>\]}]/g, "").length;
    whole.push(isOpen && delimiter === "," ? `${whole.pop()},${cell}` : cell);
  }
  return whole.map((cell) => cell.replace(/\p{Cf}/gu, "").trim());
}
