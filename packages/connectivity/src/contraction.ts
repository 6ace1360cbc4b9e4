// The cheapest arborescence, by contraction (Edmonds 1967, Tarjan 1977), in O(m log n).
//
// Each set takes the cheapest arc that enters it, and that arc's reduced cost for its weight. Following these arcs
// backwards leads either to the part that the root already reaches, or round a cycle, whose sets become one new set. No
// reduced cost is ever negative. In the end the tree enters each set once, by arcs of reduced cost 0, so the weights are
// the proof. Only a single node's weight can be negative, and only if some cost is.
import type { Digraph } from "@subflow/graph";
import { groupBy } from "@subflow/graph/internal";
import type { Subset } from "@subflow/oracle";
import type { Span } from "@subflow/oracle/internal";
import { Clusters } from "./clusters.js";
import { EMPTY } from "./skew-heaps.js";

export interface WeightedSpan extends Span {
  /** Not 0. One with more digits than a double holds comes as several spans, all of one sign. */
  readonly weight: number;
}

export type Arborescence =
  /** The sets are spans of `order`. They come chain by chain, each chain from its smallest set up. */
  | { readonly arcs: number[]; readonly order: Subset; readonly sets: WeightedSpan[] }
  /** No open arc enters these nodes. */
  | { readonly unreached: Subset };

/** What a cluster can be, once it has taken an arc. */
const ON_PATH = 1;
const REACHED = 2;

export function cheapestArborescence(
  graph: Digraph,
  root: number,
  cost: Float64Array,
  isOpen: Uint8Array,
): Arborescence {
  const { nodeCount, tail } = graph;
  const clusters = new Clusters(graph, cost, isOpen);
  const family = new Family(nodeCount);
  const { leader } = clusters;
  const state = new Uint8Array(nodeCount);
  state[root] = REACHED;
  const path: number[] = [];
  for (let start = 0; start < nodeCount; start++) {
    for (let cluster = leader[start]; state[cluster] !== REACHED;) {
      const arc = clusters.takeCheapest(cluster);
      if (arc === EMPTY) return { unreached: clusters.list(cluster, []) };
      family.enter(cluster, arc, clusters.tighten(cluster, arc));
      state[cluster] = ON_PATH;
      path.push(cluster);
      cluster = leader[tail[arc]];
      if (state[cluster] === ON_PATH)
        cluster = contract(path.splice(path.lastIndexOf(cluster)), clusters, family);
    }
    for (let cluster; (cluster = path.pop()) !== undefined;) state[cluster] = REACHED;
  }

  const order: number[] = [];
  for (let node = 0; node < nodeCount; node++) if (leader[node] === node) clusters.list(node, order);
  return { arcs: family.expand(graph.head), order, sets: family.spansOf(order) };
}

/** Makes one cluster of a cycle, and returns it. */
function contract(cycle: readonly number[], clusters: Clusters, family: Family): number {
  const { size } = clusters;
  const largest = cycle.reduce((best, cluster) => (size[cluster] > size[best] ? cluster : best));
  for (const cluster of cycle) if (cluster !== largest) clusters.merge(cluster, largest);
  family.enclose(cycle, largest, size[largest]);
  return largest;
}

/** All the sets so far, as a forest: first the single nodes, then each set after those that it holds. */
class Family {
  private count: number;
  private readonly parent: Int32Array;
  private readonly entering: Int32Array;
  private readonly size: Int32Array;
  /** For each cluster, the set that it now is. */
  private readonly setOf: Int32Array;
  /** The parts of the weights, in the order of their finding. */
  private readonly parts = { leader: [] as number[], size: [] as number[], weight: [] as number[] };

  constructor(private readonly nodeCount: number) {
    this.count = nodeCount;
    this.parent = new Int32Array(2 * nodeCount).fill(EMPTY);
    this.entering = new Int32Array(2 * nodeCount).fill(EMPTY);
    this.size = new Int32Array(2 * nodeCount).fill(1);
    this.setOf = new Int32Array(nodeCount);
    for (let node = 0; node < nodeCount; node++) this.setOf[node] = node;
  }

  enter(cluster: number, arc: number, weight: readonly number[]): void {
    const { parts } = this;
    const set = this.setOf[cluster];
    this.entering[set] = arc;
    for (const part of weight) {
      parts.leader.push(cluster);
      parts.size.push(this.size[set]);
      parts.weight.push(part);
    }
  }

  enclose(cycle: readonly number[], leader: number, size: number): void {
    const set = this.count++;
    for (const cluster of cycle) this.parent[this.setOf[cluster]] = set;
    this.setOf[leader] = set;
    this.size[set] = size;
  }

  /** From the outside in, each set keeps its arc, unless an arc that was kept before enters it too. */
  expand(head: ArrayLike<number>): number[] {
    const { parent, entering } = this;
    const isEntered = new Uint8Array(this.count);
    const arcs: number[] = [];
    for (let set = this.count - 1; set >= 0; set--) {
      const arc = entering[set];
      if (isEntered[set] || arc === EMPTY) continue;
      arcs.push(arc);
      for (let inner = head[arc]; inner !== set; inner = parent[inner]) isEntered[inner] = 1;
    }
    return arcs;
  }

  /** The sets of one leader are a chain, and all start with it. */
  spansOf(order: Subset): WeightedSpan[] {
    const { leader, size, weight } = this.parts;
    const { first, items } = groupBy(this.nodeCount, leader);
    const spans: WeightedSpan[] = [];
    order.forEach((node, start) => {
      for (let at = first[node]; at < first[node + 1]; at++)
        spans.push({ start, end: start + size[items[at]], weight: weight[items[at]] });
    });
    return spans;
  }
}
