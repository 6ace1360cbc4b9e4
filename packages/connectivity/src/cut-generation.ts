// Solves a reversal under a laminar family of its cuts, which is a plain network flow, and adds broken cuts until
// there are none. Uncrossing shows that if any cut is broken, so is one that nests with all the tight ones. The
// flow and the prices carry over from round to round, so each new cut costs a few local searches.
import { wholeCosts } from "@subflow/cost";
import { CheapestPaths, ResidualGraph, thinCuts } from "@subflow/graph";
import type { Outcome, Run } from "@subflow/intersecting";
import { Tolerance, seededRandom } from "@subflow/oracle";
import { CutTree } from "./cut-tree.js";
import type { Reversal, WeightedCut } from "./reversal.js";

/** Rounds in which the cost does not rise, before giving up: ties can make the family go round in circles. */
const PATIENCE = 200;
const TIE_BREAKERS = 1000;

/** Returns `undefined` if it gives up, or if the problem may be unbounded. */
export function solveByCuts(problem: Reversal, run: Run): Outcome<WeightedCut[]> | undefined {
  const { nodeCount, lower, upper } = problem;
  // Without costs every solution ties. Made-up ones give the search a direction.
  const random = seededRandom(nodeCount);
  const real = problem.cost && Array.from(problem.cost).some((own) => own !== 0) ? problem.cost : undefined;
  const given = real ?? Array.from(lower, () => 1 + Math.floor(random() * TIE_BREAKERS));
  const { cost, unit } = wholeCosts(given, 3 * nodeCount);
  let flow: Float64Array = cost.map((own, arc) => (own < 0 ? upper[arc] : lower[arc]));
  if (flow.includes(Infinity)) return undefined;

  const tree = new CutTree(problem);
  const tolerance = new Tolerance();
  for (let best = -Infinity, idle = 0; idle < PATIENCE; idle++) {
    const relaxed = tree.relax(flow);
    if (relaxed.clash) return { status: "infeasible", proof: relaxed.clash };
    const graph = new ResidualGraph(relaxed.network, tolerance, relaxed.flow);
    const paths = new CheapestPaths(graph, tree.price, run);
    paths.setCosts(cost);
    const stuck = paths.run();
    if (stuck) return { status: "infeasible", proof: tree.cutsAt(stuck) };

    const solved = graph.flow();
    flow = solved.subarray(0, cost.length);
    const total = flow.reduce((sum, amount, arc) => sum + amount * cost[arc], 0);
    if (total > best) [best, idle] = [total, 0];
    tree.keepTight(relaxed.network, solved);
    if (addBrokenCuts(problem, tree, flow)) continue;
    if (!problem.cost) return { status: "feasible", flow };
    return {
      status: "optimal",
      flow,
      proof: real ? tree.cutsAt(tree.price.map((price) => price / unit)) : [],
    };
  }
  return undefined;
}

function addBrokenCuts(problem: Reversal, tree: CutTree, flow: Float64Array): boolean {
  const { nodeCount, tail, head, arc, roots } = tree.contract();
  const both = { nodeCount, tail: [...tail, ...head], head: [...head, ...tail] };
  const kept = arc.map((own) => problem.capacity[own] - flow[own]);
  const turned = arc.map((own) => flow[own]);
  const broken = [
    ...thinCuts(both, [...turned, ...kept], roots, problem.k),
    ...(problem.root === undefined ? thinCuts(both, [...kept, ...turned], roots, problem.k) : []),
  ];
  tree.add(broken, both);
  return broken.length > 0;
}
