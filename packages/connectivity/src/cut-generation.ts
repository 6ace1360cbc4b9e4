// Solves a reversal under a laminar family of its cuts, which is a plain network flow, and adds broken cuts until
// there are none. Uncrossing shows that if any cut is broken, so is one that nests with all the tight ones. The
// flow and the prices carry over from round to round, so each new cut costs a few local searches.
import { wholeCosts } from "@subflow/cost";
import { CheapestPaths, type Network, ResidualGraph, strongComponents, thinCuts } from "@subflow/graph";
import type { Outcome, Run } from "@subflow/intersecting";
import { type Subset, Tolerance, joined, range, seededRandom } from "@subflow/oracle";
import { Crossings } from "./crossings.js";
import { CutTree } from "./cut-tree.js";
import type { Reversal, WeightedCut } from "./reversal.js";

/** Rounds in which the cost does not rise, before giving up: ties can make the family go round in circles. */
const PATIENCE = 200;
const TIE_BREAKERS = 1000;

/** Returns `undefined` if it gives up, or if the problem may be unbounded. */
export function solveByCuts(problem: Reversal, run: Run): Outcome<WeightedCut[]> | undefined {
  const { nodeCount, lower, upper, root = nodeCount - 1 } = problem;
  const real = problem.cost && Array.from(problem.cost).some((own) => own !== 0) ? problem.cost : undefined;
  const { cost, unit } = wholeCosts(real ?? tieBreakers(problem), 3 * nodeCount);
  let flow: Float64Array = cost.map((own, arc) => (own < 0 ? upper[arc] : lower[arc]));
  if (flow.includes(Infinity)) return undefined;

  const tree = new CutTree(nodeCount);
  const tolerance = new Tolerance();
  for (let best = -Infinity, idle = 0; idle < PATIENCE; idle++) {
    const { network, start } = relax(problem, tree, flow);
    const isClosed = (place: number): boolean =>
      network.lower[flow.length + place] > network.upper[flow.length + place];
    const closed = tree.parent.findIndex((_, place) => isClosed(place));
    if (closed >= 0) {
      const set = tree.lister()(closed);
      return {
        status: "infeasible",
        proof: [
          { set, direction: "in", weight: 1 },
          { set, direction: "out", weight: 1 },
        ],
      };
    }
    const graph = new ResidualGraph(network, tolerance, start);
    const paths = new CheapestPaths(graph, tree.price, run);
    paths.setCosts(cost);
    const stuck = paths.run();
    if (stuck) return { status: "infeasible", proof: tree.cutsAt(stuck) };

    const solved = graph.flow();
    flow = solved.subarray(0, cost.length);
    let total = 0;
    for (let arc = 0; arc < cost.length; arc++) total += flow[arc] * cost[arc];
    if (total > best) [best, idle] = [total, 0];
    tree.keep((place) =>
      [network.lower, network.upper].some(
        (bound) => bound[cost.length + place] === solved[cost.length + place],
      ),
    );
    const crossings = new Crossings(problem, tree);
    const broken = brokenCuts(problem, tree, crossings, flow);
    if (broken.length === 0) {
      const proof = real ? tree.cutsAt(tree.price.map((price) => price / unit)) : [];
      return problem.cost ? { status: "optimal", flow, proof } : { status: "feasible", flow };
    }
    const firstNew = tree.parent.length;
    tree.add(broken);
    tree.fillHoles(problem, crossings, firstNew, root);
  }
  return undefined;
}

/**
 * Without costs every solution ties, and made-up ones give the search a direction. Arcs that lie on no cycle start
 * out turned at random, since an acyclic start would be mended one node in each round.
 */
function tieBreakers(problem: Reversal): number[] {
  const { nodeCount, tail, head, capacity } = problem;
  const random = seededRandom(nodeCount);
  const component = strongComponents(problem);
  return range(tail.length).map((arc) => {
    const isTurned = capacity < Infinity && component[tail[arc]] !== component[head[arc]] && random() < 0.5;
    return (isTurned ? -1 : 1) * (1 + Math.floor(random() * TIE_BREAKERS));
  });
}

/** The problem under the tree's cuts alone: its own arcs, and then an arc from each place to its parent. */
function relax(
  problem: Reversal,
  tree: CutTree,
  flow: Float64Array,
): { network: Network; start: Float64Array } {
  const { parent, top } = tree;
  const { capacity, needs, k, root } = problem;
  const blank = new Int32Array(parent.length);
  const tail = joined(Int32Array, problem.tail, range(parent.length));
  const head = joined(Int32Array, problem.head, parent);
  const [lower, upper, start] = [problem.lower, problem.upper, flow].map((own) =>
    joined(Float64Array, own, blank),
  );
  const crossings = new Crossings(problem, tree);
  const arcs = crossings.totals(new Float64Array(flow.length).fill(1), true);
  const turned = crossings.totals(flow, true);
  for (let place = 0, arc = flow.length; place < parent.length; place++, arc++) {
    if (place === top) continue;
    upper[arc] = times(arcs.entering[place], capacity) - (place < top ? needs.in[place] : k);
    lower[arc] =
      (place < top ? needs.out[place] : root === undefined ? k : -Infinity) -
      times(arcs.leaving[place], capacity);
    start[arc] = Math.max(lower[arc], Math.min(upper[arc], turned.entering[place] - turned.leaving[place]));
  }
  return { network: { nodeCount: parent.length, tail, head, lower, upper }, start };
}

/** Sets of siblings that too little enters or leaves. For them, all that lies outside their parent is the top. */
function brokenCuts(problem: Reversal, tree: CutTree, crossings: Crossings, flow: Float64Array): Subset[] {
  const { capacity, k } = problem;
  const { parent, top } = tree;
  const arcs = crossings.totals(new Float64Array(flow.length).fill(1), false);
  const turned = crossings.totals(flow, false);

  // Each link has its capacity one way in the first half of the lists, and the other way in the second.
  const links = flow.length + parent.length;
  const [tail, head] = [new Int32Array(2 * links), new Int32Array(2 * links)];
  const room = new Float64Array(2 * links);
  const join = (link: number, from: number, to: number, forward: number, backward: number): void => {
    tail[link] = head[links + link] = from;
    head[link] = tail[links + link] = to;
    room[link] = forward;
    room[links + link] = backward;
  };
  for (let arc = 0; arc < flow.length; arc++) {
    join(arc, crossings.from[arc], crossings.to[arc], capacity - flow[arc], flow[arc]);
  }
  for (const place of range(parent.length)) {
    const inflow = turned.entering[place] - turned.leaving[place];
    const [leaving, entering] = [arcs.leaving[place], arcs.entering[place]];
    join(
      flow.length + place,
      place,
      top,
      times(leaving, capacity) + inflow,
      times(entering, capacity) - inflow,
    );
  }
  const nodeCount = parent.length;
  const roots = top > 0 ? [top, problem.root ?? top - 1] : [top];
  return [
    ...thinCuts({ nodeCount, tail: head, head: tail }, room, roots, k),
    ...(problem.root === undefined ? thinCuts({ nodeCount, tail, head }, room, roots, k) : []),
  ];
}

function times(arcs: number, capacity: number): number {
  return arcs > 0 ? arcs * capacity : 0;
}
