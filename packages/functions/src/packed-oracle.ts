// A whole oracle from a function's values and its packing.
import {
  type ExchangeView,
  MemberSet,
  type Minimum,
  type Oracle,
  type SetFunction,
  type Subset,
  Tolerance,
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
    const tolerance = this.prepare(new Tolerance(), wish);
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
    const packing = base.pack(this.prepare(tolerance, wish));
    const lowered = depth > 0 ? new LoweredPacking(packing, base.size, depth, tolerance) : packing;
    return new PackedView(base, lowered, wish, tolerance);
  }

  private prepare(tolerance: Tolerance, wish: Float64Array): Tolerance {
    if (!this.base.isWhole) tolerance.exact = false;
    tolerance.see(this.depth);
    for (const amount of wish) tolerance.see(amount);
    return tolerance;
  }
}

/** More than any finite slack. */
function ceilingOf({ largest }: Packable, y: Float64Array): number {
  return y.reduce((total, amount) => total + Math.abs(amount), largest + 1);
}

/** The packing follows y lazily, so the probe that measures an exchange usually is that exchange. */
class PackedView implements ExchangeView {
  readonly y: Float64Array;
  private readonly held: Float64Array;
  private readonly moved: MemberSet;

  constructor(
    private readonly base: Packable,
    private readonly packing: Packing,
    wish: Float64Array,
    private readonly tolerance: Tolerance,
  ) {
    this.y = load(packing, wish, tolerance);
    this.held = this.y.slice();
    this.moved = new MemberSet(base.size);
  }

  capacity(from: number, to: number, enough: number): number {
    const most = enough < Infinity ? enough : ceilingOf(this.base, this.y);
    this.settle();
    if (to < this.base.size) {
      this.packing.lower(to, most);
      this.held[to] -= most;
      this.moved.add(to);
    }
    const risen = this.packing.raise(from, most);
    this.held[from] += risen;
    this.moved.add(from);
    return most - risen <= this.tolerance.zero ? enough : risen;
  }

  add(member: number, amount: number): void {
    this.y[member] += amount;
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
    const { y, held, moved, packing } = this;
    for (let at = 0; at < moved.count; at++) {
      const member = moved.items[at];
      if (held[member] > y[member]) packing.lower(member, held[member] - y[member]);
    }
    for (let at = 0; at < moved.count; at++) {
      const member = moved.items[at];
      if (held[member] < y[member]) packing.raise(member, y[member] - held[member]);
      held[member] = y[member];
    }
    moved.clear();
  }
}
