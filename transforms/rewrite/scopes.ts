import type { NameScope, Node } from "../../src/api.ts";

/** What the SDK imports into a new project. */
const USUAL_NAMESPACES = [
  "System",
  "System.Collections.Generic",
  "System.IO",
  "System.Linq",
  "System.Net.Http",
  "System.Threading",
  "System.Threading.Tasks",
];

/** Where the names of a rule are looked for. A full name comes first, so that it means the same at every site. */
export function scopesAt(site: Node, usings: readonly string[]): NameScope[] {
  return ["", ...usings, site, ...USUAL_NAMESPACES];
}
