import type { Graph, GraphEdge, GraphNode } from "@subflow/jobs";
import {
  type Attributes,
  type DecimalMark,
  MOST_ITEMS,
  NO_ATTRIBUTES,
  loosely,
  truthOf,
} from "@subflow/jobs/internal";
import { show } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { LONGEST_NAME } from "../files/size-limits.js";

export type NamedEdge = Omit<GraphEdge, "from" | "to"> & { readonly from: string; readonly to: string };

const MOST_WARNINGS = 5;

/** Collects nodes and edges in any order, and joins them by name at the end. */
export class GraphBuilder {
  private readonly nodes: GraphNode[] = [];
  private readonly edges: NamedEdge[] = [];
  private readonly positions = new Map<string, number>();

  addNode(id: string, attributes: Attributes, place: string): number {
    if (this.positions.has(id)) throw new InputError(place, `the node ${show(id)} is there twice`);
    if (this.nodes.length === MOST_ITEMS)
      throw new InputError(place, `the graph has more than ${MOST_ITEMS} nodes`);
    this.positions.set(id, this.nodes.length);
    return this.nodes.push({ id, attributes }) - 1;
  }

  addEdge(edge: NamedEdge): void {
    if (this.edges.push(edge) > MOST_ITEMS)
      throw new InputError(edge.place, `the graph has more than ${MOST_ITEMS} edges`);
  }

  /** A file that lists no nodes has those that its edges name. In one that lists some, any other is an error. */
  finish(attributes = NO_ATTRIBUTES, decimalMark: DecimalMark = "."): Graph {
    const isClosed = this.nodes.length > 0;
    const spellings = new Map<string, string>();
    const warnings: string[] = [];
    const positionOf = (id: string, place: string): number => {
      const known = this.positions.get(id);
      if (known === undefined && isClosed) throw new InputError(place, `there is no node ${show(id)}`);
      if (known !== undefined) return known;
      const alike = spellings.get(loosely(id));
      if (alike === undefined) spellings.set(loosely(id), id);
      else if (warnings.length < MOST_WARNINGS)
        warnings.push(`${place}: ${show(id)} is taken as another node than ${show(alike)}`);
      return this.addNode(id, NO_ATTRIBUTES, place);
    };
    const edges = this.edges.map((edge) => {
      return { ...edge, from: positionOf(edge.from, edge.place), to: positionOf(edge.to, edge.place) };
    });
    if (this.nodes.length === 0) throw new InputError("", "the graph has no nodes");
    return { nodes: this.nodes, edges, attributes, decimalMark, warnings };
  }
}

/** How the names of the attributes inside a nested one start. */
export function prefixInside(name: string, place: string): string {
  if (name.length <= LONGEST_NAME) return `${name}.`;
  throw new InputError(place, `the name ${show(name)} has more than ${LONGEST_NAME} characters`);
}

/** As `truthOf`, for a field that says whether edges are directed. It may be absent. */
export function directedness(value: unknown, field: string, place: string): boolean | undefined {
  const truth = truthOf(value);
  if (truth !== undefined || value === undefined) return truth;
  throw new InputError(place, `${show(field)} must say yes or no, not ${show(value)}`);
}
