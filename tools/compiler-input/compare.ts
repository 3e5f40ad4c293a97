import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, relative } from "node:path";
import { openWorkspace } from "../../src/workspace/index.ts";
import { DefinedConfiguration } from "../../src/workspace/projects/project.ts";
import { oracle } from "../oracle/client.ts";
import { readCommandLine } from "./command-line.ts";
import { type Difference, differencesBetween } from "./differences.ts";
import { hasOwnSettings, type OurInput, ourInput, settingLines } from "./input.ts";
import { commandLinesOf, dotnetIn, type Invocation } from "./msbuild.ts";

export interface Comparison {
  readonly label: string;
  readonly stage: string;
  /** Undefined where MSBuild does not get as far as the compiler. */
  readonly differences: readonly Difference[] | undefined;
}

export interface Options {
  /** The names of the configurations to compare, such as `Debug`. */
  readonly configurations: readonly string[];
  /** Global properties for the restore and for MSBuild, such as `NuGetAudit=false`. We are not told of them. */
  readonly properties: readonly string[];
}

interface Ours {
  readonly label: string;
  readonly invocation: Invocation;
  readonly input: OurInput;
  readonly filesWithSettings: readonly string[];
}

const LEFT_OUT = /^(\.git|obj|node_modules)$/;

/** Compares projects of one repository, in a copy of it. `log` has the errors of the restore and of MSBuild. */
export function compareWithMSBuild(paths: readonly string[], options: Options): { all: Comparison[]; log: string } {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "codemod-input-")));
  try {
    const { root } = openWorkspace({ paths, cwd: process.cwd() });
    const copy = join(scratch, "repository");
    cpSync(root, copy, { recursive: true, filter: (path) => !LEFT_OUT.test(basename(path)) });
    execFileSync("git", ["init", "--quiet"], { cwd: copy });
    const { all, log } = compareInCopy(
      paths.map((path) => join(copy, relative(root, realpathSync(path)))),
      copy,
      scratch,
      options,
    );
    const shown = (text: string): string => text.replaceAll(copy, ".");
    const shorten = ({ differences, ...rest }: Comparison): Comparison => ({
      ...rest,
      differences: differences?.map((difference) => ({ ...difference, line: shown(difference.line) })),
    });
    return { all: all.map(shorten), log: shown(log) };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function compareInCopy(
  projects: readonly string[],
  copy: string,
  scratch: string,
  options: Options,
): { all: Comparison[]; log: string } {
  const read = (env: NodeJS.ProcessEnv): Ours[] => readOurs(projects, copy, env, options);
  const emptyCache = join(scratch, "empty");
  mkdirSync(emptyCache);
  const stages = new Map([["with no packages", read({ ...process.env, NUGET_PACKAGES: emptyCache })]]);
  const switches = options.properties.map((property) => `-p:${property}`);
  const restoreLog = projects.map((project) => dotnetIn(dirname(project), "restore", project, ...switches)).join("");
  stages.set(
    "before a restore",
    withoutAssetsFiles(copy, () => read(process.env)),
  );
  const restored = read(process.env);
  stages.set("after a restore", restored);

  const { commandLines, log } = commandLinesOf(
    restored.map(({ invocation }) => invocation),
    scratch,
  );
  const parsed = restored.map(({ invocation }, index) => {
    const commandLine = commandLines[index];
    const input = commandLine && readCommandLine(commandLine, dirname(invocation.project));
    // A design-time build goes on with a framework that was not restored, such as one for another system.
    return input?.references.some((line) => line.endsWith(".dll") && !existsSync(line)) ? undefined : input;
  });
  const settings = oracle.settings(
    restored.map(({ filesWithSettings }, index) => ({
      configs: parsed[index]?.configs ?? [],
      files: filesWithSettings,
    })),
  );
  const workspace = openWorkspace({ paths: projects, cwd: copy });
  const isFacade = (path: string): boolean =>
    path.endsWith(".dll") && workspace.openAssembly(path)?.types.namespaces.length === 0;
  const all = [...stages].flatMap(([stage, inputs]) =>
    restored.map(({ label }, index) => {
      const [ours, theirs] = [inputs.find((one) => one.label === label)?.input, parsed[index]];
      if (!ours) throw new Error(`${label} is no configuration ${stage}.`);
      const lines = Object.entries(settings[index] ?? {}).flatMap(([path, own]) =>
        settingLines(path, Object.entries(own)),
      );
      return {
        label,
        stage,
        differences: theirs && differencesBetween(ours, { ...theirs, settings: lines }, isFacade),
      };
    }),
  );
  return { all, log: restoreLog + log };
}

/** Of the configurations that share a framework and a name, the one for this machine with no switches. */
function readOurs(projects: readonly string[], cwd: string, env: NodeJS.ProcessEnv, options: Options): Ours[] {
  const workspace = openWorkspace({ paths: projects, cwd, env });
  const system = { linux: "Linux", darwin: "OSX" }[process.platform as string] ?? "Windows";
  return workspace.projects
    .filter(({ path }) => projects.includes(path))
    .flatMap((project) => {
      const defined = project.configurations.filter((one) => one instanceof DefinedConfiguration);
      const usual = defined.filter(
        ({ variant }) =>
          variant.distinctions.length === 0 && options.configurations.includes(variant.configurationName),
      );
      const namesFrameworks = defined.some((one) => one.project.variants().plain().property("TargetFrameworks") !== "");
      return usual.map((first) => {
        const { label, traits, targetFramework, variant } = first;
        const here = defined.find((one) => one.traits.join() === [...traits, system].join()) ?? first;
        const properties = [
          ...options.properties,
          `Configuration=${variant.configurationName}`,
          ...(namesFrameworks ? [`TargetFramework=${targetFramework}`] : []),
        ];
        return {
          label,
          invocation: { project: project.path, properties },
          input: ourInput(workspace, here),
          filesWithSettings: here.files.filter((path) => hasOwnSettings(workspace, here, path)),
        };
      });
    });
}

/** Without its assets file, the rest of a restore's output is not read. */
function withoutAssetsFiles<Result>(root: string, action: () => Result): Result {
  const names = readdirSync(root, { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => basename(name) === "project.assets.json").map((name) => join(root, name));
  for (const file of files) renameSync(file, `${file}.hidden`);
  const result = action();
  for (const file of files) renameSync(`${file}.hidden`, file);
  return result;
}
