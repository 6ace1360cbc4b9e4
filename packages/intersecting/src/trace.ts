// Frank's algorithm on the problem as it was written, the way §5 runs it. The compiler would turn most limits into
// arcs between new nodes. Here they all stay in one block, so every arrow joins two of the caller's own nodes.
import { netInflow, restingFlow } from "@subflow/graph";
import { type BoundedSet, type Limit, joined, membersOf, oracleOfLimits, range } from "@subflow/oracle";
import { blockingSets, jumpingArrows, residualArrows } from "./auxiliary-graph.js";
import { type FlowProblem, solveFlow } from "./flow.js";
import { FlowState } from "./flow-state.js";
import { Lexicographic } from "./lexicographic.js";
import {
  type Arrow,
  type Augmentation,
  type Block,
  type SolveOptions,
  type SystemSolver,
  startRun,
} from "./system.js";

/** The state before an augmentation. The last snapshot has an empty path. */
export interface Snapshot extends Augmentation {
  readonly goal: "balance" | "maximize";
  readonly flow: Float64Array;
  readonly share: Float64Array;
  readonly excess: Float64Array;
  readonly arrows: readonly Arrow[];
  readonly tightSets: readonly BoundedSet[];
}

/**
 * Every step of the lexicographic method, or none if the limits contradict each other. `solver` finds the first
 * shares. The caller has ruled out an unbounded maximum. Each step adds O(n²) calls of oracle (A).
 */
export function traceFlow(problem: FlowProblem, options: SolveOptions, solver: SystemSolver): Snapshot[] {
  const { nodeCount, tail, head, lower, upper, maximize } = problem;
  const start = firstShares(problem, options, solver);
  if (!start) return [];

  const run = startRun({ ...options, method: "lexicographic" });
  // A block needs an outside. It is an extra node, which the shares' fixed total keeps out of every path.
  const network = { nodeCount: nodeCount + 1, tail, head, lower, upper };
  const { graph, exchanges, blocks } = new FlowState({ network, blocks: [wholeBlock(problem, start)] }, run);
  const [block] = blocks;
  const snapshots: Snapshot[] = [];
  let goal: Snapshot["goal"] = "balance";
  const record = (augmentation: Augmentation): void => {
    const { zero } = graph.tolerance;
    snapshots.push({
      goal,
      flow: graph.flow(),
      share: block.y.slice(0, nodeCount),
      excess: graph.excess.slice(0, nodeCount).map((own) => (Math.abs(own) > zero ? own : 0)),
      arrows: [...residualArrows(graph), ...jumpingArrows(block, zero)],
      tightSets: blockingSets(block, zero),
      ...augmentation,
    });
  };

  const router = new Lexicographic(graph, exchanges, { ...run, onAugment: record });
  router.run();
  if (maximize !== undefined && graph.unbalanced(1).length === 0) {
    goal = "maximize";
    router.maximize(maximize);
    graph.close(maximize);
  }
  record({ path: [], amount: 0 });
  return snapshots;
}

/** Net inflows that meet the limits: those of the resting flow, mended by free arcs from every node to the first. */
function firstShares(
  problem: FlowProblem,
  options: SolveOptions,
  solver: SystemSolver,
): Float64Array | undefined {
  const { nodeCount, limits } = problem;
  const resting = restingFlow(problem);
  const nodes = range(nodeCount);
  const forEachNode = (value: number): number[] => nodes.map(() => value);
  const network = {
    nodeCount,
    tail: joined(Int32Array, problem.tail, nodes),
    head: joined(Int32Array, problem.head, forEachNode(0)),
    lower: joined(Float64Array, resting, forEachNode(-Infinity)),
    upper: joined(Float64Array, resting, forEachNode(Infinity)),
  };
  const result = solveFlow({ ...network, limits }, options, solver);
  return result.status === "infeasible" ? undefined : netInflow(network, result.flow);
}

function wholeBlock({ nodeCount, limits }: FlowProblem, start: Float64Array): Block {
  const named = new Set(limits.flatMap(membersOf));
  const conserving = range(nodeCount).flatMap((node) => (named.has(node) ? [] : [[node]]));
  const balanced = [...conserving, range(nodeCount)].map((set): Limit => ({ set, min: 0, max: 0 }));
  const all = [...limits, ...balanced].filter((limit) => membersOf(limit).length > 0);
  const [max, min] = (["max", "min"] as const).map((side) => oracleOfLimits(nodeCount, all, side));
  return { nodes: range(nodeCount + 1), max, min, start };
}
