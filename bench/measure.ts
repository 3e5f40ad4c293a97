import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface Command {
  readonly name: string;
  readonly words: readonly [program: string, ...args: string[]];
  /** The exit codes of a run that did its work. */
  readonly exits?: readonly number[];
  readonly env?: NodeJS.ProcessEnv;
  /** Called before each run, and not timed. */
  readonly before?: () => void;
}

export interface Measurement {
  readonly name: string;
  /** The median, for the whole process. */
  readonly seconds: number;
  /** The most that any run held. Undefined without GNU time. */
  readonly megabytes: number | undefined;
  /** Of the standard output of each run. */
  readonly hashes: ReadonlySet<string>;
}

const GNU_TIME = "/usr/bin/time";

export function median(values: readonly number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1] ?? Number.NaN;
}

export function isInstalled(program: string): boolean {
  return spawnSync(program, ["--version"]).status === 0;
}

/** Runs the commands in turn, so that whatever else slows the machine slows them all alike. */
export function measure(commands: readonly Command[], rounds: number): Measurement[] {
  const samples = Array.from({ length: rounds }, () => commands.map(runOnce));
  return commands.map(({ name }, index) => {
    const own = samples.flatMap((round) => round[index] ?? []);
    const peaks = own.flatMap(({ megabytes }) => megabytes ?? []);
    return {
      name,
      seconds: median(own.map(({ seconds }) => seconds)),
      megabytes: peaks.length > 0 ? Math.max(...peaks) : undefined,
      hashes: new Set(own.map(({ hash }) => hash)),
    };
  });
}

function runOnce({ name, words, exits = [0], env, before }: Command): {
  seconds: number;
  megabytes?: number;
  hash: string;
} {
  const folder = mkdtempSync(join(tmpdir(), "codemod-bench-"));
  try {
    const report = join(folder, "peak");
    const hasTime = process.platform === "linux" && existsSync(GNU_TIME);
    const [program, ...args] = hasTime ? [GNU_TIME, "--quiet", "--format=%M", `--output=${report}`, ...words] : words;
    before?.();
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(program, args, { env, maxBuffer: Number.POSITIVE_INFINITY });
    const seconds = (performance.now() - start) / 1000;
    if (status === null || !exits.includes(status)) throw new Error(`${name} failed:\n${stderr}`);
    const megabytes = hasTime ? Number(readFileSync(report, "utf8")) / 1024 : undefined;
    return { seconds, megabytes, hash: createHash("sha256").update(stdout).digest("hex") };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
