// The groups of options that a quota line stands for.
import { didYouMean, show } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { appendTo } from "@subflow/oracle/internal";
import { MOST_ITEMS } from "../data/size-limits.js";
import { loosely } from "../data/spelling.js";
import type { Table } from "../data/table.js";

/** One column of a quota line: a value, or each value if there is none. */
export interface Selector {
  readonly column: number;
  readonly value?: string;
}

export interface Group {
  /** One for each selector. */
  readonly values: readonly string[];
  readonly rows: readonly number[];
}

const keyOf = (values: readonly string[]): string => values.join("\0");

export class Groups {
  private readonly spellings = new Map<number, Map<string, string>>();
  private readonly partitions = new Map<string, Map<string, number[]>>();
  private readonly dependencies = new Map<string, Map<string, string> | undefined>();

  constructor(private readonly table: Table) {}

  /** The options' own spelling of a value, if they have it. */
  find(column: number, value: string): string | undefined {
    return this.spellingsOf(column).get(loosely(value));
  }

  need(column: number, value: string, place: string): string {
    const found = this.find(column, value);
    if (found !== undefined) return found;
    const hint = didYouMean(value, [...this.spellingsOf(column).values(), "each"]);
    throw new InputError(
      place,
      `no option has the ${show(this.table.columns[column])} ${show(value)}${hint}`,
    );
  }

  /** A minimum also binds a group with no options, such as a school that no one from some district chose. */
  select(selectors: readonly Selector[], withEmpty: boolean, place: string): Group[] {
    const partition = this.partitionBy(selectors.map(({ column }) => column));
    const matches = (values: readonly string[]): boolean =>
      selectors.every(({ value }, at) => value === undefined || value === values[at]);
    const named = selectors.flatMap(({ value }) => value ?? []);
    let combinations = [named];
    if (named.length < selectors.length) {
      combinations = withEmpty
        ? this.combinations(selectors, place)
        : Array.from(partition.keys(), (key) => key.split("\0")).filter(matches);
    }
    return combinations.map((values) => ({ values, rows: partition.get(keyOf(values)) ?? [] }));
  }

  /** All that could exist. Where one column settles another, as a school does its region, other pairs cannot. */
  private combinations(selectors: readonly Selector[], place: string): string[][] {
    const valuesOf = ({ column, value }: Selector): string[] =>
      value === undefined ? [...this.spellingsOf(column).values()] : [value];
    const agrees = (one: number, value: string, other: number, otherValue: string): boolean =>
      (this.dependency(one, other)?.get(value) ?? otherValue) === otherValue;
    let found: string[][] = [[]];
    for (const selector of selectors) {
      const [values, { column }] = [valuesOf(selector), selector];
      if (found.length * values.length > MOST_ITEMS)
        throw new InputError(place, `this line stands for more than ${MOST_ITEMS} groups`);
      const fits = (start: string[], value: string): boolean =>
        start.every(
          (earlier, at) =>
            agrees(selectors[at].column, earlier, column, value) &&
            agrees(column, value, selectors[at].column, earlier),
        );
      found = found.flatMap((start) =>
        values.filter((value) => fits(start, value)).map((value) => [...start, value]),
      );
    }
    return found;
  }

  /** The value of `other` that goes with each value of `column`, if there is always just one. */
  private dependency(column: number, other: number): Map<string, string> | undefined {
    return cached(this.dependencies, `${column} ${other}`, () => {
      const settled = new Map<string, string>();
      for (const { cells } of this.table.rows) {
        if (!cells[column]) continue;
        const value = cells[other] ?? "";
        if ((settled.get(cells[column]) ?? value) !== value) return undefined;
        settled.set(cells[column], value);
      }
      return settled;
    });
  }

  /** An option with an empty cell in one of the columns is in no group. */
  private partitionBy(columns: readonly number[]): Map<string, number[]> {
    return cached(this.partitions, columns.join(), () => {
      const partition = new Map<string, number[]>();
      columns.forEach((column) => this.spellingsOf(column));
      this.table.rows.forEach(({ cells }, row) => {
        const values = columns.map((column) => cells[column]);
        if (values.every(Boolean)) appendTo(partition, keyOf(values), row);
      });
      return partition;
    });
  }

  /** "North" and "north" may be one school or two, and a wrong guess would break its quota unseen. */
  private spellingsOf(column: number): Map<string, string> {
    return cached(this.spellings, column, () => {
      const spellings = new Map<string, string>();
      for (const { cells, place } of this.table.rows) {
        const value = cells[column];
        if (!value) continue;
        const first = cached(spellings, loosely(value), () => value);
        if (first !== value)
          throw new InputError(
            `${place} of the options`,
            `${show(value)} is also spelt ${show(first)}: use one spelling`,
          );
      }
      return spellings;
    });
  }
}

function cached<Key, Value>(cache: Map<Key, Value>, key: Key, compute: () => Value): Value {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as Value;
}
