import { randomBytes } from "node:crypto";
import { readdirSync, statSync, utimes } from "node:fs";
import { hostname, uptime } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { UserError } from "../../util/user-error.ts";
import { errorCode, onBehalfOf } from "./disk.ts";
import type { Store } from "./store.ts";

/** Another run holds the repository. */
export class BusyError extends UserError {}

const CLAIM = /^(?<pid>\d+)@(?<host>.*)\.[0-9a-f]+\.lock$/;
const ATTEMPTS = 8;
const HEARTBEAT_MS = 5_000;
/** A process on another machine, or in another container, can only be judged by its heartbeat. */
const SILENCE_MS = 120_000;

const claimsOfThisProcess = new Set<string>();

/**
 * Runs an action while no other run can write to the repository. Each run files a claim under a name of its own and
 * then looks for others, so two can never both go ahead, and removing a dead run's claim cannot remove a live one.
 */
export async function withLock<T>(store: Store, action: () => T | Promise<T>): Promise<T> {
  store.create();
  const name = `${process.pid}@${thisHost()}.${randomBytes(4).toString("hex")}.lock`;
  const path = join(store.folder, name);
  // A beat that fails only lets the claim age.
  const heartbeat = setInterval(() => utimes(path, new Date(), new Date(), () => {}), HEARTBEAT_MS).unref();
  claimsOfThisProcess.add(name);
  try {
    await acquire(store, name);
    return await action();
  } finally {
    clearInterval(heartbeat);
    claimsOfThisProcess.delete(name);
    store.disk.remove(path);
  }
}

async function acquire(store: Store, name: string): Promise<void> {
  const path = join(store.folder, name);
  for (let attempt = 1; ; attempt++) {
    onBehalfOf(store.folder, () => store.disk.create(path, Buffer.alloc(0)));
    const others = readdirSync(store.folder).filter((other) => other !== name && CLAIM.test(other));
    const rival = others.find((other) => isLive(store, other));
    if (rival === undefined) {
      for (const stale of others) store.disk.remove(join(store.folder, stale));
      return;
    }
    store.disk.remove(path);
    if (attempt === ATTEMPTS) {
      const advice = `Wait for it to end or, if there is none, delete ${join(store.folder, rival)}.`;
      throw new BusyError(`Another run is writing to ${store.root}. ${advice}`);
    }
    // Two runs that saw each other must not come back at the same moment.
    await setTimeout(20 + Math.random() * 100);
  }
}

function isLive(store: Store, claim: string): boolean {
  const { pid, host } = CLAIM.exec(claim)?.groups ?? {};
  const age = Date.now() - (statSync(join(store.folder, claim), { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
  if (host !== thisHost()) return age < SILENCE_MS;
  if (Number(pid) === process.pid) return claimsOfThisProcess.has(claim);
  // After a restart the number belongs to some other process.
  return age < uptime() * 1000 + SILENCE_MS && isRunning(Number(pid));
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

function thisHost(): string {
  return encodeURIComponent(hostname());
}
