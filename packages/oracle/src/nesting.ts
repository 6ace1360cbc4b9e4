import { DisjointSets } from "./disjoint-sets.js";
import { type Limit, membersOf } from "./limit.js";
import { range } from "./sets.js";

/** A node of the forest that limits form under inclusion. */
export interface Nest {
  /** One `set` limit; or, in a block, a `subsetsOf` or all the limits that overlap or lie within such. */
  readonly limits: number[];
  isBlock: boolean;
  /** The number of elements in it. */
  size: number;
  parent?: Nest;
}

export interface Nesting {
  /** Each nest comes before those inside it. */
  readonly nests: readonly Nest[];
  /** The innermost nest that holds an element. */
  readonly nestOf: (element: number) => Nest | undefined;
}

/**
 * Arranges non-empty limits as a laminar family. Whatever breaks laminarity becomes a block, and blocks are
 * leaves. Takes near-linear time in the total size of the limits.
 */
export function nestLimits(size: number, limits: readonly Limit[]): Nesting {
  const nests: Nest[] = [];
  const innermost = new Int32Array(size).fill(-1);
  const outermost = new DisjointSets(limits.length);
  const parentOf = new Int32Array(limits.length);
  const shared = new Int32Array(limits.length);

  // Of two limits on the same elements, a set goes round a `subsetsOf`.
  const rank = limits.map((limit) => 2 * membersOf(limit).length + Number("set" in limit));
  for (const index of range(limits.length).sort((a, b) => rank[a] - rank[b])) {
    const id = nests.length;
    const nest: Nest = { limits: [index], isBlock: !("set" in limits[index]), size: 0, parent: undefined };
    const touched: number[] = [];
    for (const element of membersOf(limits[index])) {
      if (innermost[element] < 0) {
        innermost[element] = id;
        nest.size++;
        continue;
      }
      const other = outermost.find(innermost[element]);
      if (shared[other]++ === 0) touched.push(other);
    }
    for (const other of touched) {
      nest.isBlock ||= shared[other] < nests[other].size;
      nest.size += nests[other].size;
      nests[other].parent = nest;
      parentOf[other] = id;
      outermost.join(other, id);
    }
    nests.push(nest);
  }

  // From the outside in, each nest within a block gives way to it.
  const outer: Nest[] = [];
  for (let id = nests.length - 1; id >= 0; id--) {
    const nest = nests[id];
    const around = nest.parent && nests[parentOf[id]];
    if (around?.isBlock) (nests[id] = around).limits.push(nest.limits[0]);
    else outer.push(nest);
  }
  return {
    nests: outer,
    nestOf: (element) => (innermost[element] < 0 ? undefined : nests[innermost[element]]),
  };
}
