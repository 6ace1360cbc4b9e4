import type { Digraph } from "@subflow/graph";
import type { Subset } from "@subflow/oracle";
import type { IndependentSet } from "./layer.js";

const NONE = -1;

/** A forest among a graph's edges, as rooted trees. Each step costs the depth of a tree. */
export class Forest implements IndependentSet {
  private walk = 0;
  private readonly lastWalk: Float64Array;

  constructor(
    private readonly graph: Digraph,
    /** The edge from each node to its parent. */
    private readonly up = new Int32Array(graph.nodeCount).fill(NONE),
    private readonly degree = new Int32Array(graph.nodeCount),
  ) {
    this.lastWalk = new Float64Array(graph.nodeCount);
  }

  circuit(edge: number): Subset | undefined {
    const { tail, head } = this.graph;
    const meeting = this.commonAncestor(tail[edge], head[edge]);
    if (meeting === NONE) return undefined;
    const path: number[] = [];
    for (let node = tail[edge]; node !== meeting; node = this.parent(node)) path.push(this.up[node]);
    for (let node = head[edge]; node !== meeting; node = this.parent(node)) path.push(this.up[node]);
    return path;
  }

  /** Hangs the tree of the end that is nearer its root from the other end, which keeps the trees shallow. */
  add(edge: number): void {
    const { up, graph } = this;
    let [first, second] = [graph.tail[edge], graph.head[edge]];
    this.degree[first]++;
    this.degree[second]++;
    while (up[first] !== NONE && up[second] !== NONE) {
      first = this.parent(first);
      second = this.parent(second);
    }
    let node = up[first] === NONE ? graph.tail[edge] : graph.head[edge];
    for (let above = edge; above !== NONE;) {
      const next = up[node];
      const parent = this.parent(node);
      up[node] = above;
      above = next;
      node = parent;
    }
  }

  remove(edge: number): void {
    for (const node of [this.graph.tail[edge], this.graph.head[edge]]) {
      this.degree[node]--;
      if (this.up[node] === edge) this.up[node] = NONE;
    }
  }

  copy(): Forest {
    return new Forest(this.graph, this.up.slice(), this.degree.slice());
  }

  private parent(node: number): number {
    const edge = this.up[node];
    return edge === NONE ? NONE : this.graph.tail[edge] + this.graph.head[edge] - node;
  }

  /** Climbs from both nodes in turn, so that a short path costs little in a deep tree. */
  private commonAncestor(first: number, second: number): number {
    if (first !== second && (this.degree[first] === 0 || this.degree[second] === 0)) return NONE;
    const walk = ++this.walk;
    while (first !== NONE || second !== NONE) {
      let next = NONE;
      if (first !== NONE) {
        if (this.lastWalk[first] === walk) return first;
        this.lastWalk[first] = walk;
        next = this.parent(first);
      }
      first = second;
      second = next;
    }
    return NONE;
  }
}
