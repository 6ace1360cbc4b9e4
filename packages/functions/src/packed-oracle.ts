// A whole oracle from a function's values and its packing.
import {
  type ExchangeView,
  MemberSet,
  type Minimum,
  type Oracle,
  type SetFunction,
  type Subset,
  Tolerance,
  allWhole,
  totalOver,
} from "@subflow/oracle";
import { LoweredPacking } from "./lowered-packing.js";
import { type Packing, load } from "./packing.js";

/** A submodular function that is nowhere negative. */
export interface Packable extends SetFunction {
  /** No finite value is larger. */
  readonly largest: number;
  /** Whether every value is an integer. */
  readonly isWhole: boolean;
  /** The size of the numbers that the packing mixes with every amount, if it has any. */
  readonly grain: number;
  pack(tolerance: Tolerance): Packing;
}

/** The oracle of a packable function less `depth`, which is 0 or more. */
export class PackedOracle implements Oracle {
  readonly size: number;
  readonly family: "ring" | "intersecting";

  constructor(
    private readonly base: Packable,
    private readonly depth: number,
  ) {
    this.size = base.size;
    this.family = depth > 0 ? "intersecting" : "ring";
  }

  value(set: Subset): number {
    return this.base.value(set) - this.depth;
  }

  /** By Edmonds' min-max theorem: pack as much of z as fits, and unite the tight sets of what does not. */
  minimize(z: Float64Array, include: Subset, exclude: Subset): Minimum | undefined {
    const decisive = 2 * ceilingOf(this.base, z);
    const wish = z.slice();
    for (const member of include) wish[member] += decisive;
    for (const member of exclude) wish[member] -= decisive;
    const tolerance = new Tolerance();
    tolerance.exact = this.base.isWhole && allWhole(z);
    tolerance.see(this.base.grain);
    const packing = this.base.pack(tolerance);
    const held = load(packing, wish, tolerance);
    const found = new MemberSet(this.size + 1);
    held.forEach((amount, member) => {
      const short = wish[member] - amount;
      if (short === 0 || found.has(member)) return;
      if (short - packing.raise(member, short) > tolerance.zero) packing.tightSet(member, found);
    });
    if (!include.every((member) => found.has(member)) || exclude.some((member) => found.has(member))) {
      return undefined;
    }
    const set = found.toArray();
    return { value: this.value(set) - totalOver(set, z), set };
  }

  view(wish: Float64Array, tolerance: Tolerance): ExchangeView {
    const { base, depth } = this;
    tolerance.exact &&= base.isWhole && Number.isInteger(depth);
    for (const amount of wish) tolerance.see(amount);
    const own = tolerance.near(Math.max(base.grain, depth));
    const packing = base.pack(own);
    const lowered = depth > 0 ? new LoweredPacking(packing, base.size, depth, own) : packing;
    return new PackedView(base, lowered, wish, own);
  }
}

/** More than any finite slack. */
function ceilingOf({ largest }: Packable, y: Float64Array): number {
  return y.reduce((total, amount) => total + Math.abs(amount), largest + 1);
}

/** The packing follows y lazily, so the probe that measures an exchange usually is that exchange. */
class PackedView implements ExchangeView {
  readonly y: Float64Array;
  /** What y has and the packing has not. It is kept apart, since a large y would round a small change away. */
  private readonly pending: Float64Array;
  private readonly moved: MemberSet;

  constructor(
    private readonly base: Packable,
    private readonly packing: Packing,
    wish: Float64Array,
    private readonly tolerance: Tolerance,
  ) {
    this.y = load(packing, wish, tolerance);
    this.pending = new Float64Array(base.size);
    this.moved = new MemberSet(base.size);
  }

  capacity(from: number, to: number, enough: number): number {
    const most = enough < Infinity ? enough : ceilingOf(this.base, this.y);
    this.settle();
    if (to < this.base.size) {
      this.packing.lower(to, most);
      this.pending[to] += most;
      this.moved.add(to);
    }
    const risen = this.packing.raise(from, most);
    this.pending[from] -= risen;
    this.moved.add(from);
    return most - risen <= this.tolerance.zero ? enough : risen;
  }

  add(member: number, amount: number): void {
    this.y[member] += amount;
    this.pending[member] += amount;
    this.moved.add(member);
  }

  tightSet(member: number, found: MemberSet): boolean {
    this.settle();
    return this.packing.tightSet(member, found);
  }

  sources(to: number, found: MemberSet): void {
    this.settle();
    this.packing.sources(to, found);
  }

  private settle(): void {
    const { pending, moved, packing } = this;
    for (let at = 0; at < moved.count; at++) {
      const member = moved.items[at];
      if (pending[member] < 0) packing.lower(member, -pending[member]);
    }
    for (let at = 0; at < moved.count; at++) {
      const member = moved.items[at];
      if (pending[member] > 0) packing.raise(member, pending[member]);
      pending[member] = 0;
    }
    moved.clear();
  }
}
