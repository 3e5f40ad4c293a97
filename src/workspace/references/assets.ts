import { join } from "node:path";
import type { Disk } from "../files/disk.ts";
import type { Json } from "../files/json.ts";
import { parseFramework, shortName } from "../frameworks.ts";
import type { PackageContents } from "./package-reader.ts";

export interface RestoredPackage extends Omit<PackageContents, "dependencies"> {
  readonly name: string;
  readonly version: string;
  /** False where the restore's files have since gone from the disk. */
  readonly isOnDisk: boolean;
}

/** The packages that project.assets.json lists for a target framework, transitive ones too. */
export function restoredPackages(assets: Json, targetFramework: string, disk: Disk): RestoredPackage[] {
  const folders = assets.at("packageFolders").keys;
  const libraries = forFramework(assets.at("targets"), targetFramework)?.entries ?? [];
  return libraries
    .filter(([, library]) => library.at("type").text === "package")
    .map(([id, library]) => {
      const [name = "", version = ""] = id.split("/");
      const place = assets.at("libraries").at(id).at("path").text;
      const wanted = library.at("compile").keys.filter((file) => !file.endsWith("/_._"));
      const assemblies = wanted.flatMap(
        (file) => folders.map((folder) => disk.findFile(join(folder, place, file))).find(Boolean) ?? [],
      );
      return {
        name,
        version,
        assemblies,
        isOnDisk: assemblies.length === wanted.length,
        frameworkAssemblies: library.at("frameworkAssemblies").texts,
        frameworkReferences: library.at("frameworkReferences").texts,
      };
    });
}

/** Targets go by a short or a long name, perhaps with a platform version that the project left out. `/` marks a runtime's. */
export function forFramework(byFramework: Json, targetFramework: string): Json | undefined {
  const plain = (name: string): string => shortName(parseFramework(name)) + parseFramework(name).platform;
  const targets = byFramework.entries.filter(([name]) => !name.includes("/"));
  return (targets.find(([name]) => name === targetFramework) ??
    targets.find(([name]) => plain(name) === plain(targetFramework)))?.[1];
}
