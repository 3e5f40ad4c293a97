import { createHash } from "node:crypto";

/** Choices that depend on the seed alone. */
export class Random {
  private count = 0;

  constructor(private readonly seed: number) {}

  shuffled<Item>(items: readonly Item[]): Item[] {
    return items
      .map((item) => ({ item, rank: this.next() }))
      .sort((left, right) => left.rank - right.rank)
      .map(({ item }) => item);
  }

  pick<Item>(items: readonly Item[]): Item | undefined {
    return items[this.next() % items.length];
  }

  private next(): number {
    return createHash("sha256")
      .update(`${this.seed} ${this.count++}`)
      .digest()
      .readUIntBE(0, 6);
  }
}
