import type { Network } from "@subflow/graph";
import { Augmenter, ResidualGraph } from "@subflow/graph/internal";
import type { MemberSet, Tolerance } from "@subflow/oracle";
import { spend } from "@subflow/oracle/internal";
import type { Packing } from "./packing.js";

/**
 * Packs f(X) = the least capacity that leaves X together with any hidden nodes. The members are the first `size`
 * nodes of the network, the next is the outside, and the rest are hidden.
 *
 * A member sends out at least its amount, and a node that sends more than it must has a deficit.
 */
export class FlowPacking implements Packing {
  readonly staysWithinReach = true;
  private readonly graph: ResidualGraph;
  private readonly augmenter: Augmenter;

  constructor(
    network: Network,
    private readonly size: number,
    tolerance: Tolerance,
  ) {
    this.graph = new ResidualGraph(network, tolerance);
    this.graph.excess[size] = -Infinity;
    this.augmenter = new Augmenter(this.graph);
  }

  raise(member: number, amount: number): number {
    return this.augmenter.feed(member, amount);
  }

  lower(member: number, amount: number): void {
    this.graph.excess[member] -= amount;
  }

  tightSet(member: number, found: MemberSet): boolean {
    const { augmenter, size } = this;
    if (augmenter.findDeficit(member, (node) => node < size && found.has(node)) >= 0) return false;
    const { items, count } = augmenter.reached;
    for (let at = 0; at < count; at++) if (items[at] < size) found.add(items[at]);
    return true;
  }

  sources(to: number, found: MemberSet): void {
    const { graph, size } = this;
    const { first, head, twin, room, tolerance } = graph;
    const { reached } = this.augmenter;
    reached.clear();
    for (const node of to === size ? graph.unbalanced(-1) : [to]) reached.add(node);
    for (let at = 0; at < reached.count; at++) {
      const node = reached.items[at];
      if (node < size) found.add(node);
      for (let link = first[node]; link < first[node + 1]; link++) {
        const other = head[link];
        if (room[twin[link]] > tolerance.zero && !(other <= size && found.has(other))) reached.add(other);
      }
      spend(first[node + 1] - first[node]);
    }
  }
}
