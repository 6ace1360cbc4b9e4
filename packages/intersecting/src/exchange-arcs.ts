import { type ImplicitArcs, groupBy } from "@subflow/graph";
import { MemberSet, type Tolerance } from "@subflow/oracle";
import type { BlockState } from "./block-state.js";

/** The exchange arcs of all blocks. A bundle is one node's place in one block. */
export class ExchangeArcs implements ImplicitArcs {
  readonly first: Int32Array;
  ends: Int32Array;
  readonly blockOf: Int32Array;
  private readonly memberOf: Int32Array;
  private readonly buffer: Int32Array;
  /** Each block's nodes, outside first: a ready listing for a member that is free to rise. */
  private readonly everything: Int32Array[];
  /** For each block, what the search numbered `searched` has found, and the last search that found it all. */
  private readonly found: MemberSet[];
  private readonly searched: Float64Array;
  private readonly exhausted: Float64Array;
  private search = 1;

  constructor(
    nodeCount: number,
    private readonly states: readonly BlockState[],
    private readonly tolerance: Tolerance,
  ) {
    const nodes: number[] = [];
    const blocks: number[] = [];
    const members: number[] = [];
    states.forEach(({ block }, index) => {
      block.nodes.forEach((node, member) => {
        nodes.push(node);
        blocks.push(index);
        members.push(member);
      });
    });
    const { first, items } = groupBy(nodeCount, nodes);
    this.first = first;
    this.blockOf = items.map((place) => blocks[place]);
    this.memberOf = items.map((place) => members[place]);
    this.ends = this.buffer = new Int32Array(states.length > 0 ? nodeCount : 0);
    this.everything = states.map(({ block }) => new Int32Array(block.nodes).reverse());
    this.found = states.map(({ y }) => new MemberSet(y.length));
    this.searched = new Float64Array(states.length);
    this.exhausted = new Float64Array(states.length);
  }

  restart(): void {
    this.search++;
  }

  list(bundle: number, backward: boolean): number {
    const block = this.blockOf[bundle];
    const found = this.found[block];
    if (this.exhausted[block] === this.search) return 0;
    if (this.searched[block] !== this.search) found.clear();
    this.searched[block] = this.search;
    const start = found.count;
    if (!this.states[block].search(this.memberOf[bundle], backward, found)) {
      this.exhausted[block] = this.search;
      return (this.ends = this.everything[block]).length;
    }
    const { nodes } = this.states[block].block;
    const ends = (this.ends = this.buffer);
    for (let at = start; at < found.count; at++) ends[at - start] = nodes[found.items[at]];
    return found.count - start;
  }

  capacity(bundle: number, to: number, enough: number): number {
    const block = this.blockOf[bundle];
    const member = this.memberIn(block, to);
    const capacity = member < 0 ? 0 : this.states[block].capacity(this.memberOf[bundle], member, enough);
    return capacity > this.tolerance.zero ? capacity : 0;
  }

  push(bundle: number, to: number, amount: number): void {
    const block = this.blockOf[bundle];
    this.states[block].exchange(this.memberOf[bundle], this.memberIn(block, to), amount);
  }

  /** A node is the outside of any number of blocks, but a member of two at most. */
  private memberIn(block: number, node: number): number {
    const { outside, block: own } = this.states[block];
    if (own.nodes[outside] === node) return outside;
    for (let bundle = this.first[node]; bundle < this.first[node + 1]; bundle++) {
      if (this.blockOf[bundle] === block) return this.memberOf[bundle];
    }
    return -1;
  }
}
