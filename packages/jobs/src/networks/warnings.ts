import { attributeNames } from "../data/attributes.js";
import type { Graph } from "../data/graph.js";
import { numberIn } from "../data/numbers.js";
import { minusOneIn } from "../data/slips.js";
import { findName } from "../data/spelling.js";

/** The graph's own warnings, and those on the costs that a job reads or that routing databases write. */
export function warningsOn(graph: Graph, ...costNames: (string | undefined)[]): string[] {
  const { edges, decimalMark } = graph;
  const names = attributeNames(edges);
  const routing = findName(names, "reverse_cost") >= 0 ? ["cost", "reverse_cost"] : [];
  const read = [...costNames, ...routing].flatMap((name) =>
    name === undefined ? [] : (names[findName(names, name)] ?? []),
  );
  const slips = [...new Set(read)].flatMap((name) => {
    const costs = edges.map(({ attributes }) => numberIn(String(attributes.get(name)), decimalMark));
    return minusOneIn(costs, name, (at) => edges[at].place);
  });
  return [...graph.warnings, ...slips];
}
