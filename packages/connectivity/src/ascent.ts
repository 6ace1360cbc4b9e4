// Where cuts nest deeply, mending one only shows the next, and each would take a round. Wong's dual ascent foresees
// them: open the cheapest link out of a broken cut, take in what this reaches until too little leaves again, and the
// result is broken too.
import { type Grouping, Heap, groupBy } from "@subflow/graph/internal";
import type { Subset } from "@subflow/oracle";
import type { BrokenCut, SiblingGraph } from "./broken-cuts.js";
import type { Relaxation } from "./relaxation.js";

export class Ascent {
  private readonly linksOut = new Map<SiblingGraph, Grouping>();
  /** Whether a cut or a chain has each place. No other may take it. */
  private readonly isClaimed: Uint8Array;
  /** For each place, the last ascent that took it in, counted from 1. */
  private readonly takenBy: Int32Array;
  private ascents = 0;
  /** The places beyond the links without room, by the price at which they open. */
  private readonly heap = new Heap();
  /** The places beyond the links with room, in the order in which they were met, and the room that leads to each. */
  private exits = new Map<number, number>();
  /** The total of that room. Each place's counts up to k. */
  private leak = 0;

  constructor(private readonly relaxation: Relaxation) {
    this.isClaimed = new Uint8Array(relaxation.tree.placeCount);
    this.takenBy = new Int32Array(relaxation.tree.placeCount);
  }

  /** Returns false if some of them are claimed already. */
  claim(siblings: Subset): boolean {
    if (siblings.some((place) => this.isClaimed[place])) return false;
    for (const place of siblings) this.isClaimed[place] = 1;
    return true;
  }

  /** The places that each cut of a chain round this one adds to the last. This is Dijkstra's search. */
  *layersRound({ siblings, graph }: BrokenCut): Generator<number[]> {
    const { heap, takenBy, relaxation } = this;
    const { problem, tolerance, tree } = relaxation;
    this.ascents++;
    this.exits = new Map();
    this.leak = 0;
    heap.size = 0;
    for (const place of siblings) takenBy[place] = this.ascents;
    for (const place of siblings) this.takeIn(place, graph, 0);
    while (heap.size > 0) {
      const level = heap.leastKey();
      const layer = [heap.pop()];
      if (takenBy[layer[0]] === this.ascents) continue;
      for (const place of layer) {
        if (this.isClaimed[place] || graph.roots[0] === place || place === tree.top) return;
        this.takeIn(place, graph, level);
        if (problem.k - this.leak > tolerance.negligible) break;
        for (const exit of this.exits.keys()) {
          if (exit === tree.top && this.exits.size > 1) continue;
          layer.push(exit);
          break;
        }
      }
      yield layer;
    }
  }

  private takeIn(place: number, graph: SiblingGraph, level: number): void {
    const { takenBy, exits } = this;
    const { k } = this.relaxation.problem;
    const { first, items } = this.linksOut.get(graph) ?? groupBy(graph.nodeCount, graph.tail);
    this.linksOut.set(graph, { first, items });
    this.isClaimed[place] = 1;
    takenBy[place] = this.ascents;
    this.leak -= exits.get(place) ?? 0;
    exits.delete(place);
    for (let at = first[place]; at < first[place + 1]; at++) {
      const link = items[at];
      const next = graph.head[link];
      if (takenBy[next] === this.ascents) continue;
      if (graph.room[link] > 0) {
        const before = exits.get(next) ?? 0;
        const after = Math.min(k, before + graph.room[link]);
        exits.set(next, after);
        this.leak += after - before;
      } else if (this.priceToOpen(link, graph) < Infinity) {
        this.heap.push(next, level + this.priceToOpen(link, graph));
      }
    }
  }

  /** The reduced cost of the change of flow that gives a link some room. */
  private priceToOpen(link: number, graph: SiblingGraph): number {
    const { relaxation } = this;
    const { flow, lower, upper } = relaxation;
    const links = graph.room.length / 2;
    const arc = link % links;
    if (arc >= flow.length || flow[arc] === (link < links ? lower : upper)[arc]) return Infinity;
    return Math.abs(relaxation.reducedCost(arc));
  }
}
