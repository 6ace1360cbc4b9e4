import { MemberSet, type Tolerance } from "@subflow/oracle";
import { type Packing, load } from "./packing.js";

/**
 * Packs a function less a constant `depth`. A vector meets those bounds just when any one member could rise by
 * `depth` under the function itself, so each question starts with that rise.
 *
 * A pass over all members sinks each one that it is done with, so that later searches end nearby.
 */
export class LoweredPacking implements Packing {
  private readonly tight: MemberSet;

  constructor(
    private readonly inner: Packing,
    private readonly size: number,
    private readonly depth: number,
    private readonly tolerance: Tolerance,
  ) {
    this.tight = new MemberSet(size + 1);
  }

  load(wish: Float64Array): Float64Array {
    const { inner, depth, tolerance } = this;
    const held = load(inner, wish, tolerance);
    for (let member = 0; member < this.size; member++) {
      const short = depth - inner.raise(member, depth);
      if (short > tolerance.zero) held[member] -= short;
      inner.lower(member, 2 * depth);
    }
    for (let member = this.size - 1; member >= 0; member--) inner.raise(member, depth);
    return held;
  }

  raise(member: number, amount: number): number {
    const risen = this.inner.raise(member, amount + this.depth);
    this.inner.lower(member, Math.min(risen, this.depth));
    return Math.max(0, risen - this.depth);
  }

  lower(member: number, amount: number): void {
    this.inner.lower(member, amount);
  }

  tightSet(member: number, found: MemberSet): boolean {
    if (!this.isStuck(member)) return false;
    for (let at = 0; at < this.tight.count; at++) found.add(this.tight.items[at]);
    return true;
  }

  sources(to: number, found: MemberSet): void {
    const { inner, size, tight } = this;
    // A depth that is lost in the rounding of larger amounts would not show as a way out.
    const depth = Math.max(this.depth, this.tolerance.negligible);
    const stuck = new Uint8Array(size);
    const sunk: number[] = [];
    const sink = (member: number): void => {
      inner.lower(member, depth);
      sunk.push(member);
      found.add(member);
    };
    if (to < size) sink(to);
    for (let member = 0; member < size; member++) {
      if (found.has(member) || stuck[member]) continue;
      if (!this.isStuck(member)) sink(member);
      else for (let at = 0; at < tight.count; at++) stuck[tight.items[at]] = 1;
    }
    for (const member of sunk.reverse()) inner.raise(member, depth);
  }

  /** Leaves the member's smallest tight set in `tight`, if it has one. */
  private isStuck(member: number): boolean {
    const risen = this.inner.raise(member, this.depth);
    this.tight.clear();
    const isStuck = this.inner.tightSet(member, this.tight);
    this.inner.lower(member, risen);
    return isStuck;
  }
}
