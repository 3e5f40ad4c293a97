import { join } from "node:path";
import { toJson } from "../../report/json.ts";
import { asLines, printable } from "../../report/words.ts";
import { type Node, parse, type SyntaxTree } from "../../syntax/index.ts";
import { LineMap } from "../../text/lines.ts";
import { Disk } from "../../workspace/files/disk.ts";
import { hasEnding, relativePath } from "../../workspace/files/paths.ts";
import { diskStore } from "../../workspace/files/stores.ts";
import { Notes } from "../../workspace/notes.ts";
import { defineCommand, EXIT } from "../command.ts";
import { DEFINE, FORMAT } from "../common-options.ts";
import { givenPaths } from "../given-paths.ts";
import { out, showNote } from "../terminal.ts";

const PASSED_OVER = new Set(["bin", "obj", ".git", "node_modules"]);
const TEXT_SHOWN = 80;
const DEEPEST_INDENT = 100;

export default defineCommand({
  name: "parse",
  operands: "[PATH]...",
  summary: "Print the syntax tree of each C# file.",
  options: { format: FORMAT, define: DEFINE },
  async run(operands, { format, define }, { cwd }) {
    const notes = new Notes(cwd);
    const disk = new Disk(diskStore, notes);
    const symbols = new Set(define);
    const describe = format === "json" ? asJsonLine : asOutline;
    for (const path of givenPaths(operands, cwd).flatMap((given) => disk.findFile(given) ?? sourcesIn(given, disk))) {
      const text = disk.text(path);
      if (text !== undefined) out.write(describe(relativePath(cwd, path), parse(text, { symbols })));
      await out.drained();
      if (out.isClosed) break;
    }
    for (const { text } of notes.all) showNote(text);
    return notes.all.length > 0 ? EXIT.error : EXIT.done;
  },
});

/** Links to folders are not followed, since they can form a cycle. */
function sourcesIn(folder: string, disk: Disk): string[] {
  return disk.list(folder).flatMap(({ name, isFolder, isLink }) => {
    const path = join(folder, name);
    if (isFolder) return isLink || PASSED_OVER.has(name) ? [] : sourcesIn(path, disk);
    return hasEnding(name, [".cs"]) ? path : [];
  });
}

function asJsonLine(path: string, tree: SyntaxTree): string {
  return toJson({ path, errors: tree.errors.length, nodes: tree.outline() }, 0);
}

/** A line for each node, with its place and, for one without children, its text. */
function asOutline(path: string, tree: SyntaxTree): string {
  const { paint } = out;
  const lines = new LineMap(tree.text);
  const placeOf = (offset: number): string => {
    const { line, column } = lines.positionOf(offset);
    return `(${line},${column})`;
  };
  const rows = [paint.bold(printable(path))];
  const waiting: [Node, number][] = [[tree.root, 0]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [node, depth] = next;
    const children = node.children();
    const text = children.length === 0 ? ` ${paint.cyan(printable(node.text.slice(0, TEXT_SHOWN)))}` : "";
    rows.push(`${"  ".repeat(Math.min(depth, DEEPEST_INDENT))}${node.kind} ${paint.dim(placeOf(node.start))}${text}`);
    for (const child of children.toReversed()) waiting.push([child, depth + 1]);
  }
  const errors = tree.errors.map(({ start, message }) => printable(`${path}${placeOf(start)}: error: ${message}`));
  return asLines([...rows, ...errors.map(paint.red)]);
}
