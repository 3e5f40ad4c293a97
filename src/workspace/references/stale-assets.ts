import type { Json } from "../files/json.ts";
import { isKnown } from "../msbuild/strings.ts";
import { Assets, assetsNamed } from "./asset-kinds.ts";
import { forFramework } from "./assets.ts";
import type { RestoreInput } from "./dependency-graph.ts";
import type { Dependency } from "./package-reader.ts";
import { startAlike } from "./versions.ts";

/** The SDK adds these, and we do not. */
const IMPLICIT = /^(NETStandard\.Library|Microsoft\.NETCore\.App)$/i;

/** Whether project.assets.json was made from other requests than these, as it is after a switch of branches. */
export function isStale(assets: Json, input: RestoreInput): boolean {
  const target = forFramework(assets.at("targets"), input.targetFramework);
  const requests = forFramework(assets.at("project").at("frameworks"), input.targetFramework);
  if (!target || !requests) return !target;
  const restored = byLowerName(target.entries.map(([id, library]) => [id.replace(/\/.*/, ""), library]));
  const central = byLowerName(requests.at("centralPackageVersions").entries);
  const wasPinned = assets.at("project").at("restore").keys.includes("CentralPackageTransitivePinningEnabled");
  const pinsDiffer =
    wasPinned !== input.pins.length > 0
      ? central.size > 0
      : input.pins.some(({ name, version }) => {
          const key = name.toLowerCase();
          return restored.has(key) && differ(version, central.get(key)?.text ?? "");
        });
  const excused = new Set([
    ...requests.at("packagesToPrune").keys.map((name) => name.toLowerCase()),
    ...(wasPinned ? central.keys() : []),
  ]);
  return pinsDiffer || directDiffer(requests.at("dependencies"), input) || inheritedDiffer(restored, excused, input);
}

function directDiffer(dependencies: Json, { direct, isComplete }: RestoreInput): boolean {
  const recorded = byLowerName(dependencies.entries);
  const isChanged = ({ name, version, assets }: Dependency): boolean => {
    const entry = recorded.get(name.toLowerCase());
    if (!entry) return version !== "";
    const kinds = assets ^ assetsNamed(entry.at("include").text, Assets.all);
    return (kinds & Assets.compile) !== 0 || differ(version, entry.at("version").text);
  };
  const names = namesOf(direct);
  const isDropped = ([key, entry]: [string, Json]): boolean =>
    !names.has(key) && !entry.keys.includes("autoReferenced");
  return direct.some(isChanged) || (isComplete && [...recorded].some(isDropped));
}

/** The file records what each referenced project asked for, but for the `excused` packages that NuGet adds or drops. */
function inheritedDiffer(
  restored: ReadonlyMap<string, Json>,
  excused: ReadonlySet<string>,
  { inherited, isComplete }: RestoreInput,
): boolean {
  const recorded = [...restored.values()]
    .filter((library) => library.at("type").text === "project")
    .flatMap((project) => project.at("dependencies").entries)
    .map(([name, version]) => ({ key: name.toLowerCase(), version: version.text }));
  const requests = inherited.flat();
  const isChanged = ({ name, version }: Dependency): boolean => {
    const key = name.toLowerCase();
    const entries = recorded.filter((entry) => entry.key === key);
    if (entries.length === 0) return version !== "" && !excused.has(key);
    return !version.includes("*") && entries.every((entry) => differ(version, entry.version));
  };
  const names = namesOf(requests);
  const isDropped = ({ key }: { key: string }): boolean =>
    restored.get(key)?.at("type").text === "package" && !names.has(key) && !excused.has(key) && !IMPLICIT.test(key);
  return requests.some(isChanged) || (isComplete && recorded.some(isDropped));
}

/** Where we do not know the version, the restore did. */
function differ(requested: string, recorded: string): boolean {
  return requested !== "" && isKnown(requested) && !startAlike(requested, recorded);
}

function byLowerName(entries: readonly (readonly [string, Json])[]): Map<string, Json> {
  return new Map(entries.map(([name, value]) => [name.toLowerCase(), value]));
}

function namesOf(requests: readonly Dependency[]): Set<string> {
  return new Set(requests.map(({ name }) => name.toLowerCase()));
}
