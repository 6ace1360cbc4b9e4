import type { Graph, GraphEdge, GraphNode } from "@subflow/jobs";
import {
  type Attributes,
  type DecimalMark,
  Lookalikes,
  MOST_ITEMS,
  NO_ATTRIBUTES,
  type Placed,
  truthOf,
} from "@subflow/jobs/internal";
import { show } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { LONGEST_NAME } from "../files/size-limits.js";

export type NamedEdge = Omit<GraphEdge, "from" | "to"> & { readonly from: string; readonly to: string };

/** Collects nodes and edges in any order, and joins them by name at the end. */
export class GraphBuilder {
  readonly warnings: string[] = [];
  private readonly nodes: GraphNode[] = [];
  private readonly edges: NamedEdge[] = [];
  private readonly positions = new Map<string, number>();
  private readonly groups = new Map<string, Placed>();
  private readonly lookalikes = new Lookalikes("node");

  addNode(id: string, attributes: Attributes, place: string): number {
    if (this.positions.has(id)) throw new InputError(place, `the node ${show(id)} is there twice`);
    if (this.nodes.length === MOST_ITEMS)
      throw new InputError(place, `the graph has more than ${MOST_ITEMS} nodes`);
    this.positions.set(id, this.nodes.length);
    this.lookalikes.see(id, () => place);
    return this.nodes.push({ id, attributes }) - 1;
  }

  /** An editor's frame round some nodes. It is a node itself only if an edge ends at it. */
  addGroup(id: string, attributes: Attributes, place: string): void {
    this.groups.set(id, { attributes, place });
  }

  addEdge(edge: NamedEdge): void {
    if (this.edges.push(edge) > MOST_ITEMS)
      throw new InputError(edge.place, `the graph has more than ${MOST_ITEMS} edges`);
  }

  /** A file that lists no nodes has those that its edges name. In one that lists some, any other is an error. */
  finish(attributes = NO_ATTRIBUTES, decimalMark: DecimalMark = "."): Graph {
    const isClosed = this.nodes.length > 0;
    const positionOf = (id: string, place: string): number => {
      const known = this.positions.get(id);
      if (known !== undefined) return known;
      const group = this.groups.get(id);
      if (isClosed && !group) throw new InputError(place, `there is no node ${show(id)}`);
      return this.addNode(id, group?.attributes ?? NO_ATTRIBUTES, group?.place ?? place);
    };
    const edges = this.edges.map((edge) => {
      return { ...edge, from: positionOf(edge.from, edge.place), to: positionOf(edge.to, edge.place) };
    });
    if (this.nodes.length === 0) throw new InputError("", "the graph has no nodes");
    const warnings = [...this.warnings, ...this.lookalikes.warnings];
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
