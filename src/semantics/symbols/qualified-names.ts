export function qualify(qualifier: string, name: string): string {
  return qualifier ? `${qualifier}.${name}` : name;
}

/** The inverse of `qualify`. */
export function splitQualified(dotted: string): [qualifier: string, name: string] {
  const dot = dotted.lastIndexOf(".");
  return [dotted.slice(0, Math.max(dot, 0)), dotted.slice(dot + 1)];
}
