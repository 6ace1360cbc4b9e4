import { type Digraph, thinCuts } from "@subflow/graph";
import type { Subset } from "@subflow/oracle";
import { type Crossings, times } from "./crossings.js";
import type { CutTree } from "./cut-tree.js";
import type { Reversal } from "./reversal.js";

/**
 * The capacity between the places of a tree, under a flow. For a set of siblings, all that lies outside their parent
 * is the top. The first links stand for the problem's arcs, and the second half of the lists has them all reversed.
 */
export interface SiblingGraph extends Digraph {
  readonly room: Float64Array;
  /** The places that no cut holds. */
  readonly roots: Subset;
}

export function siblingGraph(
  problem: Reversal,
  tree: CutTree,
  crossings: Crossings,
  flow: Float64Array,
): SiblingGraph {
  const { capacity } = problem;
  const { parent, top } = tree;
  const arcs = crossings.totals(new Float64Array(flow.length).fill(1), false);
  const turned = crossings.totals(flow, false);

  const links = flow.length + parent.length;
  const [tail, head] = [new Int32Array(2 * links), new Int32Array(2 * links)];
  const room = new Float64Array(2 * links);
  const join = (link: number, from: number, to: number, forward: number, backward: number): void => {
    tail[link] = head[links + link] = from;
    head[link] = tail[links + link] = to;
    room[link] = forward;
    room[links + link] = backward;
  };
  for (let arc = 0; arc < flow.length; arc++) {
    join(arc, crossings.from[arc], crossings.to[arc], capacity - flow[arc], flow[arc]);
  }
  for (let place = 0; place < parent.length; place++) {
    const inflow = turned.entering[place] - turned.leaving[place];
    join(
      flow.length + place,
      place,
      top,
      times(arcs.leaving[place], capacity) + inflow,
      times(arcs.entering[place], capacity) - inflow,
    );
  }
  const roots = top > 0 ? [top, problem.root ?? top - 1] : [top];
  return { nodeCount: parent.length, tail, head, room, roots };
}

/** A set of siblings that too little leaves in `graph`, which is the sibling graph or its reverse. */
export interface BrokenCut {
  readonly siblings: Subset;
  readonly graph: SiblingGraph;
}

export function brokenCuts({ root, k }: Reversal, graph: SiblingGraph): BrokenCut[] {
  const reverse = { ...graph, tail: graph.head, head: graph.tail };
  return (root === undefined ? [reverse, graph] : [reverse]).flatMap((own) =>
    Array.from(thinCuts(own, own.room, own.roots, k), (siblings) => ({ siblings, graph: own })),
  );
}
