import { type Digraph, groupBy } from "@subflow/graph";
import { type Subset, mapLines, range } from "@subflow/oracle";
import type { WeightedCut } from "./reversal.js";

/** For each arc, the two siblings between which it runs. A loop has its node for both. */
export interface Siblings {
  readonly from: Int32Array;
  readonly to: Int32Array;
}

/** A laminar family of node sets, as a tree with prices. Its places are the nodes, then the top, then the sets. */
export class CutTree {
  parent: number[];
  price: Float64Array;

  constructor(readonly top: number) {
    this.parent = range(top + 1).fill(top);
    this.price = new Float64Array(top + 1);
  }

  /** Drops the other sets. Their prices must be their parents'. */
  keep(isKept: (place: number) => boolean): void {
    const { parent, price, top } = this;
    const moved = new Int32Array(parent.length);
    let count = 0;
    for (let place = 0; place < parent.length; place++)
      moved[place] = place <= top || isKept(place) ? count++ : -1;
    if (count === parent.length) return;
    this.price = new Float64Array(count);
    this.parent = [];
    for (let place = 0; place < parent.length; place++) {
      if (moved[place] < 0) continue;
      let above = parent[place];
      while (moved[above] < 0) above = parent[above];
      this.parent.push(moved[above]);
      this.price[moved[place]] = price[place];
    }
  }

  /** Adds those of these sets of siblings that nest, given from the smallest up. Returns the place of each, or -1. */
  add(candidates: readonly Subset[]): number[] {
    const { parent } = this;
    const firstNew = parent.length;
    const size = new Map<number, number>();
    const outermost = (place: number): number => {
      while (parent[place] >= firstNew) place = parent[place];
      return place;
    };
    return candidates.map((siblings) => {
      const children = [...new Set(siblings.map(outermost))];
      const covered = children.reduce((total, child) => total + (size.get(child) ?? 1), 0);
      if (covered > siblings.length || children.length < 2) return -1;
      size.set(parent.length, covered);
      return this.enclose(children);
    });
  }

  /** Makes a set of some siblings, and returns its place. It has no price until `priceNewSets`. */
  enclose(children: Subset): number {
    const { parent } = this;
    const place = parent.push(parent[children[0]]) - 1;
    for (const child of children) parent[child] = place;
    return place;
  }

  /** Each takes the price of its parent, which is an old set or a newer one. */
  priceNewSets(): void {
    const { parent, price: old } = this;
    const price = (this.price = new Float64Array(parent.length));
    price.set(old);
    for (let place = parent.length - 1; place >= old.length; place--) price[place] = price[parent[place]];
  }

  /**
   * A node whose neighbours all lie in one set from `firstNew` on joins it, unless it is the root. That takes arcs
   * out of the cut, and makes it stronger.
   */
  fillHoles({ tail, head }: Digraph, siblings: Siblings, firstNew: number, root: number): void {
    const { parent, top } = this;
    const around = new Int32Array(top).fill(-1);
    const meet = (node: number, own: number, other: number): void => {
      const set = node === own ? parent[other] : top;
      around[node] = around[node] < 0 || around[node] === set ? set : top;
    };
    for (let arc = 0; arc < tail.length; arc++) {
      meet(tail[arc], siblings.from[arc], siblings.to[arc]);
      meet(head[arc], siblings.to[arc], siblings.from[arc]);
    }
    for (let node = 0; node < top; node++) {
      const set = around[node];
      if (set >= firstNew && node !== root && parent[node] < firstNew) parent[node] = set;
    }
  }

  /** The cuts whose price differs from their parent's. */
  cutsAt(price: Float64Array): WeightedCut[] {
    const rise = (place: number): number => price[place] - price[this.parent[place]];
    const places = range(price.length).filter((place) => rise(place) !== 0);
    return mapLines(places, this.lister(), (place, set) => {
      return { set, direction: rise(place) > 0 ? "in" : "out", weight: Math.abs(rise(place)) };
    });
  }

  /** Lists the nodes in any place of the tree, as it stands now. */
  lister(): (place: number) => Subset {
    const { parent, top } = this;
    const { first, items } = groupBy(parent.length, parent);
    // In the order of a depth-first walk, the nodes of each set stand together.
    const nodes: number[] = [];
    const [start, end] = [new Int32Array(parent.length), new Int32Array(parent.length)];
    for (let stack = [top], place; (place = stack.pop()) !== undefined;) {
      if (place < 0) {
        end[~place] = nodes.length;
        continue;
      }
      start[place] = nodes.length;
      if (place < top) nodes.push(place);
      stack.push(~place);
      for (let at = first[place + 1] - 1; at >= first[place]; at--)
        if (items[at] !== top) stack.push(items[at]);
    }
    return (place) => nodes.slice(start[place], end[place]);
  }
}
