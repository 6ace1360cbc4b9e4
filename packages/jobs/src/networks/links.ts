import { appendTo, range } from "@subflow/oracle/internal";
import { labelIn } from "../data/attributes.js";
import type { Graph, GraphEdge, Value } from "../data/graph.js";
import { saysOneWay } from "../data/one-way.js";
import type { Link } from "../plan.js";

/** Among parallel arcs, the two directions of one street are those that are most alike. */
const LIKENESSES: readonly ((edge: GraphEdge) => Value | undefined)[] = [
  (edge) => `${nameOf(edge)} ${edge.attributes.get("length")}`,
  (edge) => `${nameOf(edge)}`,
  ({ attributes }) => attributes.get("length"),
];

/** The graph's links as they stand. An undirected edge is two-way, and so are the two arcs of one street together. */
export function linksOf({ edges }: Graph, directedByDefault: boolean): Link[] {
  const isArc = ({ directed = directedByDefault }: GraphEdge): boolean => directed;
  const twins = twinsOf(edges, (at) => isArc(edges[at]) && !saysOneWay(edges[at].attributes));
  return edges.flatMap((edge, at): Link[] => {
    const twin = twins[at] < 0 ? undefined : twins[at];
    if (twin !== undefined && twin < at) return [];
    const isTwoWay = !isArc(edge) || twin !== undefined;
    return [
      { from: edge.from, to: edge.to, edge: at, twin, isTwoWay, state: isTwoWay ? "two-way" : "one-way" },
    ];
  });
}

/** The opposite arc of the same street for each edge, or -1. Arcs with different names and lengths are different streets. */
export function twinsOf(edges: readonly GraphEdge[], mayPair: (edge: number) => boolean): Int32Array {
  const twins = new Int32Array(edges.length).fill(-1);
  const single = range(edges.length).filter((at) => edges[at].from !== edges[at].to && mayPair(at));
  const pairBy = (ownKey: (typeof LIKENESSES)[0], wantedKey = ownKey): void => {
    const waiting = new Map<string, number[]>();
    for (const at of single.filter((edge) => twins[edge] < 0)) {
      const { from, to } = edges[at];
      const own = ownKey(edges[at]);
      if (own === undefined) continue;
      const twin = waiting.get(`${to} ${from} ${wantedKey(edges[at])}`)?.pop();
      if (twin === undefined) appendTo(waiting, `${from} ${to} ${own}`, at);
      else [twins[at], twins[twin]] = [twin, at];
    }
  };
  for (const likeness of LIKENESSES) pairBy(likeness);
  // A name may stand on one of the two arcs only.
  pairBy(
    (edge) => nameOf(edge) === undefined,
    (edge) => nameOf(edge) !== undefined,
  );
  return twins;
}

/** Its words in any order, since OSMnx lists a street's names differently in each direction. */
function nameOf({ attributes }: GraphEdge): string | undefined {
  return labelIn(attributes)
    ?.split(/[^\p{L}\p{N}]+/u)
    .sort()
    .join(" ");
}

/** Tells whether some other link leads from a link's end straight back to its start. */
export function wayBackIn(links: readonly Link[]): (link: Link) => boolean {
  const steps = new Set<string>();
  for (const { from, to, isTwoWay } of links) {
    steps.add(`${from} ${to}`);
    if (isTwoWay) steps.add(`${to} ${from}`);
  }
  return ({ from, to }) => from !== to && steps.has(`${to} ${from}`);
}
