import { spend } from "@subflow/oracle/internal";

export const EMPTY = -1;
/** Roughly, in steps of an inner loop. */
const WORK_PER_REMOVAL = 32;

/**
 * Mergeable heaps of the items 0, 1, ... (Sleator and Tarjan). A heap is known by its first item, and each item starts
 * as a heap of its own. A merge takes O(log n) comparisons, amortised.
 */
export class SkewHeaps {
  private readonly left: Int32Array;
  private readonly right: Int32Array;

  /** The order of two items must not change once they are in one heap. */
  constructor(
    count: number,
    private readonly order: { isBefore(item: number, other: number): boolean },
  ) {
    this.left = new Int32Array(count).fill(EMPTY);
    this.right = new Int32Array(count).fill(EMPTY);
  }

  /** Zips the two right spines into one, which becomes the left spine. */
  merge(heap: number, other: number): number {
    if (heap === EMPTY || other === EMPTY) return heap === EMPTY ? other : heap;
    const { left, right, order } = this;
    const top = order.isBefore(other, heap) ? other : heap;
    let waiting = top === heap ? other : heap;
    for (let last = top; ; last = left[last]) {
      const next = right[last];
      right[last] = left[last];
      if (next === EMPTY) {
        left[last] = waiting;
        return top;
      }
      const isOvertaken = order.isBefore(waiting, next);
      left[last] = isOvertaken ? waiting : next;
      if (isOvertaken) waiting = next;
    }
  }

  withoutFirst(heap: number): number {
    spend(WORK_PER_REMOVAL);
    return this.merge(this.left[heap], this.right[heap]);
  }
}
