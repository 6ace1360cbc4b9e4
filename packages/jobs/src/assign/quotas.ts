import { show, showName } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { range } from "@subflow/oracle/internal";
import { readNumbers } from "../data/numbers.js";
import { MOST_ITEMS } from "../data/size-limits.js";
import { findName, needName } from "../data/spelling.js";
import type { Table } from "../data/table.js";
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

/** A quota, and how many values its line names. */
interface Ruling {
  readonly quota: Quota;
  readonly named: number;
}

export const SIDES = { min: ["min", "minimum", "at least"], max: ["max", "maximum", "at most", "capacity"] };
const NOTES = /^((note|comment|remark|reason)s?|description)$/i;

/**
 * Reads a table with `min`, `max` and some of the options' columns. In those, a cell holds a value, `each`, or
 * nothing for any. Of two lines with the same columns filled, the one that names more values is an exception to the other.
 */
export function quotasOf(table: Table, options: OptionTable): Quota[] {
  const bounds = { min: boundsIn(table, "min"), max: boundsIn(table, "max") };
  const groups = new Groups(options);
  const shared = sharedColumns(table, options);

  const rulings = new Map<string, Ruling>();
  const earlier = new Map<string, Pick<Quota, "bound" | "place">>();
  table.rows.forEach(({ cells, place }, row) => {
    const [min, max] = [bounds.min.get(row), bounds.max.get(row)];
    const selectors = shared.flatMap(({ at, column }) =>
      cells[at] ? selectorOf(cells[at], column, groups, place) : [],
    );
    if (selectors.length > 0 && (min ?? max) === undefined)
      throw new InputError(place, "the line needs a min or a max");
    if ((min ?? 0) > (max ?? Infinity)) throw new InputError(place, `the min ${min} is above the max ${max}`);
    const named = selectors.filter(({ value }) => value !== undefined).length;
    // A min of 0 matters to a group with no options only as an exception to another line.
    const withEmpty = min !== undefined && (min > 0 || named > 0);
    const selected = groups.select(selectors, withEmpty, place);
    for (const side of ["min", "max"] as const) {
      const bound = bounds[side].get(row);
      if (bound === undefined) continue;
      const same = earlier.get(JSON.stringify([side, selectors]));
      if (same && same.bound !== bound)
        throw new InputError(place, `${same.place} already sets this ${side} to ${same.bound}`);
      earlier.set(JSON.stringify([side, selectors]), { bound, place });
      for (const { values, rows } of selected) {
        const key = JSON.stringify([side, selectors.map(({ column }) => column), values]);
        const quota = { group: wordsFor(selectors, values, options), rows, side, bound, place };
        rulings.set(key, prevailing({ quota, named }, rulings.get(key)));
      }
    }
    if (rulings.size > MOST_ITEMS) throw new InputError(place, `there are more than ${MOST_ITEMS} quotas`);
  });
  return Array.from(rulings.values(), ({ quota }) => quota);
}

/** The one that names more values, or else the tighter. */
function prevailing(one: Ruling, other = one): Ruling {
  if (one.named !== other.named) return one.named > other.named ? one : other;
  return isTighter(one.quota, other.quota) ? one : other;
}

export function isTighter({ side, bound }: Quota, other: Quota): boolean {
  return side === "min" ? bound > other.bound : bound < other.bound;
}

function wordsFor(selectors: readonly Selector[], values: readonly string[], { columns }: Table): string {
  const words = selectors.map(({ column }, at) => `${showName(columns[column])} ${showName(values[at])}`);
  return words.join(", ") || "all options";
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
  const own = [SIDES.min, SIDES.max].map((names) => findName(columns, ...names));
  return range(columns.length)
    .filter((at) => !own.includes(at) && !NOTES.test(columns[at]))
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
