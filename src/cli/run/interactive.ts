import { on } from "node:events";
import { emitKeypressEvents } from "node:readline";
import type { AppliedFix, Outcome } from "../../engine/outcome.ts";
import type { RunRequest } from "../../engine/request.ts";
import { previewOf } from "../../report/diff/preview.ts";
import { formatHunks } from "../../report/diff/terminal.ts";
import { fullKey, Report } from "../../report/report.ts";
import { printable } from "../../report/words.ts";
import { UserError } from "../../util/user-error.ts";
import { interrupt } from "../interruption.ts";
import { err } from "../terminal.ts";
import { withOnly } from "./subset.ts";

const CHOICES = {
  y: "yes",
  n: "no",
  a: "all of this key",
  d: "none of this key",
  b: "back",
  q: "quit, keeping the answers so far",
};
type Choice = keyof typeof CHOICES;

/** Ctrl-C and Ctrl-D, which a terminal in raw mode passes on as they are. */
const ABORT_KEYS = ["\x03", "\x04"];

interface Answer {
  /** The fixes that it settles. */
  readonly fixes: readonly AppliedFix[];
  readonly accepts: boolean;
}

export function requireTerminal(): void {
  if (process.stdin.isTTY && err.isTerminal) return;
  throw new UserError("--interactive needs a terminal. In a script, choose fixes with --list-keys and --key.");
}

/** Asks about each fix, and gives the outcome of those that were accepted. */
export async function review(outcome: Outcome, request: RunRequest): Promise<Outcome> {
  if (outcome.fixes.length === 0) return outcome;
  const report = new Report(outcome, { cwd: request.cwd, written: false });
  const { stdin } = process;
  emitKeypressEvents(stdin);
  stdin.setRawMode(true);
  const keys = on(stdin, "keypress", { close: ["end"] });
  stdin.resume();
  let answers: Answer[];
  try {
    answers = await interview(report, keys);
  } finally {
    await keys.return?.();
    stdin.setRawMode(false);
    stdin.pause();
  }
  const accepted = answers.flatMap(({ fixes, accepts }) => (accepts ? fixes : []));
  return withOnly(accepted, outcome, request);
}

async function interview(report: Report, keys: AsyncIterator<unknown[]>): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (;;) {
    const settled = new Set(answers.flatMap(({ fixes }) => fixes));
    const open = report.outcome.fixes.filter((fix) => !settled.has(fix));
    const [fix] = open;
    if (!fix) return answers;
    const alike = open.filter((other) => fullKey(other) === fullKey(fix));
    showQuestion(fix, `${settled.size + 1}/${report.outcome.fixes.length}`, alike.length, report);
    const choice = await nextChoice(keys);
    err.write(`${CHOICES[choice]}\n\n`);
    if (choice === "q") return answers;
    if (choice === "b") answers.pop();
    else answers.push({ fixes: "ad".includes(choice) ? alike : [fix], accepts: "ya".includes(choice) });
  }
}

function showQuestion(fix: AppliedFix, position: string, alike: number, report: Report): void {
  const { paint } = err;
  const key = paint.dim(printable(`[${fullKey(fix)}, ${alike} left]`));
  err.write(`${paint.bold(`(${position})`)} ${printable(fix.message)} ${key}\n`);
  for (const { path, hunks } of previewOf(fix, report)) err.write(formatHunks(report.nameOf(path), hunks, paint));
  const legend = Object.entries(CHOICES).map(([letter, meaning]) => `${paint.bold(letter)} ${meaning}`);
  err.write(`${legend.join(paint.dim(" | "))}\n${paint.bold("Make this fix?")} `);
}

async function nextChoice(keys: AsyncIterator<unknown[]>): Promise<Choice> {
  for (;;) {
    const { done, value } = await keys.next();
    const key = String(value?.[0]).toLowerCase();
    if (isChoice(key)) return key;
    if (!done && !ABORT_KEYS.includes(key)) continue;
    err.write("\n");
    interrupt();
    throw new UserError("Interrupted. No file was changed.");
  }
}

function isChoice(key: string): key is Choice {
  return Object.hasOwn(CHOICES, key);
}
