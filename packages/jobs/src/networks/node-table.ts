import { didYouMean, show, showSet } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { nodeLabel } from "../data/attributes.js";
import type { Graph, GraphNode } from "../data/graph.js";
import { once } from "../data/lazy.js";
import { findName, likenessOf } from "../data/spelling.js";
import type { Table } from "../data/table.js";
import { withNumbers } from "../data/typed.js";

const KEYS = ["node", "id", "node_id", "osmid", "vertex", "key", "name", "label"];

/** Finds a node by its id, or else by its label or a like spelling, if just one node has that. */
export function nodeFinder({ nodes }: Graph): (name: string) => number | undefined {
  const indexBy = (keyOf: (node: GraphNode) => string): (() => Map<string, number | undefined>) =>
    once(() => {
      const positions = new Map<string, number | undefined>();
      nodes.map(keyOf).forEach((key, node) => positions.set(key, positions.has(key) ? undefined : node));
      return positions;
    });
  const [byId, byLabel] = [indexBy(({ id }) => id), indexBy(nodeLabel)];
  const byLikeness = indexBy((node) => likenessOf(nodeLabel(node)));
  return (name = "") => byId().get(name) ?? byLabel().get(name) ?? byLikeness().get(likenessOf(name));
}

/** The graph with a table's columns as attributes of its nodes. A node that only the table names joins the graph. */
export function withNodeTable(graph: Graph, table: Table): Graph {
  const { columns, rows, decimalMark } = table;
  const find = nodeFinder(graph);
  const key = keyOf(table, find);
  const given = rows.map(
    ({ cells }) => new Map(cells.flatMap((cell, at) => (cell && at !== key ? [[columns[at], cell]] : []))),
  );
  const typed = withNumbers(given, decimalMark);

  const nodes = [...graph.nodes];
  const warnings = [...graph.warnings, ...(table.warnings ?? [])];
  const strays: string[] = [];
  const places = new Map<number | string, string>();
  rows.forEach(({ cells, place }, row) => {
    const name = cells[key];
    if (!name) throw new InputError(place, `${show(columns[key])} is missing`);
    const node = find(name);
    const earlier = places.get(node ?? name);
    if (earlier) throw new InputError(place, `the node ${show(name)} is already on ${earlier}`);
    places.set(node ?? name, place);
    if (node === undefined) {
      strays.push(name);
      nodes.push({ id: name, attributes: typed[row] });
    } else {
      nodes[node] = { id: nodes[node].id, attributes: new Map([...nodes[node].attributes, ...typed[row]]) };
    }
  });
  if (strays.length > 0)
    warnings.push(
      `no edge has the table's node ${showSet(strays)}${didYouMean(strays[0], graph.nodes.map(nodeLabel))}`,
    );
  return { ...graph, nodes, warnings };
}

/** A column with a usual name that names some node, or else the first of those that name the most. */
function keyOf({ columns, rows }: Table, find: (name: string) => number | undefined): number {
  const matches = columns.map((_, at) => new Set(rows.flatMap(({ cells }) => find(cells[at]) ?? [])).size);
  const named = findName(
    columns.map((name, at) => (matches[at] > 0 ? name : "")),
    ...KEYS,
  );
  const most = Math.max(...matches);
  if (most === 0) throw new InputError("", "no column names a node of the graph");
  return named >= 0 ? named : matches.indexOf(most);
}
