// Frank's algorithm (1984, §3). It augments along shortest paths of the auxiliary graph, and breaks ties by
// giving each node the predecessor of least index. That bounds the augmentations by 3n³.
import type { ResidualGraph, Router } from "@subflow/graph";
import { StallError } from "@subflow/oracle";
import type { ExchangeArcs } from "./exchange-arcs.js";
import type { Arrow, Run } from "./system.js";

const UNSEEN = -2;
const START = -1;

/** An arrow, and how to send flow along it. */
type Step = [arrow: Arrow, send: (amount: number) => void];

export class Lexicographic implements Router {
  private readonly arcOf: Int32Array;
  private augmentations = 0;

  constructor(
    private readonly graph: ResidualGraph,
    private readonly exchanges: ExchangeArcs,
    private readonly options: Run,
  ) {
    this.arcOf = new Int32Array(graph.head.length);
    graph.linkOf.forEach((link, arc) => (this.arcOf[link] = this.arcOf[graph.twin[link]] = arc));
  }

  run(): void {
    const { graph } = this;
    const { excess, tolerance } = graph;
    this.augmentations = 0;
    for (
      let path;
      (path = this.shortestPath(graph.unbalanced(1), (node) => -excess[node] > tolerance.zero));
    ) {
      this.augment(path, Math.min(excess[path[0]], -excess[path[path.length - 1]]));
    }
  }

  /** Theorem 1A: augments from the arc's head to its tail, and returns the prices of the cut that stops it. */
  maximize(arc: number): Float64Array {
    const { graph } = this;
    const { head, tail, upper } = graph.network;
    const price = new Float64Array(graph.nodeCount);
    this.augmentations = 0;
    graph.close(arc);
    while (graph.flowOn(arc) < upper[arc]) {
      const path = this.shortestPath([head[arc]], (node) => node === tail[arc]);
      if (!path) {
        for (const node of graph.reach([head[arc]], false).toArray()) price[node] = 1;
        break;
      }
      graph.shift(arc, this.augment(path, upper[arc] - graph.flowOn(arc)));
    }
    graph.open(arc);
    return price;
  }

  /** Scanning each layer in order of index makes the first label on a node its least predecessor. */
  private shortestPath(starts: number[], isEnd: (node: number) => boolean): number[] | undefined {
    const { exchanges } = this;
    const { first, head, room, nodeCount } = this.graph;
    const previous = new Int32Array(nodeCount).fill(UNSEEN);
    for (const node of starts) previous[node] = START;
    exchanges.restart();
    for (let layer = starts; layer.length > 0;) {
      const end = layer.find(isEnd);
      if (end !== undefined) {
        const path: number[] = [];
        for (let node = end; node !== START; node = previous[node]) path.push(node);
        return path.reverse();
      }
      const next: number[] = [];
      for (const node of layer) {
        const label = (other: number): void => {
          if (previous[other] !== UNSEEN) return;
          previous[other] = node;
          next.push(other);
        };
        for (let link = first[node]; link < first[node + 1]; link++) if (room[link] > 0) label(head[link]);
        for (let bundle = exchanges.first[node]; bundle < exchanges.first[node + 1]; bundle++) {
          const count = exchanges.list(bundle, false);
          exchanges.ends.subarray(0, count).forEach(label);
        }
      }
      layer = next.sort((a, b) => a - b);
    }
    return undefined;
  }

  private augment(nodes: number[], most: number): number {
    // Parallel arcs count one by one, which the paper's simple graphs did not need.
    const { nodeCount, head } = this.graph;
    if (++this.augmentations > (nodeCount + 2) * (3 * (nodeCount + 2) ** 2 + head.length)) {
      throw new StallError("the augmentations pass Frank's bound");
    }
    this.options.checkpoint?.();
    const steps = nodes.slice(1).map((to, at) => this.widestStep(nodes[at], to));
    const amount = steps.reduce((least, [arrow]) => Math.min(least, arrow.capacity), most);
    if (!(amount > 0 && amount < Infinity)) throw new StallError(`an augmenting path has capacity ${amount}`);
    this.options.onAugment?.({ path: steps.map(([arrow]) => arrow), amount });
    for (const [, send] of steps) send(amount);
    this.graph.tolerance.see(amount);
    this.options.counts.augmentations++;
    return amount;
  }

  private widestStep(from: number, to: number): Step {
    return [...this.arcSteps(from, to), ...this.jumpingSteps(from, to)].reduce((widest, step) =>
      step[0].capacity > widest[0].capacity ? step : widest,
    );
  }

  private *arcSteps(from: number, to: number): Generator<Step> {
    const { graph } = this;
    for (let link = graph.first[from]; link < graph.first[from + 1]; link++) {
      if (graph.head[link] !== to) continue;
      const arc = this.arcOf[link];
      const kind = graph.linkOf[arc] === link ? "forward" : "backward";
      yield [{ kind, from, to, capacity: graph.room[link], arc }, (amount) => graph.push(from, link, amount)];
    }
  }

  private *jumpingSteps(from: number, to: number): Generator<Step> {
    const { exchanges, graph } = this;
    for (let bundle = exchanges.first[from]; bundle < exchanges.first[from + 1]; bundle++) {
      const send = (amount: number): void => {
        exchanges.push(bundle, to, amount);
        graph.excess[from] -= amount;
        graph.excess[to] += amount;
      };
      const capacity = exchanges.capacity(bundle, to, Infinity);
      yield [{ kind: "jumping", from, to, capacity, block: exchanges.blockOf[bundle] }, send];
    }
  }
}
