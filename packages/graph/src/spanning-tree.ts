/**
 * The basis of the network simplex method: a spanning tree under one extra root, with each node's price. The room
 * of a tree arc is kept at its lower end, so a walk up the tree touches no arc.
 */
export class SpanningTree {
  readonly parent: Int32Array;
  readonly depth: Int32Array;
  /** The arc to the parent, or -1 for an artificial one. */
  readonly arc: Int32Array;
  /** How much more can go to the parent, and come from it. */
  readonly roomUp: Float64Array;
  readonly roomDown: Float64Array;
  readonly price: Float64Array;
  /** The nodes in preorder, as a ring. */
  private readonly next: Int32Array;
  private readonly previous: Int32Array;

  /** A star. */
  constructor(nodeCount: number) {
    const length = nodeCount + 1;
    this.parent = new Int32Array(length).fill(nodeCount);
    this.depth = new Int32Array(length).fill(1, 0, nodeCount);
    this.arc = new Int32Array(length).fill(-1);
    this.roomUp = new Float64Array(length);
    this.roomDown = new Float64Array(length);
    this.price = new Float64Array(length);
    this.next = this.arc.map((_, node) => (node + 1) % length);
    this.previous = this.arc.map((_, node) => (node + nodeCount) % length);
  }

  /**
   * Cuts off the subtree of `top`, and hangs it by its node `handle` from `anchor`, with its prices raised by `rise`.
   * The caller then sets the arc and the rooms of `handle`.
   */
  rehang(top: number, handle: number, anchor: number, rise: number): void {
    const { parent, depth, arc, roomUp, roomDown, price, next, previous } = this;
    const before = previous[top];
    // Each node from `handle` up to `top` comes next, with what is left of its subtree.
    let last = -1;
    let child = -1;
    let after = -1;
    let beforeChild = -1;
    for (
      let stem = handle, level = depth[anchor] + 1;
      child !== top;
      child = stem, stem = parent[stem], level++
    ) {
      const own = depth[stem];
      const beforeStem = previous[stem];
      if (last >= 0) this.join(last, stem);
      let node = stem;
      do {
        last = node;
        price[node] += rise;
        depth[node] += level - own;
        node = last === beforeChild ? this.join(last, after) : next[last];
      } while (depth[node] > own);
      after = node;
      beforeChild = beforeStem;
    }
    this.join(before, after);
    this.join(last, next[anchor]);
    this.join(anchor, handle);

    let above = anchor;
    let link = -1;
    let up = 0;
    let down = 0;
    for (let stem = handle; above !== top;) {
      const oldParent = parent[stem];
      const oldLink = arc[stem];
      const oldUp = roomUp[stem];
      parent[stem] = above;
      arc[stem] = link;
      roomUp[stem] = up;
      up = roomDown[stem];
      roomDown[stem] = down;
      down = oldUp;
      link = oldLink;
      above = stem;
      stem = oldParent;
    }
  }

  private join(first: number, second: number): number {
    this.previous[second] = first;
    return (this.next[first] = second);
  }
}
