// A function's offset can cancel the rest of a value. Its rounding is then in that value, however small it looks.
import type { Oracle } from "./oracle.js";

const offsets = new WeakMap<Oracle, number>();

/** Notes the offset, and returns the oracle. */
export function withOffset(oracle: Oracle, offset: number): Oracle {
  if (offset < 0) offsets.set(oracle, -offset);
  return oracle;
}

/** The size of what may have cancelled in each value, as far as it is known. */
export function cancelledIn(oracle: Oracle): number {
  return offsets.get(oracle) ?? 0;
}
