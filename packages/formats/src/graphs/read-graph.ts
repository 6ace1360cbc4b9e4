import type { Graph } from "@subflow/jobs";
import { InputError } from "@subflow/oracle";
import { dataTextOf } from "../files/text.js";
import type { EndNames } from "./columns.js";
import { readEdgeList } from "./edge-list.js";
import { readGml } from "./gml.js";
import { readGraphml } from "./graphml.js";
import { graphOfData, readJsonGraph } from "./json-graph.js";

export interface GraphOptions extends EndNames {
  /** Whether all edges are directed, whatever the file says. */
  readonly directed?: boolean;
}

/** A file's bytes or text, node-link data, or a graphology graph. */
export type GraphSource = Uint8Array | string | object;

const JSON_START = /^\s*(\{|\[\s*[[{\]]|\/[/*])/;
const XML_START = /^\s*<([?!]|[\w:]+[\s>]+[<\w])/;
/** It starts a line, or follows a value such as the file's `Creator`. */
const GML_GRAPH = /(^|[\r\n]|["\d] )[ \t]*graph\s*\[/i;

/** Reads GraphML, GML, JSON or an edge list, told apart by content. Bad input throws an `InputError`. Linear time. */
export function readGraph(source: GraphSource, options: GraphOptions = {}): Graph {
  const graph = graphIn(source instanceof ArrayBuffer ? new Uint8Array(source) : source, options);
  const { directed } = options;
  return directed === undefined
    ? graph
    : { ...graph, edges: graph.edges.map((edge) => ({ ...edge, directed })) };
}

function graphIn(source: GraphSource, ends: EndNames): Graph {
  if (typeof source !== "string" && !(source instanceof Uint8Array))
    return graphOfData(isGraphology(source) ? source.export() : source, ends);
  const text = dataTextOf(source);
  if (JSON_START.test(text)) return readJsonGraph(text, ends);
  const isXml = XML_START.test(text);
  if (!isXml && !GML_GRAPH.test(text)) return readEdgeList(text, ends);
  if (ends.from !== undefined || ends.to !== undefined)
    throw new InputError("", `${isXml ? "GraphML" : "GML"} has no columns for --from and --to to name`);
  return isXml ? readGraphml(text) : readGml(text);
}

function isGraphology(source: object): source is { export(): unknown } {
  return typeof (source as { export?: unknown } | null)?.export === "function";
}
