import type { FileChange } from "../../engine/outcome.ts";
import { encode } from "../../text/encoding.ts";
import { relativePath } from "../../workspace/files/paths.ts";
import type { Report } from "../report.ts";
import { binaryPatch } from "./binary.ts";
import { type Hunk, headerOf, hunksOf } from "./hunks.ts";

/** A diff that `git apply` turns into the very bytes that the run would write. */
export function formatPatch({ outcome, top }: Report): Buffer {
  // Git compares bytes whatever they encode, so the text here has one character for each byte.
  return Buffer.concat(outcome.changes.map((change) => Buffer.from(patchOf(change, top), "latin1")));
}

function patchOf({ path, before, after, encoding }: FileChange, top: string): string {
  const [from, to] = [before, after].map((text) => (text === undefined ? undefined : encode(text, encoding, path)));
  const name = relativePath(top, path);
  const [oldName, newName] = [quoted(`a/${name}`), quoted(`b/${name}`)];
  const mode = !from ? "new file mode 100644\n" : !to ? "deleted file mode 100644\n" : "";
  const header = `diff --git ${oldName} ${newName}\n${mode}`;
  if (from?.includes(0) || to?.includes(0)) return header + binaryPatch(from, to);
  const hunks = hunksOf(linesOf(from), linesOf(to));
  if (hunks.length === 0) return header;
  // The tab tells `patch` where a name with spaces ends.
  const end = name.includes(" ") ? "\t\n" : "\n";
  const names = `--- ${from ? oldName + end : "/dev/null\n"}+++ ${to ? newName + end : "/dev/null\n"}`;
  return header + names + hunks.map(formatHunk).join("");
}

/** For git only a line feed ends a line. */
function linesOf(bytes: Buffer | undefined): string[] {
  return bytes?.toString("latin1").match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function formatHunk(hunk: Hunk): string {
  const signed = (sign: string, lines: readonly string[]): string =>
    lines
      .map((line) => (line.endsWith("\n") ? sign + line : `${sign + line}\n\\ No newline at end of file\n`))
      .join("");
  const body = hunk.blocks.map(
    ({ kept, removed, added }) => signed(" ", kept) + signed("-", removed) + signed("+", added),
  );
  return `${headerOf(hunk)}\n${body.join("")}`;
}

/** As a C string of UTF-8 bytes, where it is not plain ASCII. */
function quoted(name: string): string {
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
  const escaped = Buffer.from(name)
    .toString("latin1")
    .replace(/[^ -~]|["\\]/g, octal);
  return escaped === name ? name : `"${escaped}"`;
}
