// The primal network simplex method, on integer costs. Every tree arc has a reduced cost, cost + price(head) -
// price(tail), of 0. The tree stays strongly feasible (Cunningham): each node can send flow to the root, which
// rules out cycling.
import { Tolerance, allWhole, largestOf } from "@subflow/oracle";
import { groupBy } from "../adjacency.js";
import { Heap } from "../heap.js";
import { type Network, netInflow, restingFlow } from "../network.js";
import type { Monitor } from "../push-relabel.js";
import { EMPTY, FULL, IN_TREE, SimplexArcs } from "./arcs.js";
import { Pricing } from "./pricing.js";
import { SpanningTree } from "./spanning-tree.js";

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
  private readonly rest: Float64Array;
  private readonly arcs: SimplexArcs;
  private readonly tree: SpanningTree;
  private readonly pricing: Pricing;
  private readonly tolerance = new Tolerance();

  constructor(
    private readonly network: Network,
    cost: ArrayLike<number>,
  ) {
    const { nodeCount } = network;
    const rest = (this.rest = restingFlow(network));
    const arcs = (this.arcs = new SimplexArcs(network, cost, rest));
    const tree = (this.tree = new SpanningTree(nodeCount));
    this.pricing = new Pricing(arcs, tree.price);
    const dearest = largestOf(arcs.cost);
    this.tolerance.see(largestOf(rest));
    this.tolerance.exact &&= allWhole(rest);

    // Artificial arcs take each supply to the root for free, and serve each demand for more than any path costs.
    netInflow(network, rest).forEach((supply, node) => {
      tree.roomUp[node] = supply < 0 ? -supply : Infinity;
      tree.roomDown[node] = supply < 0 ? Infinity : supply;
      if (supply < 0) tree.price[node] = -(dearest * nodeCount + 1);
    });
    if (tree.price.some((price) => price < 0)) this.growFromDemands();
  }

  run(monitor: Monitor): PricedFlow | undefined {
    const { pricing } = this;
    const most = MOST_PIVOTS_PER_ARC * (this.arcs.count + this.network.nodeCount);
    for (let entering, pivots = 0; (entering = pricing.next()) >= 0; pivots++) {
      if (pivots % PIVOTS_PER_CHECKPOINT === 0) monitor.checkpoint?.();
      if (pivots > most || !this.pivot(entering)) return undefined;
      this.tree.tidy();
      monitor.counts.augmentations++;
    }
    return this.result();
  }

  /** Hangs each node that has no supply on its cheapest path to a demand, which would otherwise take many pivots. */
  private growFromDemands(): void {
    const { tree, arcs } = this;
    const { tail, head, cost } = arcs;
    const { nodeCount } = this.network;
    const { first, items } = groupBy(nodeCount, head);
    const distance = new Float64Array(nodeCount).fill(Infinity);
    const via = new Int32Array(nodeCount).fill(-1);
    const heap = new Heap();
    for (let node = 0; node < nodeCount; node++)
      if (tree.price[node] < 0) heap.push(node, (distance[node] = 0));
    while (heap.size > 0) {
      const node = heap.pop();
      if (tree.arc[node] >= 0) continue;
      if (via[node] >= 0) this.enter(via[node], node, node, head[via[node]], false, 0);
      for (let at = first[node]; at < first[node + 1]; at++) {
        const arc = items[at];
        const from = tail[arc];
        if (cost[arc] < 0 || distance[node] + cost[arc] >= distance[from] || tree.roomDown[from] > 0)
          continue;
        via[from] = arc;
        heap.push(from, (distance[from] = distance[node] + cost[arc]));
      }
    }
  }

  /** Fills the cycle that `entering` closes. Of the arcs that block it, the last after its apex leaves the tree. */
  private pivot(entering: number): boolean {
    const { tail, head, state, capacity } = this.arcs;
    const { parent, depth, roomUp, roomDown, slotOf, arc } = this.tree;
    const from = slotOf[state[entering] === EMPTY ? tail[entering] : head[entering]];
    const to = slotOf[state[entering] === EMPTY ? head[entering] : tail[entering]];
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
      this.pricing.watch(entering);
      return true;
    }
    const leaving = arc[top];
    if (leaving >= 0) {
      state[leaving] = (slotOf[tail[leaving]] === top) === isUpward ? FULL : EMPTY;
      this.pricing.watch(leaving);
    }
    this.enter(entering, top, isUpward ? to : from, isUpward ? from : to, isUpward, amount);
    return true;
  }

  /** The arc takes the place of the one above `top`. It has just moved `amount` towards `handle`, or away from it. */
  private enter(
    arc: number,
    top: number,
    handle: number,
    anchor: number,
    isTowards: boolean,
    amount: number,
  ): void {
    const { tree, arcs } = this;
    const reduced = arcs.reducedCost(arc, tree.price);
    tree.rehang(top, handle, anchor, isTowards ? -reduced : reduced);
    tree.arc[handle] = arc;
    tree.roomUp[handle] = isTowards ? amount : arcs.capacity[arc] - amount;
    tree.roomDown[handle] = isTowards ? arcs.capacity[arc] - amount : amount;
    arcs.state[arc] = IN_TREE;
  }

  private sendUp(start: number, apex: number, amount: number): void {
    const { parent, roomUp, roomDown } = this.tree;
    for (let slot = start; slot !== apex; slot = parent[slot]) {
      roomUp[slot] -= amount;
      roomDown[slot] += amount;
    }
  }

  private result(): PricedFlow | undefined {
    const { tree, arcs, rest: flow } = this;
    const { nodeCount, lower, upper } = this.network;
    for (let arc = 0; arc < arcs.count; arc++)
      if (arcs.state[arc] === FULL) arcs.addTo(flow, arc, arcs.capacity[arc]);
    for (let slot = 0; slot < nodeCount; slot++) {
      const [arc, up, down] = [tree.arc[slot], tree.roomUp[slot], tree.roomDown[slot]];
      if (arc >= 0) arcs.addTo(flow, arc, arcs.tail[arc] === tree.nodeAt[slot] ? down : up);
      else if (Math.min(up, down) > this.tolerance.negligible) return undefined;
    }
    for (let arc = 0; arc < flow.length; arc++)
      flow[arc] = Math.max(lower[arc], Math.min(upper[arc], flow[arc]));
    return { flow, price: tree.price.subarray(0, nodeCount) };
  }
}
