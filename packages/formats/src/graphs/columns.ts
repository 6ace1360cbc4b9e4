import { findName } from "@subflow/jobs/internal";

export interface EndNames {
  /** The column or field that holds an edge's first end. In a list with no header, its number from 1. */
  readonly from?: string;
  /** The same for the second end. */
  readonly to?: string;
}

const USUAL = [
  ["from", "to"],
  ["source", "target"],
  ["u", "v"],
  ["tail", "head"],
  ["src", "dst"],
  ["origin", "destination"],
  ["source", "destination"],
  ["from_node", "to_node"],
  ["from_id", "to_id"],
  ["from_node_id", "to_node_id"],
  ["node1", "node2"],
  ["init_node", "term_node"],
  ["start_node", "end_node"],
  ["start", "end"],
];

/** Which two of the names hold an edge's ends, if any do. */
export function findEnds(names: readonly string[], given: EndNames): [from: number, to: number] | undefined {
  for (const [from, to] of USUAL) {
    const ends: [number, number] = [findName(names, given.from ?? from), findName(names, given.to ?? to)];
    if (ends[0] >= 0 && ends[1] >= 0 && ends[0] !== ends[1]) return ends;
  }
  return undefined;
}
