// All that the visitor has set up for a network, and the command's files and flags for it.
import type { Holding, NetworkFlags, NetworkJob } from "@subflow/formats/internal";
import type { Arrival } from "../files/destination.js";
import { type Input, largestOf, pathOf } from "../files/input.js";

export interface GraphRequest {
  readonly graph: Input;
  readonly nodes?: Input;
  readonly flags: NetworkFlags;
}

export interface NetworkRequest extends GraphRequest {
  readonly job: NetworkJob;
}

export interface NetworkDesk {
  readonly graph?: Input;
  readonly nodes?: Input;
  /** Until one is chosen, the file's attributes decide. */
  readonly job?: NetworkJob;
  /** How the file is read, and what each job asks. */
  readonly flags: { readonly [Part in NetworkJob | "reading"]?: NetworkFlags };
}

export const NO_NETWORK: NetworkDesk = { flags: {} };

export function graphRequestOf({ graph, nodes, flags }: NetworkDesk): GraphRequest | undefined {
  return graph && { graph, nodes, flags: { ...flags.reading } };
}

export function networkRequestOf(desk: NetworkDesk, job: NetworkJob): NetworkRequest | undefined {
  const request = graphRequestOf(desk);
  const own = desk.flags[job];
  // Supplies play no part in the largest flow.
  const moot = own?.source ? { spareSupply: undefined, partial: undefined } : {};
  return request && { ...request, job, flags: { ...request.flags, ...own, ...moot } };
}

export function withNetworkFlags(
  desk: NetworkDesk,
  part: NetworkJob | "reading",
  flags: NetworkFlags,
): NetworkDesk {
  return { ...desk, flags: { ...desk.flags, [part]: { ...desk.flags[part], ...flags } } };
}

/** Adds a source or a sink, or takes it away. */
export function withTerminal(
  desk: NetworkDesk,
  flag: "source" | "sink",
  node: string,
  isWanted: boolean,
): NetworkDesk {
  const listOf = (own: "source" | "sink"): string[] | undefined => {
    const nodes = [
      ...(desk.flags.flow?.[own] ?? []).filter((other) => other !== node),
      ...(isWanted && own === flag ? [node] : []),
    ];
    return nodes.length > 0 ? nodes : undefined;
  };
  return withNetworkFlags(desk, "flow", { source: listOf("source"), sink: listOf("sink") });
}

/** A graph with a new name starts afresh. A plain table is one of nodes, if the visitor has a graph to go with it. */
export function withGraphFiles(desk: NetworkDesk, { inputs }: Arrival): NetworkDesk {
  const holding = (...sorts: Holding[]): Input[] => inputs.filter(({ holds }) => sorts.includes(holds));
  const tables = holding("table", "quotas", "loads");
  const isKnown = (input: Input): boolean => desk.graph !== undefined && pathOf(input) === pathOf(desk.graph);
  const needsGraph = !desk.graph || desk.graph.isMade || inputs.length > 1;
  const graph =
    holding("graph", "dimacs", "edges").at(0) ??
    tables.find(isKnown) ??
    (needsGraph ? largestOf(tables) : undefined);
  const nodes = holding("nodes").at(0) ?? largestOf(tables.filter((table) => table !== graph));
  const start = graph && desk.graph && !isKnown(graph) ? NO_NETWORK : desk;
  return { ...start, graph: graph ?? start.graph, nodes: nodes ?? start.nodes };
}

/** For a table that was taken for one of nodes, and holds the links. */
export function withTablesSwapped({ graph, nodes, job }: NetworkDesk): NetworkDesk {
  return { ...NO_NETWORK, job, graph: nodes, nodes: graph?.columns && graph };
}
