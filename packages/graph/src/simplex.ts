// The primal network simplex method, on integer costs. Every tree arc has a reduced cost, cost + price(head) -
// price(tail), of 0. The tree stays strongly feasible (Cunningham): each node can send flow to the root, which
// rules out cycling. Entering arcs come from a block search (Grigoriadis).
import { Tolerance } from "@subflow/oracle";
import { type Network, netInflow, restingFlow } from "./network.js";
import type { Monitor } from "./push-relabel.js";
import { SpanningTree } from "./spanning-tree.js";

const EMPTY = 1;
const FULL = -1;
const IN_TREE = 0;
const PIVOTS_PER_CHECKPOINT = 256;
/** Far more than the method takes in practice. It has no polynomial bound, so the caller needs another. */
const MOST_PIVOTS_PER_ARC = 50;

export interface PricedFlow {
  readonly flow: Float64Array;
  readonly price: Float64Array;
}

/** A cheapest circulation with the prices that prove it, or `undefined` if there is none, or none in good time. */
export function networkSimplex(
  network: Network,
  cost: ArrayLike<number>,
  monitor: Monitor,
): PricedFlow | undefined {
  return new Simplex(network, cost).run(monitor);
}

class Simplex {
  // The method's arcs run from 0 to a capacity: one for raising an arc from its resting flow, one for lowering it.
  private arcCount = 0;
  private readonly tail: Int32Array;
  private readonly head: Int32Array;
  private readonly cost: Float64Array;
  private readonly capacity: Float64Array;
  private readonly state: Int8Array;
  /** The network's arc, or the complement of its number where this one lowers it. */
  private readonly origin: Int32Array;
  private readonly rest: Float64Array;
  private readonly tree: SpanningTree;
  private readonly tolerance = new Tolerance();
  private readonly blockSize: number;
  private cursor = 0;

  constructor(
    private readonly network: Network,
    cost: ArrayLike<number>,
  ) {
    const { nodeCount, tail, head, lower, upper } = network;
    const rest = (this.rest = restingFlow(network));
    let length = 0;
    for (let arc = 0; arc < rest.length; arc++)
      length += Number(upper[arc] > rest[arc]) + Number(lower[arc] < rest[arc]);
    this.tail = new Int32Array(length);
    this.head = new Int32Array(length);
    this.cost = new Float64Array(length);
    this.capacity = new Float64Array(length);
    this.origin = new Int32Array(length);
    this.state = new Int8Array(length).fill(EMPTY);
    this.blockSize = Math.max(16, Math.round(Math.sqrt(length)));
    let dearest = 0;
    for (let arc = 0; arc < rest.length; arc++) {
      const own = arc < cost.length ? cost[arc] : 0;
      dearest = Math.max(dearest, Math.abs(own));
      if (upper[arc] > rest[arc]) this.addArc(arc, tail[arc], head[arc], upper[arc] - rest[arc], own);
      if (lower[arc] < rest[arc]) this.addArc(~arc, head[arc], tail[arc], rest[arc] - lower[arc], -own);
      if (rest[arc] !== 0) this.tolerance.see(rest[arc]);
    }

    // Artificial arcs take each supply to the root for free, and serve each demand for more than any path costs.
    const tree = (this.tree = new SpanningTree(nodeCount));
    netInflow(network, rest).forEach((supply, node) => {
      tree.roomUp[node] = supply < 0 ? -supply : Infinity;
      tree.roomDown[node] = supply < 0 ? Infinity : supply;
      if (supply < 0) tree.price[node] = -(dearest * nodeCount + 1);
    });
  }

  run(monitor: Monitor): PricedFlow | undefined {
    const most = MOST_PIVOTS_PER_ARC * (this.arcCount + this.network.nodeCount);
    for (let entering, pivots = 0; (entering = this.findEntering()) >= 0; pivots++) {
      if (pivots % PIVOTS_PER_CHECKPOINT === 0) monitor.checkpoint?.();
      if (pivots > most || !this.pivot(entering)) return undefined;
      monitor.counts.augmentations++;
    }
    return this.result();
  }

  private addArc(origin: number, tail: number, head: number, capacity: number, cost: number): void {
    const arc = this.arcCount++;
    this.origin[arc] = origin;
    this.tail[arc] = tail;
    this.head[arc] = head;
    this.capacity[arc] = capacity;
    this.cost[arc] = cost;
  }

  /** The most gainful arc of the next block that has any, or -1. */
  private findEntering(): number {
    const { arcCount, tail, head, cost, state } = this;
    const { price } = this.tree;
    let best = -1;
    let least = 0;
    for (let scanned = 0; best < 0 && scanned < arcCount;) {
      const end = Math.min(this.cursor + this.blockSize, arcCount);
      for (let arc = this.cursor; arc < end; arc++) {
        const reduced = state[arc] * (cost[arc] + price[head[arc]] - price[tail[arc]]);
        if (reduced >= least) continue;
        least = reduced;
        best = arc;
      }
      scanned += end - this.cursor;
      this.cursor = end % arcCount;
    }
    return best;
  }

  /** Fills the cycle that `entering` closes. Of the arcs that block it, the last after its apex leaves the tree. */
  private pivot(entering: number): boolean {
    const { tree, state, capacity } = this;
    const { parent, depth, roomUp, roomDown, price } = tree;
    const from = state[entering] === EMPTY ? this.tail[entering] : this.head[entering];
    const to = this.tail[entering] + this.head[entering] - from;
    let downRoom = capacity[entering];
    let upRoom = Infinity;
    let downBlock = -1;
    let upBlock = -1;
    let apex = from;
    for (let other = to; apex !== other;) {
      if (depth[apex] > depth[other]) {
        if (roomDown[apex] < downRoom) downRoom = roomDown[(downBlock = apex)];
        apex = parent[apex];
      } else {
        if (roomUp[other] <= upRoom) upRoom = roomUp[(upBlock = other)];
        other = parent[other];
      }
    }
    const amount = Math.min(downRoom, upRoom);
    if (amount === Infinity) return false;
    if (amount > 0) {
      this.tolerance.see(amount);
      this.sendUp(from, apex, -amount);
      this.sendUp(to, apex, amount);
    }

    const isUpward = upRoom <= downRoom;
    const top = isUpward ? upBlock : downBlock;
    if (top < 0) {
      state[entering] = -state[entering];
      return true;
    }
    const leaving = tree.arc[top];
    if (leaving >= 0) state[leaving] = (this.tail[leaving] === top) === isUpward ? FULL : EMPTY;
    const reduced = state[entering] * this.cost[entering] + price[to] - price[from];
    const handle = isUpward ? to : from;
    tree.rehang(top, handle, from + to - handle, isUpward ? -reduced : reduced);
    tree.arc[handle] = entering;
    roomUp[handle] = isUpward ? amount : capacity[entering] - amount;
    roomDown[handle] = isUpward ? capacity[entering] - amount : amount;
    state[entering] = IN_TREE;
    return true;
  }

  private sendUp(start: number, apex: number, amount: number): void {
    const { parent, roomUp, roomDown } = this.tree;
    for (let node = start; node !== apex; node = parent[node]) {
      roomUp[node] -= amount;
      roomDown[node] += amount;
    }
  }

  private result(): PricedFlow | undefined {
    const { tree, origin, rest: flow } = this;
    const { nodeCount, lower, upper } = this.network;
    for (let arc = 0; arc < this.arcCount; arc++) {
      if (this.state[arc] !== FULL) continue;
      if (origin[arc] >= 0) flow[origin[arc]] += this.capacity[arc];
      else flow[~origin[arc]] -= this.capacity[arc];
    }
    for (let node = 0; node < nodeCount; node++) {
      const arc = tree.arc[node];
      if (arc < 0) {
        if (Math.min(tree.roomUp[node], tree.roomDown[node]) > this.tolerance.negligible) return undefined;
        continue;
      }
      const carried = this.tail[arc] === node ? tree.roomDown[node] : tree.roomUp[node];
      if (origin[arc] >= 0) flow[origin[arc]] += carried;
      else flow[~origin[arc]] -= carried;
    }
    for (let arc = 0; arc < flow.length; arc++)
      flow[arc] = Math.max(lower[arc], Math.min(upper[arc], flow[arc]));
    return { flow, price: tree.price.subarray(0, nodeCount) };
  }
}
