import { getHeapSpaceStatistics, getHeapStatistics } from "node:v8";
import { UserError } from "../../util/user-error.ts";

/** What a thread's heap may hold. Starting afresh costs a second or two. */
const BYTES_KEPT = 160_000_000;
/** Where the edits, or one project's declarations, take more than that, the heap may grow by this factor. */
const GROWTH = 1.3;
/** V8 gives up soon after a full collection leaves more than this share of the heap in use. */
const FULLEST = 0.85;

/** In bytes, for this thread. */
export function heapLimit(): number {
  return getHeapStatistics().heap_size_limit;
}

export function outOfMemory(): UserError {
  const megabytes = Math.round(heapLimit() / 2 ** 20);
  const advice = `Name fewer files, or allow more with NODE_OPTIONS=--max-old-space-size=${4 * megabytes}.`;
  return new UserError(`Out of memory: Node limits the heap to ${megabytes} MB here. ${advice}`);
}

/** Tells when the analysis has grown large, by what the heap holds after each full collection. */
export class HeapWatch {
  private lastSize: number;
  /** What the heap held soon after the last fresh start. Undefined until the next collection. */
  private floor: number | undefined;

  constructor(
    private readonly measure: () => number = oldSize,
    private readonly limit: number = heapLimit(),
  ) {
    this.lastSize = measure();
    this.floor = this.lastSize;
  }

  /**
   * If it says yes, the caller must drop the analysis.
   * @throws UserError where that did not help, and the heap is about to run out.
   */
  isFull(): boolean {
    const size = this.measure();
    const wasCollected = size < this.lastSize;
    this.lastSize = size;
    if (!wasCollected) return false;
    this.floor = Math.min(this.floor ?? size, size);
    const fullest = this.limit * FULLEST;
    if (this.floor > fullest) throw outOfMemory();
    const allowed = Math.max(Math.min(BYTES_KEPT, this.limit / 2), this.floor * GROWTH);
    if (size < Math.min(allowed, fullest)) return false;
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
