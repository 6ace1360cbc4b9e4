import { type Subset, Tolerance, appendTo } from "@subflow/oracle";
import { Augmenter } from "./augmenter.js";
import { strongComponents } from "./components.js";
import type { Digraph } from "./network.js";
import { ResidualGraph } from "./residual.js";

/**
 * Node sets that hold no root, and that less than `need` of capacity leaves: at least one, if there is any.
 * Each node in turn sends `need` to the roots and then becomes one, which keeps most searches short.
 */
export function* thinCuts(
  { nodeCount, tail, head }: Digraph,
  capacity: ArrayLike<number>,
  roots: Subset,
  need: number,
): Generator<Subset> {
  if (!(need > 0)) return;
  const tolerance = new Tolerance();
  tolerance.see(need);
  const ends = [new Int32Array(tail.length), new Int32Array(tail.length)];
  const upper = new Float64Array(tail.length);
  let count = 0;
  let thinnest = Infinity;
  for (let arc = 0; arc < tail.length; arc++) {
    if (!(capacity[arc] > 0) || tail[arc] === head[arc]) continue;
    ends[0][count] = tail[arc];
    ends[1][count] = head[arc];
    thinnest = Math.min(thinnest, (upper[count++] = capacity[arc]));
  }
  const open = { nodeCount, tail: ends[0].subarray(0, count), head: ends[1].subarray(0, count) };
  const graph = new ResidualGraph({ ...open, lower: new Float64Array(count), upper }, tolerance);
  const linked = graph.reach(roots, true);
  if (linked.count < nodeCount) yield* deadEnds(open, (node) => !linked.has(node));
  if (thinnest >= need) return;

  const augmenter = new Augmenter(graph);
  for (const root of roots) graph.excess[root] = -Infinity;
  for (const node of linked.toArray()) {
    if (need - augmenter.feed(node, need) > tolerance.negligible) yield augmenter.reached.toArray();
    graph.excess[node] = -Infinity;
  }
}

/** The strong components among the stranded nodes that no arc leaves. */
function deadEnds(graph: Digraph, isStranded: (node: number) => boolean): Iterable<Subset> {
  const component = strongComponents(graph);
  const hasExit = new Uint8Array(graph.nodeCount);
  for (let arc = 0; arc < graph.tail.length; arc++) {
    if (component[graph.tail[arc]] !== component[graph.head[arc]]) hasExit[component[graph.tail[arc]]] = 1;
  }
  const sets = new Map<number, number[]>();
  component.forEach((own, node) => !hasExit[own] && isStranded(node) && appendTo(sets, own, node));
  return sets.values();
}
