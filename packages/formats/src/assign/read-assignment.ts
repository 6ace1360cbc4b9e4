import type { OptionTable, Quota } from "@subflow/jobs";
import {
  type CodedOptions,
  Groups,
  Lookalikes,
  PLAIN_SIDES,
  type Table,
  applyRules,
  boundColumn,
  codedOf,
  findName,
  inFile,
  linesOf,
  optionTableOf,
  quotasOf,
  ruleColumnsOf,
  warned,
} from "@subflow/jobs/internal";
import { show, showName } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { type TableSource, headerIndex, readSheet, tableUnder } from "../tables/sheet.js";
import { readHeaded, withoutTotal } from "./header.js";
import { wideLayoutOf } from "./layouts.js";
import { pairOptions } from "./pairs.js";
import type { AssignmentSettings, OptionColumns } from "./settings.js";
import { wideOptions } from "./wide.js";

/** A file's name, for messages, and its bytes, its text or its sheet from `openWorkbook`. */
export interface NamedFile {
  readonly name: string;
  readonly content: TableSource;
}

/**
 * Reads the options and any number of quota or capacity tables, for `assignmentTask`. Whoever and whatever any file
 * names exists, so a minimum binds it. Linear time.
 */
export function readAssignment(
  optionsFile: NamedFile,
  quotaFiles: readonly NamedFile[] = [],
  settings: AssignmentSettings = {},
): { options: OptionTable; quotas: Quota[] } {
  const read = inFile(optionsFile.name, () => codedOptions(optionsFile.content, settings));
  const options = { ...read, warnings: read.warnings?.map((warning) => `${optionsFile.name}: ${warning}`) };
  const { maxColumn = [] } = settings;
  const tables = quotaFiles.map(({ name, content }) => ({
    name,
    table: inFile(name, () => quotaTable(content, options, maxColumn)),
  }));
  const idle = maxColumn
    .filter((name) => tables.every(({ table }) => findName(table.columns, name) < 0))
    .map((name) => `--max-column: no quota table has a column ${show(name)}`);
  const renamed = tables.map(({ name, table }) => ({ name, table: withMaxColumn(table, maxColumn) }));
  return applyRules(warned(options, ...idle), renamed, settings);
}

function withMaxColumn(table: Table, names: readonly string[]): Table {
  const at = names.length > 0 ? findName(table.columns, "max", ...names) : -1;
  return at < 0 ? table : { ...table, columns: table.columns.with(at, "max") };
}

/** Reads a table of options: who could go where, with what score, and any columns that quotas are to group by. Linear time. */
export function readOptions(file: TableSource, given: OptionColumns = {}): OptionTable {
  return optionTableOf(codedOptions(file, given));
}

/** Reads one table of quotas on these options, which stay as they are: a value or a column that they lack is an error. */
export function readQuotas(file: TableSource, table: OptionTable): Quota[] {
  const options = codedOf(table);
  const quotas = quotaTable(file, options);
  const own = ruleColumnsOf(quotas, options);
  const matches = [...own.matches, ...own.descriptions.map((at) => ({ at, column: -1 }))];
  const groups = new Groups(options);
  return quotasOf(linesOf(quotas, { ...own, matches }, options, groups), options, groups);
}

function codedOptions(file: TableSource, given: AssignmentSettings): CodedOptions {
  const table = readHeaded(file, given);
  const wide = wideLayoutOf(table, given);
  const options = wide ? wideOptions(table, wide, given) : pairOptions(table, given);
  const slips = [options.who, options.where].flatMap((role) => {
    const { name, values, codes } = options.columns[role].distinct;
    const lookalikes = new Lookalikes(showName(name));
    values.forEach((value, code) =>
      lookalikes.see(value, () => options.places.at(codes.indexOf(code)) || table.header),
    );
    return lookalikes.warnings;
  });
  return warned(options, ...(table.warnings ?? []), ...slips);
}

function quotaTable(file: TableSource, options: CodedOptions, maxColumns: readonly string[] = []): Table {
  const hasBound = (cells: readonly string[]): boolean =>
    Math.max(boundColumn(cells, "min", options), boundColumn(cells, "max", options)) >= 0;
  // A title such as "Maximum sizes" is no header, and neither is a line that is split at the wrong mark.
  const isHeader = (cells: readonly string[]): boolean =>
    findName(cells, ...PLAIN_SIDES.min, ...PLAIN_SIDES.max, ...maxColumns) >= 0 ||
    (cells.length > 1 && !cells.some((cell) => /[,;\t]/.test(cell)) && hasBound(cells));
  const sheet = readSheet(file, isHeader);
  const headerAt = headerIndex(sheet.rows, isHeader);
  if (headerAt < 0)
    throw new InputError(
      sheet.rows[0]?.place ?? "",
      'expected a header with a column "min" or "max", or one that --max-column names',
    );
  return withoutTotal(tableUnder(sheet, headerAt));
}
