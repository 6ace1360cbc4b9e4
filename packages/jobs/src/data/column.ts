import { joined } from "@subflow/oracle/internal";
import type { Row } from "./table.js";

/** A column of a long table, as a position in `values` for each row. The position -1 is an empty cell. */
export class Column {
  private interned?: Column;

  constructor(
    readonly name: string,
    readonly values: readonly string[],
    readonly codes: Int32Array,
  ) {}

  static of(name: string, cells: readonly string[]): Column {
    const codes = new Int32Array(cells.length);
    for (let row = 0; row < codes.length; row++) codes[row] = cells[row] ? row : -1;
    return new Column(name, cells, codes);
  }

  /** The same cells with each value listed once, in order of first use. Equal cells then have equal codes. */
  get distinct(): Column {
    this.interned ??= this.intern();
    return this.interned;
  }

  at(row: number): string {
    return this.codes[row] < 0 ? "" : this.values[this.codes[row]];
  }

  named(name: string): Column {
    return new Column(name, this.values, this.codes);
  }

  /** The cells of these rows. The row -1 gives an empty one. */
  pick(rows: ArrayLike<number>): Column {
    const { values, codes } = this.interned ?? this;
    const picked = new Int32Array(rows.length);
    for (let at = 0; at < rows.length; at++) picked[at] = rows[at] < 0 ? -1 : codes[rows[at]];
    return new Column(this.name, values, picked);
  }

  concat(more: Column): Column {
    const { values, codes } = this.interned ?? this;
    const shifted = more.codes.map((code) => (code < 0 ? code : code + values.length));
    return new Column(this.name, values.concat(more.values), joined(Int32Array, codes, shifted));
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

  private intern(): Column {
    const positions = new Map<string, number>();
    const renamed = new Int32Array(this.values.length).fill(-1);
    const codes = this.codes.map((code) => {
      if (code < 0) return code;
      if (renamed[code] < 0) {
        renamed[code] = positions.get(this.values[code]) ?? positions.size;
        if (renamed[code] === positions.size) positions.set(this.values[code], positions.size);
      }
      return renamed[code];
    });
    const column = new Column(this.name, [...positions.keys()], codes);
    column.interned = column;
    return column;
  }
}

export function columnsOf(names: readonly string[], rows: readonly Row[]): Column[] {
  return names.map((name, at) =>
    Column.of(
      name,
      rows.map(({ cells }) => cells[at] ?? ""),
    ),
  );
}

export function placesOf(rows: readonly Row[]): Column {
  return Column.of(
    "",
    rows.map(({ place }) => place),
  );
}
