// What the solvers may know about an oracle that Subflow built from a definition.
import type { Oracle } from "./oracle.js";

export interface BuiltIn {
  /** The size of a negative offset. It can cancel the rest of a value, and leave its rounding there. */
  readonly cancelled: number;
}

const known = new WeakMap<Oracle, BuiltIn>();

/** Notes that the oracle is surely submodular, and returns it. */
export function asBuiltIn(oracle: Oracle, facts: BuiltIn | undefined): Oracle {
  if (facts) known.set(oracle, facts);
  return oracle;
}

export function builtInFacts(oracle: Oracle): BuiltIn | undefined {
  return known.get(oracle);
}
