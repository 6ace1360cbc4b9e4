import type { Graph } from "@subflow/jobs";
import { type Row, type Sheet, type Table, type Value, findName, isNumber } from "@subflow/jobs/internal";
import { show, showSet } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { range } from "@subflow/oracle/internal";
import { SPACES } from "../tables/rows.js";
import { headerIndex, isComment, readSheet, tableUnder, usualWidth } from "../tables/sheet.js";
import { GraphBuilder, directedness } from "./builder.js";
import { type EndNames, findEnds } from "./columns.js";

/** An entry of the dictionary that NetworkX writes after an edge's ends. */
const PYTHON_ENTRY = /[{,] ?['"]([^'"]*)['"]: ?(?:'([^']*)'|"([^"]*)"|([^,}]*))/g;

/** Reads a table with an edge in each row: CSV with a header, or a plain list with the ends first. */
export function readEdgeList(source: string | Sheet, given: EndNames): Graph {
  const isNumbered = [given.from, given.to].every((name) => /^[1-9]\d*$/.test(name ?? ""));
  const isHeader = (cells: readonly string[]): boolean => !isNumbered && findEnds(cells, given) !== undefined;
  const sheet = readSheet(source, isHeader);
  // In a plain list, "# from to weight" is a comment, whose cells stand one to the right of the edges'.
  const isRemark = (cells: readonly string[]): boolean =>
    sheet.delimiter === SPACES && /^[#%]/.test(cells[0]);
  const headerAt = headerIndex(sheet.rows, (cells) => isHeader(cells) && !isRemark(cells));
  if (headerAt >= 0 && given.from === undefined) checkHeader(sheet.rows, headerAt);
  const { columns, rows } = headerAt >= 0 ? tableUnder(sheet, headerAt) : headless(sheet, given, isNumbered);
  const ends = isNumbered
    ? [Number(given.from) - 1, Number(given.to) - 1]
    : (findEnds(columns, given) ?? [0, 1]);
  const directions = directionsOf({ ...sheet, columns, rows });

  const builder = new GraphBuilder();
  rows.forEach(({ cells, place }, row) => {
    const [from, to] = ends.map((end) => {
      if (cells[end]) return cells[end];
      throw new InputError(place, `${show(columns[end] ?? `column ${end + 1}`)} is missing`);
    });
    const attributes = new Map<string, Value>();
    cells.forEach((cell, at) => {
      if (cell === "" || ends.includes(at)) return;
      if (headerAt >= 0 || !cell.startsWith("{")) attributes.set(columns[at], cell);
      else for (const [, name, ...forms] of cell.matchAll(PYTHON_ENTRY)) attributes.set(name, forms.join(""));
    });
    builder.addEdge({ from, to, directed: directions?.[row], attributes, place });
  });
  builder.warnings.push(...(sheet.warnings ?? []));
  return { ...builder.finish(undefined, sheet.decimalMark), isUntyped: true, texts: sheet.texts };
}

/** In a list with no header, an edge from u to v looks like one. It gives itself away if u or v has other edges. */
function checkHeader(rows: readonly Row[], headerAt: number): void {
  const { cells: header, place } = rows[headerAt];
  if (header.length > 2 && !header.some(isNumber)) return;
  const ends = header.slice(0, 2);
  const sharesAnEnd = ({ cells }: Row): boolean =>
    (ends.includes(cells[0]) || ends.includes(cells[1])) && cells.join() !== header.join();
  if (!rows.some(sharesAnEnd)) return;
  const advice = "name its columns with --from and --to, or give --from 1 --to 2 if there is no header";
  throw new InputError(place, `${showSet(header)} may be a header or an edge: ${advice}`);
}

function headless(sheet: Sheet, given: EndNames, isNumbered: boolean): Table {
  const rows = sheet.rows.filter((row) => !isComment(row));
  const width = usualWidth(rows);
  if (width < 2)
    throw new InputError(
      rows[0]?.place ?? "",
      "this is not GraphML, GML, JSON or a list with two nodes in each row",
    );
  if (!isNumbered && (given.from !== undefined || given.to !== undefined || startsWithHeader(rows))) {
    const { cells, place } = rows.find((row) => row.cells.length >= width) ?? rows[0];
    const absent = [given.from ?? "from", given.to ?? "to"].filter((name) => findName(cells, name) < 0);
    const wanted =
      absent.length === 1
        ? `column ${show(absent[0])}`
        : `columns ${show(given.from ?? "from")} and ${show(given.to ?? "to")}`;
    const advice = "name the two columns with --from and --to, or number them if there is no header";
    throw new InputError(place, `${showSet(cells)} has no ${wanted}: ${advice}`);
  }
  const odd = rows.find(({ cells }) => cells.length !== width);
  if (odd)
    throw new InputError(
      odd.place,
      `the row has ${odd.cells.length} cells, but most have ${width}, and there is no header`,
    );
  const columns = range(width).map((at) => (at === 2 ? "weight" : `column ${at + 1}`));
  return { ...sheet, columns, rows };
}

/** Words above numbers, or two names that no other edge has, are more likely a header than an edge. */
function startsWithHeader([first, ...rest]: readonly Row[]): boolean {
  if (rest.length === 0 || first.cells.some(isNumber)) return false;
  const isAboveNumbers = first.cells.some((_, at) => rest.every(({ cells }) => isNumber(cells[at] ?? "")));
  const ends = first.cells.slice(0, 2);
  return isAboveNumbers || !rest.some(({ cells }) => ends.includes(cells[0]) || ends.includes(cells[1]));
}

/** Whether each row is one-way, if a column says so. An empty cell means no only beside one that says yes. */
function directionsOf({ columns, rows }: Table): (boolean | undefined)[] | undefined {
  const type = findName(columns, "type");
  const isGephi = rows.every(({ cells }) => /^((un)?directed|)$/i.test(cells[type] ?? ""));
  const column = findName(columns, "directed", ...(isGephi ? ["type"] : []));
  if (column < 0) return undefined;
  const stated = rows.map(({ cells, place }) =>
    directedness(cells[column] || undefined, columns[column], place),
  );
  const isTicked = column !== type && stated.includes(true) && !stated.includes(false);
  return isTicked ? stated.map(Boolean) : stated;
}
