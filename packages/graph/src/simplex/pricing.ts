// Chooses the entering arc: the most gainful in the next block of a pool, or on a shortlist from earlier blocks.
// The pool holds the arcs of least reduced cost, since the others seldom come to gain, and is refilled now and then.
import type { SimplexArcs } from "./arcs.js";

const SHORTLIST = 32;
const BLOCK_FACTOR = 1;
const POOL_SHARE = 0.2;
const PASSES_PER_POOL = 8;
const SAMPLES = 200;

export class Pricing {
  private readonly pool: Int32Array;
  private poolSize = 0;
  private cursor = 0;
  private passes = 0;
  private readonly blockSize: number;
  /** Sorted by `gains`, which are reduced costs. */
  private readonly shortlist = new Int32Array(SHORTLIST);
  private readonly gains = new Float64Array(SHORTLIST);
  private listed = 0;

  constructor(
    private readonly arcs: SimplexArcs,
    private readonly price: Float64Array,
  ) {
    this.pool = new Int32Array(arcs.count);
    this.blockSize = Math.ceil(BLOCK_FACTOR * Math.sqrt(arcs.count));
  }

  /** Returns -1 if no arc gains. */
  next(): number {
    const { listed, shortlist } = this;
    this.listed = 0;
    for (let at = 0; at < listed; at++) {
      const reduced = this.arcs.reducedCost(shortlist[at], this.price);
      if (reduced < 0) this.enlist(shortlist[at], reduced);
    }
    for (let scanned = 0; scanned === 0 || this.listed === 0; scanned += this.scanBlock()) {
      if (this.cursor === this.poolSize) {
        this.cursor = 0;
        this.passes++;
      }
      if (scanned < this.poolSize && this.passes < PASSES_PER_POOL) continue;
      if (!this.refill()) return -1;
      scanned = 0;
    }
    return shortlist[0];
  }

  private scanBlock(): number {
    const { pool, price, cursor } = this;
    const { tail, head, cost, state } = this.arcs;
    const end = (this.cursor = Math.min(cursor + this.blockSize, this.poolSize));
    let bar = 0;
    for (let at = cursor; at < end; at++) {
      const arc = pool[at];
      const reduced = state[arc] * (cost[arc] + price[head[arc]] - price[tail[arc]]);
      if (reduced < bar) bar = this.enlist(arc, reduced);
    }
    return end - cursor;
  }

  /** Returns the reduced cost that an arc must now beat. */
  private enlist(arc: number, reduced: number): number {
    const { shortlist, gains } = this;
    if (this.listed < SHORTLIST || reduced < gains[SHORTLIST - 1]) {
      let at = this.listed < SHORTLIST ? this.listed++ : SHORTLIST - 1;
      for (; at > 0 && gains[at - 1] > reduced; at--) {
        gains[at] = gains[at - 1];
        shortlist[at] = shortlist[at - 1];
      }
      gains[at] = reduced;
      shortlist[at] = arc;
    }
    return this.listed < SHORTLIST ? 0 : gains[SHORTLIST - 1];
  }

  /** Returns whether any arc gains. */
  private refill(): boolean {
    const { arcs, price, pool } = this;
    const samples = new Float64Array(SAMPLES).map((_, at) =>
      arcs.reducedCost(Math.floor((at * arcs.count) / SAMPLES), price),
    );
    const bar = Math.max(0, samples.sort()[SAMPLES * POOL_SHARE]);
    let size = 0;
    let least = 0;
    for (let arc = 0; arc < arcs.count; arc++) {
      const reduced = arcs.reducedCost(arc, price);
      pool[size] = arc;
      size += Number(reduced <= bar);
      if (reduced < least) least = reduced;
    }
    this.poolSize = size;
    this.cursor = this.passes = 0;
    return least < 0;
  }
}
