import pc from "picocolors";
import type { Paint } from "../report/report.ts";
import { printableLines } from "../report/words.ts";

/** Standard output or standard error. */
class Channel {
  readonly paint: Paint;
  /** The reader has gone, as `head` does. That is no fault: the run ends as it would have, in silence. */
  isClosed = false;
  /** Set if writing failed for any other reason, such as a full disk. */
  fault: Error | undefined;
  private hasStatus = false;

  constructor(private readonly stream: NodeJS.WriteStream) {
    const { NO_COLOR, FORCE_COLOR } = process.env;
    this.paint = pc.createColors(!NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : this.canRedraw));
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (!this.isClosed && error.code !== "EPIPE") this.fault = error;
      this.isClosed = true;
    });
  }

  get isTerminal(): boolean {
    return this.stream.isTTY === true;
  }

  get canRedraw(): boolean {
    return this.isTerminal && process.env.TERM !== "dumb";
  }

  get width(): number {
    return this.stream.columns || 100;
  }

  write(data: string | Buffer): void {
    if (this.isClosed) return;
    this.showStatus("");
    this.stream.write(data);
  }

  /** Resolves once the reader has taken all that was written, so that a long output does not pile up in memory. */
  drained(): Promise<void> {
    return new Promise((resolve) => (this.isClosed ? resolve() : this.stream.write("", () => setImmediate(resolve))));
  }

  /** Shows a line that the next status, or any other output, replaces. */
  showStatus(line: string): void {
    if (!this.canRedraw || (line === "" && !this.hasStatus)) return;
    this.hasStatus = line !== "";
    this.stream.write(`\r${line.slice(0, this.width - 1)}\x1b[K`);
  }
}

export const out = new Channel(process.stdout);
export const err = new Channel(process.stderr);

const notesShown = new Set<string>();

/** Each is said once. */
export function showNote(text: string): void {
  if (notesShown.has(text)) return;
  notesShown.add(text);
  err.write(`${err.paint.cyan("note:")} ${printableLines(text)}\n`);
}

export function showError(text: string): void {
  err.write(`${err.paint.red("error:")} ${printableLines(text)}\n`);
}

export async function readStandardInput(): Promise<Buffer> {
  return Buffer.concat(await process.stdin.toArray());
}
