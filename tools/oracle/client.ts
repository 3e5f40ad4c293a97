import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** Mirrors `Configuration` in src/workspace/model.ts. */
export interface CompilationRequest {
  /** Unique in the request. */
  readonly name: string;
  readonly assemblyName?: string;
  readonly files?: readonly string[];
  /** Files by path that are not on the disk, or that take the place of those that are. */
  readonly texts?: Readonly<Record<string, string>>;
  readonly symbols?: readonly string[];
  readonly languageVersion?: number;
  readonly nullable?: "enable" | "disable" | "warnings" | "annotations";
  /** 4 if absent. Higher ones add the warning waves. */
  readonly warningLevel?: number;
  readonly globalUsings?: string;
  readonly internalsVisibleTo?: readonly string[];
  readonly assemblies?: readonly { readonly path: string; readonly aliases?: readonly string[] }[];
  /** Other compilations of the request. */
  readonly projects?: readonly { readonly name: string; readonly aliases?: readonly string[] }[];
}

export interface Request {
  readonly compilations: readonly CompilationRequest[];
  /** The names of the compilations to answer for; by default, all. */
  readonly targets?: readonly string[];
}

export interface SettingsRequest {
  /** The compiler's `/analyzerconfig` files. */
  readonly configs: readonly string[];
  readonly files: readonly string[];
}

export interface TokenAnswer {
  readonly kind: "type" | "method" | "field" | "property" | "event" | "parameter" | "type-parameter";
  readonly name: string;
  readonly token: number;
  /** 0 for a top-level type. */
  readonly owner: number;
}

export interface TypeAnswer {
  readonly name: string;
  readonly signature: string;
  readonly baseType: string | null;
  /** The names of all that it implements, sorted. */
  readonly interfaces: readonly string[];
  readonly members: readonly { readonly name: string; readonly signature: string }[];
}

/**
 * Types are fully qualified, with keywords, tuple names, `int?` and `{ int A, string B }`. `annotatedType` adds `?`
 * where flow analysis finds that a reference may be null.
 *
 * `symbol` is given for calls, creations of named types, element and member accesses and simple names. It is the documentation id of
 * the original definition, with `extension` as the name of an extension block; or, where there is none, `local:`,
 * `parameter:`, `range:`, `function:`, `type-parameter:`, `label:`, `discard:` or `anonymous:` and the name.
 */
export type BoundNode = readonly [
  kind: string,
  start: number,
  end: number,
  type: string | null,
  annotatedType: string | null,
  symbol: string | null,
  methodTypeArguments: readonly string[],
  hasErrors: boolean,
];

export interface BindAnswer {
  readonly compilation: string;
  readonly path: string;
  /** Every expression, in source order, outer first. */
  readonly nodes: readonly BoundNode[];
}

export interface CompilerMessage {
  readonly id: string;
  readonly path: string;
  readonly line: number;
  readonly text: string;
}

export interface EmitAnswer {
  readonly compilation: string;
  readonly errors: readonly CompilerMessage[];
  readonly warnings: readonly CompilerMessage[];
  /** A hash of each method's IL, by its name and signature. Empty where there are errors. */
  readonly methods: Readonly<Record<string, string>>;
}

const SOURCE_FOLDER = dirname(fileURLToPath(import.meta.url));

/** The SDK's own compiler, asked through the C# program in this folder, which is built on first use. */
export const oracle = {
  tokens: (assemblyPath: string): TokenAnswer[] => ask("tokens", assemblyPath),
  describe: (request: Request): TypeAnswer[] => askAbout("describe", request),
  bind: (request: Request): BindAnswer[] => askAbout("bind", request),
  emit: (request: Request): EmitAnswer[] => askAbout("emit", request),
  /** For each request, the settings by file and then by key. */
  settings: (requests: readonly SettingsRequest[]): Record<string, Record<string, string>>[] =>
    askAbout("settings", requests),
  parseSeconds: (folder: string): number[] => ask("parse-speed", folder),
  bindSeconds: (request: Request, rounds: number): number[] => askAbout("bind-speed", request, String(rounds)),
};

/** Runs `dotnet` and returns what it prints. */
export function dotnet(...parameters: string[]): Buffer {
  const { error, status, stdout, stderr } = spawnSync("dotnet", parameters, { maxBuffer: Number.POSITIVE_INFINITY });
  if (error) throw new Error(`The .NET SDK could not be run: ${error.message}`);
  if (status !== 0) throw new Error(`dotnet ${parameters[0]} failed:\n${stderr.length > 0 ? stderr : stdout}`);
  return stdout;
}

function askAbout<Answer>(command: string, request: Request | readonly SettingsRequest[], ...more: string[]): Answer[] {
  return inScratchFolder((folder) => {
    const path = join(folder, "request.json");
    writeFileSync(path, JSON.stringify(request));
    return ask(command, path, ...more);
  });
}

/** Cuts the lines from the bytes, since the answers for a large project are more than one string can hold. */
function ask<Answer>(command: string, path: string, ...more: string[]): Answer[] {
  const output = dotnet(builtProgram(), command, path, ...more);
  const answers: Answer[] = [];
  for (let start = 0, end = output.indexOf("\n"); end >= 0; start = end + 1, end = output.indexOf("\n", start)) {
    answers.push(JSON.parse(output.toString("utf8", start, end)));
  }
  return answers;
}

/** Builds are kept by content, and appear by a rename, so that test workers may race for them. */
export function builtProgram(): string {
  const sources = readdirSync(SOURCE_FOLDER).filter((name) => /\.cs(proj)?$/.test(name));
  const hash = createHash("sha256").update(userInfo().username).update(dotnet("--list-sdks"));
  for (const name of sources.sort()) hash.update(readFileSync(join(SOURCE_FOLDER, name)));
  const cache = join(tmpdir(), `codemod-oracle-${hash.digest("hex").slice(0, 16)}`);
  if (!existsSync(cache)) inScratchFolder((folder) => build(sources, folder, cache));
  return join(cache, "Oracle.dll");
}

function build(sources: readonly string[], folder: string, cache: string): void {
  for (const name of sources) copyFileSync(join(SOURCE_FOLDER, name), join(folder, name));
  const output = join(folder, "out");
  dotnet("build", folder, "--configuration", "Release", "--output", output, "--disable-build-servers");
  try {
    renameSync(output, cache);
  } catch (error) {
    if (!existsSync(cache)) throw error;
  }
}

function inScratchFolder<Result>(use: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), "codemod-scratch-"));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
