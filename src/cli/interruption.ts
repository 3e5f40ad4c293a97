import { UserError } from "../util/user-error.ts";

export const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const controller = new AbortController();

/** Aborted once the user has asked to stop. It holds for the whole process, so no other repository is written after. */
export const interruption: AbortSignal = controller.signal;

export function interrupt(): void {
  controller.abort(new UserError("Interrupted."));
}

/** While the action runs, Ctrl-C aborts `interruption` rather than ending the process, so that it can clean up. */
export async function catchingSignals<T>(action: () => Promise<T>): Promise<T> {
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    return await action();
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
