import { dirname, join, sep } from "node:path";
import { cached, idOf, memoized } from "../../util/caches.ts";
import type { Notes } from "../notes.ts";
import {
  type AnalyzerConfig,
  type GlobalConfig,
  mergeGlobalConfigs,
  type Properties,
  parseAnalyzerConfig,
} from "./analyzer-config.ts";
import type { Disk } from "./disk.ts";

/** How a project finds its configuration files. */
export interface ConfigSources {
  /** Those that its items name. */
  readonly named: readonly string[];
  /** The names that are looked for in the folders above its source files. */
  readonly discovered: readonly string[];
}

/** The configuration files of one compilation: Roslyn's `AnalyzerConfigSet`. Equal ones are the same object. */
export interface ConfigSet {
  readonly global: GlobalConfig;
  /** The files that hold in a folder and are not global, outermost first. */
  chainOf(folder: string): readonly AnalyzerConfig[];
}

/** The settings of .editorconfig and global configuration files. */
export class Settings {
  private readonly sets = new Map<string, ConfigSet>();
  /** By the sections that gave them. Most files of a repository share a few. */
  private readonly merged = new Map<string, Properties>();

  private readonly fileAt = memoized((path: string): AnalyzerConfig | undefined => {
    const text = this.disk.text(path);
    if (text === undefined) return undefined;
    return this.notes.withinLimits(path, () => parseAnalyzerConfig(path, text, this.notes));
  });

  constructor(
    private readonly disk: Disk,
    private readonly notes: Notes,
  ) {}

  /** A global file above any one of a compilation's source files holds for them all. */
  setOf({ named, discovered }: ConfigSources, sources: readonly string[]): ConfigSet {
    const folders = new Set(sources.map((path) => dirname(path)));
    for (const folder of folders) folders.add(dirname(folder));
    const found = [...folders].flatMap((folder) => discovered.flatMap((name) => this.fileAt(join(folder, name)) ?? []));
    const listed = named.flatMap((path) => this.fileAt(this.disk.findFile(path) ?? path) ?? []);
    const files = [...new Set([...found, ...listed])].sort((left, right) => (left.path < right.path ? -1 : 1));
    return cached(this.sets, files.map(idOf).join(), () => configSetOf(files));
  }

  /** All settings for a file. Equal ones from the same sections are the same map. */
  of(path: string, { global, chainOf }: ConfigSet): Properties {
    const slashed = path.replaceAll(sep, "/");
    const local = chainOf(dirname(path)).flatMap((file) => {
      const name = slashed.slice(join(dirname(file.path), sep).length - 1);
      return file.sections.filter(({ matches }) => matches(name)).map(({ properties }) => properties);
    });
    const layers = [global.preamble, global.sections.get(slashed), ...local].filter((layer) => layer !== undefined);
    return cached(this.merged, layers.map(idOf).join(), () => {
      const all = new Map(layers.flatMap((layer) => [...layer]));
      for (const [key, value] of all) if (value.toLowerCase() === "unset") all.delete(key);
      return all;
    });
  }
}

function configSetOf(files: readonly AnalyzerConfig[]): ConfigSet {
  const local = files.filter(({ globalLevel }) => globalLevel === undefined);
  const chainOf = memoized((folder: string): readonly AnalyzerConfig[] => {
    const own = local.filter(({ path }) => dirname(path) === folder);
    const isOutermost = dirname(folder) === folder || own.some(({ isRoot }) => isRoot);
    return isOutermost ? own : [...chainOf(dirname(folder)), ...own];
  });
  return { global: mergeGlobalConfigs(files.filter((file) => !local.includes(file))), chainOf };
}
