import { memoized } from "../util/caches.ts";

/** A target framework, such as `net8.0-windows10.0.19041`. */
export interface Framework {
  /** `.NETCoreApp`, `.NETStandard`, `.NETFramework` or `.NETPortable`; any other as it is written. */
  readonly identifier: string;
  /** At least two numbers, such as `4.5.2` or `8.0`. */
  readonly version: string;
  /** Such as `windows`, or empty. */
  readonly platform: string;
  readonly platformVersion: string;
  /** For a portable library, the frameworks that it runs on. */
  readonly members: readonly Framework[];
}

export const CORE = ".NETCoreApp";
export const STANDARD = ".NETStandard";
export const DESKTOP = ".NETFramework";

/** The newest versions that we know. */
export const NEWEST_FRAMEWORK = "net10.0";
export const NEWEST_LANGUAGE = 14;

const IDENTIFIERS: ReadonlyMap<string, string> = new Map([
  ["netcoreapp", CORE],
  ["netstandard", STANDARD],
  ["netframework", DESKTOP],
  ["netportable", ".NETPortable"],
  ["portable", ".NETPortable"],
]);

const RELEASES: ReadonlyMap<string, readonly string[]> = new Map([
  [DESKTOP, "2.0 3.0 3.5 4.0 4.5 4.5.1 4.5.2 4.6 4.6.1 4.6.2 4.7 4.7.1 4.7.2 4.8 4.8.1".split(" ")],
  [STANDARD, "1.0 1.1 1.2 1.3 1.4 1.5 1.6 2.0 2.1".split(" ")],
  [CORE, "1.0 1.1 2.0 2.1 2.2 3.0 3.1".split(" ")],
]);

/** For each family, the first version that implements each version of .NET Standard, newest first. */
const STANDARDS: ReadonlyMap<string, readonly (readonly [from: string, standard: string])[]> = new Map([
  [
    CORE,
    [
      ["3.0", "2.1"],
      ["2.0", "2.0"],
      ["1.0", "1.6"],
    ],
  ],
  [
    DESKTOP,
    [
      ["4.6.1", "2.0"],
      ["4.6", "1.3"],
      ["4.5.1", "1.2"],
      ["4.5", "1.1"],
    ],
  ],
  [
    "uap",
    [
      ["10.0.15064", "2.0"],
      ["10.0", "1.4"],
    ],
  ],
  ["monoandroid", [["0.0", "2.1"]]],
  ["xamarinios", [["0.0", "2.1"]]],
  ["xamarinmac", [["0.0", "2.1"]]],
]);

/** Negative, zero or positive. Numbers that are left out count as 0; a leading `v` and any suffix do not count. */
export function compareVersions(left: string, right: string): number {
  const [ours, theirs] = [numbersOf(left), numbersOf(right)];
  for (let index = 0; index < Math.max(ours.length, theirs.length); index++) {
    const difference = (ours[index] ?? 0) - (theirs[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

export const numbersOf = memoized((version: string): readonly number[] =>
  (/\d+(?:\.\d+)*/.exec(version)?.[0] ?? "0").split(".").map(Number),
);

/** Reads a short name (`net472`) or a long one (`.NETFramework,Version=v4.7.2`, `.NETStandard2.0`). */
export const parseFramework = memoized((name: string): Framework => {
  const short = name
    .trim()
    .toLowerCase()
    .replace(/,\s*version=v?/, "")
    .replace(/[,/].*/, "");
  const [, letters = "", digits = "", suffix = ""] = /^([a-z.]*)([\d.]*)-?(.*)$/s.exec(short) ?? [];
  const [major = 0, minor = 0, ...rest] = (digits.includes(".") ? digits.split(".") : [...digits]).map(Number);
  const version = [major, minor, ...rest].join(".").replace(/(?<=\..*)(\.0)+$/, "");
  const family = letters.replaceAll(".", "");
  const identifier = family === "net" ? (major >= 5 ? CORE : DESKTOP) : (IDENTIFIERS.get(family) ?? family);
  const hasPlatform = identifier === CORE && major >= 5;
  const [, platform = "", platformVersion = ""] = (hasPlatform && /^([a-z]*)([\d.]*)/.exec(suffix)) || [];
  const members = identifier === ".NETPortable" ? suffix.split(/\+|%2b/).map(parseFramework) : [];
  return { identifier, version, platform, platformVersion, members };
});

/** Such as `net452` or `net8.0`, without a platform. */
export function shortName({ identifier, version }: Framework): string {
  if (identifier === DESKTOP) return `net${version.replaceAll(".", "")}`;
  if (identifier === CORE && compareVersions(version, "5") >= 0) return `net${version}`;
  return identifier.replaceAll(".", "").toLowerCase() + version;
}

/** Whether a project for `consumer` can use a library for `library`, by NuGet's rules. */
export function isCompatible(consumer: Framework, library: Framework): boolean {
  if (library.members.length > 0) return library.members.some((member) => isCompatible(consumer, member));
  if (library.identifier === consumer.identifier) {
    const platformFits = library.platform === "" || library.platform === consumer.platform;
    const platformIsNewer =
      consumer.platformVersion !== "" && compareVersions(library.platformVersion, consumer.platformVersion) > 0;
    return platformFits && !platformIsNewer && compareVersions(library.version, consumer.version) <= 0;
  }
  const standard = STANDARDS.get(consumer.identifier)?.find(([from]) => compareVersions(consumer.version, from) >= 0);
  return (
    library.identifier === STANDARD && standard !== undefined && compareVersions(library.version, standard[1]) <= 0
  );
}

/** The candidate that NuGet would pick: the consumer's own family first, then .NET Standard, and the newest of those. */
export function nearestFramework<Candidate>(
  consumer: Framework,
  candidates: readonly Candidate[],
  frameworkOf: (candidate: Candidate) => Framework,
): Candidate | undefined {
  const rank = ({ identifier }: Framework): number =>
    identifier === consumer.identifier ? 2 : identifier === STANDARD ? 1 : 0;
  const byNearness = (left: Framework, right: Framework): number =>
    rank(right) - rank(left) ||
    compareVersions(right.version, left.version) ||
    right.platform.length - left.platform.length ||
    compareVersions(right.platformVersion, left.platformVersion) ||
    left.members.length - right.members.length;
  return candidates
    .filter((candidate) => isCompatible(consumer, frameworkOf(candidate)))
    .sort((left, right) => byNearness(frameworkOf(left), frameworkOf(right)))[0];
}

/** The language version of a project that names none. */
export function defaultLanguageVersion({ identifier, version }: Framework): number {
  const [major = 0] = numbersOf(version);
  if (identifier === CORE && major >= 5) return Math.min(major + 4, NEWEST_LANGUAGE);
  return (identifier === CORE && major >= 3) || (identifier === STANDARD && version === "2.1") ? 8 : 7.3;
}

/** Every release of a family, oldest first, up to that major version of .NET. */
export function releasesOf(identifier: string, newestMajor: number): Framework[] {
  const yearly =
    identifier === CORE ? Array.from({ length: Math.min(newestMajor, 99) - 4 }, (_, index) => `${index + 5}.0`) : [];
  return [...(RELEASES.get(identifier) ?? []), ...yearly].map((version) => parseFramework(identifier + version));
}

const PLATFORM_RELEASES: ReadonlyMap<string, readonly string[]> = new Map([
  [
    "windows",
    "7.0 8.0 10.0.17763.0 10.0.18362.0 10.0.19041.0 10.0.20348.0 10.0.22000.0 10.0.22621.0 10.0.26100.0".split(" "),
  ],
]);

/** The preprocessor symbols that the SDK defines for a framework. */
export function symbolsOf(framework: Framework): string[] {
  const { identifier, version } = framework;
  if (identifier === "" || identifier === ".NETPortable") return [];
  const [major = 0] = numbersOf(version);
  const family = [toSymbol(identifier.replaceAll(".", "")), ...(identifier === CORE && major >= 5 ? ["NET"] : [])];
  const reached = releasesOf(identifier, major).filter((release) => compareVersions(release.version, version) <= 0);
  const orGreater = reached.map((release) => `${toSymbol(shortName(release))}_OR_GREATER`);
  return [...family, toSymbol(shortName(framework)), ...orGreater, ...platformSymbols(framework)];
}

function platformSymbols({ platform, platformVersion }: Framework): string[] {
  if (platform === "") return [];
  const releases = PLATFORM_RELEASES.get(platform) ?? [];
  const given = platformVersion === "" ? releases[0] : platformVersion;
  if (given === undefined) return [toSymbol(platform)];
  const version = releases.find((release) => compareVersions(release, given) === 0) ?? given;
  const reached = new Set([...releases.filter((release) => compareVersions(release, version) <= 0), version]);
  return [platform, platform + version, ...[...reached].map((release) => `${platform}${release}_or_greater`)].map(
    toSymbol,
  );
}

function toSymbol(name: string): string {
  return name.toUpperCase().replace(/[-. ]/g, "_");
}
