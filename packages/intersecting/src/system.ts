// What every solver works on. The net inflow of each node is shared out among the blocks that hold it, so a
// node in no block conserves flow. A block's shares y total 0 and meet its bounds.
import type { Network } from "@subflow/graph";
import type { BoundedSet, Bounds, Subset, WeightedSet } from "@subflow/oracle";

export interface Block extends Bounds {
  /** The node of each member of the oracles, and last the outside, whose share is minus the others' total. */
  readonly nodes: Subset;
  /** Where y should start. A block with both sides needs one that meets them both. */
  readonly start?: Float64Array;
  /** The sets that are written out, if any: the first place to look for a clash. */
  readonly listed?: readonly BoundedSet[];
}

export interface FlowSystem {
  readonly network: Network;
  readonly blocks: readonly Block[];
  /** The arc whose flow is to be as large as possible. */
  readonly maximize?: number;
}

export interface BlockSet extends WeightedSet {
  readonly block: number;
}

/**
 * A dual solution. In each block, a member's price less the outside's is the weight of the `max` sets that hold
 * it, less that of the `min` sets.
 */
export interface SystemProof {
  readonly price: Float64Array;
  readonly sets: readonly BlockSet[];
  /** Where the prices have more digits than a double holds: further proofs, which add to this one. */
  readonly remainders?: readonly SystemProof[];
}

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

export type SystemSolver = (system: FlowSystem, run: Run) => Outcome<SystemProof>;

export interface SolveOptions {
  /** `lexicographic` is Frank's algorithm as published, on oracle (A) alone. Default: `push-relabel`. */
  readonly method?: "push-relabel" | "lexicographic";
  /** Receives each augmentation of the lexicographic method, just before it is made. */
  readonly onAugment?: (step: Augmentation) => void;
  /** Called often. What it throws stops the solve. */
  readonly checkpoint?: () => void;
  /** The counts to add this solve's work to. Default: new ones. */
  readonly counts?: Counts;
}

export interface Counts {
  /** Augmenting paths, and pivots of the network simplex method. */
  augmentations: number;
  pushes: number;
  relabels: number;
  /** Calls of `minimize`. An oracle's own view makes none. */
  oracleCalls: number;
}

export interface Run extends SolveOptions {
  readonly counts: Counts;
}

export function startRun(options: SolveOptions): Run {
  return {
    ...options,
    counts: options.counts ?? { augmentations: 0, pushes: 0, relabels: 0, oracleCalls: 0 },
  };
}

/** An arrow of the paper's auxiliary graph, with its capacity before the augmentation. */
export type Arrow = { readonly from: number; readonly to: number; readonly capacity: number } & (
  | { readonly kind: "forward" | "backward"; readonly arc: number }
  | { readonly kind: "jumping"; readonly block: number }
);

export interface Augmentation {
  /** From a node with excess to a node with a deficit. The paper's arrows from s and to t are left out. */
  readonly path: readonly Arrow[];
  readonly amount: number;
}
