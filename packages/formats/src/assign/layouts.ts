// Which columns of a sheet hold its options.
import {
  GAINS,
  LOSSES,
  MORE_WHERE,
  MORE_WHO,
  NOTES,
  type Table,
  WHERE,
  WHO,
  findLike,
  findName,
  fold,
  isNumber,
} from "@subflow/jobs/internal";
import { show } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { appendTo, range } from "@subflow/oracle/internal";
import { SAMPLE_ROWS } from "../tables/sheet.js";
import type { Headed } from "./header.js";
import { isLikeScore, isNothing, ordinalIn } from "./scores.js";
import { type OptionColumns, givenColumn, isTimestamp } from "./settings.js";

/** A sheet with a row for each person. */
export interface Wide {
  readonly layout: "choices" | "matrix";
  /** The columns of choices, or of places. */
  readonly columns: readonly number[];
  /** For a matrix: the place of each of those columns. */
  readonly places?: readonly string[];
  /** For a form's grid: what it asks. */
  readonly question?: string;
  readonly doubt?: string;
}

const CHOICE = /choice|pref|option|pick|wish|rank|priorit|wunsch|wahl|choix|v(œ|oe)u|keuze|opci[oó]n|scelta/i;
const SAMPLE_CELLS = 100_000;
const GRID = /^([^[\]]*?) ?\[(.+)\]$/;
/** Numbers that describe a row, and are the scores of no place. */
const DESCRIPTIONS = [
  "id",
  "no",
  "number",
  "year",
  "age",
  "grade",
  "class",
  "total",
  "sum",
  "average",
  "mean",
  "count",
  "gpa",
];

/** Nothing, if each row is a pair. */
export function wideLayoutOf(table: Headed, given: OptionColumns): Wide | undefined {
  const { layout } = given;
  const namesAColumn = [given.where, given.score].some(
    (name) => name !== undefined && findName(table.columns, name) >= 0,
  );
  if (layout === "pairs" || (!layout && (namesAColumn || !table.hasHeader))) return undefined;
  const who = givenColumn(table.columns, given.who, table.header);
  const apart = (given.notAPlace ?? []).map((name) => givenColumn(table.columns, name, table.header));
  const rest = range(table.columns.length).filter(
    (at) => at !== who && !apart.includes(at) && !isTimestamp(table.columns[at]),
  );
  if (!layout)
    return (
      namedChoices(table, rest, given) ??
      gridOf(table, rest) ??
      numbered(table, rest, given) ??
      likelyMatrix(table, rest, given)
    );

  const columns =
    layout === "choices"
      ? ((namedChoices(table, rest, given) ?? numberedColumns(table, rest))?.columns ??
        alikeColumns(table, rest))
      : [];
  const wide =
    layout === "choices" ? { layout, columns } : (gridOf(table, rest) ?? matrixOf(table, rest, given));
  if (wide.columns.length > 0) return wide;
  throw new InputError(
    table.header,
    layout === "choices"
      ? 'no columns hold choices: name them "Choice 1", "Choice 2" and so on'
      : "no columns hold scores",
  );
}

/** The first cells of a column that hold anything. */
function sampleOf({ rows, columns }: Table, column: number): string[] {
  const size = Math.min(SAMPLE_ROWS, Math.ceil(SAMPLE_CELLS / columns.length));
  const sample: string[] = [];
  for (const { cells } of rows)
    if (!isNothing(cells[column] ?? "") && sample.push(cells[column]) === size) break;
  return sample;
}

function isMostly(sample: readonly string[], test: (cell: string) => boolean): boolean {
  return sample.length === 0 || 2 * sample.filter(test).length > sample.length;
}

/** `First choice`, `Choice 2`, `Clubs [3rd]`, or one column with a form's ranking, `Chess;Art;Drama;`. */
function namedChoices(table: Table, rest: readonly number[], given: OptionColumns): Wide | undefined {
  const isRank = (name: string): boolean =>
    /(^|\D)\d{1,2}(\D|$)/.test(name) ||
    ordinalIn(name) !== undefined ||
    /^(erst|zweit|dritt|top\b)/i.test(name);
  const named = rest.filter((at) => {
    const name = table.columns[at];
    const inner = GRID.exec(name)?.[2];
    // In a grid, the question may speak of ranks while the brackets hold a place such as `Room 1`.
    if (inner !== undefined)
      return isRank(inner) && !sampleOf(table, at).every((cell) => isLikeScore(cell, given));
    const isNumberedPlace =
      findLike([name], [...WHERE, ...MORE_WHERE]) >= 0 &&
      !isMostly(sampleOf(table, at), (cell) => isLikeScore(cell, given));
    return isRank(name) && (CHOICE.test(name) || isNumberedPlace) && !/\b(why|reason|comment)/i.test(name);
  });
  const hasPlaces = findName(table.columns, ...WHERE) >= 0;
  if (named.length > (hasPlaces ? 1 : 0)) return { layout: "choices", columns: byStatedRank(table, named) };
  const ranking = rest.find((at) => isRanking(table, at));
  return ranking === undefined ? undefined : { layout: "choices", columns: [ranking] };
}

/** From the left, unless every name gives its own rank. */
function byStatedRank({ columns }: Table, named: readonly number[]): readonly number[] {
  const rankOf = (at: number): number => ordinalIn(columns[at]) ?? Number(/(\d+)\D*$/.exec(columns[at])?.[1]);
  const ranks = new Set(named.map(rankOf).filter(Number.isFinite));
  return ranks.size === named.length ? named.toSorted((one, other) => rankOf(one) - rankOf(other)) : named;
}

export function isRanking(table: Table, column: number): boolean {
  const sample = sampleOf(table, column);
  return sample.every((cell) => cell.endsWith(";")) && sample.some((cell) => cell.split(";").length > 2);
}

/** Of several grids in one form, the one with the most places. */
function gridOf({ columns }: Table, rest: readonly number[]): Wide | undefined {
  const grids = new Map<string, number[]>();
  for (const at of rest) if (GRID.test(columns[at])) appendTo(grids, columns[at].replace(GRID, "$1"), at);
  const [largest, second] = [...grids]
    .filter(([, { length }]) => length > 1)
    .sort((one, other) => other[1].length - one[1].length);
  if (!largest) return undefined;
  const [question, own] = largest;
  const doubt = second && `only the grid ${show(question)} is read, and not ${show(second[0])}`;
  return {
    layout: "matrix",
    columns: own,
    places: own.map((at) => columns[at].replace(GRID, "$2").trim()),
    question,
    doubt,
  };
}

/** Those that are named 1, 2, 3 and so on, or from 0. */
function numberedColumns({ columns }: Table, rest: readonly number[]): Wide | undefined {
  const own = rest.filter((at) => /^\d+$/.test(columns[at]));
  const first = Number(columns[own[0]]);
  const isRun =
    own.length > 1 && first <= 1 && own.every((column, at) => Number(columns[column]) === first + at);
  return isRun ? { layout: "choices", columns: own } : undefined;
}

/** Plain numbers head choices, unless the cells cannot be lists of places. Then they name the places. */
function numbered(table: Table, rest: readonly number[], given: OptionColumns): Wide | undefined {
  const choices = numberedColumns(table, rest);
  if (!choices) return undefined;
  const lists = table.rows
    .slice(0, SAMPLE_ROWS)
    .map(({ cells }) => choices.columns.flatMap((at) => cells[at] || []));
  const cells = lists.flat();
  if (!isMostly(cells, (cell) => isLikeScore(cell, given))) return choices;
  const repeats = lists.filter((list) => new Set(list).size < list.length).length;
  const isScored =
    given.minimize !== undefined ||
    given.scores !== undefined ||
    cells.some((cell) => !/^\d+(\.0)?$/.test(cell));
  const places = choices.columns.map((at) => table.columns[at]);
  if (isScored || 3 * repeats > lists.length) return { ...choices, layout: "matrix", places };
  return {
    ...choices,
    doubt: "the cells are read as the numbers of places. If they are scores or ranks, give --layout matrix",
  };
}

function matrixOf(table: Table, rest: readonly number[], given: OptionColumns): Wide {
  const isWhoFirst = given.who === undefined && findName(table.columns, ...WHO) < 0;
  const named = new Set([...WHO, ...WHERE, ...MORE_WHO, ...GAINS, ...LOSSES, ...DESCRIPTIONS]);
  const columns = rest.slice(isWhoFirst ? 1 : 0).filter((at) => {
    const name = table.columns[at];
    if (named.has(fold(name)) || NOTES.test(name) || /\bid$/i.test(name.replace("_", " "))) return false;
    return isMostly(sampleOf(table, at), (cell) => isLikeScore(cell, given));
  });
  return { layout: "matrix", columns, places: columns.map((at) => table.columns[at]) };
}

/** Several columns of scores, beside a column with another name in nearly every row. */
function likelyMatrix(table: Headed, rest: readonly number[], given: OptionColumns): Wide | undefined {
  if ([WHO, WHERE].every((usual) => findName(table.columns, ...usual) >= 0)) return undefined;
  const matrix = matrixOf(table, rest, given);
  if (matrix.columns.length < 2 || table.rows.length < 2) return undefined;
  const others = range(table.columns.length).filter((at) => !matrix.columns.includes(at));
  const names = sampleOf(table, whoAmong(table, others, given));
  const isForm = table.columns.some(isTimestamp);
  return isForm || new Set(names).size > 0.8 * names.length ? matrix : undefined;
}

/** The columns that mostly hold values which some other column holds too. */
export function alikeColumns(table: Table, rest: readonly number[]): number[] {
  const samples = rest.map((at) => sampleOf(table, at).filter((cell) => !isNumber(cell)));
  const holders = new Map<string, number>();
  for (const sample of samples)
    for (const cell of new Set(sample)) holders.set(cell, (holders.get(cell) ?? 0) + 1);
  return rest.filter(
    (_, at) => samples[at].length > 0 && isMostly(samples[at], (cell) => holders.get(cell) !== 1),
  );
}

/** The column that names each row's person. An anonymous form has a `Name` with nothing in it. */
export function whoAmong(table: Headed, columns: readonly number[], given: OptionColumns): number {
  if (given.who !== undefined) return givenColumn(table.columns, given.who, table.header);
  const usable = columns.filter(
    (at) => !isTimestamp(table.columns[at]) && sampleOf(table, at).some((cell) => cell !== "anonymous"),
  );
  const names = usable.map((at) => table.columns[at]);
  const found = [findName(names, ...WHO), findLike(names, ["name", ...MORE_WHO, ...WHO, "id"])].find(
    (at) => at >= 0,
  );
  const who = usable.at(found ?? 0);
  if (who === undefined) throw new InputError(table.header, "no column names the people");
  return who;
}
