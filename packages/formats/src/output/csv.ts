import type { Assignment, Plan } from "@subflow/jobs";
import { type Value, attributeNames, isAssignment, labelIn } from "@subflow/jobs/internal";
import Papa from "papaparse";
import { attributesOf } from "./link-attributes.js";

type Cells = readonly (Value | undefined)[];

/** What a spreadsheet would run. A signed number is safe, and must stay a number. */
const FORMULA = /^(?![+-][\d.,]+(e[+-]?\d+)?$)\s*[=+\-@\t\r＝＋－＠]/i;

/**
 * A row for each link; for an assignment, the chosen options or the quotas in conflict. A cell that could be a formula
 * starts with an apostrophe. Input with semicolons gives output with semicolons. Linear time.
 */
export function toCsv(plan: Plan): string {
  const rows = (isAssignment(plan) ? assignmentRows(plan) : linkRows(plan)).map((cells) => cells.map(cellOf));
  const delimiter = plan.graph.decimalMark === "," ? ";" : ",";
  // A spreadsheet may split at either mark, and find a formula in the second half of a cell.
  const quotes = (cell: string): boolean => /[,;\t]/.test(cell);
  const text = `${Papa.unparse(rows, { delimiter, quotes, escapeFormulae: FORMULA })}\r\n`;
  // Without the mark, Excel reads UTF-8 as the local code page.
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}

function cellOf(value: Value | undefined): string {
  return String(value ?? "").replace(/[^\P{Cc}\t\n\r]/gu, "\uFFFD");
}

function linkRows({ graph, links }: Plan): Cells[] {
  const { nodes } = graph;
  const planned = links.map((link) => ({ link, attributes: attributesOf(graph, link) }));
  const hasLabels = nodes.some(({ attributes }) => labelIn(attributes) !== undefined);
  const own = ["from", "to", ...(hasLabels ? ["from_label", "to_label"] : []), "plan", "directed"];
  const names = attributeNames(planned).filter((name) => !/^(plan|directed)$/i.test(name));
  const rows = planned.map(({ link, attributes }) => {
    const ends = [nodes[link.from], nodes[link.to]];
    const labels = hasLabels ? ends.map((node) => labelIn(node.attributes)) : [];
    return [
      ...ends.map(({ id }) => id),
      ...labels,
      link.state,
      link.isTwoWay ? "no" : "yes",
      ...names.map((name) => attributes.get(name)),
    ];
  });
  return [
    [...own, ...names.map((name) => (own.includes(name.toLowerCase()) ? `edge_${name}` : name))],
    ...rows,
  ];
}

function assignmentRows({ options: { columns, rows }, links, conflict }: Assignment): Cells[] {
  if (conflict) {
    const lines = conflict.quotas.map(({ group, side, bound, weight, rows, place }) => [
      group,
      side,
      bound,
      weight,
      rows.length,
      place,
    ]);
    return [["group", "side", "bound", "weight", "options", "source"], ...lines];
  }
  const chosen = rows.filter((_, row) => links[row].state === "chosen");
  return [columns, ...chosen.map(({ cells }) => columns.map((_, at) => cells[at]))];
}
