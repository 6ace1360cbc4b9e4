import type { Plan } from "@subflow/jobs";
import { type Value, isAssignment } from "@subflow/jobs/internal";
import Papa from "papaparse";
import { FORMULA } from "../tables/rows.js";
import { printable, recordsOf } from "./records.js";

/**
 * A row for each link; for an assignment, the chosen options or the quotas in conflict. A cell that could be a formula
 * starts with an apostrophe. Input with semicolons gives output with semicolons. Linear time.
 */
export function toCsv(plan: Plan): string {
  const { decimalMark } = isAssignment(plan) ? plan.options : plan.graph;
  const { columns, rows } = recordsOf(plan);
  const cellOf = (value: Value = ""): string =>
    typeof value === "number" ? String(value).replace(".", decimalMark) : printable(String(value));
  const delimiter = decimalMark === "," ? ";" : ",";
  // A spreadsheet may split at either mark, and find a formula in the second half of a cell.
  const quotes = (cell: string): boolean => /[,;\t]/.test(cell);
  const cells = [columns, ...rows].map((row) => row.map((value) => cellOf(value)));
  const text = `${Papa.unparse(cells, { delimiter, quotes, escapeFormulae: FORMULA })}\r\n`;
  // Without the mark, Excel reads UTF-8 as the local code page.
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}
