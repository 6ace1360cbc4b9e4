import type { Tolerance } from "./tolerance.js";

const SLOTS = 64;
/** Amounts are one step if they differ by no more than this share of zero. */
const SAME = 1 / 32;

/**
 * Keeps rounding from breeding. The size of a step is a difference of earlier ones, so left alone, its error is the
 * sum of theirs, and doubles every few steps. Amounts that recur, as multiples of a third do, are therefore always
 * taken at the value that they had first.
 */
export class Steps {
  private recent: Float64Array | undefined = undefined;

  constructor(private readonly tolerance: Tolerance) {}

  /** The step to take for a positive amount. It may pass it by less than zero. */
  snap(amount: number): number {
    const { zero } = this.tolerance;
    if (zero === 0 || amount <= zero) return amount;
    const recent = (this.recent ??= new Float64Array(SLOTS));
    ROUGH[0] = amount;
    const slot = Math.imul(ROUGH_BITS[0], 0x9e3779b1) >>> 26;
    if (!(Math.abs(recent[slot] - amount) <= SAME * zero)) recent[slot] = amount;
    return recent[slot];
  }
}

const ROUGH = new Float32Array(1);
const ROUGH_BITS = new Int32Array(ROUGH.buffer);
