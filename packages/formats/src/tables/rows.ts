import { MOST_ITEMS, type Row } from "@subflow/jobs/internal";
import { InputError } from "@subflow/oracle";
import Papa from "papaparse";
import { MOST_COLUMNS, MOST_VALUES } from "../files/size-limits.js";
import { lineCounter } from "../files/text.js";

/** As a delimiter, any run of spaces and tabs. */
export const SPACES = " ";

/** What a spreadsheet would run, and what looks like such a cell once it is disarmed. A signed number is safe. */
export const FORMULA = /^(?![+-][\d.,]+(e[+-]?\d+)?$)'*\s*[=+\-@\t\r＝＋－＠]/i;

/** The rows that hold anything. The text's lines end in "\n". A `lenient` split passes over broken quotes. */
export function splitRows(text: string, delimiter: string, lenient = false): Row[] {
  const rows: Row[] = [];
  const placeOf = lineCounter(text);
  let [rowCount, cellCount] = [0, 0];
  const add = (raw: string[], offset: number): void => {
    const place = placeOf(offset);
    if (++rowCount > MOST_ITEMS) throw new InputError(place, `the file has more than ${MOST_ITEMS} rows`);
    const cells = raw.map(cleaned);
    while (cells.at(-1) === "") cells.pop();
    cellCount += cells.length;
    if (cellCount > MOST_VALUES) throw new InputError(place, `the file has more than ${MOST_VALUES} cells`);
    if (cells.length > 0) rows.push({ cells, place });
  };

  for (const { 0: line, index } of text.matchAll(/[^\n]+/g)) {
    const cells =
      line.length > MOST_COLUMNS && line.split(delimiter === SPACES ? /\s+/ : delimiter, MOST_COLUMNS + 1);
    if (cells && cells.length > MOST_COLUMNS && !lenient)
      throw new InputError(placeOf(index), `the row has more than ${MOST_COLUMNS} cells`);
    if (delimiter === SPACES) add(wordsOf(line), index);
  }
  if (delimiter === SPACES) return rows;

  let start = 0;
  Papa.parse<string[]>(withTightQuotes(text, delimiter), {
    delimiter,
    newline: "\n",
    // The fast mode splits the whole text at once, before any limit can apply.
    fastMode: false,
    step({ data, errors, meta }) {
      if (errors.length > 0 && !lenient)
        throw new InputError(
          placeOf(start),
          'a quoted cell does not end properly (inside one, write " twice)',
        );
      add(data, start);
      start = meta.cursor;
    },
  });
  return rows;
}

/** Without the apostrophe that disarms a formula. */
function cleaned(raw: string): string {
  const cell = raw.trim().normalize();
  return cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
}

/** Quotes keep a name with spaces together, and so do the brackets that NetworkX puts round tuples and attributes. */
function wordsOf(line: string): string[] {
  const words = line.matchAll(/"([^"]*)"|(\((?:[^()]|\([^()]{0,200}\)){0,200}\))(?:[,;]|(?!\S))|\{.*|\S+/g);
  return Array.from(words, ([word, quoted, tuple]) => quoted ?? tuple ?? word);
}

/** People type `a, "b, c"`, but a quote only counts at the start of a cell. Moving the spaces keeps every offset. */
function withTightQuotes(text: string, delimiter: string): string {
  const quotedCell = new RegExp(`(?<=^|[\\n${delimiter}])( *)"([^"]*(?:""[^"]*){0,1000})"`, "g");
  return text.includes(' "') ? text.replace(quotedCell, '"$1$2"') : text;
}
