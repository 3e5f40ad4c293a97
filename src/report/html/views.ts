import type { AppliedFix, FileChange, Skip } from "../../engine/outcome.ts";
import { largestFirst } from "../../util/collections.ts";
import { type Hunk, statusOf, visibleHunks } from "../diff/hunks.ts";
import { type MarkedLine, markWords } from "../diff/marks.ts";
import { excerptAt, type FileDiff, previewOf } from "../diff/preview.ts";
import { fullKey, type Report } from "../report.ts";
import { count, printable } from "../words.ts";
import type { Card, Group, Line, PageData, Row, Table } from "./page-data.ts";

export function pageDataOf(report: Report, title: string): PageData {
  const { fixes, skipped, changes, notes, filesSearched } = report.outcome;
  const hasOneTransform = fixes.every(({ transform }) => transform === fixes[0]?.transform);
  const byKey = largestFirst(fixes, (fix) => (hasOneTransform ? fix.key : fullKey(fix)));
  const byReason = largestFirst(skipped, (skip) => skip.code);
  return {
    title,
    totals: [
      count(fixes.length, "fix", "fixes"),
      `${count(changes.length, "file")} to change`,
      `${count(skipped.length, "site")} skipped`,
      `${count(filesSearched, "file")} searched`,
    ],
    notes: [...report.failures.map(({ path, message }) => `${report.nameOf(path)}: ${message}`), ...notes],
    views: [
      {
        title: "By key",
        groups: byKey.map(([title, own]) => ({ title, cards: own.map((fix) => fixCard(fix, report)) })),
      },
      { title: "By file", groups: changes.map((change) => fileGroup(change, report)) },
      {
        title: "Skipped",
        groups: byReason.map(([title, own]) => ({ title, cards: own.map((skip) => skipCard(skip, report)) })),
      },
    ],
  };
}

function fixCard(fix: AppliedFix, report: Report): Card {
  const diffs = previewOf(fix, report);
  const isLocal = diffs.every(({ path }) => path === fix.path);
  const tables = diffs.flatMap((diff) => tablesOf(diff, isLocal ? "" : report.nameOf(diff.path)));
  return { place: report.placeOf(fix), message: fix.message, tables };
}

function skipCard(skip: Skip, report: Report): Card {
  return { place: report.placeOf(skip), message: skip.reason, tables: tablesOf(excerptAt(skip, report), "") };
}

function fileGroup(change: FileChange, report: Report): Group {
  const title = report.nameOf(change.path);
  const status = statusOf(change);
  const message = status === "modified" ? "" : `The file is ${status}.`;
  const cards = visibleHunks(change).map((hunk) => ({
    place: `${title}(${hunk.oldStart})`,
    message,
    tables: [{ caption: "", rows: rowsOf(hunk) }],
  }));
  return { title, cards: cards.length > 0 ? cards : [{ place: title, message, tables: [] }] };
}

function tablesOf({ hunks }: FileDiff, caption: string): Table[] {
  return hunks.map((hunk) => ({ caption, rows: rowsOf(hunk) }));
}

function rowsOf({ oldStart, newStart, blocks }: Hunk): Row[] {
  let [oldLine, newLine] = [oldStart, newStart];
  const before = (line?: MarkedLine): Line | null => (line ? [oldLine++, ...line.map(printable)] : null);
  const after = (line?: MarkedLine): Line | null => (line ? [newLine++, ...line.map(printable)] : null);
  return blocks.flatMap((block) => {
    const { removed, added } = markWords(block);
    const length = Math.max(removed.length, added.length);
    return [
      ...block.kept.map((line): Row => [0, before([line]), after([line])]),
      ...Array.from({ length }, (_, index): Row => [1, before(removed[index]), after(added[index])]),
    ];
  });
}
