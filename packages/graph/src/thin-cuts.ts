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
  const open = { nodeCount, tail: [] as number[], head: [] as number[] };
  const upper: number[] = [];
  for (let arc = 0; arc < tail.length; arc++) {
    if (!(capacity[arc] > 0)) continue;
    open.tail.push(tail[arc]);
    open.head.push(head[arc]);
    upper.push(capacity[arc]);
  }
  const graph = new ResidualGraph({ ...open, lower: new Float64Array(upper.length), upper }, tolerance);
  const linked = graph.reach(roots, true);
  if (linked.count < nodeCount) yield* deadEnds(open, (node) => !linked.has(node));
  if (upper.every((amount) => amount >= need)) return;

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
