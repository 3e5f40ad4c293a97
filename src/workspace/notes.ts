import { relative } from "node:path";
import { isInside } from "./files/paths.ts";
import { OverLimit } from "./limits.ts";
import type { Note } from "./model.ts";

const NAMES_SHOWN = 5;

/** The sentences for notes that gather many subjects into one list. */
const SENTENCES: Readonly<Record<Exclude<Note["topic"], "other">, (list: string) => string>> = {
  missing: (list) => `Not on the disk: ${list}. Code that depends on them is left alone.`,
  "stood-in": (list) => `Other versions stand in for ${list}.`,
};

/** Notes as sentences, each said once. The notes of several workers may be given together. */
export function summarizeNotes(notes: Iterable<Note>): string[] {
  const all = [...notes];
  const textsOf = (topic: string): string[] =>
    [...new Set(all.filter((note) => note.topic === topic).map((note) => note.text))].sort();
  const gaps = Object.entries(SENTENCES).flatMap(([topic, sentence]) => {
    const names = textsOf(topic);
    return names.length > 0 ? [sentence(shortList(names))] : [];
  });
  const references = gaps.length > 0 ? [[...gaps, "`dotnet restore` would let more be proven."].join(" ")] : [];
  return [...textsOf("other"), ...references];
}

function shortList(names: readonly string[]): string {
  const rest = names.length - NAMES_SHOWN;
  return rest > 1 ? `${names.slice(0, NAMES_SHOWN).join(", ")} and ${rest} more` : names.join(", ");
}

/** Collects what the user should hear about the repository. */
export class Notes {
  private readonly byText = new Map<string, Note>();

  constructor(private readonly cwd: string) {}

  get all(): readonly Note[] {
    return [...this.byText.values()];
  }

  add(topic: Note["topic"], text: string): void {
    this.byText.set(`${topic} ${text}`, { topic, text });
  }

  /** A sentence about one file. */
  about(path: string, sentence: string): void {
    this.add("other", `${this.shown(path)}: ${sentence}`);
  }

  /** What the action gives. If that passes a limit, undefined, with a note about the file. */
  withinLimits<Result>(path: string, action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof OverLimit)) throw error;
      this.about(path, error.message);
      return undefined;
    }
  }

  /** The path as the user would type it. */
  shown(path: string): string {
    return isInside(this.cwd, path) ? relative(this.cwd, path) || "." : path;
  }
}
