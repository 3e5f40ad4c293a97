import { dirname } from "node:path";
import { UserError } from "../../util/user-error.ts";
import type { Disk } from "../files/disk.ts";
import { Json } from "../files/json.ts";
import { hasEnding, PROJECT_ENDINGS, resolveWritten } from "../files/paths.ts";
import { descendantsNamed, tryParseXml, XmlError } from "../files/xml.ts";
import type { Notes } from "../notes.ts";

/** The project files that a .sln, .slnx or .slnf lists. Those that are not there get a note. */
export function projectsOfSolution(solution: string, disk: Disk, notes: Notes): string[] {
  const listed = listedIn(solution, disk, notes).filter((path) => hasEnding(path, PROJECT_ENDINGS));
  return listed.flatMap((path) => {
    const found = disk.findFile(path);
    if (found === undefined) notes.about(solution, `it lists ${notes.shown(path)}, which is not there.`);
    return found ?? [];
  });
}

function listedIn(solution: string, disk: Disk, notes: Notes): string[] {
  const fault = (cause: string): UserError => new UserError(`${notes.shown(solution)}: ${cause}.`);
  const from = (file: string, paths: readonly string[]): string[] =>
    paths.map((path) => resolveWritten(dirname(file), path));
  if (hasEnding(solution, [".slnf"])) {
    const filter = Json.read(solution, disk, notes)?.at("solution");
    if (!filter?.at("path").text) throw fault("it is not a solution filter in valid JSON");
    return from(resolveWritten(dirname(solution), filter.at("path").text), filter.at("projects").texts);
  }
  const text = disk.text(solution) ?? "";
  if (hasEnding(solution, [".slnx"])) {
    const root = tryParseXml(text);
    if (root instanceof XmlError) throw fault(root.message);
    return from(
      solution,
      descendantsNamed(root, "Project").map(({ attributes }) => attributes.Path ?? ""),
    );
  }
  const entries = [...text.matchAll(/^[ \t]*Project\("[^"]*"\)\s*=\s*"[^"]*"\s*,\s*"([^"]*)"/gm)];
  if (entries.length === 0 && !text.includes("Solution File")) throw fault("it is not a solution file");
  return from(
    solution,
    entries.map(([, path = ""]) => path),
  );
}
