import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { foldersUpFrom } from "../../src/workspace/files/paths.ts";
import { escapeValue } from "../../src/workspace/msbuild/strings.ts";

/** One build of a project. */
export interface Invocation {
  readonly project: string;
  /** Global properties, such as `Configuration=Debug`. */
  readonly properties: readonly string[];
}

export interface CommandLine {
  readonly arguments: readonly string[];
  /** The paths among its references that are the output of projects. */
  readonly projectOutputs: readonly string[];
}

/** Makes the compiler's task give its arguments and not run, as an editor does. */
const DESIGN_TIME = ["DesignTimeBuild", "SkipCompilerExecution", "ProvideCommandLineArgs"]
  .map((name) => `${name}=true`)
  .concat("BuildProjectReferences=false", "NonExistentFile=__NonExistent__/file");

/** What `dotnet` printed. A failure is left for the caller to find, since a partial restore may still serve. */
export function dotnetIn(folder: string, ...parameters: string[]): string {
  const { error, stdout, stderr } = spawnSync("dotnet", [...parameters, "--disable-build-servers", "-v:q"], {
    cwd: folder,
    encoding: "utf8",
  });
  if (error) throw new Error(`The .NET SDK could not be run: ${error.message}`);
  return stdout + stderr;
}

/** The compiler's command line in each build, from one run of MSBuild. Undefined for a build that does not get that far. */
export function commandLinesOf(
  invocations: readonly Invocation[],
  scratch: string,
): { commandLines: (CommandLine | undefined)[]; log: string } {
  const outputOf = (index: number, kind: string): string => join(scratch, `${index}.${kind}`);
  const driver = join(scratch, "driver.proj");
  const targets = invocations.map((invocation, index) => targetFor(invocation, index, outputOf));
  const names = invocations.map((_, index) => `T${index}`).join(";");
  writeFileSync(driver, `<Project DefaultTargets="${names}">${targets.join("")}</Project>`);
  const folder = dirname(invocations[0]?.project ?? driver);
  const responseFile = foldersUpFrom(folder)
    .map((above) => join(above, "Directory.Build.rsp"))
    .find(existsSync);
  const log = dotnetIn(folder, "msbuild", driver, ...(responseFile ? [`@${responseFile}`] : []), "-m:1");
  const linesOf = (path: string): string[] =>
    existsSync(path) ? readFileSync(path, "utf8").split(/\r?\n/).filter(Boolean) : [];
  const commandLines = invocations.map(({ project }, index) => {
    const written = linesOf(outputOf(index, "arguments"));
    const projectOutputs = linesOf(outputOf(index, "projects")).map((path) => resolve(dirname(project), path));
    return written.length > 0 ? { arguments: written, projectOutputs } : undefined;
  });
  return { commandLines, log };
}

function targetFor(
  { project, properties }: Invocation,
  index: number,
  outputOf: (index: number, kind: string) => string,
): string {
  const quoted = (text: string): string => `"${text.replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`)}"`;
  const call = (target: string, item: string, condition: string): string =>
    `<MSBuild Projects=${quoted(escapeValue(project))} Properties=${quoted([...DESIGN_TIME, ...properties].join(";"))}
      Targets="${target}" ContinueOnError="true" Condition="${condition}">
      <Output TaskParameter="TargetOutputs" ItemName="${item}${index}" /></MSBuild>`;
  const write = (kind: string, lines: string): string =>
    `<WriteLinesToFile File=${quoted(escapeValue(outputOf(index, kind)))} Lines="${lines}" Overwrite="true" />`;
  // The later calls get the results that the first has cached.
  const succeeded = "$(MSBuildLastTaskResult)";
  return `<Target Name="T${index}">
    ${call("PrepareForBuild;Compile", "Unused", "true")}
    ${call("CoreCompile", "Arguments", succeeded)}
    ${call("ResolveProjectReferences", "Projects", succeeded)}
    ${write("arguments", `@(Arguments${index})`)}
    ${write("projects", `@(Projects${index});@(Projects${index}->'%(ReferenceAssembly)')`)}
  </Target>`;
}
