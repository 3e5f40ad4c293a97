import { join, posix, relative, sep } from "node:path";
import { splitList } from "../../util/strings.ts";
import type { Disk } from "../files/disk.ts";
import { isInside, resolveWritten } from "../files/paths.ts";
import {
  compareVersions,
  defaultLanguageVersion,
  isCompatible,
  numbersOf,
  parseFramework,
  shortName,
} from "../frameworks.ts";
import { requireWithin } from "../limits.ts";
import { UNKNOWN } from "./strings.ts";

/** What an expression may ask about the place where it stands. */
export interface Scope {
  readonly disk: Disk;
  /** The repository's top folder. */
  readonly root: string;
  readonly projectFolder: string;
  /** The folder of the file that holds the expression. */
  readonly fileFolder: string;
  /** The value, still escaped. Empty if the property is not set. */
  property(name: string): string;
  operatingSystem(): string;
}

export type Value = string | number | boolean | readonly string[];
type Method = (text: string, ...args: string[]) => Value;
type StaticFunction = (scope: Scope, ...args: string[]) => Value;

function byLowerName<Entry>(table: Readonly<Record<string, Entry>>): ReadonlyMap<string, Entry> {
  return new Map(Object.entries(table).map(([name, entry]) => [name.toLowerCase(), entry]));
}

/** A search or comparison that may be given a StringComparison. */
function comparing(compare: (text: string, other: string) => Value): Method {
  return (text, other = "", mode = "") =>
    /IgnoreCase/i.test(mode) ? compare(text.toLowerCase(), other.toLowerCase()) : compare(text, other);
}

function trim(text: string, characters: string, side: "start" | "end"): string {
  if (characters === "") return side === "start" ? text.trimStart() : text.trimEnd();
  const letters = [...text];
  const isKept = (letter: string): boolean => !characters.includes(letter);
  if (!letters.some(isKept)) return "";
  return (
    side === "start" ? letters.slice(letters.findIndex(isKept)) : letters.slice(0, letters.findLastIndex(isKept) + 1)
  ).join("");
}

function joined(parts: readonly string[], separator: string): string {
  requireWithin("valueLength", (parts.length - 1) * separator.length);
  return parts.join(separator);
}

const versionPart =
  (index: number): Method =>
  (text) =>
    numbersOf(text)[index] ?? -1;

/** The methods and properties of strings, and of versions, that a project may call. */
export const METHODS: ReadonlyMap<string, Method> = byLowerName<Method>({
  Contains: comparing((text, other) => text.includes(other)),
  StartsWith: comparing((text, other) => text.startsWith(other)),
  EndsWith: comparing((text, other) => text.endsWith(other)),
  Equals: comparing((text, other) => text === other),
  IndexOf: (text, other = "", mode = "") =>
    /IgnoreCase/i.test(mode) ? text.toLowerCase().indexOf(other.toLowerCase()) : text.indexOf(other, Number(mode) || 0),
  LastIndexOf: comparing((text, other) => text.lastIndexOf(other)),
  Length: (text) => text.length,
  Replace: (text, from = "", to = "") => (from === "" ? UNKNOWN : joined(text.split(from), to)),
  Split: (text, separators = " ") =>
    [...separators].reduce((parts, mark) => parts.flatMap((part) => part.split(mark)), [text]),
  Substring: (text, start, length) =>
    text.slice(Number(start), length === undefined ? undefined : Number(start) + Number(length)),
  Remove: (text, start, length) =>
    text.slice(0, Number(start)) + (length === undefined ? "" : text.slice(Number(start) + Number(length))),
  ToLower: (text) => text.toLowerCase(),
  ToLowerInvariant: (text) => text.toLowerCase(),
  ToUpper: (text) => text.toUpperCase(),
  ToUpperInvariant: (text) => text.toUpperCase(),
  ToString: (text, format) => (format === undefined ? text : UNKNOWN),
  Trim: (text, ...characters) => trim(trim(text, characters.join(""), "start"), characters.join(""), "end"),
  TrimStart: (text, ...characters) => trim(text, characters.join(""), "start"),
  TrimEnd: (text, ...characters) => trim(text, characters.join(""), "end"),
  Major: versionPart(0),
  Minor: versionPart(1),
});

const slashed = (path = ""): string => path.replaceAll("\\", "/");
const withSlash = (path: string): string => (path === "" || /[\\/]$/.test(path) ? path : path + sep);
const isRooted = (path: string): boolean => /^([\\/]|[a-z]:)/i.test(path);
const fullPath = (scope: Scope, ...parts: string[]): string => parts.reduce(resolveWritten, scope.projectFolder);
const arithmetic =
  (apply: (left: number, right: number) => number): StaticFunction =>
  (_, left, right) =>
    apply(Number(left), Number(right));
const versionOrder =
  (holds: (order: number) => boolean): StaticFunction =>
  (_, left = "", right = "") =>
    holds(compareVersions(left, right));
const isPlatform: StaticFunction = (scope, name = "") =>
  name.toLowerCase().endsWith(scope.operatingSystem().toLowerCase());

/** A version with at least that many numbers. */
function padded(version: string, count: string = "2"): string {
  const numbers = [...numbersOf(version)];
  while (numbers.length < Math.min(Number(count), 4)) numbers.push(0);
  while (numbers.length > Number(count) && numbers.at(-1) === 0) numbers.pop();
  return numbers.join(".");
}

/** A project's pattern runs only if it cannot backtrack for long: no repeated group, few repeats, a short text. */
function withPattern(text: string, pattern: string, options: string, use: (regex: RegExp) => Value): Value {
  const repeats = pattern.match(/[*+?{|]/g)?.length ?? 0;
  const unbounded = pattern.match(/[*+{]/g)?.length ?? 0;
  const isRisky = /\)[*+{]/.test(pattern) || repeats > 12 || text.length ** unbounded > 1e8;
  // These escapes mean something in .NET and would pass for plain letters here.
  if (isRisky || /\\[AZzGpP]/.test(pattern) || !/^$|IgnoreCase$/.test(options)) return UNKNOWN;
  try {
    return use(new RegExp(pattern, options === "" ? "g" : "gi"));
  } catch {
    return UNKNOWN;
  }
}

/** The static functions that a project may call. None writes, starts or fetches anything. */
export const FUNCTIONS: ReadonlyMap<string, StaticFunction> = byLowerName<StaticFunction>({
  // These two are for our descriptions of the toolset. `Choose` takes pairs of a case and its result, then the default.
  "Toolset.Choose": (_, value = "", ...cases) => {
    const index = cases.findIndex((text, at) => at % 2 === 0 && text.toLowerCase() === value.toLowerCase());
    return (index < 0 ? undefined : cases[index + 1]) ?? cases.at(-1) ?? "";
  },
  "Toolset.DefaultLanguageVersion": (_, moniker = "") => defaultLanguageVersion(parseFramework(moniker)).toFixed(1),
  "MSBuild.AreFeaturesEnabled": () => true,
  "MSBuild.Add": arithmetic((left, right) => left + right),
  "MSBuild.Subtract": arithmetic((left, right) => left - right),
  "MSBuild.Multiply": arithmetic((left, right) => left * right),
  "MSBuild.Modulo": arithmetic((left, right) => left % right),
  "MSBuild.ValueOrDefault": (_, value = "", fallback = "") => value || fallback,
  "MSBuild.Escape": (_, value = "") => value,
  "MSBuild.Unescape": (_, value = "") => value.split(";"),
  "MSBuild.VersionEquals": versionOrder((order) => order === 0),
  "MSBuild.VersionNotEquals": versionOrder((order) => order !== 0),
  "MSBuild.VersionGreaterThan": versionOrder((order) => order > 0),
  "MSBuild.VersionGreaterThanOrEquals": versionOrder((order) => order >= 0),
  "MSBuild.VersionLessThan": versionOrder((order) => order < 0),
  "MSBuild.VersionLessThanOrEquals": versionOrder((order) => order <= 0),
  "MSBuild.GetTargetFrameworkIdentifier": (_, name = "") => parseFramework(name).identifier,
  "MSBuild.GetTargetFrameworkVersion": (_, name = "", count) => padded(parseFramework(name).version, count),
  "MSBuild.GetTargetPlatformIdentifier": (_, name = "") => parseFramework(name).platform,
  "MSBuild.GetTargetPlatformVersion": (_, name = "", count) => padded(parseFramework(name).platformVersion, count),
  "MSBuild.IsTargetFrameworkCompatible": (_, consumer = "", library = "") =>
    isCompatible(parseFramework(consumer), parseFramework(library)),
  "MSBuild.FilterTargetFrameworks": (_, list = "", filter = "") => {
    const plain = (name: string): string => shortName(parseFramework(name));
    return splitList(list).filter((name) => splitList(filter).map(plain).includes(plain(name)));
  },
  "MSBuild.IsOSPlatform": isPlatform,
  "MSBuild.IsOSUnixLike": (scope) => scope.operatingSystem() !== "Windows",
  "MSBuild.EnsureTrailingSlash": (_, path = "") => withSlash(path),
  "MSBuild.NormalizePath": fullPath,
  "MSBuild.NormalizeDirectory": (scope, ...parts) => withSlash(fullPath(scope, ...parts)),
  "MSBuild.MakeRelative": (scope, from = "", to = "") =>
    relative(fullPath(scope, from), fullPath(scope, to)) + (/[\\/]$/.test(to) ? sep : ""),
  "MSBuild.GetDirectoryNameOfFileAbove": (scope, start = "", name = "") =>
    scope.disk.folderAboveWith(fullPath(scope, start), slashed(name)) ?? "",
  "MSBuild.GetPathOfFileAbove": (scope, name = "", start = scope.fileFolder) => {
    const folder = scope.disk.folderAboveWith(fullPath(scope, start), name);
    return folder === undefined ? "" : join(folder, name);
  },
  "System.IO.Path.Combine": (_, ...parts) =>
    parts.reduce((path, part) => (isRooted(part) ? part : withSlash(path) + part), ""),
  "System.IO.Path.DirectorySeparatorChar": () => sep,
  "System.IO.Path.GetFullPath": (scope, path = "") => fullPath(scope, path) + (/[\\/]$/.test(path) ? sep : ""),
  "System.IO.Path.GetDirectoryName": (_, path = "") => path.replace(/[\\/]?[^\\/]*$/, ""),
  "System.IO.Path.GetFileName": (_, path = "") => path.replace(/^.*[\\/]/, ""),
  "System.IO.Path.GetFileNameWithoutExtension": (_, path) => posix.parse(slashed(path)).name,
  "System.IO.Path.GetExtension": (_, path) => posix.extname(slashed(path)),
  "System.IO.Path.IsPathRooted": (_, path = "") => isRooted(path),
  "System.IO.File.Exists": (scope, path = "") => scope.disk.findFile(fullPath(scope, path)) !== undefined,
  // What is read may come up in a message, so nothing outside the repository is.
  "System.IO.File.ReadAllText": (scope, path = "") => {
    const file = scope.disk.findFile(fullPath(scope, path));
    return (file !== undefined && isInside(scope.root, file) ? scope.disk.text(file) : undefined) ?? UNKNOWN;
  },
  "System.IO.Directory.Exists": (scope, path = "") => scope.disk.findFolder(fullPath(scope, path)) !== undefined,
  "System.String.Copy": (_, text = "") => text,
  "System.String.new": (_, text = "") => text,
  "System.String.Empty": () => "",
  "System.String.Concat": (_, ...parts) => parts.join(""),
  "System.String.IsNullOrEmpty": (_, text = "") => text === "",
  "System.String.IsNullOrWhiteSpace": (_, text = "") => text.trim() === "",
  "System.Version.Parse": (_, text = "") => text,
  "System.Version.new": (_, ...parts) => parts.join("."),
  "System.Text.RegularExpressions.Regex.IsMatch": (_, text = "", pattern = "", options = "") =>
    withPattern(text, pattern, options, (regex) => regex.test(text)),
  "System.Text.RegularExpressions.Regex.Replace": (_, text = "", pattern = "", to = "", options = "") => {
    requireWithin("valueLength", text.length * to.length);
    return withPattern(text, pattern, options, (regex) => text.replace(regex, to.replace(/\$\{(\w+)\}/g, "$<$1>")));
  },
  "System.Runtime.InteropServices.RuntimeInformation.IsOSPlatform": isPlatform,
  "System.Runtime.InteropServices.OSPlatform.Windows": () => "Windows",
  "System.Runtime.InteropServices.OSPlatform.Linux": () => "Linux",
  "System.Runtime.InteropServices.OSPlatform.OSX": () => "OSX",
  "System.OperatingSystem.IsWindows": (scope) => isPlatform(scope, "Windows"),
  "System.OperatingSystem.IsLinux": (scope) => isPlatform(scope, "Linux"),
  "System.OperatingSystem.IsMacOS": (scope) => isPlatform(scope, "OSX"),
});
