// Formats whose nodes are the numbers from 1 to a stated count.
import type { Graph } from "@subflow/jobs";
import { type Attributes, NO_ATTRIBUTES, counted } from "@subflow/jobs/internal";
import { InputError } from "@subflow/oracle";
import type { Fields } from "../files/fields.js";
import { GraphBuilder } from "./builder.js";

export interface NumberedEdge {
  readonly from: number;
  readonly to: number;
  readonly attributes: Attributes;
  readonly place: string;
}

export function numberedGraph(
  nodeCount: number,
  edges: readonly NumberedEdge[],
  directed: boolean,
  attributesOf: (node: number) => Attributes = () => NO_ATTRIBUTES,
): Graph {
  const builder = new GraphBuilder();
  for (let node = 1; node <= nodeCount; node++) builder.addNode(String(node), attributesOf(node), "");
  for (const edge of edges)
    builder.addEdge({ ...edge, from: String(edge.from), to: String(edge.to), directed });
  return builder.finish();
}

/** Reads the rest of a line: two nodes, and perhaps a weight. */
export function weightedEdge(line: Fields, nodeCount: number): NumberedEdge {
  const [from, to] = [0, 1].map(() => line.whole("the node", 1, nodeCount));
  const attributes = line.isAtEnd() ? NO_ATTRIBUTES : new Map([["weight", line.number("the weight")]]);
  line.end();
  return { from, to, attributes, place: line.place };
}

/** A file that was cut short must not pass for a smaller graph. */
export function checkCount(stated: number, found: number, header: string): void {
  if (stated !== found)
    throw new InputError(header, `it gives ${counted(stated, "edge")}, but the file has ${found}`);
}
