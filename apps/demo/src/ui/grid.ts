export type Cell = string | number | undefined;

/** A table's content. */
export interface Grid {
  readonly columns: readonly string[];
  readonly rows: (readonly Cell[])[];
}
