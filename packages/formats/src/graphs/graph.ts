import { InputError } from "@subflow/oracle";
import { LONGEST_NAME, MOST_ITEMS } from "../files/size-limits.js";
import type { DecimalMark } from "../tables/numbers.js";
import { loosely } from "../tables/table.js";
import { show } from "../words.js";

export type Value = string | number | boolean;
/** Nested attributes have dotted names, such as `graphics.x`. A list is kept as its JSON text. */
export type Attributes = ReadonlyMap<string, Value>;

export interface GraphNode {
  readonly id: string;
  readonly attributes: Attributes;
}

export interface GraphEdge {
  /** The ends, as positions in the graph's `nodes`. */
  readonly from: number;
  readonly to: number;
  /** Absent where the file does not say, as in most edge lists. */
  readonly directed?: boolean;
  readonly id?: string;
  readonly attributes: Attributes;
  /** Where the file has it, such as `line 7`. */
  readonly place: string;
}

/** A graph as its file gives it: in the same order, with its loops and parallel edges. */
export interface Graph {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  readonly attributes: Attributes;
  /** The mark to expect in numbers that are stored as text. */
  readonly decimalMark: DecimalMark;
  /** What may be a mistake in the file, though it can be read. */
  readonly warnings: readonly string[];
}

export type NamedEdge = Omit<GraphEdge, "from" | "to"> & { readonly from: string; readonly to: string };

const MOST_WARNINGS = 5;

export const NO_ATTRIBUTES: Attributes = new Map();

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

/** Yes or no, in the words that files use for them. */
export function truthOf(value: unknown): boolean | undefined {
  if (typeof value !== "string" && typeof value !== "number" && typeof value !== "boolean") return undefined;
  const word = String(value).trim();
  if (/^(true|yes|y|1|directed)$/i.test(word)) return true;
  return /^(false|no|n|0|undirected)$/i.test(word) ? false : undefined;
}

/** As `truthOf`, for a field that says whether edges are directed. It may be absent. */
export function directedness(value: unknown, field: string, place: string): boolean | undefined {
  const truth = truthOf(value);
  if (truth !== undefined || value === undefined) return truth;
  throw new InputError(place, `${show(field)} must say yes or no, not ${show(value)}`);
}
