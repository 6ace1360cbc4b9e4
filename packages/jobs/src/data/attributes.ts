import { show } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import type { Attributes, Graph, GraphNode } from "./graph.js";
import { readNumbers } from "./numbers.js";
import { needName } from "./spelling.js";

/** Every attribute name that the items use, in order of first use. */
export function attributeNames(items: readonly { readonly attributes: Attributes }[]): string[] {
  const names = new Set<string>();
  for (const { attributes } of items) for (const name of attributes.keys()) names.add(name);
  return [...names];
}

/** What people call a node or an edge, if the file says. */
export function labelIn(attributes: Attributes): string | undefined {
  for (const [name, value] of attributes)
    if (value !== "" && /^(label|name|street)$/i.test(name)) return String(value);
  return undefined;
}

export function nodeLabel({ id, attributes }: GraphNode): string {
  return labelIn(attributes) ?? id;
}

/** A numeric attribute of some of the edges, by edge. Each of them must have it. */
export function edgeNumbers(graph: Graph, wanted: string, edges: readonly number[]): Float64Array {
  const names = attributeNames(graph.edges);
  const name = names[needName(names, wanted, "no edge has")];
  const numbers = new Float64Array(graph.edges.length);
  const stored = edges.filter((edge) => {
    const { attributes, place } = graph.edges[edge];
    const value = attributes.get(name);
    if (typeof value !== "number") return true;
    if (!(Math.abs(value) <= Number.MAX_SAFE_INTEGER))
      throw new InputError(place, `${show(name)} is ${value}, which cannot be exact`);
    numbers[edge] = value;
    return false;
  });
  const cells = stored.map((edge) => {
    const { attributes, place } = graph.edges[edge];
    return { text: String(attributes.get(name) ?? ""), place };
  });
  readNumbers(cells, name, graph.decimalMark).forEach((value, at) => (numbers[stored[at]] = value));
  return numbers;
}
