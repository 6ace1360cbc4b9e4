// One model lies behind orientations, dijoins and rooted kernels: turn part of each arc's capacity round, so that
// k of capacity enters every node set. Turning x round on an arc is a flow of x, since the capacity that enters
// a set falls by the set's net inflow. So this is a submodular flow on a crossing family, whose oracle is a
// minimum cut.
import type { Network } from "@subflow/graph";
import type { Subset } from "@subflow/oracle";

/** `lower` and `upper` bound what is turned round. */
export interface Reversal extends Network {
  /** Of every arc. It may be infinite. */
  readonly capacity: number;
  readonly cost?: ArrayLike<number>;
  readonly k: number;
  /** With a root, only the sets without it count. */
  readonly root?: number;
  /** What must enter and leave each single node, k included. */
  readonly needs: Readonly<Record<Direction, ArrayLike<number>>>;
  /** A further bound on the net outflow of each single node. A proof has it as the cut out of that node. */
  readonly mostOutflow?: ArrayLike<number>;
}

export type Direction = "in" | "out";

/** A line of a proof: the arcs into a node set, or out of it, and the positive weight with which they count. */
export interface WeightedCut {
  readonly set: Subset;
  readonly direction: Direction;
  readonly weight: number;
}

/** The needs of single nodes that follow from k alone. */
export function plainNeeds(nodeCount: number, k: number, root?: number): Record<Direction, Float64Array> {
  const entering = new Float64Array(nodeCount).fill(nodeCount > 1 ? k : -Infinity);
  if (root === undefined) return { in: entering, out: entering.slice() };
  return { in: entering.with(root, -Infinity), out: entering.map(() => -Infinity) };
}

/** The capacity of so many arcs, even if it is infinite and they are none. */
export function times(arcs: number, capacity: number): number {
  return arcs > 0 ? arcs * capacity : 0;
}
