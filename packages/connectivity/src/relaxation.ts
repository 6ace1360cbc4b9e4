// A reversal under the cuts of a tree alone is a plain network flow. Beside the problem's arcs, the network has an arc
// from each place to its parent, which carries the place's net inflow within the bounds that its two cuts set.
//
// Invariant: no arc with room has a reduced cost below 0, where the tree's arcs cost nothing. So a set whose price
// differs from its parent's is tight, and once no place has an excess, the flow is a cheapest one.
import type { Network } from "@subflow/graph";
import { type Subset, Tolerance } from "@subflow/oracle";
import { ExactSum, allWhole, joined, mapLines, range } from "@subflow/oracle/internal";
import { CutTree, NONE } from "./cut-tree.js";
import { type Reversal, type WeightedCut, times } from "./reversal.js";

export class Relaxation {
  readonly tolerance = new Tolerance();
  /** The network's arcs: the problem's own, and from `firstTreeArc` on, the one out of each place. */
  readonly firstTreeArc: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly amount: Float64Array;
  /** The amounts on the problem's own arcs. */
  readonly flow: Float64Array;
  readonly price: Float64Array;
  readonly excess: Float64Array;
  /** Holds every place with an excess or a deficit. */
  readonly unbalanced: number[] = [];
  /** Holds every set that is not tight. */
  readonly loosened: number[] = [];
  /** The sets that are new since the flow was last mended. */
  readonly fresh = new Set<number>();
  /** A place whose two cuts cannot both be met. */
  private closed = NONE;

  /** The costs are integers, and no arc that gains may be unbounded. */
  constructor(
    readonly problem: Reversal,
    public cost: Float64Array,
    readonly tree = new CutTree(problem),
  ) {
    const { tolerance } = this;
    const blank = new Int8Array(tree.parent.length);
    this.firstTreeArc = cost.length;
    this.lower = joined(Float64Array, problem.lower, blank);
    this.upper = joined(Float64Array, problem.upper, blank);
    this.amount = new Float64Array(this.lower.length);
    this.flow = this.amount.subarray(0, cost.length);
    this.price = new Float64Array(blank.length);
    this.excess = new Float64Array(blank.length);
    tolerance.see(problem.k);
    tolerance.exact &&= allWhole(this.lower) && allWhole(this.upper);
    for (let arc = 0; arc < cost.length; arc++) {
      const amount = cost[arc] < 0 ? this.upper[arc] : this.lower[arc];
      this.amount[arc] = amount;
      if (amount === 0 || problem.tail[arc] === problem.head[arc]) continue;
      tolerance.see(amount);
      this.excess[problem.head[arc]] += amount;
      this.excess[problem.tail[arc]] -= amount;
    }
    const order = tree.walk();
    for (let at = order.length - 1; at > 0; at--) this.passUp(order[at]);
  }

  /** The proof that there is no flow, if a single place gives one. */
  get clash(): WeightedCut[] | undefined {
    if (this.closed === NONE) return undefined;
    const set = this.tree.lister()(this.closed);
    return (["in", "out"] as const).map((direction) => ({ set, direction, weight: 1 }));
  }

  /**
   * Adds the cuts of some siblings, and returns its place, or `NONE` if the tree has them. A hole in the set joins it,
   * which takes arcs out of the cuts, and makes them stronger.
   */
  enclose(siblings: Subset): number {
    const { tree, excess, amount, firstTreeArc } = this;
    const above = tree.parent[siblings[0]];
    const filled = siblings.concat(tree.holesIn(siblings).filter((hole) => hole !== this.problem.root));
    const children = filled.length < tree.childCount[above] ? filled : siblings;
    if (children.length < 2 || children.length === tree.childCount[above]) return NONE;
    const set = tree.enclose(children);
    this.price[set] = this.price[above];
    excess[set] = 0;
    for (const child of children) excess[set] += amount[firstTreeArc + child];
    excess[above] -= excess[set];
    this.passUp(set);
    this.fresh.add(set);
    return set;
  }

  /** Drops the sets that are not tight, and returns those that took their children. The flow must be balanced. */
  dropSlackSets(): number[] {
    const heirs: number[] = [];
    const { tree, price, amount, lower, upper, firstTreeArc, loosened } = this;
    for (const set of loosened) {
      const arc = firstTreeArc + set;
      const above = tree.parent[set];
      if (above === NONE || price[set] !== price[above]) continue;
      if (amount[arc] === lower[arc] || amount[arc] === upper[arc]) continue;
      tree.dissolve(set);
      heirs.push(above);
    }
    loosened.length = 0;
    return heirs;
  }

  /** Takes a balanced flow of the network, with its prices. */
  adopt(amount: Float64Array, price: Float64Array): void {
    const { top, placeCount } = this.tree;
    this.amount.set(amount);
    this.price.set(price);
    this.excess.fill(0);
    this.unbalanced.length = 0;
    for (let set = top + 1; set < placeCount; set++) this.loosened.push(set);
    this.dropSlackSets();
  }

  costOf(flow: Float64Array): number {
    const total = new ExactSum();
    for (let arc = 0; arc < flow.length; arc++) if (flow[arc] !== 0) total.add(this.cost[arc], flow[arc]);
    return total.value;
  }

  reducedCost(arc: number): number {
    const { price, problem } = this;
    return this.cost[arc] + price[problem.head[arc]] - price[problem.tail[arc]];
  }

  /** Whether these prices also prove another flow that meets the same cuts. */
  proves(other: Float64Array): boolean {
    const { flow } = this;
    const isFree = (arc: number): boolean => flow[arc] === other[arc] || this.reducedCost(arc) === 0;
    return this.costOf(other) === this.costOf(flow) && range(flow.length).every(isFree);
  }

  /** The cuts whose price differs from their parent's. */
  cutsAt(price: Float64Array): WeightedCut[] {
    return this.cutsBy((place) => price[place] - price[this.tree.parent[place]]);
  }

  cutsBy(rise: (place: number) => number): WeightedCut[] {
    const { parent, placeCount } = this.tree;
    const places = range(placeCount).filter((place) => parent[place] !== NONE && rise(place) !== 0);
    return mapLines(places, this.tree.lister(), (place, set) => {
      return { set, direction: rise(place) > 0 ? "in" : "out", weight: Math.abs(rise(place)) };
    });
  }

  /** The network as it stands now. A place without a parent has a loop. */
  network(): Network {
    const { problem, lower, upper, firstTreeArc } = this;
    const { parent, placeCount } = this.tree;
    const places = range(placeCount);
    const above = places.map((place) => (parent[place] === NONE ? place : parent[place]));
    return {
      nodeCount: placeCount,
      tail: joined(Int32Array, problem.tail, places),
      head: joined(Int32Array, problem.head, above),
      lower: lower.subarray(0, firstTreeArc + placeCount),
      upper: upper.subarray(0, firstTreeArc + placeCount),
    };
  }

  /** Sets the bounds of a place's arc, and sends along it as much of the place's excess as they allow. */
  private passUp(place: number): void {
    const { tree, lower, upper, excess } = this;
    const { capacity, needs, mostOutflow, k, root } = this.problem;
    const arc = this.firstTreeArc + place;
    const isNode = place < tree.top;
    const setNeedsOut = root === undefined ? k : -Infinity;
    upper[arc] = times(tree.entering[place], capacity) - (isNode ? needs.in[place] : k);
    lower[arc] = (isNode ? needs.out[place] : setNeedsOut) - times(tree.leaving[place], capacity);
    if (isNode && mostOutflow) lower[arc] = Math.max(lower[arc], 0 - mostOutflow[place]);
    if (lower[arc] > upper[arc]) this.closed = place;
    const amount = Math.max(lower[arc], Math.min(upper[arc], excess[place]));
    this.amount[arc] = amount;
    this.tolerance.see(amount);
    excess[place] -= amount;
    excess[tree.parent[place]] += amount;
    if (excess[place] !== 0) this.unbalanced.push(place, tree.parent[place]);
    if (!isNode) this.loosened.push(place);
  }
}
