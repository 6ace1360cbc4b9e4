import type { OptionTable } from "@subflow/jobs";
import { type Table, findName, isNumber, needName, readNumbers } from "@subflow/jobs/internal";
import { show } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { range } from "@subflow/oracle/internal";
import { dataTextOf } from "../files/text.js";
import { headerIndex, readSheet, tableUnder, usualWidth } from "./sheet.js";

export interface OptionColumns {
  /** The column of those to be placed. Default: one with a usual name, or else the first. */
  readonly who?: string;
  /** The column of places. Default: one with a usual name, or else the next. */
  readonly where?: string;
  /** The column to total. Default: one with a usual name; without one, each option scores 1. */
  readonly score?: string;
  /** Whether less is better. Default: only for a column named like `rank` or `cost`. */
  readonly minimize?: boolean;
}

const WHO = [
  "who",
  "person",
  "student",
  "pupil",
  "applicant",
  "reviewer",
  "worker",
  "employee",
  "volunteer",
  "name",
];
const WHERE = ["where", "place", "school", "paper", "project", "course", "shift", "task", "job", "room"];
const GAINS = ["score", "points", "bid", "rating", "affinity", "value", "weight"];
const LOSSES = ["rank", "choice", "cost", "distance", "penalty"];

/** Reads a table of options: who could go where, with what score, and any columns that quotas are to group by. */
export function readOptions(file: Uint8Array | string, given: OptionColumns = {}): OptionTable {
  const known = [
    ...WHO,
    ...WHERE,
    ...GAINS,
    ...LOSSES,
    ...[given.who, given.where, given.score].flatMap((name) => name ?? []),
  ];
  const isHeader = (cells: readonly string[]): boolean =>
    cells.filter((cell) => findName([cell], ...known) >= 0).length >= 2 && !cells.some(isNumber);
  const sheet = readSheet(dataTextOf(file), isHeader);
  const width = usualWidth(sheet.rows);
  const firstFull = sheet.rows.findIndex(({ cells }) => cells.filter(Boolean).length >= Math.min(width, 3));
  const named = headerIndex(sheet.rows, isHeader);
  const headerAt = named >= 0 ? named : Math.max(firstFull, 0);
  const { cells: header = [], place = "" } = sheet.rows[headerAt] ?? {};
  if (header.length < 2 || header.some(isNumber))
    throw new InputError(place, 'expected a header that names the columns, such as "who,where,score"');

  const table = tableUnder(sheet, headerAt);
  const { columns, rows } = table;
  const [who, where, score] = rolesOf(columns, given, place);
  checkRows(table, [who, where], score);
  const cells = rows.map((row) => ({ text: row.cells[score] ?? "", place: row.place }));
  if (score < 0)
    return { ...table, who, where, scores: rows.map(() => 1), minimize: given.minimize ?? false };
  const scores = readNumbers(cells, columns[score], table.decimalMark);
  return {
    ...table,
    who,
    where,
    score,
    scores,
    minimize: given.minimize ?? findName([columns[score]], ...LOSSES) >= 0,
  };
}

/** The columns of who, where and score: first those that are given, then by usual names, then by position. */
function rolesOf(columns: readonly string[], given: OptionColumns, place: string): number[] {
  const roles = [given.who, given.where, given.score].map((name) =>
    name === undefined ? -1 : needName(columns, name, "there is no column", place),
  );
  const twice = roles.find((column, role) => column >= 0 && roles.indexOf(column) < role);
  if (twice !== undefined)
    throw new InputError(place, `the column ${show(columns[twice])} is given two roles`);
  const unused = (): string[] => columns.map((name, at) => (roles.includes(at) ? "" : name));
  [WHO, WHERE, [...GAINS, ...LOSSES]].forEach((usual, role) => {
    if (roles[role] < 0) roles[role] = findName(unused(), ...usual);
  });
  for (const role of [0, 1]) if (roles[role] < 0) roles[role] = unused().findIndex(Boolean);
  if (roles[0] < 0 || roles[1] < 0)
    throw new InputError(place, "the table needs a column for who and one for where");
  return roles;
}

function checkRows({ columns, rows }: Table, needed: readonly number[], score: number): void {
  const others = range(columns.length).filter((column) => column !== score);
  const places = new Map<string, string>();
  for (const { cells, place } of rows) {
    const missing = needed.find((column) => !cells[column]);
    if (missing !== undefined) throw new InputError(place, `${show(columns[missing])} is missing`);
    const key = others.map((column) => cells[column]).join("\0");
    if (places.has(key)) throw new InputError(place, `this option is already on ${places.get(key)}`);
    places.set(key, place);
  }
}
