// Step 1.1 of §3: the auxiliary digraph Hₓ. It is formed node by node, as the labelling reaches them.
import type { Arrow } from "@subflow/engine";
import type { FlowState } from "@subflow/engine/internal";
import { appendTo } from "@subflow/oracle/internal";
import type { AuxiliaryDigraph } from "./labelling.js";

/** A node's place in a block. */
interface Place {
  readonly block: number;
  readonly member: number;
}

export class FlowDigraph implements AuxiliaryDigraph {
  readonly nodeCount: number;
  private readonly arcOfLink: Int32Array;
  private readonly placesOf = new Map<number, Place[]>();

  constructor(private readonly state: FlowState) {
    const { graph, blocks } = state;
    this.nodeCount = graph.nodeCount;
    this.arcOfLink = new Int32Array(graph.head.length);
    graph.linkOf.forEach((link, arc) => {
      this.arcOfLink[link] = arc;
      this.arcOfLink[graph.twin[link]] = arc;
    });
    blocks.forEach(({ block: { nodes } }, block) =>
      nodes.forEach((node, member) => appendTo(this.placesOf, node, { block, member })),
    );
  }

  arrowsFrom(node: number, isWanted: (head: number) => boolean): Arrow[] {
    return [...this.arcArrows(node, isWanted), ...this.jumpingArrows(node, isWanted)];
  }

  /** Step 1.3, for one arrow. Along a jumping one no flow changes: the shares do. */
  send(arrow: Arrow, amount: number): void {
    const { graph, blocks } = this.state;
    const { from, to } = arrow;
    if (arrow.kind === "jumping") {
      const state = blocks[arrow.block];
      state.exchange(state.block.nodes.indexOf(from), state.block.nodes.indexOf(to), amount);
      graph.excess[from] -= amount;
      graph.excess[to] += amount;
    } else {
      const forward = graph.linkOf[arrow.arc];
      graph.push(from, arrow.kind === "forward" ? forward : graph.twin[forward], amount);
    }
    graph.tolerance.see(amount);
  }

  /** (1) A forward arrow where an arc's flow can rise, and (2) a backward one where it can fall. */
  private arcArrows(from: number, isWanted: (head: number) => boolean): Arrow[] {
    const { first, head, room, linkOf } = this.state.graph;
    const arrows: Arrow[] = [];
    for (let link = first[from]; link < first[from + 1]; link++) {
      if (!(room[link] > 0 && isWanted(head[link]))) continue;
      const arc = this.arcOfLink[link];
      const kind = linkOf[arc] === link ? "forward" : "backward";
      arrows.push({ kind, from, to: head[link], capacity: room[link], arc });
    }
    return arrows;
  }

  /** (3) A jumping arrow uv where no tight set holds u and not v. Oracle (A) gives its capacity: their least slack. */
  private jumpingArrows(from: number, isWanted: (head: number) => boolean): Arrow[] {
    const { blocks, graph } = this.state;
    const arrows: Arrow[] = [];
    for (const { block, member } of this.placesOf.get(from) ?? []) {
      blocks[block].block.nodes.forEach((to, other) => {
        const capacity = to !== from && isWanted(to) ? blocks[block].capacity(member, other, Infinity) : 0;
        if (capacity > graph.tolerance.zero) arrows.push({ kind: "jumping", from, to, capacity, block });
      });
    }
    return arrows;
  }
}
