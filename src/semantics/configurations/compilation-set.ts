import { cached, once } from "../../util/caches.ts";
import { groupBy, NONE } from "../../util/collections.ts";
import type { Split } from "../dependencies/dependency-set.ts";
import type { Compilation } from "../symbols/source/compilation.ts";
import { type EquivalentCompilation, equivalentsAmong } from "./equivalent-compilations.ts";

/** All the compilations of a set, in groups. None is empty. */
export type Partition = readonly (readonly Compilation[])[];

/** Some compilations that are compared. */
export class CompilationSet {
  /** Each compilation on its own. */
  readonly apart: Partition;
  readonly byLibraries: Partition;
  private readonly splits = new Map<string, readonly Split[]>();
  private readonly sourceNames = new Map<string, ReadonlySet<string>>();

  /** An equivalent for each compilation but the first. Undefined unless they all have one. */
  readonly equivalents = once((): readonly EquivalentCompilation[] | undefined => {
    const all = this.byLibraries.length === 1 ? equivalentsAmong(this.compilations).slice(1) : undefined;
    return all?.every((one) => one !== undefined) ? all : undefined;
  });

  constructor(readonly compilations: readonly Compilation[]) {
    this.apart = compilations.map((compilation) => [compilation]);
    this.byLibraries = this.partitionBy(({ input }) => input.libraries);
  }

  partitionBy(keyOf: (compilation: Compilation) => unknown): Partition {
    return [...groupBy(this.compilations, keyOf).values()];
  }

  /** The same object for the same partition, so that many queries come to few splits. */
  splitsOf(partition: Partition): readonly Split[] {
    if (partition.length === 1) return NONE;
    const groups = new Map<object, number>();
    for (const [index, group] of partition.entries()) for (const compilation of group) groups.set(compilation, index);
    const key = this.compilations.map((compilation) => groups.get(compilation)).join();
    return cached(this.splits, key, (): Split[] => [({ compilation }) => groups.get(compilation)]);
  }

  /** The names that source declares in a namespace, in any of the compilations. Any other name is the libraries' alone. */
  sourceNamesIn(namespace: string): ReadonlySet<string> {
    return cached(this.sourceNames, namespace, () => {
      const names = new Set<string>();
      for (const compilation of this.compilations)
        for (const name of compilation.reachableSourceNamesIn(namespace)) names.add(name);
      return names;
    });
  }
}

/** A key that is equal for two compilations which none of the splits tells apart. */
export function keyUnder(splits: readonly Split[], compilation: Compilation): string {
  return splits.map((split) => split({ compilation })).join();
}
