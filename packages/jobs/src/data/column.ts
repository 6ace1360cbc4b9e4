import { joined } from "@subflow/oracle/internal";
import type { Row } from "./table.js";

export const MOST_SHARED = 2 ** 16;

/** A column of a long table, as a position in `values` for each row. The position -1 is an empty cell. */
export class Column<Cell extends string | number = string | number> {
  private interned?: Column<string>;

  constructor(
    readonly name: string,
    readonly values: readonly Cell[],
    readonly codes: Int32Array,
  ) {}

  /** Equal cells share a code, unless there are so many values that finding them would cost more than it saves. */
  static of(name: string, length: number, cellAt: (row: number) => string | undefined): Column<string> {
    const values: string[] = [];
    const codes = new Int32Array(length);
    const known = new Map<string, number>();
    for (let row = 0; row < length; row++) {
      const cell = cellAt(row);
      const isSought = known.size < MOST_SHARED;
      const code = cell ? ((isSought ? known.get(cell) : undefined) ?? values.push(cell) - 1) : -1;
      if (cell && isSought && code === known.size) known.set(cell, code);
      codes[row] = code;
    }
    return new Column(name, values, codes);
  }

  /** The same cells with each value listed once, in order of first use. Equal cells then have equal codes. */
  get distinct(): Column<string> {
    this.interned ??= this.intern();
    return this.interned;
  }

  at(row: number): string {
    return this.codes[row] < 0 ? "" : String(this.values[this.codes[row]]);
  }

  named(name: string): Column<Cell> {
    return new Column(name, this.values, this.codes);
  }

  /** The cells of these rows. The row -1 gives an empty one. */
  pick(rows: ArrayLike<number>): Column {
    const { values, codes } = this.interned ?? this;
    const picked = new Int32Array(rows.length);
    for (let at = 0; at < rows.length; at++) picked[at] = rows[at] < 0 ? -1 : codes[rows[at]];
    return new Column<string | number>(this.name, values, picked);
  }

  concat(more: Column): Column {
    const { values, codes } = this.interned ?? this;
    const shifted = more.codes.map((code) => (code < 0 ? code : code + values.length));
    return new Column(this.name, [...values, ...more.values], joined(Int32Array, codes, shifted));
  }

  /**
   * If each value goes with just one of the other column's, a row that shows which, by distinct code, or -1. From the
   * row `vague` on, an empty cell of the other column says nothing.
   */
  settles(other: Column, vague: number): Int32Array | undefined {
    const [{ values, codes }, others] = [this.distinct, other.distinct.codes];
    const witness = new Int32Array(values.length).fill(-1);
    for (let row = 0; row < codes.length; row++) {
      const code = codes[row];
      if (code < 0 || (row >= vague && others[row] < 0)) continue;
      if (witness[code] < 0) witness[code] = row;
      else if (others[witness[code]] !== others[row]) return undefined;
    }
    return witness;
  }

  private intern(): Column<string> {
    const positions = new Map<string, number>();
    const renamed = new Int32Array(this.values.length).fill(-1);
    const codes = this.codes.slice();
    for (let row = 0; row < codes.length; row++) {
      const code = codes[row];
      if (code < 0) continue;
      if (renamed[code] < 0) {
        const value = String(this.values[code]);
        renamed[code] = positions.get(value) ?? positions.size;
        if (renamed[code] === positions.size) positions.set(value, positions.size);
      }
      codes[row] = renamed[code];
    }
    const isSame = renamed.every((code, at) => code < 0 || code === at);
    const column = new Column(this.name, [...positions.keys()], isSame ? this.codes : codes);
    column.interned = column;
    return column;
  }
}

export function columnsOf(names: readonly string[], rows: readonly Row[]): Column<string>[] {
  return names.map((name, at) => Column.of(name, rows.length, (row) => rows[row].cells[at]));
}

/** A row for each of the values. */
export function listedColumn(name: string, values: readonly (string | number)[]): Column {
  const codes = new Int32Array(values.length);
  for (let row = 0; row < codes.length; row++) codes[row] = Number.isNaN(values[row]) ? -1 : row;
  return new Column(name, values, codes);
}

export function placesOf(rows: readonly Row[]): Column {
  return listedColumn(
    "",
    rows.map(({ place }) => place),
  );
}
