import { BadImageError } from "./bad-image-error.ts";

/**
 * The address that a Source Link map gives a document. A key is a path, or the start of one followed by `*`. Case does
 * not count, and the longest key wins.
 */
export function sourceLinkAddress(json: string, document: string): string | undefined {
  const path = document.toLowerCase();
  const [match] = entriesOf(json)
    .map(([key, address]) => ({ start: key.replace(/\*$/, ""), isPrefix: key.endsWith("*"), address }))
    .filter(({ start, isPrefix }) => (isPrefix ? path.startsWith(start.toLowerCase()) : path === start.toLowerCase()))
    .sort((left, right) => right.start.length - left.start.length);
  if (typeof match?.address !== "string") return undefined;
  const rest = document.slice(match.start.length).split(/[\\/]/).map(encodeURIComponent).join("/");
  return match.address.replace("*", () => rest);
}

function entriesOf(json: string): [string, unknown][] {
  try {
    return Object.entries(JSON.parse(json.replace(/^\uFEFF/, "")).documents);
  } catch {
    throw new BadImageError("its Source Link record is no JSON map of documents");
  }
}
