import type { Progress } from "../../engine/request.ts";
import { TimeEstimate } from "../../engine/threads/time-estimate.ts";
import { count, printable } from "../../report/words.ts";
import { err } from "../terminal.ts";

const WIDTH = 24;
/** A run that ends sooner than this needs no bar. */
const DELAY_MS = 400;
const REDRAW_MS = 80;

/** Draws on standard error if that is a terminal. */
export function progressBar(): (progress: Progress) => void {
  let nextDraw = performance.now() + DELAY_MS;
  let current: { readonly name: string; readonly estimate: TimeEstimate } | undefined;
  return (progress) => {
    const now = performance.now();
    const name = `${progress.step} ${progress.pass}`;
    if (current?.name !== name) current = { name, estimate: new TimeEstimate(progress.total ?? 0, now) };
    if (now < nextDraw) return;
    nextDraw = now + REDRAW_MS;
    err.showStatus(describeProgress(progress, current.estimate.timeLeft(progress.done, now)));
  };
}

/** @param timeLeft In milliseconds; not above 0 while it is not known. */
export function describeProgress({ step, pass, done, total }: Progress, timeLeft: number): string {
  const title = `${printable(step)}${pass > 1 ? `, pass ${pass}` : ""}`;
  if (total === undefined) return `${title}: ${count(done, "file")} analysed`;
  const bar = "█".repeat(Math.round((WIDTH * done) / Math.max(total, done, 1))).padEnd(WIDTH, "░");
  const seconds = Math.ceil(timeLeft / 1000);
  const left = seconds < 100 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
  return `${bar} ${done}/${total} ${title}${seconds > 0 ? `, about ${left} left` : ""}`;
}
