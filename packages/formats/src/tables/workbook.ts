import { type Sheet, isNumber, needName } from "@subflow/jobs/internal";
import { show, showSet } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { strFromU8, unzipSync, zipSync } from "fflate";
import { MOST_DATA_BYTES, MOST_VALUES } from "../files/size-limits.js";

const SHEET_PART = /^xl\/worksheets\/[^/]+\.xml$/;
/** A cell with something in it. */
const FILLED_CELL = /<(?:\w{1,9}:)?c\s[^<>]{0,200}?\br=["']([A-Z]+)(\d+)["'][^<>]{0,200}(?<!\/)>/g;
const ROW = /<(?:\w{1,9}:)?row\s[^<>]{0,200}?\br=["']([^"']*)["']/g;
const FAULTY_CELL = /\bt=["']e["']|<\/(?:\w{1,9}:)?f>(?:<v ?\/>|<v><\/v>)?<\/(?:\w{1,9}:)?c>/;

/**
 * One sheet of an Excel workbook (.xlsx), for the readers of tables and graphs: the named one, or else the first that
 * holds anything. Any other file comes back as it is. Linear time.
 */
export async function openWorkbook(file: Uint8Array, name?: string): Promise<Uint8Array | Sheet> {
  if (!isZip(file)) {
    if (name === undefined) return file;
    throw new InputError("", `this is no workbook, so it has no sheet ${show(name)}`);
  }
  const { filled, hasFaults } = await readWorkbook(file);
  const names = filled.map(({ sheet }) => sheet);
  const chosen = name === undefined ? 0 : needName(names, name, "the workbook has no sheet");
  const warnings = [];
  if (name === undefined && names.length > 1)
    warnings.push(
      `the sheet ${show(names[0])} is read, and not ${showSet(names.slice(1))}. To choose, put #SHEET after the file's name`,
    );
  if (hasFaults)
    warnings.push(
      "the workbook has errors such as #N/A, or formulas with no saved value. They are read as empty cells",
    );
  return { ...sheetOf(filled[chosen].data), warnings };
}

/** Those that hold anything, from one reading. A file that is no workbook has none. */
export async function sheetsOf(file: Uint8Array): Promise<{ name: string; content: Sheet }[]> {
  if (!isZip(file)) return [];
  const { filled } = await readWorkbook(file);
  return filled.map(({ sheet, data }) => ({ name: sheet, content: sheetOf(data) }));
}

function isZip(file: Uint8Array): boolean {
  return String.fromCharCode(...file.subarray(0, 4)) === "PK\x03\x04";
}

async function readWorkbook(
  file: Uint8Array,
): Promise<{ filled: { sheet: string; data: unknown[][] }[]; hasFaults: boolean }> {
  const parts = partsOf(file);
  const markup = Object.keys(parts).flatMap((path) => (SHEET_PART.test(path) ? strFromU8(parts[path]) : []));
  if (markup.reduce((total, sheet) => total + areaOf(sheet), 0) > MOST_VALUES)
    throw new InputError(
      "",
      `the workbook's sheets span more than ${MOST_VALUES} cells: clear any stray cell far from the rest`,
    );

  const { default: readXlsxFile } = await import("read-excel-file/universal");
  // Packed again without compression, the parts have the sizes that were checked.
  const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).buffer).catch((error: unknown) => {
    throw new InputError(
      "",
      `the workbook is damaged: ${show(error instanceof Error ? error.message : error)}`,
    );
  });
  const filled = sheets.filter(({ data }) => data.length > 0);
  if (filled.length === 0) throw new InputError("", "the workbook is empty");
  return { filled, hasFaults: markup.some((sheet) => FAULTY_CELL.test(sheet)) };
}

function partsOf(file: Uint8Array): Record<string, Uint8Array> {
  let size = 0;
  let parts: Record<string, Uint8Array>;
  try {
    parts = unzipSync(file, {
      filter({ name, originalSize, size: packedSize }) {
        const isNeeded = /^(xl\/.*\.(xml|rels)|mimetype)$/.test(name);
        if (isNeeded) size += Math.max(originalSize, packedSize);
        return isNeeded && size <= MOST_DATA_BYTES;
      },
    });
  } catch {
    throw new InputError("", "the workbook or zip archive is damaged or cut short");
  }
  if (size > MOST_DATA_BYTES)
    throw new InputError("", `unpacked, the workbook is larger than ${MOST_DATA_BYTES / 2 ** 20} MB`);
  if ("xl/workbook.xml" in parts) return parts;
  if ("mimetype" in parts) throw new InputError("", "this is an OpenDocument file: save it as .xlsx or CSV");
  throw new InputError(
    "",
    "this zip archive is no .xlsx workbook: unpack it, or save the sheet as .xlsx or CSV",
  );
}

/** The library fills the whole rectangle up to the last cell. */
function areaOf(markup: string): number {
  let [width, height, lastRow] = [0, 0, 0];
  for (const [, letters, row] of markup.matchAll(FILLED_CELL)) {
    width = Math.max(
      width,
      [...letters].reduce((column, letter) => 26 * column + parseInt(letter, 36) - 9, 0),
    );
    height = Math.max(height, Number(row));
  }
  for (const [, row] of markup.matchAll(ROW)) lastRow = Math.max(lastRow, Number(row) || 0);
  return Math.max(width * height, lastRow);
}

function sheetOf(data: readonly (readonly unknown[])[]): Sheet {
  const texts = new Set<string>();
  const cellOf = (value: unknown): string => {
    if (value instanceof Date) return dateText(value);
    // A spreadsheet shows 15 digits, and a formula leaves noise in the rest.
    if (typeof value === "number")
      return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
    const text =
      typeof value === "string" || typeof value === "boolean" ? String(value).trim().normalize() : "";
    if (isNumber(text)) texts.add(text);
    return text;
  };
  const rows = data.flatMap((values, at) => {
    const cells = values.map(cellOf);
    while (cells.at(-1) === "") cells.pop();
    return cells.length > 0 ? { cells, place: `row ${at + 1}` } : [];
  });
  // A table need not start in the first column.
  const margin = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  return {
    rows: rows.map(({ cells, place }) => ({ cells: cells.slice(margin), place })),
    delimiter: ",",
    decimalMark: ".",
    texts,
  };
}

/** A workbook stores a time as a fraction of a day, which may fall just short of its second. */
function dateText(date: Date): string {
  const rounded = new Date(1000 * Math.round(date.getTime() / 1000));
  return Number.isNaN(rounded.getTime())
    ? ""
    : rounded
        .toISOString()
        .replace(/(T00:00:00)?\.000Z/, "")
        .replace("T", " ");
}
