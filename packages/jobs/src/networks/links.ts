import { appendTo } from "@subflow/oracle/internal";
import { labelIn } from "../data/attributes.js";
import type { Graph, GraphEdge } from "../data/graph.js";
import type { Link } from "../plan.js";

/** Among parallel arcs, the two directions of one street are those that are most alike. */
const LIKENESSES: readonly ((edge: GraphEdge) => string)[] = [
  ({ attributes }) => `${labelIn(attributes)} ${attributes.get("length")}`,
  ({ attributes }) => `${labelIn(attributes)}`,
  () => "",
];

/** The graph's links as they stand. An undirected edge is two-way, and so are two opposite arcs together. */
export function linksOf({ edges }: Graph, directedByDefault: boolean): Link[] {
  const isArc = ({ directed = directedByDefault }: GraphEdge): boolean => directed;
  const twins = new Int32Array(edges.length).fill(-1);
  for (const likeness of LIKENESSES) {
    const waiting = new Map<string, number[]>();
    edges.forEach((edge, at) => {
      if (!isArc(edge) || twins[at] >= 0 || edge.from === edge.to) return;
      const twin = waiting.get(`${edge.to} ${edge.from} ${likeness(edge)}`)?.pop();
      if (twin === undefined) appendTo(waiting, `${edge.from} ${edge.to} ${likeness(edge)}`, at);
      else [twins[at], twins[twin]] = [twin, at];
    });
  }
  return edges.flatMap((edge, at): Link[] => {
    const twin = twins[at] < 0 ? undefined : twins[at];
    if (twin !== undefined && twin < at) return [];
    const isTwoWay = !isArc(edge) || twin !== undefined;
    return [
      { from: edge.from, to: edge.to, edge: at, twin, isTwoWay, state: isTwoWay ? "two-way" : "one-way" },
    ];
  });
}
