import type { Card, Line, Row, Table } from "../page-data.ts";
import { coloursOf } from "./colour.ts";
import { element } from "./element.ts";

/** A hunk can be a whole file of changed lines. */
const ROWS_AT_ONCE = 200;

export function renderCard({ place, message, tables }: Card, group: string): HTMLElement {
  const tag = place.startsWith(group) ? [] : [element("span", "tag", [group])];
  const head = element("header", "", [
    element("code", "place", [place]),
    element("span", "message", withCode(message)),
    ...tag,
  ]);
  const card = element("article", "", [head, ...tables.map(renderTable)]);
  card.tabIndex = -1;
  return card;
}

/** All that the filter looks through, in lower case. */
export function textOf({ place, message, tables }: Card): string {
  const lines = tables.flatMap(({ rows }) => {
    const changed = rows.filter(([isChanged]) => isChanged);
    return (changed.length > 0 ? changed : rows).flatMap(([, ...sides]) =>
      sides.map((line) => line?.slice(1).join("")),
    );
  });
  return [place, message, ...tables.map(({ caption }) => caption), ...lines].join("\n").toLowerCase();
}

/** Messages put code between backticks. */
function withCode(message: string): (Node | string)[] {
  return message.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? element("code", "", [part]) : part));
}

function renderTable({ caption, rows }: Table): HTMLElement {
  const hasTwoSides = rows.some(([isChanged]) => isChanged);
  const indent = sharedIndent(rows);
  const grid = element("div", hasTwoSides ? "diff" : "diff single");
  const more = element("button", "more", ["Show more lines"]);
  let shown = 0;
  const showMore = (): void => {
    for (const [isChanged, before, after] of rows.slice(shown, shown + ROWS_AT_ONCE)) {
      grid.append(...renderSide(before, isChanged ? "removed" : "", indent));
      if (hasTwoSides) grid.append(...renderSide(after, isChanged ? "added" : "", indent));
    }
    shown += ROWS_AT_ONCE;
    more.hidden = shown >= rows.length;
  };
  more.addEventListener("click", showMore);
  showMore();
  return element("section", "", [...(caption ? [element("code", "caption", [caption])] : []), grid, more]);
}

/** Half a page is narrow, so the indentation that every line has is left out. */
function sharedIndent(rows: readonly Row[]): number {
  const depths = rows.flatMap(([, ...sides]) => sides.map((line) => line?.slice(1).join("").search(/\S/) ?? -1));
  return depths.reduce((least, depth) => (depth >= 0 ? Math.min(least, depth) : least), Number.POSITIVE_INFINITY);
}

function renderSide(line: Line | null, change: string, indent: number): HTMLElement[] {
  if (!line) return [element("span", "absent"), element("span", "absent")];
  const [number, ...pieces] = line;
  const text = pieces.join("");
  const colours = coloursOf(text);
  let end = 0;
  const nodes = pieces.flatMap((piece, index) => {
    const start = Math.max(end, indent);
    end += piece.length;
    const spans = colouredSpans(text, colours, start, end);
    return index % 2 === 1 && spans.length > 0 ? [element("mark", "", spans)] : spans;
  });
  return [element("span", `line ${change}`, [String(number)]), element("code", change, nodes)];
}

function colouredSpans(text: string, colours: readonly string[], start: number, end: number): HTMLElement[] {
  const spans: HTMLElement[] = [];
  for (let from = start, to = start + 1; to <= end; to++) {
    if (to < end && colours[to] === colours[from]) continue;
    spans.push(element("span", colours[from] ?? "", [text.slice(from, to)]));
    from = to;
  }
  return spans;
}
