// Where a network is too narrow.
import { groupBy } from "@subflow/graph/internal";
import { complement } from "@subflow/oracle/internal";
import type { Graph } from "../data/graph.js";
import { tidy } from "../phrases.js";
import type { Amounts } from "./amounts.js";

export interface Shortage {
  readonly nodes: readonly number[];
  /** Whether the nodes must take flow in, or else send it out. */
  readonly isInward: boolean;
  readonly needed: number;
  readonly possible: number;
}

/** The nodes to which the sources could still send more. The edges that leave them are a minimum cut. */
export function reachable(
  { nodes, edges }: Graph,
  sources: readonly number[],
  hasRoom: (edge: number, isForward: boolean) => boolean,
): Set<number> {
  const ends = edges.flatMap(({ from, to }) => [from, to]);
  const { first, items } = groupBy(nodes.length, ends);
  const reached = new Set(sources);
  for (const node of reached)
    for (const end of items.subarray(first[node], first[node + 1]))
      if (hasRoom(end >> 1, end % 2 === 0)) reached.add(ends[end ^ 1]);
  return reached;
}

/**
 * The smallest of a proof's sides that cannot balance. Each node's net outflow must lie between `least` and `most`.
 */
export function shortageOf(
  graph: Graph,
  amounts: Amounts,
  { least, most }: { least: Float64Array; most: Float64Array },
  sides: readonly (readonly number[])[],
): Shortage | undefined {
  const measure = (nodes: readonly number[], isInward: boolean): Shortage => {
    const inside = new Set(nodes);
    let needed = nodes.reduce((total, node) => total + (isInward ? -most[node] : least[node]), 0);
    let possible = 0;
    graph.edges.forEach(({ from, to, directed }, edge) => {
      if (inside.has(from) === inside.has(to)) return;
      if (directed === false || inside.has(to) === isInward) possible += amounts.capacity[edge];
      else needed += amounts.lower[edge];
    });
    return { nodes, isInward, needed: tidy(needed), possible: tidy(possible) };
  };
  return sides
    .flatMap((side) => [side, complement(side, graph.nodes.length)])
    .flatMap((side) => [measure(side, true), measure(side, false)])
    .filter(({ needed, possible }) => needed > possible)
    .sort((one, other) => one.nodes.length - other.nodes.length)[0];
}
