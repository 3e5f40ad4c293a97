import { getHeapSpaceStatistics } from "node:v8";

/** What a thread's heap may hold. Starting afresh costs a second or two. */
const BYTES_KEPT = 160_000_000;
/** Where the edits, or one project's declarations, take more than that, the heap may grow by this factor. */
const GROWTH = 1.3;

/** Tells when the analysis has grown large, by what the heap holds after each full collection. */
export class HeapWatch {
  private lastSize: number;
  /** What the heap held soon after the last fresh start. Undefined until the next collection. */
  private floor: number | undefined;

  constructor(private readonly measure: () => number = oldSize) {
    this.lastSize = measure();
    this.floor = this.lastSize;
  }

  /** If it says yes, the caller must drop the analysis. */
  isFull(): boolean {
    const size = this.measure();
    const wasCollected = size < this.lastSize;
    this.lastSize = size;
    if (!wasCollected) return false;
    this.floor = Math.min(this.floor ?? size, size);
    if (size < Math.max(BYTES_KEPT, this.floor * GROWTH)) return false;
    this.floor = undefined;
    return true;
  }
}

/** Only a full collection makes it smaller. */
function oldSize(): number {
  const old = getHeapSpaceStatistics().filter(
    ({ space_name }) => space_name === "old_space" || space_name === "large_object_space",
  );
  return old.reduce((sum, space) => sum + space.space_used_size, 0);
}
