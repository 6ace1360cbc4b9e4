import type { Graph } from "@subflow/jobs";
import { MOST_ITEMS, NO_ATTRIBUTES } from "@subflow/jobs/internal";
import { show } from "@subflow/model/internal";
import { ARC_FIELDS, type DimacsNetwork, readDimacsNetwork } from "../files/dimacs.js";
import { Fields } from "../files/fields.js";
import { utf8Of } from "../files/text.js";
import { type NumberedEdge, checkCount, numberedGraph, weightedEdge } from "./numbered.js";

/** Reads a DIMACS file as a graph: shortest paths (`sp`), plain edges (`edge`, `col`), or a flow problem. */
export function readDimacsGraph(text: string): Graph {
  const bytes = utf8Of(text);
  const line: Fields = new Fields(bytes);
  line.nextFilledLine("cC");
  const [, type] = [line.word(), line.word().toLowerCase()];
  const [nodeCount, count] = ["nodes", "edges"].map((what) =>
    line.whole(`the number of ${what}`, 0, MOST_ITEMS),
  );
  if (type in ARC_FIELDS) return flowGraph(readDimacsNetwork(bytes), nodeCount);
  const header = line.place;
  const letter = type === "sp" ? "a" : "e";
  const edges: NumberedEdge[] = [];
  while (edges.length <= count && line.nextFilledLine("cC")) {
    const kind = line.word();
    if (kind.toLowerCase() !== letter)
      line.fail(`a line here must start with ${letter} or c, not ${show(kind)}`);
    edges.push(weightedEdge(line, nodeCount));
  }
  checkCount(count, edges.length, header);
  return numberedGraph(nodeCount, edges, type === "sp");
}

function flowGraph({ arcs, supplies, terminals }: DimacsNetwork, nodeCount: number): Graph {
  const edges = Array.from(arcs.from, (from, arc) => {
    const numbers = Object.entries({
      lower: arcs.lower?.[arc],
      capacity: arcs.upper[arc],
      cost: arcs.cost?.[arc],
    });
    const attributes = new Map(
      numbers.filter((entry): entry is [string, number] => Number.isFinite(entry[1])),
    );
    return { from, to: arcs.to[arc], attributes, place: `arc ${arc + 1}` };
  });
  return numberedGraph(nodeCount, edges, true, (node) => {
    const role = terminals.get(node);
    if (role) return new Map([["terminal", role]]);
    return supplies.has(node) ? new Map([["supply", supplies.get(node) ?? 0]]) : NO_ATTRIBUTES;
  });
}
