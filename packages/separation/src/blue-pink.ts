// Frank's separation algorithm (1984, §4) is §3 without arcs: a blue block holds a vector below b, a pink one holds
// minus a vector above p, and the excess of a member is the gap between the two. Block 0 is blue, block 1 pink.
import { BlockClash, FlowState, type Run } from "@subflow/intersecting";
import { type Bounds, type ClashTerm, type WeightedSet, mapClash, range } from "@subflow/oracle";

export type Separation =
  | { readonly status: "feasible"; readonly vector: Float64Array }
  /** The `max` sets and the `min` sets partition the same set, and the `min` bounds add up to more. */
  | { readonly status: "infeasible"; readonly proof: WeightedSet[] };

/** A vector that meets both bounds, found from `wish` and equal to it if that does. For solvers that build on this. */
export function separateBounds({ max, min }: Bounds, wish: Float64Array, run: Run): Separation {
  const nodes = range(wish.length + 1);
  const network = { nodeCount: nodes.length, tail: [], head: [], lower: [], upper: [] };
  const blocks = [
    { nodes, max, start: wish },
    { nodes, max: min },
  ];
  try {
    const state = new FlowState({ network, blocks }, run);
    const outcome = state.solve();
    if (outcome.status !== "infeasible")
      return { status: "feasible", vector: state.blocks[0].y.slice(0, -1) };
    const proof = outcome.proof.sets.map(({ set, block, weight }): WeightedSet => {
      return { set, side: block === 0 ? "max" : "min", weight };
    });
    return { status: "infeasible", proof };
  } catch (error) {
    if (!(error instanceof BlockClash) || error.block === 0) throw error;
    const asMin = ({ set, bound }: ClashTerm): ClashTerm => ({ set, side: "min", bound: 0 - bound });
    throw new BlockClash(0, mapClash(error.clash, asMin));
  }
}
