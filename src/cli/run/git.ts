import { spawnSync } from "node:child_process";
import { UserError } from "../../util/user-error.ts";
import { gitTopOf } from "../repositories.ts";

interface GitOptions {
  readonly input?: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly cwd?: string;
}

/** Runs git in one repository, without a shell. */
export class Git {
  readonly top: string;

  /** `flag` is the option that needs git, for errors. */
  constructor(
    path: string,
    private readonly flag: string,
  ) {
    const top = gitTopOf(path);
    if (top === undefined) throw new UserError(`${flag} needs a git repository, and ${path} is in none.`);
    this.top = top;
  }

  run(args: readonly string[], { input, env, cwd = this.top }: GitOptions = {}): string {
    const { error, status, stdout, stderr } = spawnSync("git", ["--literal-pathspecs", ...args], {
      cwd,
      input,
      env: { ...process.env, ...env },
      encoding: "utf8",
      maxBuffer: Number.POSITIVE_INFINITY,
    });
    if (status === 0) return stdout;
    const cause = stderr?.trim() || stdout?.trim() || error?.message || "it gave no reason.";
    throw new UserError(`${this.flag}: git ${args[0]} failed in ${this.top}: ${cause.replace(/^fatal: /, "")}`);
  }

  /** The entries that a command prints with `-z`. */
  list(command: string, ...args: string[]): string[] {
    return this.run([command, "-z", ...args])
      .split("\0")
      .filter(Boolean);
  }
}
