// Most nodes of a large network carry no flow, yet keeping their prices up to date would take most of the pivots.
// So they sleep outside the basis, and one search prices them all. This is column generation.
import { totalSize } from "@subflow/oracle/internal";
import { runningTotals } from "../adjacency.js";
import { Heap } from "../heap.js";
import type { Network } from "../network.js";

const NONE = -1;

/** A node may sleep if its arcs have the lower bound 0, and those out of it cost 0 or more. */
export class Sleepers {
  count: number;
  /** The first arc of each sleeping node's cheapest path to one that is awake, or -1. */
  readonly via: Int32Array;
  /** The arcs into node v are listed from `first[v]` on: each one's tail and number in `into`, and its cost. */
  private readonly first: Int32Array;
  private readonly into: Int32Array;
  private readonly cost: Float64Array;
  private readonly heap = new Heap();

  constructor(
    private readonly network: Network,
    cost: ArrayLike<number>,
    private readonly isAwake: Uint8Array,
  ) {
    const { nodeCount, tail, head, upper } = network;
    this.count = nodeCount - totalSize(isAwake);
    this.via = new Int32Array(nodeCount);
    const first = new Int32Array(nodeCount + 1);
    this.first = first;
    const into = new Int32Array(2 * tail.length);
    this.into = into;
    const listed = new Float64Array(tail.length);
    this.cost = listed;
    for (let arc = 0; arc < tail.length; arc++) first[head[arc]]++;
    runningTotals(first);
    for (let arc = 0; arc < tail.length; arc++) {
      const at = --first[head[arc]];
      into[2 * at] = tail[arc];
      into[2 * at + 1] = arc;
      const own = arc < cost.length ? cost[arc] : 0;
      listed[at] = upper[arc] <= 0 ? Infinity : own;
    }
  }

  /**
   * Gives each sleeping node the highest price at which no arc out of it gains, but none above all the others.
   * Returns those into which an arc gains even so.
   */
  price(price: Float64Array): number[] {
    const { isAwake, via, heap } = this;
    const nodeCount = isAwake.length;
    let highest = 0;
    for (let node = 0; node < nodeCount; node++) if (isAwake[node]) highest = Math.max(highest, price[node]);
    for (let node = 0; node < nodeCount; node++) if (!isAwake[node]) price[node] = highest;
    via.fill(NONE);
    for (let node = 0; node < nodeCount; node++) if (isAwake[node]) this.scan(node, price);
    const wanted: number[] = [];
    const isScanned = new Uint8Array(nodeCount);
    while (heap.size > 0) {
      const node = heap.pop();
      if (isScanned[node]) continue;
      isScanned[node] = 1;
      if (this.scan(node, price)) wanted.push(node);
    }
    return wanted;
  }

  /** Wakes these nodes and their cheapest paths. In the result, each comes after the head of its `via`. */
  wake(nodes: Iterable<number>): number[] {
    const { isAwake, via, network } = this;
    const woken: number[] = [];
    const path: number[] = [];
    for (let node of nodes) {
      while (!isAwake[node]) {
        isAwake[node] = 1;
        path.push(node);
        if (via[node] !== NONE) node = network.head[via[node]];
      }
      for (let last; (last = path.pop()) !== undefined;) woken.push(last);
    }
    this.count -= woken.length;
    return woken;
  }

  /** Returns whether an arc into the node gains, from one that is awake. */
  private scan(node: number, price: Float64Array): boolean {
    const { isAwake, via, first, into, cost, heap } = this;
    const own = price[node];
    let gains = false;
    for (let at = first[node], end = first[node + 1]; at < end; at++) {
      const tail = into[2 * at];
      if (own + cost[at] >= price[tail]) continue;
      if (isAwake[tail]) {
        gains = true;
      } else {
        via[tail] = into[2 * at + 1];
        price[tail] = own + cost[at];
        heap.push(tail, price[tail]);
      }
    }
    return gains;
  }
}
