import { type ImplicitArcs, groupBy } from "@subflow/graph";
import { MemberSet, type Tolerance } from "@subflow/oracle";
import type { BlockState } from "./block-state.js";

/** The exchange arcs of all blocks. A bundle is one node's place in one block. */
export class ExchangeArcs implements ImplicitArcs {
  readonly first: Int32Array;
  readonly ends: Int32Array;
  readonly blockOf: Int32Array;
  readonly memberOf: Int32Array;
  /** For each block, what the search numbered `searched` has found. */
  private readonly found: MemberSet[];
  private readonly searched: Float64Array;
  private search = 0;
  private listedFrom = 0;

  constructor(
    nodeCount: number,
    private readonly states: readonly BlockState[],
    private readonly tolerance: Tolerance,
  ) {
    const nodes = states.flatMap(({ block }) => block.nodes);
    const blocks = states.flatMap(({ block }, index) => block.nodes.map(() => index));
    const members = states.flatMap(({ block }) => block.nodes.map((_, member) => member));
    const { first, items } = groupBy(nodeCount, nodes);
    this.first = first;
    this.blockOf = items.map((place) => blocks[place]);
    this.memberOf = items.map((place) => members[place]);
    this.ends = new Int32Array(nodeCount);
    this.found = states.map(({ y }) => new MemberSet(y.length));
    this.searched = new Float64Array(states.length);
  }

  restart(): void {
    this.search++;
  }

  list(bundle: number, backward: boolean): number {
    const block = this.blockOf[bundle];
    const member = this.memberOf[bundle];
    const found = this.found[block];
    if (this.searched[block] !== this.search) found.clear();
    this.searched[block] = this.search;
    const start = (this.listedFrom = found.count);
    this.states[block].search(member, backward, found);

    const { nodes } = this.states[block].block;
    for (let at = start; at < found.count; at++) this.ends[at - start] = nodes[found.items[at]];
    return found.count - start;
  }

  push(bundle: number, index: number, amount: number): number {
    const block = this.blockOf[bundle];
    const from = this.memberOf[bundle];
    const to = this.found[block].items[this.listedFrom + index];
    const sent = this.states[block].capacity(from, to, amount);
    if (!(sent > this.tolerance.zero)) return 0;
    this.states[block].exchange(from, to, sent);
    return sent;
  }
}
