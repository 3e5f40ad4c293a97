import { BadImageError } from "../../../metadata/assembly.ts";

/** Walking up base types or constraints must end, and in a damaged assembly it may not. */
export function rejectCycle<Node>(start: Node, nextOf: (node: Node) => readonly Node[], what: string): void {
  const reached = new Set(nextOf(start));
  for (const node of reached) {
    if (node === start) throw new BadImageError(`${what} depends on itself`);
    for (const next of nextOf(node)) reached.add(next);
  }
}
