import { type Digraph, type Network, groupBy } from "@subflow/graph";
import { type Subset, range } from "@subflow/oracle";
import type { Reversal, WeightedCut } from "./reversal.js";

/** The problem under the tree's cuts alone: its own arcs, and then an arc from each place to its parent. */
interface Relaxation {
  readonly network: Network;
  readonly flow: Float64Array;
  /** Both directions of a cut that is too small to meet them both. */
  readonly clash?: WeightedCut[];
}

/**
 * For each set of the tree, the graph of its children, with all that lies outside it as one root. A child goes by
 * the number of its place, and the outside of a set by that number plus the number of places.
 */
interface Contraction extends Digraph {
  readonly tail: number[];
  readonly head: number[];
  /** The problem's arc behind each. */
  readonly arc: number[];
  readonly roots: Subset;
}

/** A laminar family of node sets, as a tree. Its places are the nodes, then the top, then the sets. */
export class CutTree {
  price: Float64Array;
  private readonly top: number;
  private parent: number[];

  constructor(private readonly problem: Reversal) {
    this.top = problem.nodeCount;
    this.parent = range(this.top + 1).fill(this.top);
    this.price = new Float64Array(this.top + 1);
  }

  relax(flow: Float64Array): Relaxation {
    const { parent, problem, top } = this;
    const { capacity, needs, k, root } = problem;
    const arcCount = flow.length;
    const extend = (list: ArrayLike<number>): Float64Array => {
      const longer = new Float64Array(arcCount + parent.length);
      longer.set(list);
      return longer;
    };
    const [lower, upper, total] = [problem.lower, problem.upper, flow].map(extend);
    this.forEachCrossing((arc, place, enters) => {
      if (enters) upper[arcCount + place] += capacity[arc];
      else lower[arcCount + place] -= capacity[arc];
      total[arcCount + place] += enters ? flow[arc] : -flow[arc];
    });

    let clash: WeightedCut[] | undefined;
    for (let place = 0, arc = arcCount; place < parent.length; place++, arc++) {
      if (place === top) continue;
      upper[arc] -= place < top ? needs.in[place] : k;
      lower[arc] += place < top ? needs.out[place] : root === undefined ? k : -Infinity;
      total[arc] = Math.max(lower[arc], Math.min(upper[arc], total[arc]));
      if (lower[arc] <= upper[arc] || clash) continue;
      const set = this.setsOf([place])[0];
      clash = (["in", "out"] as const).map((direction) => ({ set, direction, weight: 1 }));
    }
    const ends = (own: ArrayLike<number>, more: Subset): Int32Array => {
      const all = new Int32Array(lower.length);
      all.set(own);
      all.set(more, arcCount);
      return all;
    };
    const tail = ends(problem.tail, range(parent.length));
    const head = ends(problem.head, parent);
    return { network: { nodeCount: parent.length, tail, head, lower, upper }, flow: total, clash };
  }

  /** Drops the sets whose arc in the last relaxation has room both ways. Their prices are their parents'. */
  keepTight({ lower, upper }: Network, flow: Float64Array): void {
    const { parent, price, top } = this;
    const arcCount = flow.length - parent.length;
    const isKept = (place: number): boolean =>
      place <= top ||
      flow[arcCount + place] === lower[arcCount + place] ||
      flow[arcCount + place] === upper[arcCount + place];
    const kept = range(parent.length).filter(isKept);
    const moved = new Int32Array(parent.length).fill(-1);
    kept.forEach((place, at) => (moved[place] = at));
    this.price = Float64Array.from(kept, (place) => price[place]);
    this.parent = kept.map((place) => {
      let above = parent[place];
      while (moved[above] < 0) above = parent[above];
      return moved[above];
    });
  }

  contract(): Contraction {
    const { parent, top } = this;
    const places = parent.length;
    const graph = { nodeCount: 2 * places, tail: [] as number[], head: [] as number[], arc: [] as number[] };
    const add = (arc: number, from: number, to: number): void => {
      graph.tail.push(from);
      graph.head.push(to);
      graph.arc.push(arc);
    };
    this.forEachCrossing(
      (arc, place, enters, isLast) => {
        if (isLast) return;
        if (enters) add(arc, places + parent[place], place);
        else add(arc, place, places + parent[place]);
      },
      (arc, from, to) => add(arc, from, to),
    );
    const root = this.problem.root ?? top - 1;
    return {
      ...graph,
      roots: [...(top > 0 ? [root] : []), top, ...range(places).map((place) => places + place)],
    };
  }

  /** Adds those of these sets of siblings that nest, small ones first. */
  add(candidates: Subset[], graph: Digraph): void {
    const { parent } = this;
    const firstNew = parent.length;
    const size = new Map<number, number>();
    const outermost = (place: number): number => {
      while (parent[place] >= firstNew) place = parent[place];
      return place;
    };
    const price = Array.from(this.price);
    for (const siblings of candidates.sort((a, b) => a.length - b.length)) {
      const children = [...new Set(siblings.map(outermost))];
      const covered = children.reduce((total, child) => total + (size.get(child) ?? 1), 0);
      if (covered > siblings.length || children.length < 2) continue;
      const place = parent.push(parent[children[0]]) - 1;
      price.push(price[parent[place]]);
      size.set(place, covered);
      for (const child of children) parent[child] = place;
    }
    this.price = Float64Array.from(price);
    this.fillHoles(firstNew, graph);
  }

  /** The cuts whose price differs from their parent's. */
  cutsAt(price: Float64Array): WeightedCut[] {
    const rise = (place: number): number => price[place] - price[this.parent[place]];
    const places = range(price.length).filter((place) => rise(place) !== 0);
    return this.setsOf(places).map((set, at) => {
      return { set, direction: rise(places[at]) > 0 ? "in" : "out", weight: Math.abs(rise(places[at])) };
    });
  }

  /** A node whose neighbours all lie in one new set joins it. That takes arcs out of the cut, and makes it stronger. */
  private fillHoles(firstNew: number, { tail, head }: Digraph): void {
    const { parent, top } = this;
    const around = new Int32Array(top).fill(-1);
    for (let arc = 0; arc < tail.length; arc++) {
      const node = tail[arc];
      if (node >= top) continue;
      const set = head[arc] < firstNew ? parent[head[arc]] : top;
      around[node] = around[node] < 0 || around[node] === set ? set : top;
    }
    const root = this.problem.root ?? top - 1;
    around.forEach((set, node) => {
      if (set >= firstNew && node !== root && parent[node] < firstNew) parent[node] = set;
    });
  }

  /** Visits each place that an arc enters or leaves, and last the two siblings that it runs between. */
  private forEachCrossing(
    cross: (arc: number, place: number, enters: boolean, isLast: boolean) => void,
    between?: (arc: number, from: number, to: number) => void,
  ): void {
    const { parent } = this;
    const { tail, head } = this.problem;
    const depth = this.depths();
    for (let arc = 0; arc < tail.length; arc++) {
      let from = tail[arc];
      let to = head[arc];
      if (from === to) continue;
      while (parent[from] !== parent[to]) {
        const enters = depth[to] > depth[from];
        cross(arc, enters ? to : from, enters, false);
        if (enters) to = parent[to];
        else from = parent[from];
      }
      cross(arc, from, false, true);
      cross(arc, to, true, true);
      between?.(arc, from, to);
    }
  }

  private depths(): Int32Array {
    const { first, items } = groupBy(this.parent.length, this.parent);
    const depth = new Int32Array(this.parent.length);
    const queue = [this.top];
    for (const place of queue) {
      for (let at = first[place]; at < first[place + 1]; at++) {
        if (items[at] === place) continue;
        depth[items[at]] = depth[place] + 1;
        if (items[at] > this.top) queue.push(items[at]);
      }
    }
    return depth;
  }

  private setsOf(places: Subset): Subset[] {
    const { first, items } = groupBy(this.parent.length, this.parent);
    return places.map((place) => {
      const inside = [place];
      for (const own of inside) for (let at = first[own]; at < first[own + 1]; at++) inside.push(items[at]);
      return inside.filter((own) => own < this.top);
    });
  }
}
