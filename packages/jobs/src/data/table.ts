import type { DecimalMark } from "./numbers.js";

export interface Row {
  /** Trimmed, and without the empty ones at the end. */
  readonly cells: readonly string[];
  readonly place: string;
}

export interface Sheet {
  readonly rows: readonly Row[];
  readonly delimiter: string;
  readonly decimalMark: DecimalMark;
}

export interface Table extends Sheet {
  readonly columns: readonly string[];
}
