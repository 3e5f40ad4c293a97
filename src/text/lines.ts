import { countBefore } from "./span-set.ts";

/** A line and a column, both counted from 1. Columns count UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const LINE_END = /\r\n|[\r\n\u0085\u2028\u2029]/g;

/** Converts between offsets and positions, counting lines as the compiler does. */
export class LineMap {
  private readonly starts: number[] = [0];

  constructor(private readonly text: string) {
    for (const end of text.matchAll(LINE_END)) this.starts.push(end.index + end[0].length);
  }

  positionOf(offset: number): Position {
    const line = Math.max(
      countBefore(this.starts, (start) => start <= offset),
      1,
    );
    return { line, column: offset - (this.starts[line - 1] ?? 0) + 1 };
  }

  /** Undefined where the text has no such place. */
  offsetOf({ line, column }: Position): number | undefined {
    const start = this.starts[line - 1];
    const inside = start !== undefined && column >= 1 && column <= this.lineText(line).length + 1;
    return inside ? start + column - 1 : undefined;
  }

  /** The line without its line end. */
  lineText(line: number): string {
    return this.text.slice(this.starts[line - 1] ?? this.text.length, this.starts[line]).replace(LINE_END, "");
  }
}
