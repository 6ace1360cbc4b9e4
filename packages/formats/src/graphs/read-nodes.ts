import type { Graph } from "@subflow/jobs";
import { type Row, findName, isNumber, nodeFinder, withNodeTable } from "@subflow/jobs/internal";
import { InputError } from "@subflow/oracle";
import { type TableSource, headerIndex, readSheet, tableUnder, usualWidth } from "../tables/sheet.js";

/**
 * Reads a table with a row for each node, such as `node,supply`, and returns the graph with its columns as the nodes'
 * attributes. Linear time.
 */
export function readNodes(file: TableSource, graph: Graph): Graph {
  const find = nodeFinder(graph);
  const namesANode = ({ cells }: Row): boolean =>
    cells.length > 1 && cells.some((cell) => find(cell) !== undefined);
  const sheet = readSheet(file, (cells) => cells.length > 1 && findName(cells, "supply", "demand") >= 0);
  const firstNode = sheet.rows.findIndex(namesANode);
  if (firstNode < 0) throw new InputError("", "no row names a node of the graph");
  const leastWidth = Math.min(usualWidth(sheet.rows), 3);
  const isHeader = (cells: readonly string[]): boolean => cells.length >= leastWidth && !cells.some(isNumber);
  const headerAt = headerIndex(sheet.rows.slice(0, firstNode), isHeader);
  if (headerAt < 0)
    throw new InputError(
      sheet.rows[0].place,
      'expected a header that names the columns, such as "node,supply"',
    );
  return withNodeTable(graph, tableUnder(sheet, headerAt));
}
