import { DisjointSets } from "./disjoint-sets.js";
import { type Limit, membersOf } from "./limit.js";
import type { Subset } from "./oracle.js";
import { spend } from "./pace.js";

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
  const forest = new GrowingForest(size, limits.length);
  forest.addAll(limits, smallestFirst(limits));
  return { nests: forest.collapseBlocks(), nestOf: (element) => forest.nestOf(element) };
}

/** Of two limits on the same elements, a set goes round a `subsetsOf`. */
function smallestFirst(limits: readonly Limit[]): Int32Array {
  const { length } = limits;
  const keys = new Float64Array(length);
  for (let index = 0; index < length; index++) {
    const rank = 2 * membersOf(limits[index]).length + Number("set" in limits[index]);
    keys[index] = rank * length + index;
  }
  return new Int32Array(keys.sort().map((key) => key % length));
}

/** Each new nest goes round the outermost ones that it touches. Nests are numbered as they come. */
class GrowingForest {
  private readonly nests: Nest[] = [];
  /** For each element, the number of its innermost nest plus 1. */
  private readonly innermost: Int32Array;
  private readonly outermost: DisjointSets;
  private readonly parentOf: Int32Array;
  /** How many of each nest's elements its parent's limit names. */
  private readonly shared: Int32Array;
  private readonly touched: number[] = [];

  constructor(size: number, count: number) {
    this.innermost = new Int32Array(size);
    this.outermost = new DisjointSets(count);
    this.parentOf = new Int32Array(count);
    this.shared = new Int32Array(count);
  }

  addAll(limits: readonly Limit[], order: Int32Array): void {
    for (let at = 0; at < order.length; at++) this.add(limits[order[at]], order[at]);
  }

  /** From the outside in, each nest within a block gives way to it. Returns the others. */
  collapseBlocks(): Nest[] {
    const { nests, parentOf } = this;
    const outer: Nest[] = [];
    for (let id = nests.length - 1; id >= 0; id--) {
      const nest = nests[id];
      const around = nest.parent && nests[parentOf[id]];
      if (around?.isBlock) {
        around.limits.push(nest.limits[0]);
        nests[id] = around;
      } else outer.push(nest);
    }
    return outer;
  }

  nestOf(element: number): Nest | undefined {
    const id = this.innermost[element] - 1;
    return id < 0 ? undefined : this.nests[id];
  }

  private add(limit: Limit, index: number): void {
    const { nests, touched } = this;
    const id = nests.length;
    const size = this.claim(membersOf(limit), id);
    const nest: Nest = { limits: [index], isBlock: !("set" in limit), size, parent: undefined };
    nests.push(nest);
    for (let other; (other = touched.pop()) !== undefined;) {
      nest.isBlock ||= this.shared[other] < nests[other].size;
      nest.size += nests[other].size;
      nests[other].parent = nest;
      this.parentOf[other] = id;
      this.outermost.join(other, id);
    }
  }

  /** Gives the nest those of its members that have none, and returns how many. The others' nests are `touched`. */
  private claim(members: Subset, id: number): number {
    const { innermost, outermost, shared } = this;
    let claimed = 0;
    for (let at = 0; at < members.length; at++) {
      const inner = innermost[members[at]] - 1;
      if (inner < 0) {
        innermost[members[at]] = id + 1;
        claimed++;
        continue;
      }
      const other = outermost.find(inner);
      if (shared[other]++ === 0) this.touched.push(other);
    }
    spend(members.length);
    return claimed;
  }
}
