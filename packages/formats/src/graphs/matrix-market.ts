import type { Graph } from "@subflow/jobs";
import { MOST_ITEMS } from "@subflow/jobs/internal";
import { range } from "@subflow/oracle/internal";
import { Fields } from "../files/fields.js";
import { utf8Of } from "../files/text.js";
import { type NumberedEdge, checkCount, numberedGraph, weightedEdge } from "./numbered.js";

/** Reads a square Matrix Market file in coordinate form. An entry is an edge, with its value as the `weight`. */
export function readMatrixMarket(text: string): Graph {
  const line: Fields = new Fields(utf8Of(text));
  line.nextFilledLine();
  const [, , form, , symmetry] = range(5).map(() => line.word().toLowerCase());
  if (form !== "coordinate" || (symmetry !== "general" && symmetry !== "symmetric"))
    line.fail(
      'a Matrix Market graph must be "coordinate", and "general" or "symmetric": save it as a sparse matrix',
    );
  if (!line.nextFilledLine("%")) line.fail("the Matrix Market file has no line of sizes");
  const [nodeCount, columnCount, count] = ["rows", "columns", "entries"].map((what) =>
    line.whole(`the number of ${what}`, 0, MOST_ITEMS),
  );
  if (nodeCount !== columnCount)
    line.fail(`a Matrix Market graph must be square, not ${nodeCount} by ${columnCount}`);
  const header = line.place;
  const edges: NumberedEdge[] = [];
  while (edges.length <= count && line.nextFilledLine("%")) edges.push(weightedEdge(line, nodeCount));
  checkCount(count, edges.length, header);
  return numberedGraph(nodeCount, edges, symmetry === "general");
}
