// Balances a relaxation by successive shortest paths, each in the time that it takes to see its surroundings.
//
// A set with many children is a crossroads, and a search that went through it would see them all. So a search ends at
// any set far busier than its start, and leaves the excess there. The busiest sets go last, and by then most of what
// was left with them has cancelled out.
import type { Run } from "@subflow/engine/internal";
import { type Grouping, Heap, groupBy } from "@subflow/graph/internal";
import { MemberSet } from "@subflow/oracle";
import { Steps } from "@subflow/oracle/internal";
import { NONE, arcOf, isHead, otherEnd } from "./cut-tree.js";
import type { Relaxation } from "./relaxation.js";
import type { WeightedCut } from "./reversal.js";

/** A set is far busier than a place if it has more children than this many, plus so many times the place's. */
const BUSIER = { plus: 32, times: 2 };

export class Mender {
  /** The nodes whose net inflow the last mending changed, path by path: itself if it rose, and else its complement. */
  readonly moved: number[] = [];
  /** The places that may be unbalanced, the least busy first. */
  private readonly starts = new Heap();
  private readonly endsAt: Grouping;
  private readonly heap = new Heap();
  private readonly steps: Steps;
  private readonly seen: MemberSet;
  /** The places whose distance is final, which are also the queue of those to scan. */
  private readonly settled: MemberSet;
  private readonly distance: Float64Array;
  private readonly previous: Int32Array;
  /** The arc that reached each place: itself if its amount is to rise, and else its complement. */
  private readonly via: Int32Array;
  /** 1 in a search from an excess, and -1 in a search back from a deficit. */
  private sign = 1;
  private mostChildren = 0;
  private level = 0;
  private nearestEnd = Infinity;
  private end = NONE;

  constructor(
    private readonly relaxation: Relaxation,
    private readonly run: Run,
  ) {
    const { tree, price, tolerance } = relaxation;
    this.endsAt = groupBy(tree.top, tree.nodeAt);
    this.steps = new Steps(tolerance);
    this.seen = new MemberSet(price.length);
    this.settled = new MemberSet(price.length);
    this.distance = new Float64Array(price.length);
    this.previous = new Int32Array(price.length);
    this.via = new Int32Array(price.length);
  }

  /** Mends the flow and the prices. If there is no flow, returns the proof. */
  mend(): WeightedCut[] | undefined {
    const { relaxation, starts } = this;
    const { tree, unbalanced, clash } = relaxation;
    if (clash) return clash;
    this.moved.length = 0;
    for (const place of unbalanced.splice(0)) starts.push(place, tree.childCount[place]);
    while (starts.size > 0) {
      if (this.drain(starts.pop())) continue;
      const isFromExcess = this.sign > 0;
      const isOnTop = (place: number): boolean => this.settled.has(place) === isFromExcess;
      return relaxation.cutsAt(relaxation.price.map((_, place) => Number(isOnTop(place))));
    }
    return undefined;
  }

  /** Returns false if what the place has too much or too little of cannot get out of the settled places. */
  private drain(start: number): boolean {
    const { settled, distance } = this;
    const { tree, excess, price, tolerance, amount } = this.relaxation;
    const sign = Math.sign(excess[start]);
    this.sign = sign;
    this.mostChildren = BUSIER.plus + BUSIER.times * tree.childCount[start];
    while (sign * excess[start] > tolerance.zero) {
      this.run.checkpoint?.();
      this.search(start);
      // Every arc that is too thin to see may have left some excess here.
      if (this.end === NONE)
        return sign * excess[start] <= tolerance.negligible + amount.length * tolerance.zero;
      const { nearestEnd } = this;
      for (let at = 0; at < settled.count && nearestEnd > 0; at++)
        price[settled.items[at]] += sign * (nearestEnd - distance[settled.items[at]]);
      this.augment(start, this.end);
    }
    return true;
  }

  /** Dijkstra's search, breadth first among equal distances. */
  private search(start: number): void {
    const { seen, settled, heap, distance } = this;
    seen.clear();
    settled.clear();
    settled.add(start);
    heap.size = 0;
    distance[start] = 0;
    this.level = 0;
    this.nearestEnd = Infinity;
    this.end = NONE;
    for (let at = 0; this.level < this.nearestEnd; at++) {
      while (at === settled.count) {
        if (heap.size === 0 || heap.leastKey() >= this.nearestEnd) return;
        settled.add(heap.pop());
      }
      this.level = distance[settled.items[at]];
      this.scan(settled.items[at]);
    }
  }

  private scan(place: number): void {
    const { tree, cost, firstTreeArc } = this.relaxation;
    const { parent, firstChild, nextSibling, nodeAt, top } = tree;
    const { first, items } = this.endsAt;
    if (place !== top) this.follow(place, firstTreeArc + place, 1, 0, parent[place]);
    for (let child = firstChild[place]; child !== NONE; child = nextSibling[child])
      this.follow(place, firstTreeArc + child, -1, 0, child);
    if (place >= top) return;
    for (let at = first[place]; at < first[place + 1]; at++) {
      const end = items[at];
      this.follow(place, arcOf(end), isHead(end) ? -1 : 1, cost[arcOf(end)], nodeAt[otherEnd(end)]);
    }
  }

  /** Goes from one place to the next along an arc (`way` 1) or against it (-1), if it has room. */
  private follow(from: number, arc: number, way: number, cost: number, to: number): void {
    const { sign, seen, settled, relaxation } = this;
    if (settled.has(to)) return;
    const { price, tolerance } = relaxation;
    const via = way === sign ? arc : ~arc;
    if (this.roomOn(via) <= tolerance.zero) return;
    const distance = this.level + sign * (way * cost + price[to] - price[from]);
    if (distance >= this.nearestEnd || (seen.has(to) && distance >= this.distance[to])) return;
    seen.add(to);
    this.distance[to] = distance;
    this.previous[to] = from;
    this.via[to] = via;
    if (this.isBusy(to) || sign * relaxation.excess[to] < -tolerance.zero) {
      this.nearestEnd = distance;
      this.end = to;
    } else if (distance === this.level) settled.add(to);
    else this.heap.push(to, distance);
  }

  private isBusy(place: number): boolean {
    return this.relaxation.tree.childCount[place] > this.mostChildren;
  }

  private roomOn(via: number): number {
    const { lower, upper, amount } = this.relaxation;
    return via >= 0 ? upper[via] - amount[via] : amount[~via] - lower[~via];
  }

  private augment(start: number, end: number): void {
    const { sign, via, previous } = this;
    const { tree, excess } = this.relaxation;
    const isLeft = this.isBusy(end);
    let most = Math.min(sign * excess[start], isLeft ? Infinity : -sign * excess[end]);
    for (let place = end; place !== start; place = previous[place])
      most = Math.min(most, this.roomOn(via[place]));
    most = this.steps.snap(most);
    for (let place = end; place !== start; place = previous[place]) this.carry(via[place], most);
    excess[start] -= sign * most;
    excess[end] += sign * most;
    if (isLeft) this.starts.push(end, tree.childCount[end]);
    this.noteMoves(start, end);
    this.run.counts.augmentations++;
  }

  private carry(via: number, sent: number): void {
    const { tree, lower, upper, amount, tolerance, firstTreeArc, loosened } = this.relaxation;
    const arc = via >= 0 ? via : ~via;
    // Rounding must not leave a real amount just off its bound.
    if (this.roomOn(via) - sent <= tolerance.zero) amount[arc] = via >= 0 ? upper[arc] : lower[arc];
    else amount[arc] += via >= 0 ? sent : -sent;
    if (arc > firstTreeArc + tree.top) loosened.push(arc - firstTreeArc);
  }

  private noteMoves(start: number, end: number): void {
    const { via, previous, moved, sign } = this;
    const { firstTreeArc } = this.relaxation;
    const note = (node: number, change: number): void => {
      const move = change > 0 ? node : ~node;
      if (moved.at(-1) === ~move) moved.pop();
      else moved.push(move);
    };
    for (let place = end; place !== start; place = previous[place]) {
      if (Math.max(via[place], ~via[place]) >= firstTreeArc) continue;
      note(place, sign);
      note(previous[place], -sign);
    }
  }
}
