import { MemberSet } from "@subflow/oracle";
import { Steps, spend } from "@subflow/oracle/internal";
import type { ResidualGraph } from "./residual.js";

/** Shortest augmenting paths from one node at a time. A search costs only as much as it sees. */
export class Augmenter {
  /** What the last search saw. If it found no deficit, no residual arc leaves these nodes. */
  readonly reached: MemberSet;
  private readonly via: Int32Array;
  private readonly steps: Steps;

  constructor(private readonly graph: ResidualGraph) {
    this.reached = new MemberSet(graph.nodeCount);
    this.steps = new Steps(graph.tolerance);
    this.via = new Int32Array(graph.nodeCount);
  }

  /** Feeds up to `amount` into `start` and on to deficits, and returns how much got through. */
  feed(start: number, amount: number): number {
    const { graph, via } = this;
    const { head, twin, room, excess, tolerance } = graph;
    let sent = 0;
    for (let end; amount - sent > tolerance.zero && (end = this.findDeficit(start)) >= 0;) {
      let most = Math.min(amount - sent, -excess[end]);
      for (let node = end; node !== start; node = head[twin[via[node]]])
        most = Math.min(most, room[via[node]]);
      most = this.steps.snap(most);
      for (let node = end; node !== start; node = head[twin[via[node]]]) graph.carry(via[node], most);
      excess[end] += most;
      sent += most;
    }
    return sent;
  }

  /** The nearest deficit, or -1. The search does not enter the nodes that `isDead` marks. */
  findDeficit(start: number, isDead?: (node: number) => boolean): number {
    const { reached, via } = this;
    const { first, head, room, excess } = this.graph;
    const { zero } = this.graph.tolerance;
    reached.clear();
    reached.add(start);
    if (excess[start] < -zero) return start;
    for (let at = 0; at < reached.count; at++) {
      const node = reached.items[at];
      spend(first[node + 1] - first[node]);
      for (let link = first[node]; link < first[node + 1]; link++) {
        const next = head[link];
        if (room[link] <= zero || reached.has(next) || isDead?.(next)) continue;
        via[next] = link;
        if (excess[next] < -zero) return next;
        reached.add(next);
      }
    }
    return -1;
  }
}
