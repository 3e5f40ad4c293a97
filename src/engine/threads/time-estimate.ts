/** The first files pay for indexing and warming up, so they say nothing of the others. In milliseconds. */
const WARM_UP = 700;
const SHORTEST_SAMPLE = 500;

/** Foretells how long the rest of some files will take. */
export class TimeEstimate {
  private warm: { readonly time: number; readonly done: number } | undefined;

  constructor(
    private readonly total: number,
    private readonly start: number,
  ) {}

  /** In milliseconds, and 0 while it is too early to tell. Call it now and then. */
  timeLeft(done: number, time: number): number {
    if (time - this.start >= WARM_UP) this.warm ??= { time, done };
    const { warm } = this;
    if (!warm || time - warm.time < SHORTEST_SAMPLE) return 0;
    return ((time - warm.time) / Math.max(done - warm.done, 1)) * (this.total - done);
  }
}
