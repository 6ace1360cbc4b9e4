import type { Plan } from "@subflow/jobs";
import { type Value, isAssignment, numberIn } from "@subflow/jobs/internal";
import { show } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { printable, recordsOf } from "./records.js";

/** Excel's own limits. */
const MOST_ROWS = 2 ** 20 - 1;
const LONGEST_CELL = 2 ** 15 - 1;
const WIDEST_COLUMN = 40;

/** The table of `toCsv` as an Excel workbook. Text is never a formula, and an id such as 007 stays text. Linear time. */
export async function toXlsx(plan: Plan): Promise<Uint8Array> {
  const { columns, rows } = recordsOf(plan);
  if (rows.length > MOST_ROWS)
    throw new InputError(
      "",
      `a workbook holds ${MOST_ROWS} rows, and the plan has ${rows.length}: save it as CSV`,
    );
  const { decimalMark, texts } = isAssignment(plan) ? plan.options : plan.graph;
  const cellOf = (value: Value | undefined, column: number): Value | null => {
    if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
    if (typeof value !== "string" || value === "") return value === "" ? null : (value ?? null);
    if (value.length > LONGEST_CELL)
      throw new InputError(
        "",
        `${show(columns[column])} has a cell that is too long for a workbook: save the plan as CSV`,
      );
    const isScore = isAssignment(plan) && column === plan.options.score;
    const number = numberIn(value, decimalMark);
    const isPlain =
      String(number).replace(".", decimalMark) === value && Math.abs(number) < 1e15 && !texts?.has(value);
    return isPlain || (isScore && !Number.isNaN(number)) ? number : printable(value);
  };
  const header = columns.map((name) => ({ value: printable(name), fontWeight: "bold" as const }));
  const widths = columns.map((name, at) => {
    const longest = rows.reduce((most, row) => Math.max(most, String(row[at] ?? "").length), name.length);
    return { width: Math.min(longest + 2, WIDEST_COLUMN) };
  });
  const { default: writeXlsxFile } = await import("write-excel-file/universal");
  const data = [header, ...rows.map((row) => row.map(cellOf))];
  const blob: unknown = await writeXlsxFile(data, {
    sheet: "Plan",
    columns: widths,
    stickyRowsCount: 1,
  }).toBlob();
  // `Blob` is in Node and in every browser, but not in the language's own types.
  return new Uint8Array(await (blob as { arrayBuffer(): Promise<ArrayBuffer> }).arrayBuffer());
}
