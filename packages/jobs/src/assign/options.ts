import type { Table } from "../data/table.js";

/** Each row is something that may be chosen once. `who`, `where` and `score` are positions in `columns`. */
export interface OptionTable extends Table {
  readonly who: number;
  readonly where: number;
  readonly score?: number;
  readonly scores: readonly number[];
  readonly minimize: boolean;
}
