/** In real arithmetic, answers hold to this fraction of the largest amount in them. */
export const RELATIVE_TOLERANCE = 1e-9;

/**
 * Decides what counts as zero during one solve. While every amount seen is an integer, only 0 does.
 * It follows the amounts that move, not the bounds, so a huge capacity does not blur a small flow.
 */
export class Tolerance {
  /** A slack or an excess up to this is rounding noise. Well under the tolerance, since noise adds up. */
  zero = 0;
  exact = true;
  private largest = 0;

  /** Takes note of an amount that enters a total. */
  see(amount: number): void {
    if (!Number.isFinite(amount)) return;
    this.exact &&= Number.isInteger(amount);
    this.largest = Math.max(this.largest, Math.abs(amount));
    if (!this.exact) this.zero = (RELATIVE_TOLERANCE / 1000) * this.largest;
  }

  /** A shortfall up to this is too small to prove, and small enough to pass as met. */
  get negligible(): number {
    return 100 * this.zero;
  }
}
