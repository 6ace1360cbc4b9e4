// Step 1.2 of §3 and §4: the labelling technique. It finds a shortest path, and breaks ties by giving each node the
// predecessor of least index. Without that rule the number of augmentations would have no polynomial bound.
import type { Arrow } from "@subflow/engine";
import type { Run } from "@subflow/engine/internal";
import { StallError, type Subset } from "@subflow/oracle";

export interface AuxiliaryDigraph {
  readonly nodeCount: number;
  /** The arrows out of a node, as far as their heads are wanted. */
  arrowsFrom(node: number, isWanted: (head: number) => boolean): Arrow[];
}

export interface Labelling {
  /** From a start to an end, if there is such a path. */
  readonly path?: Arrow[];
  /** If there is none: 1 on each node that the starts reach. */
  readonly labelled: Float64Array;
}

export function findLeastPath(
  digraph: AuxiliaryDigraph,
  starts: Subset,
  isEnd: (node: number) => boolean,
): Labelling {
  const labelled = new Float64Array(digraph.nodeCount);
  const arrowInto = new Map<number, Arrow>();
  for (const node of starts) labelled[node] = 1;
  for (let layer = starts; layer.length > 0;) {
    const end = layer.find(isEnd);
    if (end !== undefined) return { path: pathTo(end, arrowInto), labelled };
    const next: number[] = [];
    // A layer is in order of index, so the first label on a node comes from its least predecessor.
    for (const node of layer) {
      for (const arrow of digraph.arrowsFrom(node, (head) => !labelled[head])) {
        const parallel = arrowInto.get(arrow.to);
        if (!parallel) next.push(arrow.to);
        if (!parallel || arrow.capacity > parallel.capacity) arrowInto.set(arrow.to, arrow);
        labelled[arrow.to] = 1;
      }
    }
    layer = next.sort((a, b) => a - b);
  }
  return { labelled };
}

function pathTo(end: number, arrowInto: ReadonlyMap<number, Arrow>): Arrow[] {
  const path: Arrow[] = [];
  for (let arrow = arrowInto.get(end); arrow; arrow = arrowInto.get(arrow.from)) path.push(arrow);
  return path.reverse();
}

/** Counts and reports the augmentations of one search. Limits that are not submodular could keep it going for ever. */
export class Augmentations {
  private left: number;

  /** Frank's bound is 3n³, with s and t. Parallel arcs count one by one, which his simple graphs did not need. */
  constructor(
    nodeCount: number,
    arcCount: number,
    private readonly run: Run,
  ) {
    const size = nodeCount + 2;
    this.left = size * (3 * size ** 2 + 2 * arcCount);
  }

  /** Returns the path's capacity Δ, which is no more than `most`. */
  begin(path: readonly Arrow[], most: number): number {
    if (this.left-- === 0) throw new StallError("the augmentations pass Frank's bound");
    this.run.checkpoint?.();
    const amount = path.reduce((least, { capacity }) => Math.min(least, capacity), most);
    if (!(amount > 0 && amount < Infinity)) throw new StallError(`an augmenting path has capacity ${amount}`);
    this.run.onAugment?.({ path, amount });
    this.run.counts.augmentations++;
    return amount;
  }
}
