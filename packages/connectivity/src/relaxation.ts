import { type Costs, cheapen } from "@subflow/cost/internal";
import { CheapestPaths, type Network, PushRelabel, ResidualGraph, balance } from "@subflow/graph";
import type { Run } from "@subflow/intersecting";
import { ExactSum, Tolerance, joined, range } from "@subflow/oracle";
import { Crossings, times } from "./crossings.js";
import type { CutTree } from "./cut-tree.js";
import type { Reversal, WeightedCut } from "./reversal.js";

/** The cheapest flow of the plain network, or the prices of a cut that rules out any. */
type Mended = { solved: Float64Array; stuck?: undefined } | { solved?: undefined; stuck: Float64Array };

/** A reversal under the cuts of a tree alone, which is a plain network flow. The tree holds its prices. */
export class Relaxation {
  flow: Float64Array;
  /** Set this where `cost` rounds too coarsely. Each solve then takes these, and leaves their proof. */
  trueCosts?: Costs;
  trueProof?: WeightedCut[];
  private readonly tolerance = new Tolerance();

  /** The costs are integers. The tree's prices must be 0, and no arc that gains may be unbounded. */
  constructor(
    readonly problem: Reversal,
    readonly cost: Float64Array,
    readonly tree: CutTree,
    private readonly run: Run,
  ) {
    this.flow = cost.map((own, arc) => (own < 0 ? problem.upper[arc] : problem.lower[arc]));
    this.tolerance.see(problem.k);
  }

  /** Mends the flow and the prices, and drops the cuts that are not tight. If there is no flow, returns the proof. */
  solve(): WeightedCut[] | undefined {
    const { cost, tree } = this;
    const { network, start } = this.network();
    const { lower, upper } = network;
    const closed = tree.parent.findIndex(
      (_, place) => lower[cost.length + place] > upper[cost.length + place],
    );
    if (closed >= 0) {
      const set = tree.lister()(closed);
      return (["in", "out"] as const).map((direction) => ({ set, direction, weight: 1 }));
    }
    const graph = new ResidualGraph(network, this.tolerance, start);
    const { solved, stuck } = this.trueCosts ? this.mendTruly(graph, this.trueCosts) : this.mend(graph);
    if (stuck) return tree.cutsAt(stuck);

    this.flow = solved.subarray(0, cost.length);
    tree.keep((place) => {
      const arc = cost.length + place;
      const hasPrice = tree.price[place] !== tree.price[tree.parent[place]];
      return hasPrice || solved[arc] === lower[arc] || solved[arc] === upper[arc];
    });
    return undefined;
  }

  costOf(flow: Float64Array): number {
    const cost = this.trueCosts?.cost ?? this.cost;
    const total = new ExactSum();
    for (let arc = 0; arc < flow.length; arc++) if (flow[arc] !== 0) total.add(cost[arc], flow[arc]);
    return total.value;
  }

  /** The reduced cost of the change of flow that gives a link of the sibling graph some room. */
  priceToOpen(link: number): number {
    const { flow } = this;
    const { lower, upper } = this.problem;
    const links = flow.length + this.tree.price.length;
    const arc = link % links;
    if (arc >= flow.length || flow[arc] === (link < links ? lower : upper)[arc]) return Infinity;
    return Math.abs(this.reducedCost(arc));
  }

  /** Whether these prices also prove another flow that meets the same cuts. */
  proves(other: Float64Array): boolean {
    const { flow } = this;
    const isFree = (arc: number): boolean => flow[arc] === other[arc] || this.reducedCost(arc) === 0;
    return this.costOf(other) === this.costOf(flow) && range(flow.length).every(isFree);
  }

  private reducedCost(arc: number): number {
    const { trueCosts, problem } = this;
    const { price } = this.tree;
    const cost = trueCosts ? trueCosts.cost[arc] * trueCosts.unit : this.cost[arc];
    return cost + price[problem.head[arc]] - price[problem.tail[arc]];
  }

  private mend(graph: ResidualGraph): Mended {
    const { cost, tree } = this;
    const paths = new CheapestPaths(graph, tree.price, this.run);
    // On reals, rounding can leave the arc of a cut that has a price just off its bound, so it needs mending too.
    paths.setCosts(joined(Float64Array, cost, new Int8Array(tree.parent.length)));
    const stuck = paths.run();
    return stuck ? { stuck } : { solved: graph.flow() };
  }

  /** The tree's prices are then only a guess at the true ones, for the next round to start from. */
  private mendTruly(graph: ResidualGraph, costs: Costs): Mended {
    const { tree, problem, run } = this;
    const stuck = balance(graph, new PushRelabel(graph, run));
    if (stuck) return { stuck };
    const start = tree.price.map((price) => price / costs.unit);
    const prices = cheapen(graph, costs, start, problem.k || 1, run);
    this.trueProof = prices.flatMap((price) => tree.cutsAt(price));
    tree.price = start.map(
      (_, place) => costs.unit * prices.reduce((total, price) => total + price[place], 0),
    );
    return { solved: graph.flow() };
  }

  /** The problem's own arcs, and then an arc from each place to its parent. */
  private network(): { network: Network; start: Float64Array } {
    const { problem, tree, flow } = this;
    const { parent, top } = tree;
    const { capacity, needs, mostOutflow, k, root } = problem;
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
      if (place < top && mostOutflow) lower[arc] = Math.max(lower[arc], 0 - mostOutflow[place]);
      start[arc] = Math.max(lower[arc], Math.min(upper[arc], turned.entering[place] - turned.leaving[place]));
    }
    return { network: { nodeCount: parent.length, tail, head, lower, upper }, start };
  }
}
