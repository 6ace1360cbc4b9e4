import type { WeightedSet } from "@subflow/oracle";

export type Separation =
  | { readonly status: "feasible"; readonly vector: Float64Array }
  /** The `max` sets and the `min` sets partition the same set, and the `min` bounds add up to more. */
  | { readonly status: "infeasible"; readonly proof: WeightedSet[] };
