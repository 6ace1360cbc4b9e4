// The two-step reduction (Frank 1984, §5). A crossing family is held as a two-sided block: with one node r as the
// outside, its sets without r bound from above, and the complements of those with r from below. Step 1 separates
// the two sides. From there, by Lemma 3, oracle (A′) gives the exchange capacities that §3 needs.
import { netInflow, restingFlow } from "@subflow/graph";
import {
  type Block,
  BlockClash,
  type FlowProblem,
  type FlowResult,
  type FlowSystem,
  type Outcome,
  type Run,
  type SolveOptions,
  type SystemProof,
  solveFlow,
  solveSystem,
} from "@subflow/intersecting";
import { separateBounds } from "@subflow/separation";

/**
 * Theorem 1′, and with `maximize` its analogue of Theorem 1A. It takes all that `intersectingFlow` does, and also
 * a crossing system on all the nodes (a table, or an oracle of the family `crossing`), and functions on both sides
 * of one set. The proof lists the caller's own sets. Twice the oracle calls of `intersectingFlow`.
 */
export function crossingFlow(problem: FlowProblem, options: SolveOptions = {}): FlowResult {
  return solveFlow(problem, options, (system, run) => afterSeparating(system, run, solveSystem));
}

/** Step 1: gives each two-sided block a start, and hands the system to `stepTwo`. */
export function afterSeparating(
  system: FlowSystem,
  run: Run,
  stepTwo: (system: FlowSystem, run: Run) => Outcome<SystemProof>,
): Outcome<SystemProof> {
  const { network } = system;
  const needsStart = ({ max, min, start }: Block): boolean => Boolean(max && min && !start);
  if (!system.blocks.some(needsStart)) return stepTwo(system, run);

  const inflow = netInflow(network, restingFlow(network));
  const blocks = [...system.blocks];
  for (const [index, block] of blocks.entries()) {
    if (!needsStart(block)) continue;
    const wish = Float64Array.from(block.nodes.slice(0, -1), (node) => inflow[node]);
    const result = asBlock(index, () => separateBounds(block, wish, run));
    if (result.status === "infeasible") {
      const sets = result.proof.map((set) => ({ ...set, block: index }));
      return { status: "infeasible", proof: { price: new Float64Array(network.nodeCount), sets } };
    }
    blocks[index] = { ...block, start: result.vector };
  }
  return stepTwo({ ...system, blocks }, run);
}

function asBlock<Result>(index: number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof BlockClash ? new BlockClash(index, error.clash) : error;
  }
}
