/** The items of a list, trimmed and without the empty ones. MSBuild's separator unless another is given. */
export function splitList(value: string, separator: string | RegExp = ";"): string[] {
  return value
    .split(separator)
    .map((part) => part.trim())
    .filter((part) => part !== "");
}

/** One UTF-16 unit as C# and JSON escape it. */
export function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Such as `2,000`. The first `toLocaleString` of a process takes tens of milliseconds. */
export function withCommas(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ",");
}
