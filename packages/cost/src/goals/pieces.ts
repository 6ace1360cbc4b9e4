// A convex cost on an arc is a bundle of parallel arcs, one for each straight piece. The cheapest fill first by themselves.
import type { Variables } from "@subflow/engine/internal";
import type { Digraph } from "@subflow/graph";
import { joined } from "@subflow/oracle/internal";
import type { Face } from "./face.js";

/** A convex cost as it runs outwards from an anchor: each straight piece's slope, and the amount at which it ends. */
export interface Bend {
  readonly anchor: number;
  piecesTo(direction: 1 | -1): Iterable<readonly [slope: number, end: number]>;
}

export class Pieces {
  count = 0;
  /** The arc of the whole system that each is part of. */
  private owner: Int32Array;
  private lower: Float64Array;
  private upper: Float64Array;
  private cost: Float64Array;

  constructor(room: number) {
    this.owner = new Int32Array(room);
    this.lower = new Float64Array(room);
    this.upper = new Float64Array(room);
    this.cost = new Float64Array(room);
  }

  add(owner: number, lower: number, upper: number, cost: number): void {
    const { count } = this;
    if (count === this.owner.length) {
      const more = new Int8Array(count + 1);
      this.owner = joined(Int32Array, this.owner, more);
      [this.lower, this.upper, this.cost] = [this.lower, this.upper, this.cost].map((list) =>
        joined(Float64Array, list, more),
      );
    }
    this.owner[count] = owner;
    this.lower[count] = lower;
    this.upper[count] = upper;
    this.cost[count] = cost;
    this.count++;
  }

  /** The pieces as arcs, beside those of the network that they are part of. */
  arcsIn({ tail, head }: Digraph): Variables & { readonly cost: Float64Array } {
    const { count, owner } = this;
    const [tails, heads] = [new Int32Array(count), new Int32Array(count)];
    for (let piece = 0; piece < count; piece++) {
      tails[piece] = tail[owner[piece]];
      heads[piece] = head[owner[piece]];
    }
    const [lower, upper, cost] = [this.lower, this.upper, this.cost].map((list) => list.subarray(0, count));
    return { tail: tails, head: heads, lower, upper, cost };
  }

  /** After a first objective, most arcs are fixed at 0, and drop out. */
  addFixed(owner: number, amount: number): void {
    if (amount !== 0) this.add(owner, amount, amount, 0);
  }

  addBundle(owner: number, lower: number, upper: number, bend: Bend): void {
    const anchor = Math.max(lower, Math.min(upper, bend.anchor));
    this.addFixed(owner, anchor);
    for (const direction of [1, -1] as const) {
      const bound = direction > 0 ? upper : lower;
      let reached = anchor;
      for (const [slope, end] of bend.piecesTo(direction)) {
        if (reached === bound) break;
        const next = direction * end < direction * bound ? end : bound;
        if (direction * next <= direction * reached) continue;
        this.add(owner, Math.min(next - reached, 0), Math.max(next - reached, 0), slope);
        reached = next;
      }
    }
  }

  sums(vector: Float64Array, arcCount: number): Float64Array {
    const sums = new Float64Array(arcCount);
    for (let piece = 0; piece < this.count; piece++) sums[this.owner[piece]] += vector[piece];
    return sums;
  }

  /** The sums, which rounding must not carry past a bound. */
  totals(flow: Float64Array, { lower, upper }: Face): Float64Array {
    const sums = this.sums(flow, lower.length);
    for (let arc = 0; arc < sums.length; arc++)
      sums[arc] = Math.max(lower[arc], Math.min(upper[arc], sums[arc]));
    return sums;
  }
}
