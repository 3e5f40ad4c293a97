import type { Progress } from "../../engine/request.ts";
import { printable } from "../../report/words.ts";
import { err } from "../terminal.ts";

const WIDTH = 24;
/** A run that ends sooner than this needs no bar. */
const DELAY_MS = 400;
const REDRAW_MS = 80;

/** Draws on standard error if that is a terminal. */
export function progressBar(): (progress: Progress) => void {
  let nextDraw = performance.now() + DELAY_MS;
  return ({ step, pass, done, total }) => {
    if (performance.now() < nextDraw) return;
    nextDraw = performance.now() + REDRAW_MS;
    const bar = "█".repeat(Math.round((WIDTH * done) / Math.max(total, done, 1))).padEnd(WIDTH, "░");
    err.showStatus(`${bar} ${done}/${total} ${printable(step)}${pass > 1 ? `, pass ${pass}` : ""}`);
  };
}
