import { type Digraph, groupBy } from "@subflow/graph";
import type { CutTree, Siblings } from "./cut-tree.js";

/** For each place of a tree, a total over the arcs that enter it, and over those that leave it. */
export interface Totals {
  readonly entering: Float64Array;
  readonly leaving: Float64Array;
}

/** How a graph's arcs cross the sets of a tree, as it stands now. */
export class Crossings implements Siblings {
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** Each place comes after its parent. */
  private readonly order: number[];

  constructor(
    private readonly graph: Digraph,
    private readonly tree: CutTree,
  ) {
    const { parent, top } = tree;
    const { first, items } = groupBy(parent.length, parent);
    const depth = new Int32Array(parent.length);
    this.order = [top];
    for (const place of this.order) {
      for (let at = first[place]; at < first[place + 1]; at++) {
        if (items[at] === top) continue;
        depth[items[at]] = depth[place] + 1;
        this.order.push(items[at]);
      }
    }
    const from = (this.from = new Int32Array(graph.tail));
    const to = (this.to = new Int32Array(graph.head));
    for (let arc = 0; arc < from.length; arc++) {
      let start = from[arc];
      let end = to[arc];
      while (parent[start] !== parent[end]) {
        if (depth[start] > depth[end]) start = parent[start];
        else end = parent[end];
      }
      from[arc] = start;
      to[arc] = end;
    }
  }

  /** Totals over the arcs that cross a place and its parent too, with `andSiblings` over all that cross it. */
  totals(amounts: Float64Array, andSiblings: boolean): Totals {
    const { graph, from, to } = this;
    return {
      entering: this.sumUp(amounts, graph.head, to, andSiblings),
      leaving: this.sumUp(amounts, graph.tail, from, andSiblings),
    };
  }

  private sumUp(
    amounts: Float64Array,
    ends: ArrayLike<number>,
    last: Int32Array,
    andLast: boolean,
  ): Float64Array {
    const { order, from, to } = this;
    const { parent } = this.tree;
    const total = new Float64Array(parent.length);
    for (let arc = 0; arc < ends.length; arc++) {
      if (from[arc] === to[arc]) continue;
      total[ends[arc]] += amounts[arc];
      total[andLast ? parent[last[arc]] : last[arc]] -= amounts[arc];
    }
    for (let at = order.length - 1; at > 0; at--) total[parent[order[at]]] += total[order[at]];
    return total;
  }
}

/** The capacity of so many arcs, even if it is infinite and they are none. */
export function times(arcs: number, capacity: number): number {
  return arcs > 0 ? arcs * capacity : 0;
}
