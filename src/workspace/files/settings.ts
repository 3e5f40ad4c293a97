import { dirname, join } from "node:path";
import type { ECFile, ProcessedFileConfig } from "editorconfig";
import { memoized } from "../../util/caches.ts";
import { requireLate } from "../../util/require-late.ts";
import { requireWithin } from "../limits.ts";
import type { Notes } from "../notes.ts";
import type { Disk } from "./disk.ts";
import { foldersUpFrom } from "./paths.ts";

const editorconfig = requireLate<typeof import("editorconfig")>("editorconfig");

const SECTION = /^\s*(\[(?:[^#;\\]|\\.)+\])\s*(?:[#;].*)?$/;
const PAIR = /^\s*([\w.-]+)\s*[=:]([^#;]*)/;
const SEVERITY_KEY = /^dotnet_(analyzer_)?diagnostic\.(.*\.)?severity$/;
const SEVERITY = /^(default|unset|none|silent|refactoring|hidden|suggestion|info|warn|warning|error)$/i;

interface ConfigFile extends ECFile {
  readonly keys: ReadonlySet<string>;
  /** The pairs before the first section. */
  readonly preamble: ReadonlyMap<string, string>;
}

/** The settings of .editorconfig and .globalconfig files. */
export class Settings {
  private readonly processed = new Map<string, ProcessedFileConfig>();

  private readonly fileAt = memoized((path: string): ConfigFile | undefined => {
    const text = this.disk.text(path);
    return text === undefined ? undefined : this.notes.withinLimits(path, () => readConfig(path, text, this.notes));
  });

  /** The .editorconfig files that hold in a folder, nearest first. */
  private readonly chainOf = memoized((folder: string): ConfigFile[] => {
    const own = this.fileAt(join(folder, ".editorconfig"));
    const isLast = dirname(folder) === folder || own?.preamble.get("root")?.toLowerCase() === "true";
    return [...(own ? [own] : []), ...(isLast ? [] : this.chainOf(dirname(folder)))];
  });

  constructor(
    private readonly disk: Disk,
    private readonly notes: Notes,
  ) {}

  /** All settings for a file. `named` are the global configuration files that its projects name. */
  of(path: string, named: readonly string[]): ReadonlyMap<string, string> {
    const implied = foldersUpFrom(dirname(path)).map((folder) => join(folder, ".globalconfig"));
    const globals = [...new Set([...implied, ...named])].flatMap((file) => this.fileAt(file) ?? []);
    return new Map([...mergeGlobals(globals), ...this.sectionsFor(path)]);
  }

  /** One .editorconfig setting in lower case. It costs next to nothing where no file has the key. */
  valueOf(path: string, key: string): string | undefined {
    if (!this.chainOf(dirname(path)).some((file) => file.keys.has(key))) return undefined;
    return this.sectionsFor(path).get(key)?.toLowerCase();
  }

  private sectionsFor(path: string): Map<string, string> {
    const chain = this.chainOf(dirname(path));
    const [nearest] = chain;
    if (!nearest) return new Map();
    try {
      const values = editorconfig().parseFromFilesSync(path, chain, { cache: this.processed, unset: true });
      return new Map(Object.entries(values).map(([key, value]) => [key, String(value)]));
    } catch {
      this.notes.about(nearest.name, "its settings are left out, since it or one above it has a malformed section.");
      return new Map();
    }
  }
}

/** Keeps the lines that the compiler would, which passes over malformed ones and allows comments after a value. */
function readConfig(name: string, text: string, notes: Notes): ConfigFile {
  const lines: string[] = [];
  const keys = new Set<string>();
  const preamble = new Map<string, string>();
  let isInSection = false;
  for (const line of text.split(/[\r\n]+/)) {
    const section = SECTION.exec(line)?.[1];
    const [, written, value = ""] = PAIR.exec(line) ?? [];
    const key = written?.toLowerCase();
    if (key !== undefined && SEVERITY_KEY.test(key) && !SEVERITY.test(value.trim()))
      notes.about(name, `${written} is "${value.trim()}", which is no severity, so that line has no effect.`);
    if (section !== undefined) {
      for (const part of section.split(/[,/]/)) requireWithin("wildcardsInSection", part.match(/\*+/g)?.length ?? 0);
      lines.push(section);
      isInSection = true;
    } else if (key !== undefined && isInSection) {
      lines.push(`${key} = ${value.trim()}`);
      keys.add(key);
    } else if (key !== undefined) preamble.set(key, value.trim());
  }
  return { name, keys, preamble, contents: Buffer.from(`${lines.join("\n")}\n`) };
}

/** The highest `global_level` wins. Files of the same level that disagree cancel out, as in the compiler. */
function mergeGlobals(files: readonly ConfigFile[]): Map<string, string> {
  const best = new Map<string, { level: number; value: string | undefined }>();
  for (const { name, preamble } of files) {
    const level = Number(preamble.get("global_level") ?? (/[\\/]\.globalconfig$/.test(name) ? 100 : 0));
    for (const [key, value] of preamble) {
      const rival = best.get(key);
      if (!rival || rival.level < level) best.set(key, { level, value });
      else if (rival.level === level && rival.value !== value) rival.value = undefined;
    }
  }
  best.delete("is_global");
  best.delete("global_level");
  return new Map([...best].flatMap(([key, { value }]) => (value === undefined ? [] : [[key, value]])));
}
