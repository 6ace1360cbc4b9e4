// What a file holds, for an app that takes files without being told.
import { GAINS, LOSSES, SIDES, findLike, findName, isEach, isNumber } from "@subflow/jobs/internal";
import { InputError } from "@subflow/oracle";
import { isTimestamp } from "../assign/settings.js";
import { refuseForeign } from "../files/foreign.js";
import { dataTextOf } from "../files/text.js";
import { findEnds } from "../graphs/columns.js";
import { isGraphText } from "../graphs/read-graph.js";
import { type TableSource, isSheet, readSheet, usualWidth } from "../tables/sheet.js";

/**
 * `dimacs` is both a problem and a graph. From `edges` on, all are tables. One of `quotas` has lines for `each`, and one
 * of `capacities` none.
 */
export type Holding = "problem" | "dimacs" | "graph" | "edges" | "nodes" | "quotas" | "capacities" | "table";

/** From the format, or a table's header. A file that no reader could take throws an `InputError`. */
export function holdingOf(content: TableSource): Holding {
  if (!isSheet(content)) {
    const text = dataTextOf(content);
    if (/^\s*[{/]/.test(text) && /"problem"\s*:/.test(text)) return "problem";
    if (/^[ \t]*p[ \t]+(max|min|asn)[ \t]+\d+[ \t]+\d/im.test(text)) return "dimacs";
    if (isGraphText(text)) return "graph";
    refuseForeign(text, "graph");
  }
  const sheet = readSheet(content, (cells) => roleOf(cells) !== undefined);
  const top = sheet.rows.slice(0, TITLE_ROWS);
  const role = top.map(({ cells }) => roleOf(cells)).find(Boolean);
  if (role === "capacities" && sheet.rows.some(({ cells }) => cells.some(isEach))) return "quotas";
  if (usualWidth(sheet.rows) < 2 && role === undefined)
    throw new InputError(
      sheet.rows[0]?.place ?? "",
      "this is no graph, no problem, and no table with several columns",
    );
  return role ?? "table";
}

const TITLE_ROWS = 5;
/** A form or a matrix may have a column such as "Max per week" among many. */
const WIDEST_QUOTA_TABLE = 10;

function roleOf(cells: readonly string[]): Holding | undefined {
  if (cells.length < 2 || cells.some(isNumber)) return undefined;
  const has = (...names: string[]): boolean => findName(cells, ...names) >= 0;
  if (findEnds(cells, {})) return "edges";
  if (has("supply", "demand") || (has("x") && has("y")) || has("lat", "latitude")) return "nodes";
  const isBounded =
    findLike(cells, [...SIDES.min, ...SIDES.max], [...SIDES.min.slice(0, 2), ...SIDES.max.slice(0, 4)]) >= 0;
  const isScored = has(...GAINS, ...LOSSES) || cells.some(isTimestamp);
  return isBounded && !isScored && cells.length <= WIDEST_QUOTA_TABLE ? "capacities" : undefined;
}
