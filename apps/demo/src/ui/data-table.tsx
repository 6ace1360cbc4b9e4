import { cached } from "@subflow/jobs/internal";
import {
  columnFilteringFeature,
  createFilteredRowModel,
  createPaginatedRowModel,
  createSortedRowModel,
  globalFilteringFeature,
  rowPaginationFeature,
  rowSortingFeature,
  tableFeatures,
  useTable,
  type ColumnDef,
} from "@tanstack/preact-table";
import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import { countOf } from "../words.js";
import type { Cell, Grid } from "./grid.js";

const PAGE_SIZE = 12;
const ARROWS = { asc: "▲", desc: "▼" };
const ORDERS = { asc: "ascending", desc: "descending" } as const;
const COLLATOR = new Intl.Collator(undefined, { numeric: true });

const features = tableFeatures({
  columnFilteringFeature,
  globalFilteringFeature,
  rowSortingFeature,
  rowPaginationFeature,
  filteredRowModel: createFilteredRowModel(),
  sortedRowModel: createSortedRowModel(),
  paginatedRowModel: createPaginatedRowModel(),
});

interface Props {
  readonly title: string;
  readonly hint?: string;
  readonly grid: Grid;
  /** Whether a search that fits some first cells leaves out the rows that only mention it. */
  readonly prefersNames?: boolean;
  /** Makes each row's first cell a button. It gets the row's position in the grid. */
  readonly onPick?: (row: number) => void;
  /** Shows a cell in its own way, or else gives nothing. */
  readonly cellOf?: (row: number, column: number) => ComponentChildren;
}

/** A table that can be searched and sorted, a page at a time. */
export function DataTable({ title, hint, grid, prefersNames = false, onPick, cellOf }: Props): VNode {
  const columns = useMemo(() => grid.columns.map(columnOf), [grid.columns.join("\0")]);
  const isNameSought = useMemo(() => {
    const answers = new Map<string, boolean>();
    return (wanted: string) =>
      cached(answers, wanted, () => prefersNames && grid.rows.some(([name]) => holds(name, wanted)));
  }, [grid]);
  const table = useTable({
    features,
    columns,
    data: grid.rows,
    initialState: { pagination: { pageIndex: 0, pageSize: PAGE_SIZE } },
    sortDescFirst: false,
    // One look at the whole row is far quicker than one at each cell.
    getColumnCanGlobalFilter: ({ id }) => id === "0",
    globalFilterFn: ({ original }, _, wanted: string) =>
      holds(isNameSought(wanted) ? original[0] : original.join(" "), wanted),
  });
  const isLong = grid.rows.length > PAGE_SIZE;
  const isNumeric = grid.columns.map(
    (_, at) => typeof grid.rows.find((row) => row[at] !== undefined)?.[at] === "number",
  );
  const classOf = (column: number): string | undefined => (isNumeric[column] ? "number" : undefined);
  const start = table.state.pagination.pageIndex * PAGE_SIZE;
  const { rows } = table.getRowModel();

  return (
    <section class="card table" aria-label={title}>
      <header>
        <div>
          <h3>{title}</h3>
          {hint && <p class="aside">{hint}</p>}
        </div>
        {(isLong || table.state.globalFilter) && (
          <input
            type="search"
            placeholder="Search"
            aria-label={`Search: ${title}`}
            onInput={({ currentTarget }) => table.setGlobalFilter(plain(currentTarget.value.trim()))}
          />
        )}
      </header>
      <div class="scroller" tabindex={0} role="group" aria-label="The rows, which scroll">
        <table>
          <thead>
            <tr>
              {table.getAllColumns().map((column, at) => {
                const order = column.getIsSorted();
                return (
                  <th key={at} class={classOf(at)} aria-sort={order ? ORDERS[order] : undefined}>
                    <button onClick={() => column.toggleSorting()}>
                      {grid.columns[at]} {order && <span aria-hidden="true">{ARROWS[order]}</span>}
                    </button>
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ original, index }) => (
              <tr key={index}>
                {original.map((cell, at) => (
                  <td key={at} class={classOf(at)}>
                    {at === 0 && onPick ? (
                      <button class="quiet" onClick={() => onPick(index)}>
                        {cell}
                      </button>
                    ) : (
                      (cellOf?.(index, at) ?? cell ?? "–")
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {(isLong || rows.length === 0) && (
        <div class="buttons pager">
          <span class="aside" role="status">
            {rows.length === 0
              ? "No rows"
              : `${start + 1} to ${start + rows.length} of ${countOf(table.getRowCount(), "row")}`}
          </span>
          <button
            aria-disabled={!table.getCanPreviousPage()}
            onClick={() => table.getCanPreviousPage() && table.previousPage()}
          >
            Previous
          </button>
          <button
            aria-disabled={!table.getCanNextPage()}
            onClick={() => table.getCanNextPage() && table.nextPage()}
          >
            Next
          </button>
        </div>
      )}
    </section>
  );
}

function columnOf(_: string, at: number): ColumnDef<typeof features, readonly Cell[]> {
  return {
    id: `${at}`,
    accessorFn: (row) => row[at],
    sortUndefined: false,
    sortFn: ({ original: one }, { original: other }) => compare(one[at], other[at]),
  };
}

function holds(cell: Cell, wanted: string): boolean {
  return plain(`${cell}`).includes(wanted);
}

/** Without case or accents. */
function plain(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** An empty cell comes after any other. */
function compare(one: Cell, other: Cell): number {
  if (one === other) return 0;
  if (one === undefined || other === undefined) return one === undefined ? 1 : -1;
  return typeof one === "number" && typeof other === "number"
    ? one - other
    : COLLATOR.compare(`${one}`, `${other}`);
}
