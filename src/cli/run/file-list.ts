import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { count } from "../../report/words.ts";
import { decode } from "../../text/encoding.ts";
import { Disk } from "../../workspace/files/disk.ts";
import { diskStore } from "../../workspace/files/stores.ts";
import { Notes } from "../../workspace/notes.ts";
import { gitTopOf } from "../repositories.ts";
import { readStandardInput, showNote } from "../terminal.ts";
import type { Settings } from "./settings.ts";

/** What comes before the file's present name in a line of `git diff --name-status` or `git status --short`. */
const STATUS = /^(?:[A-Z]\d*\t(?:.*\t)?|[ MTADRCU?!]{2} (?:.* -> )?)/;
const ESCAPES: Readonly<Record<string, string>> = { a: "\x07", b: "\b", t: "\t", n: "\n", v: "\v", f: "\f", r: "\r" };

/**
 * The C# files of `--files-from`, or of `--include -` as `dotnet format` has it, as the workspace spells them.
 * Undefined if there is no list.
 */
export async function listedFiles({ filesFrom, include }: Settings, cwd: string): Promise<string[] | undefined> {
  const source = filesFrom ?? include.find((glob) => glob === "-");
  if (source === undefined) return undefined;
  const { text } = decode(source === "-" ? await readStandardInput() : readFileSync(resolve(cwd, source)));
  const lines = text.split(text.includes("\0") ? "\0" : /[\r\n]+/);
  const disk = new Disk(diskStore, new Notes(cwd));
  // git prints names from its top folder, wherever it is run.
  const folders = [cwd, gitTopOf(cwd) ?? cwd];
  const find = (line: string): string | undefined =>
    folders
      .flatMap((folder) => readingsOf(line).map((name) => disk.findFile(resolve(folder, name))))
      .find((path) => path !== undefined);
  const entries = lines.filter((line) => /\.cs\b/i.test(line)).map((line) => ({ line, path: find(line) }));
  // A list from git has the deleted files too.
  const missing = entries.filter(({ path }) => path === undefined).map(({ line }) => line);
  noteLeftOut(missing, "listed file", " not on the disk");
  noteLeftOut(
    lines.filter((line) => /[\\/]"?\s*$/.test(line)),
    "listed folder",
    "",
  );
  return entries.flatMap(({ path }) => path ?? []);
}

function noteLeftOut(lines: readonly string[], noun: string, cause: string): void {
  const [first] = lines;
  if (first !== undefined) showNote(`Left out ${count(lines.length, noun)}${cause}, such as ${first.trim()}.`);
}

/** The names that a line may stand for, the most literal first. */
function readingsOf(line: string): string[] {
  const names = [line, line.replace(STATUS, "")].flatMap((text) => {
    const bare = text.replace(/^[\s\p{Cf}]+|[\s\p{Cf}]+$/gu, "");
    const [, , quoted] = /^(["'])(.*)\1$/.exec(bare) ?? [];
    return quoted === undefined ? [text, bare] : [text, withoutEscapes(quoted), quoted];
  });
  return [...new Set([...names, ...names.map((name) => name.replaceAll("\\", "/"))])];
}

/** Within quotes git escapes as C does, and gives each byte of a character outside ASCII in octal. */
function withoutEscapes(quoted: string): string {
  return quoted.replace(/((?:\\[0-3][0-7]{2})+)|\\(.)/g, (_, octal: string | undefined, sign: string) => {
    const bytes = octal?.match(/\d+/g)?.map((digits) => Number.parseInt(digits, 8));
    return bytes ? Buffer.from(bytes).toString() : (ESCAPES[sign] ?? sign);
  });
}
