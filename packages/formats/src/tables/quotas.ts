import type { OptionTable, Quota } from "@subflow/jobs";
import { SIDES, type Table, findName, quotasOf } from "@subflow/jobs/internal";
import { InputError } from "@subflow/oracle";
import { dataTextOf } from "../files/text.js";
import { headerIndex, readSheet, tableUnder } from "./sheet.js";

/** Reads a table of quotas on these options. */
export function readQuotas(file: Uint8Array | string, options: OptionTable): Quota[] {
  return quotasOf(readTable(dataTextOf(file)), options);
}

function readTable(text: string): Table {
  const isHeader = (cells: readonly string[]): boolean => findName(cells, ...SIDES.min, ...SIDES.max) >= 0;
  const sheet = readSheet(text, isHeader);
  const headerAt = headerIndex(sheet.rows, isHeader);
  if (headerAt < 0)
    throw new InputError(sheet.rows[0]?.place ?? "", 'expected a header with a column "min" or "max"');
  return tableUnder(sheet, headerAt);
}
