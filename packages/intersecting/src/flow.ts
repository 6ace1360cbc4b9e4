import { type Network, checkNetwork } from "@subflow/graph";
import { InputError, type Limit, type WeightedSet, checkMembers } from "@subflow/oracle";
import { type Result, SystemBuilder } from "./compile/builder.js";
import { LimitForest } from "./compile/limit-forest.js";
import { solveSystem } from "./flow-state.js";
import type { SolveOptions, SystemSolver } from "./system.js";

export interface FlowProblem extends Network {
  /** Bounds on the net inflow of node sets. A node that none of them names conserves flow. */
  readonly limits: readonly Limit[];
  /** The arc whose flow is to be as large as possible. */
  readonly maximize?: number;
}

/** The proof lists limits whose weighted sum the arcs' bounds cannot meet, or can only just meet. */
export type FlowResult = Result<WeightedSet[]>;

/**
 * A feasible flow or the sets that violate Theorem 1; with `maximize`, the most on that arc and the minimum of
 * Theorem 1A. Integer data gives an integer flow.
 *
 * Limits may nest freely. Those that overlap must be all `max` or all `min`, and submodular on intersecting
 * pairs. The lexicographic method makes O(n⁵) calls of oracle (A), and the default O(n⁴).
 */
export function intersectingFlow(problem: FlowProblem, options: SolveOptions = {}): FlowResult {
  return solveFlow(problem, options, (system, run) => {
    if (system.blocks.some(({ max, min }) => max && min)) {
      throw new InputError("limits", "they form a crossing system, which @subflow/crossing solves");
    }
    return solveSystem(system, run);
  });
}

/** Compiles a flow problem for any solver of systems. Its nodes and arcs keep their numbers. */
export function solveFlow(problem: FlowProblem, options: SolveOptions, solver: SystemSolver): FlowResult {
  const { nodeCount, tail, head, lower, upper, limits, maximize } = problem;
  checkNetwork(problem);
  if (maximize !== undefined) checkMembers("maximize", [maximize], tail.length);
  const builder = new SystemBuilder(tail.length, nodeCount);
  const root = builder.addNode();
  const forest = new LimitForest(builder, { size: nodeCount, limits, rootOf: () => root, ofNodes: true });
  builder.maximize(maximize);
  const variables = { tail: forest.entriesOf(tail), head: forest.entriesOf(head), lower, upper };
  return builder.solve(variables, solver, options, (proof) => forest.read(proof));
}
