import { basename } from "node:path";

const GENERATED_NAME = /^TemporaryGeneratedFile_|\.(designer|generated|g|g\.i)\.[^.]*$/i;

export function hasGeneratedName(path: string): boolean {
  return GENERATED_NAME.test(basename(path));
}

/** Whether a comment before the first token says that a tool wrote the file. */
export function hasGeneratedHeader(text: string): boolean {
  const trivia = /\s*(?:(\/\/.*|\/\*[\s\S]*?\*\/)|#.*)/y;
  for (let match = trivia.exec(text); match; match = trivia.exec(text)) {
    if (/<auto-?generated/.test(match[1] ?? "")) return true;
  }
  return false;
}
