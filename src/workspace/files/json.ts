import type { Notes } from "../notes.ts";
import type { Disk } from "./disk.ts";

/** A JSON value of unchecked shape. Asking for what is not there gives an empty answer, never an error. */
export class Json {
  constructor(private readonly value: unknown) {}

  /** Undefined if the file is absent or, with a note, broken. Comments and trailing commas are allowed. */
  static read(path: string, disk: Disk, notes: Notes): Json | undefined {
    const text = disk.text(path);
    if (text === undefined) return undefined;
    const json =
      Json.parse(text) ?? Json.parse(text.replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\/|,(?=\s*[\]}])/g, "$1"));
    if (!json) notes.about(path, "left out, since it is not valid JSON.");
    return json;
  }

  private static parse(text: string): Json | undefined {
    try {
      return new Json(JSON.parse(text));
    } catch {
      return undefined;
    }
  }

  get text(): string {
    return typeof this.value === "string" ? this.value : "";
  }

  /** The members of an object or an array. */
  get entries(): [string, Json][] {
    if (typeof this.value !== "object" || this.value === null) return [];
    return Object.entries(this.value).map(([key, value]) => [key, new Json(value)]);
  }

  get keys(): string[] {
    return this.entries.map(([key]) => key);
  }

  /** The strings in an array. */
  get texts(): string[] {
    return this.entries.map(([, value]) => value.text);
  }

  at(key: string): Json {
    return new Json(typeof this.value === "object" && this.value !== null ? Reflect.get(this.value, key) : undefined);
  }
}
