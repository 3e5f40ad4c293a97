import { homedir, tmpdir } from "node:os";

export type Environment = Readonly<Record<string, string | undefined>>;

/** What tells where a machine keeps things. */
export interface Machine {
  readonly platform: string;
  readonly home: string;
  readonly temporary: string;
  readonly env: Environment;
}

export function thisMachine(env: Environment): Machine {
  return { platform: process.platform, home: homedir(), temporary: env.TMPDIR || tmpdir(), env };
}
