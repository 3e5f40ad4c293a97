import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { createInterface } from "node:readline";
import { outOfMemory } from "../engine/state/heap-watch.ts";
import { SIGNALS } from "./interruption.ts";
import { err } from "./terminal.ts";

const START_OF_TRACE = /^<--- Last few GCs --->|^FATAL ERROR: .*out of memory/;

/**
 * Runs this command again in a process of its own, with `variable` set, and gives its exit code. When the heap is full
 * V8 aborts a process with a native trace, so only another process can put a message in its place.
 */
export async function supervise(variable: string): Promise<number> {
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    env: { ...process.env, [variable]: "1" },
    stdio: ["inherit", "inherit", "pipe"],
  });
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
  let isOutOfMemory = false;
  let blankLines = "";
  createInterface(child.stderr).on("line", (line) => {
    isOutOfMemory ||= START_OF_TRACE.test(line);
    if (isOutOfMemory) return;
    // The trace starts with a blank line.
    if (line !== "") err.write(`${blankLines}${line}\n`);
    blankLines = line === "" ? `${blankLines}\n` : "";
  });
  await once(child, "close");
  if (isOutOfMemory) throw outOfMemory();
  return child.exitCode ?? 128 + constants.signals[child.signalCode ?? "SIGKILL"];
}
