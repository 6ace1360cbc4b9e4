import type { Result, SolveOptions } from "@subflow/engine";
import { mapOutcome } from "@subflow/engine/internal";
import { type Digraph, strongComponents } from "@subflow/graph";
import { checkDigraph, groupBy } from "@subflow/graph/internal";
import { InputError, type Subset } from "@subflow/oracle";
import { mapLines, range } from "@subflow/oracle/internal";
import { type WeightedCut, plainNeeds } from "./reversal.js";
import { solveReversal } from "./solve-reversal.js";

export interface DijoinProblem extends Digraph {
  /** For each arc, the cost of making it two-way. Default: 1. */
  readonly cost?: ArrayLike<number>;
}

/**
 * The cheapest arcs whose being two-way makes the digraph strongly connected. The result's `flow` is 1 on them. The
 * proof is Lucchesi and Younger's packing: directed cuts, which load no arc beyond its cost, and whose weights add up
 * to the cost of the dijoin. An arc of negative cost is always chosen, and then counts as free. It usually costs a few
 * plain cheapest flows, and at worst one `cheapestFlow` whose oracle is a minimum cut.
 */
export function dijoin(problem: DijoinProblem, options: SolveOptions = {}): Result<WeightedCut[]> {
  const { tail, head, cost = new Float64Array(tail.length).fill(1) } = problem;
  checkDigraph(problem);
  if (cost.length !== tail.length) throw new InputError("cost", `needs ${tail.length} entries`);
  // No directed cut splits a strong component.
  const component = strongComponents(problem);
  const count = component.reduce((most, own) => Math.max(most, own + 1), 0);
  const { first, items } = groupBy(count, component);
  const result = solveReversal(
    {
      nodeCount: count,
      tail: Int32Array.from(tail, (node) => component[node]),
      head: Int32Array.from(head, (node) => component[node]),
      lower: new Float64Array(tail.length),
      upper: new Float64Array(tail.length).fill(Infinity),
      capacity: Infinity,
      cost: range(tail.length).map((arc) => Math.max(cost[arc], 0)),
      k: 1,
      needs: plainNeeds(count, 1),
    },
    options,
  );
  const chosen = (flow: Float64Array): Float64Array =>
    flow.map((amount, arc) => Number(amount > 0 || cost[arc] < 0));
  const nodesIn = ({ set: components }: WeightedCut): Subset => {
    if (count === problem.nodeCount) return components.map((own) => items[own]);
    const nodes: number[] = [];
    for (const own of components) for (let at = first[own]; at < first[own + 1]; at++) nodes.push(items[at]);
    return nodes;
  };
  const expand = (cuts: WeightedCut[]): WeightedCut[] =>
    mapLines(cuts, nodesIn, ({ direction, weight }, set) => ({ set, direction, weight }));
  return { ...mapOutcome(result, chosen, expand), counts: result.counts };
}
