// Where cuts nest deeply, mending one only shows the next, and each would take a round. Wong's dual ascent foresees
// them: open the cheapest link out of a broken cut, take in all that this reaches, and the result is broken too.
import { type Grouping, Heap, groupBy } from "@subflow/graph";
import type { BrokenCut, SiblingGraph } from "./broken-cuts.js";

export class Ascent {
  private readonly linksOut = new Map<SiblingGraph, Grouping>();
  /** For each place, the last ascent that reached it, counted from 1. No later one may take it. */
  private readonly claim: Int32Array;
  private ascents = 0;
  private readonly heap = new Heap();

  constructor(
    placeCount: number,
    /** What it costs to give a link some room. */
    private readonly priceOf: (link: number) => number,
    private readonly isTaken: (place: number) => boolean,
  ) {
    this.claim = new Int32Array(placeCount);
  }

  /** The places that each cut of a chain round this one adds to the last. This is Dijkstra's search. */
  *layersRound({ siblings, graph }: BrokenCut): Generator<number[]> {
    const { claim, heap } = this;
    this.ascents++;
    heap.size = 0;
    for (const place of siblings) claim[place] = this.ascents;
    // A cut that has some room is not one of a chain.
    if (this.close([...siblings], graph, 0)?.length !== siblings.length) return;
    while (heap.size > 0) {
      const level = heap.leastKey();
      const place = heap.pop();
      if (claim[place] === this.ascents) continue;
      const layer = this.take(place, graph) ? this.close([place], graph, level) : undefined;
      if (!layer) return;
      yield layer;
    }
  }

  /** Adds all that these places reach by links with room, unless some of it cannot be had. */
  private close(layer: number[], graph: SiblingGraph, level: number): number[] | undefined {
    const { first, items } = this.linksOut.get(graph) ?? groupBy(graph.nodeCount, graph.tail);
    this.linksOut.set(graph, { first, items });
    for (const place of layer) {
      for (let at = first[place]; at < first[place + 1]; at++) {
        const link = items[at];
        const next = graph.head[link];
        if (this.claim[next] === this.ascents) continue;
        if (graph.room[link] > 0) {
          if (!this.take(next, graph)) return undefined;
          layer.push(next);
        } else if (this.priceOf(link) < Infinity) {
          this.heap.push(next, level + this.priceOf(link));
        }
      }
    }
    return layer;
  }

  private take(place: number, { roots }: SiblingGraph): boolean {
    if (this.claim[place] > 0 || roots.includes(place) || this.isTaken(place)) return false;
    this.claim[place] = this.ascents;
    return true;
  }
}
