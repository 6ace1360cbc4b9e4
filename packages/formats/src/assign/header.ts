// Where a sheet of options starts, and whether it has a header at all.
import {
  EITHER_WAY,
  GAINS,
  LOSSES,
  MORE_GAINS,
  MORE_WHERE,
  MORE_WHO,
  type Row,
  type Table,
  WHERE,
  WHO,
  fold,
  isNumber,
} from "@subflow/jobs/internal";
import { show } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { range } from "@subflow/oracle/internal";
import {
  SAMPLE_ROWS,
  type TableSource,
  headerIndex,
  isComment,
  readSheet,
  tableUnder,
  usualWidth,
} from "../tables/sheet.js";
import { isBidWord } from "./scores.js";
import { type OptionColumns, isTimestamp } from "./settings.js";

export interface Headed extends Table {
  /** The place of the header, or else of the first row. */
  readonly header: string;
  readonly hasHeader: boolean;
}

const KNOWN = [
  ...WHO,
  ...WHERE,
  ...GAINS,
  ...LOSSES,
  ...MORE_WHO,
  ...MORE_WHERE,
  ...MORE_GAINS,
  ...EITHER_WAY,
  "id",
];

export function readHeaded(file: TableSource, given: OptionColumns): Headed {
  const names = [given.who, given.where, given.score].flatMap((name) =>
    name === undefined || isNumber(name) ? [] : name,
  );
  const known = new Set([...KNOWN, ...names].map(fold));
  const isKnown = (cell: string): boolean => known.has(fold(cell)) || isTimestamp(cell);
  const isHeader = (cells: readonly string[]): boolean =>
    cells.filter(isKnown).length >= 2 && !cells.some(isNumber);
  const sheet = readSheet(file, isHeader);
  const top = sheet.rows.slice(0, SAMPLE_ROWS);
  const least = Math.min(usualWidth(top), 3);
  // A matrix may leave its corner empty.
  const isFull = (row: Row): boolean => row.cells.filter((cell, at) => cell || at === 0).length >= least;
  const named = headerIndex(top, isHeader);
  const start =
    named >= 0
      ? named
      : Math.max(
          top.findIndex((row) => isFull(row) && !(isComment(row) && row.cells[0] !== "#")),
          0,
        );
  const { cells = [], place = "" } = top[start] ?? {};
  if (cells.length < 2)
    throw new InputError(place, 'expected a header that names the columns, such as "who,where,score"');
  if (named >= 0 || cells.some(isKnown) || !isLikeData(cells, top.slice(start + 1), given))
    return { ...withoutTotal(tableUnder(sheet, start)), header: place, hasHeader: true };

  const rows = sheet.rows.slice(start).filter((row) => !isComment(row));
  const width = rows.reduce((most, row) => Math.max(most, row.cells.length), 0);
  const isNumbered = given.who !== undefined || given.where !== undefined || given.score !== undefined;
  if (width > 3 && !isNumbered)
    throw new InputError(
      place,
      "there is no header: add one, or number the columns with --who, --where and --score",
    );
  const usual = isNumbered ? [] : ["who", "where", "score"];
  return {
    ...sheet,
    columns: range(width).map((at) => usual[at] ?? `column ${at + 1}`),
    rows,
    header: place,
    hasHeader: false,
  };
}

export function withoutTotal(table: Table): Table {
  const { cells, place } = table.rows[table.rows.length - 1];
  const label = cells.find(Boolean) ?? "";
  if (!/^((grand )?totals?|sum|average|mean|capacity):?$/i.test(label) || table.rows.length === 1)
    return table;
  const warnings = [...(table.warnings ?? []), `${place}: the row ${show(label)} is left out`];
  return { ...table, rows: table.rows.slice(0, -1), warnings };
}

/** For a first row with no usual name. */
function isLikeData(cells: readonly string[], below: readonly Row[], given: OptionColumns): boolean {
  if (cells[0] === "" || (given.layout ?? "pairs") !== "pairs") return false;
  if ([given.who, given.where, given.score].some((name) => name !== undefined && isNumber(name))) return true;
  const recurs = cells.some(
    (cell, at) =>
      !isNumber(cell) && below.some((row) => row.cells[at] === cell && row.cells.join() !== cells.join()),
  );
  if (recurs || cells.some((cell) => isBidWord(cell, given) && !/^x$/i.test(cell))) return true;
  const numbers = cells.filter(isNumber);
  // Numbered choices, or places with numbers for names.
  const isNumbering =
    cells.length > 3 &&
    !isNumber(cells[0]) &&
    new Set(numbers).size === numbers.length &&
    numbers.every((cell) => /^\d+$/.test(cell));
  return numbers.length > 0 && !isNumbering;
}
