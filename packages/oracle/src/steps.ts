import type { Tolerance } from "./tolerance.js";

/** Amounts are one step if they differ by no more than this share of zero. */
const SAME = 1 / 2;
/** Where amounts seldom recur, the first so many are enough to know. */
const MOST_KNOWN = 1024;

/**
 * Keeps rounding from breeding. The size of a step is a difference of earlier ones, so left alone, its error is the
 * sum of theirs, and doubles every few steps. Amounts that recur, as multiples of a third do, are therefore always
 * taken at the value that they had first.
 */
export class Steps {
  /** By their leading digits. */
  private known: Map<number, number> | undefined = undefined;

  constructor(private readonly tolerance: Tolerance) {}

  /** The step to take for a positive amount. It may pass it by less than zero. */
  snap(amount: number): number {
    const { zero } = this.tolerance;
    if (zero === 0 || amount <= zero) return amount;
    this.known ??= new Map<number, number>();
    const { known } = this;
    ROUGH[0] = amount;
    const key = ROUGH_BITS[0];
    const first = known.get(key);
    if (first !== undefined && Math.abs(first - amount) <= SAME * zero) return first;
    if (first === undefined && known.size < MOST_KNOWN) known.set(key, amount);
    return amount;
  }
}

const ROUGH = new Float32Array(1);
const ROUGH_BITS = new Int32Array(ROUGH.buffer);
