// The numbers of a flow, from a graph's attributes.
import { show } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { range } from "@subflow/oracle/internal";
import { type Placed, attributeNames, attributeNumbers } from "../data/attributes.js";
import type { Graph, Value } from "../data/graph.js";
import { findLike, needName } from "../data/spelling.js";
import { warningsOn } from "../networks/warnings.js";
import { tidy } from "../phrases.js";

/** The attributes to read. Each has usual names, which docs/files.md lists. */
export interface FlowAttributes {
  readonly capacity?: string;
  readonly lower?: string;
  readonly cost?: string;
  readonly supply?: string;
  readonly demand?: string;
}

export interface Amounts {
  /** By edge. */
  readonly capacity: Float64Array;
  readonly lower: Float64Array;
  readonly cost: Float64Array;
  /** By node. A demand is negative. */
  readonly supply: Float64Array;
  /** The attributes that were read. */
  readonly names: FlowAttributes;
  readonly warnings: readonly string[];
}

const USUAL: Readonly<Record<keyof FlowAttributes, readonly string[]>> = {
  lower: ["lower", "lower bound", "min", "minimum", "min flow", "min capacity"],
  capacity: ["capacity", "cap", "upper", "upper bound", "max", "maximum", "max flow"],
  cost: ["cost", "weight"],
  supply: ["supply"],
  demand: ["demand"],
};
const NO_BOUND = /^(\+?inf(inity)?|∞|unlimited|none|nan|)$/i;

export function amountsOf(graph: Graph, given: FlowAttributes): Amounts {
  const { edges, decimalMark } = graph;
  const nodes = graph.nodes.map(({ id, attributes }) => ({ attributes, place: `node ${show(id)}` }));
  const names = flowAttributesOf(graph, given);
  const warnings = warningsOn(graph, names.cost);
  const column = (items: readonly Placed[], name: string | undefined, fallback: number): Float64Array => {
    if (name === undefined) return new Float64Array(items.length).fill(fallback);
    const isBlank = (value: Value = ""): boolean =>
      fallback > 0 ? NO_BOUND.test(String(value)) : value === "";
    const stated = range(items.length).filter((at) => !isBlank(items[at].attributes.get(name)));
    return attributeNumbers(items, name, stated, decimalMark, fallback);
  };

  const lower = column(edges, names.lower, 0);
  const cost = column(edges, names.cost, 0);
  const stated = column(edges, names.capacity, Infinity);
  const capacity = stated.map((bound, edge) => (bound === -1 && lower[edge] >= 0 ? Infinity : bound));
  const lifted = edges.find((_, edge) => stated[edge] !== capacity[edge]);
  if (lifted) warnings.push(`${lifted.place}: a capacity of -1 is taken as no bound`);
  const free = edges.find(({ attributes }) => names.cost !== undefined && !attributes.has(names.cost));
  if (free) warnings.push(`${free.place}: an edge with no ${show(names.cost)} costs 0`);
  edges.forEach(({ place, directed }, edge) => {
    if (capacity[edge] < lower[edge])
      throw new InputError(place, `the capacity ${capacity[edge]} is below ${lower[edge]}`);
    if (directed === false && (lower[edge] !== 0 || cost[edge] < 0))
      throw new InputError(
        place,
        "a lower bound or a negative cost needs a direction, but this edge is two-way",
      );
  });

  const demand = column(nodes, names.demand, 0);
  const supply = column(nodes, names.supply, 0).map((own, node) => tidy(own - demand[node]));
  return { capacity, lower, cost, supply, names, warnings };
}

export function flowAttributesOf({ nodes, edges }: Graph, given: FlowAttributes): FlowAttributes {
  return {
    ...rolesOf(attributeNames(edges), ["lower", "capacity", "cost"], given, "no edge has"),
    ...rolesOf(attributeNames(nodes), ["supply", "demand"], given, "no node has"),
  };
}

/** The given names are taken first, so that a usual name is never read in two roles. */
function rolesOf(
  names: readonly string[],
  roles: readonly (keyof FlowAttributes)[],
  given: FlowAttributes,
  absence: string,
): FlowAttributes {
  const found: Record<string, string | undefined> = {};
  for (const role of roles)
    if (given[role] !== undefined) found[role] = names[needName(names, given[role], absence)];
  for (const role of roles) {
    const unused = names.filter((name) => !Object.values(found).includes(name));
    found[role] ??= unused[findLike(unused, USUAL[role], USUAL[role].slice(0, 1))];
  }
  return found;
}
