import type { Counts } from "./run.js";

/** How a solve ends. Each status has only its own fields. */
export type Outcome<Proof> =
  | { readonly status: "feasible"; readonly flow: Float64Array }
  /** For the cheapest of the maximum flows, `proof` shows the maximum and `costProof` the cost. */
  | {
      readonly status: "optimal";
      readonly flow: Float64Array;
      readonly proof: Proof;
      readonly costProof?: Proof;
    }
  | { readonly status: "infeasible"; readonly proof: Proof }
  /**
   * `flow` plus any positive multiple of `ray` is feasible, and better. If that is only cheaper, among maximum
   * flows, `proof` shows the maximum.
   */
  | {
      readonly status: "unbounded";
      readonly flow: Float64Array;
      readonly ray: Float64Array;
      readonly proof?: Proof;
    };

/** An outcome, and the work that it took. */
export type Result<Proof> = Outcome<Proof> & { readonly counts: Counts };

/** The same outcome, in the terms of the problem that it was compiled from. */
export function mapOutcome<From, To>(
  outcome: Outcome<From>,
  mapVector: (vector: Float64Array) => Float64Array,
  mapProof: (proof: From) => To,
): Outcome<To> {
  const { status } = outcome;
  if (status === "infeasible") return { status, proof: mapProof(outcome.proof) };
  const flow = mapVector(outcome.flow);
  if (status === "feasible") return { status, flow };
  if (status === "unbounded") {
    return {
      status,
      flow,
      ray: mapVector(outcome.ray),
      ...(outcome.proof && { proof: mapProof(outcome.proof) }),
    };
  }
  const { proof, costProof } = outcome;
  return { status, flow, proof: mapProof(proof), ...(costProof && { costProof: mapProof(costProof) }) };
}
