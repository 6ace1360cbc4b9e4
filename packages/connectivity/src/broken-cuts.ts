import { type Digraph, thinCuts } from "@subflow/graph";
import type { Subset } from "@subflow/oracle";
import { type CutTree, NONE } from "./cut-tree.js";
import type { Relaxation } from "./relaxation.js";
import { type Direction, type Reversal, times } from "./reversal.js";

/**
 * The capacity between the places of a tree, under a flow. For a set of siblings, all that lies outside their parent
 * is the top. The first links stand for the relaxation's arcs, and the second half of the lists has them all reversed.
 */
export interface SiblingGraph extends Digraph {
  readonly room: Float64Array;
  /** The places that no cut holds. */
  readonly roots: Subset;
}

export function siblingGraph({ problem, tree, amount, firstTreeArc }: Relaxation): SiblingGraph {
  const { capacity } = problem;
  const { parent, holder, top, placeCount } = tree;
  const links = firstTreeArc + placeCount;
  const [tail, head] = [new Int32Array(2 * links), new Int32Array(2 * links)];
  const room = new Float64Array(2 * links);
  const join = (link: number, from: number, to: number, forward: number, backward: number): void => {
    tail[link] = from;
    head[links + link] = from;
    head[link] = to;
    tail[links + link] = to;
    room[link] = forward;
    room[links + link] = backward;
  };
  // What is left of these, without the arcs between siblings, runs to the outside.
  const [entering, leaving] = [tree.entering.slice(0, placeCount), tree.leaving.slice(0, placeCount)];
  const inflow = amount.slice(firstTreeArc, links);
  for (let arc = 0; arc < firstTreeArc; arc++) {
    const from = holder[2 * arc];
    const to = holder[2 * arc + 1];
    if (from === NONE) continue;
    join(arc, from, to, capacity - amount[arc], amount[arc]);
    leaving[from]--;
    entering[to]--;
    inflow[from] += amount[arc];
    inflow[to] -= amount[arc];
  }
  const roots = top > 0 ? [problem.root ?? busiestChild(tree, top)] : [];
  for (let place = 0; place < placeCount; place++) {
    if (parent[place] === NONE) roots.push(place);
    else if (entering[place] + leaving[place] > 0) {
      const out = times(leaving[place], capacity) + inflow[place];
      join(firstTreeArc + place, place, top, out, times(entering[place], capacity) - inflow[place]);
    }
  }
  return { nodeCount: placeCount, tail, head, room, roots };
}

function busiestChild({ firstChild, nextSibling, entering, leaving }: CutTree, set: number): number {
  let best = firstChild[set];
  for (let child = best; child !== NONE; child = nextSibling[child])
    if (entering[child] + leaving[child] >= entering[best] + leaving[best]) best = child;
  return best;
}

/** A set of siblings that too little leaves in `graph`, which is the sibling graph or its reverse. */
export interface BrokenCut {
  readonly siblings: Subset;
  readonly graph: SiblingGraph;
  readonly direction: Direction;
}

export function brokenCuts({ root, k }: Reversal, graph: SiblingGraph): BrokenCut[] {
  const reverse = { ...graph, tail: graph.head, head: graph.tail };
  const cutsOf = (own: SiblingGraph, direction: Direction): BrokenCut[] =>
    Array.from(thinCuts(own, own.room, own.roots, k), (siblings) => ({ siblings, graph: own, direction }));
  return cutsOf(reverse, "in").concat(root === undefined ? cutsOf(graph, "out") : []);
}
