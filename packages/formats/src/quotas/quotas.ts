import { InputError, range } from "@subflow/oracle";
import { MOST_DATA_BYTES, MOST_ITEMS } from "../files/size-limits.js";
import { textOf } from "../files/text.js";
import { readNumbers } from "../tables/numbers.js";
import { type Table, findName, headerIndex, needName, readSheet, tableUnder } from "../tables/table.js";
import { show, showName } from "../words.js";
import { Groups, type Selector } from "./groups.js";
import type { OptionTable } from "./options.js";

/** One bound on how many of a group of options are chosen. */
export interface Quota {
  /** The group in words, such as `school North, year 7`. */
  readonly group: string;
  /** Positions in the options' `rows`. */
  readonly rows: readonly number[];
  readonly side: "min" | "max";
  readonly bound: number;
  /** The line of the quota file that sets it. */
  readonly place: string;
}

const SIDES = { min: ["min", "minimum", "at least"], max: ["max", "maximum", "at most", "capacity"] };
const NOTES = ["note", "notes", "comment", "comments"];

/**
 * Reads a table with `min`, `max` and some of the options' columns. In those, a cell holds a value, `each`, or
 * nothing for any. Of two lines with the same columns filled, the one that names more values is an exception to the other.
 */
export function readQuotas(file: Uint8Array | string, options: OptionTable): Quota[] {
  const table = readTable(textOf(file, MOST_DATA_BYTES));
  const bounds = { min: boundsIn(table, "min"), max: boundsIn(table, "max") };
  const groups = new Groups(options);
  const shared = sharedColumns(table, options);

  const quotas = new Map<string, { quota: Quota; named: number }>();
  table.rows.forEach(({ cells, place }, row) => {
    const [min, max] = [bounds.min.get(row), bounds.max.get(row)];
    const filled = shared.filter(({ at }) => cells[at]);
    if (min === undefined && max === undefined) {
      if (filled.length > 0) throw new InputError(place, "the line needs a min or a max");
      return;
    }
    if ((min ?? 0) > (max ?? Infinity)) throw new InputError(place, `the min ${min} is above the max ${max}`);
    const selectors = filled.map(({ at, column }) => selectorOf(cells[at], column, groups, place));
    const named = selectors.filter(({ value }) => value !== undefined).length;
    for (const { values, rows } of groups.select(selectors, min !== undefined, place)) {
      const words = selectors.map(
        ({ column }, at) => `${showName(options.columns[column])} ${showName(values[at])}`,
      );
      for (const [side, bound] of [
        ["min", min],
        ["max", max],
      ] as const) {
        if (bound === undefined) continue;
        const key = JSON.stringify([side, selectors.map(({ column }) => column), values]);
        const rival = quotas.get(key);
        if (rival?.named === named && rival.quota.bound !== bound)
          throw new InputError(
            place,
            `${rival.quota.place} already gives ${rival.quota.group} a ${side} of ${rival.quota.bound}`,
          );
        if (!rival || rival.named < named)
          quotas.set(key, {
            quota: { group: words.join(", ") || "all options", rows, side, bound, place },
            named,
          });
      }
    }
    if (quotas.size > MOST_ITEMS) throw new InputError(place, `there are more than ${MOST_ITEMS} quotas`);
  });
  return Array.from(quotas.values(), ({ quota }) => quota);
}

function readTable(text: string): Table {
  const isHeader = (cells: readonly string[]): boolean => findName(cells, ...SIDES.min, ...SIDES.max) >= 0;
  const sheet = readSheet(text, isHeader);
  const headerAt = headerIndex(sheet.rows, isHeader);
  if (headerAt < 0)
    throw new InputError(sheet.rows[0]?.place ?? "", 'expected a header with a column "min" or "max"');
  return tableUnder(sheet, headerAt);
}

/** The bounds on one side, by row. */
function boundsIn({ columns, rows, decimalMark }: Table, side: Quota["side"]): Map<number, number> {
  const column = findName(columns, ...SIDES[side]);
  const given = range(rows.length).filter((row) => rows[row].cells[column]);
  const cells = given.map((row) => ({ text: rows[row].cells[column], place: rows[row].place }));
  const bounds = readNumbers(cells, columns[column], decimalMark);
  const odd = bounds.findIndex((bound) => !Number.isInteger(bound) || bound < 0);
  if (odd >= 0)
    throw new InputError(
      cells[odd].place,
      `${show(columns[column])} must be a whole number, not ${show(cells[odd].text)}`,
    );
  return new Map(given.map((row, at) => [row, bounds[at]]));
}

/** Each grouping column's position among the quotas' columns and among the options'. */
function sharedColumns({ columns }: Table, options: OptionTable): { at: number; column: number }[] {
  const own = [SIDES.min, SIDES.max, NOTES].map((names) => findName(columns, ...names));
  return range(columns.length)
    .filter((at) => !own.includes(at))
    .map((at) => ({
      at,
      column: needName(options.columns, columns[at], "the options have no column", "the header"),
    }));
}

function selectorOf(cell: string, column: number, groups: Groups, place: string): Selector {
  if (!/^(each|\*)$/i.test(cell)) return { column, value: groups.need(column, cell, place) };
  if (groups.find(column, cell) === undefined) return { column };
  throw new InputError(
    place,
    `${show(cell)} is also a value in the options: write ${cell === "*" ? "each" : "*"} for every value`,
  );
}
