// Successive shortest paths with prices, on integer costs.
//
// Invariant: every residual arc u -> v has a reduced cost, cost + price(v) - price(u), of 0 or more. Implicit arcs
// cost 0. Flow moves only where the reduced cost is 0, so a balanced flow is a cheapest one, and the prices prove it.
//
// Each search starts from one node and stops at the first end that it meets, so a nearly balanced flow is mended
// locally. The busiest node ends every search: once all the others balance, so does it.
import { MemberSet, StallError } from "@subflow/oracle";
import { Steps, range } from "@subflow/oracle/internal";
import { Heap } from "./heap.js";
import type { Monitor } from "./push-relabel.js";
import type { ResidualGraph } from "./residual.js";

const NONE = -1;
const DOSE_GROWTH = 16;
/** A few doses of this size still add up exactly. */
const LARGEST_DOSE = 2 ** 50;
const MOST_DOSES = 600;

export class CheapestPaths {
  private readonly linkCost: Float64Array;
  private readonly hub: number;
  private readonly heap = new Heap();
  private readonly steps: Steps;
  /** Exchanges that were listed since the last augmentation, but had no capacity. */
  private readonly phantoms = new Set<number>();
  private readonly seen: MemberSet;
  /** The nodes whose distance is final, which are also the queue of those to scan. */
  private readonly settled: MemberSet;
  private readonly distance: Float64Array;
  private readonly previous: Int32Array;
  /** The link that reached each node, or the complement of the bundle's number. */
  private readonly via: Int32Array;
  /** 1 in a search from an excess, and -1 in a search back from a deficit. */
  private sign = 1;
  private level = 0;
  private nearestEnd = Infinity;
  private listedBase = Infinity;

  constructor(
    private readonly graph: ResidualGraph,
    readonly price: Float64Array,
    private readonly monitor: Monitor,
  ) {
    const { nodeCount, first } = graph;
    this.linkCost = new Float64Array(graph.head.length);
    this.steps = new Steps(graph.tolerance);
    this.seen = new MemberSet(nodeCount);
    this.settled = new MemberSet(nodeCount);
    this.distance = new Float64Array(nodeCount);
    this.previous = new Int32Array(nodeCount);
    this.via = new Int32Array(nodeCount);
    let hub = 0;
    for (let node = 1; node < nodeCount; node++) {
      if (first[node + 1] - first[node] > first[hub + 1] - first[hub]) hub = node;
    }
    this.hub = hub;
  }

  /** Sets the costs of the first arcs, and fills each link that breaks the invariant. Its room must be finite. */
  setCosts(cost: ArrayLike<number>): void {
    for (let arc = 0; arc < cost.length; arc++) {
      this.setCost(arc, cost[arc], -cost[arc]);
      this.fill(arc, Infinity);
    }
  }

  /**
   * Sets what it costs to raise each arc's flow and to lower it, which add up to 0 or more, and then does as `run`. No
   * cycle of unlimited links may gain. A link that breaks the invariant is filled in growing doses, and is held shut in
   * between. So a huge room is filled only where that gains, and blurs nothing.
   */
  mend(raise: ArrayLike<number>, lower: ArrayLike<number>, firstDose: number): Float64Array | undefined {
    let arcs = range(raise.length);
    for (const arc of arcs) this.setCost(arc, raise[arc], lower[arc]);
    for (let doses = 0, dose = firstDose; doses < MOST_DOSES; doses++) {
      arcs = arcs.filter((arc) => !this.fill(arc, dose));
      const cut = this.run();
      if (cut || arcs.length === 0) return cut;
      for (const arc of arcs) this.graph.open(arc);
      dose = Math.min(dose * DOSE_GROWTH, LARGEST_DOSE);
    }
    throw new StallError("the cheapest flow grows without end");
  }

  /** Balances the flow, or returns the prices of a cut that holds more than can leave it. */
  run(): Float64Array | undefined {
    const { graph, hub } = this;
    const { excess, tolerance } = graph;
    const besideHub = (sign: 1 | -1): number[] => graph.unbalanced(sign).filter((node) => node !== hub);
    const cut = this.drain(besideHub(1), 1);
    if (cut) return cut;
    // Implicit arcs are far cheaper to list forward than backward.
    if (!graph.implicit) return this.drain(besideHub(-1), -1);
    return excess[hub] > tolerance.zero ? this.drain([hub], 1) : undefined;
  }

  private setCost(arc: number, raise: number, lower: number): void {
    const { linkOf, twin } = this.graph;
    this.linkCost[linkOf[arc]] = raise;
    this.linkCost[twin[linkOf[arc]]] = lower;
  }

  /** The arc's link whose reduced cost is below 0, if it has one. */
  private gainfulLink(arc: number): number {
    const { linkCost, price } = this;
    const { linkOf, head, twin } = this.graph;
    const [forward, backward] = [linkOf[arc], twin[linkOf[arc]]];
    const rise = price[head[forward]] - price[head[backward]];
    if (linkCost[forward] + rise < 0) return forward;
    return linkCost[backward] - rise < 0 ? backward : NONE;
  }

  /** Sends up to `most` along the arc's gainful link. Returns false if it has to shut the rest of the room. */
  private fill(arc: number, most: number): boolean {
    const { graph } = this;
    const { head, twin, room } = graph;
    const link = this.gainfulLink(arc);
    if (link === NONE || room[link] <= 0) return true;
    const fits = room[link] <= most;
    const amount = Math.min(room[link], most);
    graph.tolerance.see(amount);
    graph.push(head[twin[link]], link, amount);
    room[link] = 0;
    return fits;
  }

  private drain(starts: number[], sign: 1 | -1): Float64Array | undefined {
    const { graph, monitor, settled } = this;
    const { excess, tolerance } = graph;
    this.sign = sign;
    let stoppages = 0;
    for (const start of starts) {
      while (sign * excess[start] > tolerance.zero) {
        monitor.checkpoint?.();
        const end = this.search(start);
        // Every link that is too thin to see may have left some excess here.
        if (end === NONE && sign * excess[start] <= tolerance.negligible + graph.head.length * tolerance.zero)
          break;
        const isFromExcess = sign > 0;
        if (end === NONE) return this.price.map((_, node) => Number(settled.has(node) === isFromExcess));
        for (let at = 0; at < settled.count; at++) {
          this.price[settled.items[at]] += sign * (this.level - this.distance[settled.items[at]]);
        }
        const stops = this.augment(start, end);
        starts.push(...stops);
        stoppages = stops.length > 0 ? stoppages + 1 : 0;
        if (stoppages > graph.nodeCount ** 2) throw new StallError("the cheapest paths do not settle");
      }
    }
    return undefined;
  }

  /** Dijkstra's search, breadth first among equal distances. Returns the end that it found. */
  private search(start: number): number {
    const { seen, settled, heap, distance } = this;
    seen.clear();
    settled.clear();
    settled.add(start);
    heap.size = 0;
    distance[start] = 0;
    this.level = 0;
    this.nearestEnd = Infinity;
    this.listedBase = Infinity;
    for (let at = 0; ; at++) {
      while (at === settled.count) {
        if (heap.size === 0) return NONE;
        settled.add(heap.pop());
      }
      const node = settled.items[at];
      this.level = distance[node];
      if (at > 0 && this.isEnd(node)) return node;
      const end = this.scan(node);
      if (end !== NONE) return end;
    }
  }

  private scan(node: number): number {
    const { sign, price, linkCost, settled } = this;
    const { first, head, twin, room, implicit, tolerance } = this.graph;
    const base = this.level - sign * price[node];
    for (let out = first[node], last = first[node + 1]; out < last; out++) {
      const link = sign > 0 ? out : twin[out];
      const next = head[out];
      if (room[link] <= tolerance.zero || settled.has(next)) continue;
      if (this.reach(next, base + linkCost[link] + sign * price[next], node, link)) return next;
    }
    if (!implicit) return NONE;
    // A node that was listed from a base no higher than this one has nothing to gain from being listed again.
    if (base < this.listedBase) implicit.restart();
    this.listedBase = base;
    const hasPhantoms = this.phantoms.size > 0;
    for (let bundle = implicit.first[node]; bundle < implicit.first[node + 1]; bundle++) {
      const count = implicit.list(bundle, false);
      for (let index = 0; index < count; index++) {
        const next = implicit.ends[index];
        if (settled.has(next)) continue;
        const distance = base + price[next];
        if ((distance < this.level || hasPhantoms) && this.isPhantom(bundle, next, distance)) continue;
        if (this.reach(next, distance, node, ~bundle)) return next;
      }
    }
    return NONE;
  }

  /** On reals, an exchange whose slack is on the edge of zero may come and go. It is too thin to matter. */
  private isPhantom(bundle: number, to: number, distance: number): boolean {
    const { phantoms, graph } = this;
    if (graph.tolerance.exact) return false;
    const isPhantom = distance < this.level || phantoms.has(bundle * graph.nodeCount + to);
    // Another member may have a true arc to that node.
    if (isPhantom) this.listedBase = Infinity;
    return isPhantom;
  }

  /** Returns whether the search is over. */
  private reach(node: number, distance: number, from: number, via: number): boolean {
    if (distance >= this.nearestEnd || (this.seen.has(node) && distance >= this.distance[node])) return false;
    if (distance < this.level) throw new StallError("an exchange undercuts the prices");
    this.seen.add(node);
    this.distance[node] = distance;
    this.previous[node] = from;
    this.via[node] = via;
    if (this.isEnd(node)) this.nearestEnd = distance;
    if (distance === this.level) this.settled.add(node);
    else this.heap.push(node, distance);
    return this.nearestEnd === this.level;
  }

  private isEnd(node: number): boolean {
    return node === this.hub || this.sign * this.graph.excess[node] < -this.graph.tolerance.zero;
  }

  /** One exchange can narrow a later one. Returns the nodes at which that leaves some of the flow behind. */
  private augment(start: number, end: number): number[] {
    const { graph, sign, via, previous } = this;
    const { excess, implicit } = graph;
    const path: number[] = [];
    for (let node = end; node !== start; node = previous[node]) path.push(node);
    const capacity = (node: number, most: number): number =>
      via[node] >= 0
        ? Math.min(most, graph.room[via[node]])
        : (implicit?.capacity(~via[node], node, most) ?? 0);
    let amount = Math.min(sign * excess[start], end === this.hub ? Infinity : -sign * excess[end]);
    for (const node of path) {
      amount = capacity(node, amount);
      if (amount > 0) continue;
      if (graph.tolerance.exact) throw new StallError("an exchange that was listed has no capacity");
      this.phantoms.add(~via[node] * graph.nodeCount + node);
      return [];
    }
    if (this.phantoms.size > 0) this.phantoms.clear();
    amount = this.steps.snap(amount);

    const stops: number[] = [];
    excess[start] -= sign * amount;
    for (const node of path.reverse()) {
      const room = capacity(node, amount);
      const sent = amount - room <= graph.tolerance.zero ? amount : room;
      if (sent < amount) {
        excess[previous[node]] += amount - sent;
        stops.push(previous[node]);
      }
      if (via[node] >= 0) graph.carry(via[node], sent);
      else if (sent > 0) implicit?.push(~via[node], node, sent);
      amount = sent;
    }
    excess[end] += sign * amount;
    this.monitor.counts.augmentations++;
    return stops;
  }
}
