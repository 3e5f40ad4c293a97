import type { Fix, Location } from "../../fixes/api/fix.ts";
import { append } from "../../util/collections.ts";
import type { Job } from "./job.ts";

/** A fix of a refactoring that had to wait. */
export interface Waiter {
  readonly fix: Fix;
  /** Its place in the original text. */
  readonly original: Location;
}

/** Recognises, among the offers of a later pass, the fixes that had to wait. Make it before the working copy is edited. */
export class WaitingList {
  private readonly open: Set<Waiter>;
  private readonly byId = new Map<string, Waiter[]>();
  private readonly byContent = new Map<string, Waiter[]>();

  constructor(
    private readonly job: Job,
    waiters: readonly Waiter[],
    private readonly isMade: (id: string) => boolean,
  ) {
    this.open = new Set(waiters);
    for (const waiter of waiters.toReversed()) {
      append(this.byId, job.idOf(waiter.original, waiter.fix), waiter);
      append(this.byContent, this.contentOf(waiter.fix), waiter);
    }
  }

  /** Those that nothing has claimed. */
  get remaining(): Waiter[] {
    return [...this.open];
  }

  /** The waiter that the offer stands for, once. Code that another fix has moved is known by its text, not its place. */
  claim(offer: Fix): Waiter | undefined {
    const { workingCopy } = this.job;
    const id = this.job.idOf(workingCopy.originalOf(offer.at), offer);
    const isRewritten = workingCopy.historyOf(offer.at.path).originalEdit({ ...offer.at, text: "" }) === undefined;
    const mayHaveMoved = isRewritten && !this.isMade(id);
    return (
      this.take(mayHaveMoved ? this.byContent.get(this.contentOf(offer)) : undefined) ?? this.take(this.byId.get(id))
    );
  }

  private take(waiters: Waiter[] = []): Waiter | undefined {
    let waiter = waiters.pop();
    while (waiter && !this.open.delete(waiter)) waiter = waiters.pop();
    return waiter;
  }

  private contentOf({ at, key, edits }: Fix): string {
    const textAt = ({ path, start, end }: Location): string =>
      this.job.workingCopy.historyOf(path).text.slice(start, end);
    return JSON.stringify([at.path, key, textAt(at), edits.map((edit) => [edit.path, textAt(edit), edit.text])]);
  }
}
