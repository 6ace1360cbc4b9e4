// Options from a sheet with a row for each pair.
import type { OptionTable } from "@subflow/jobs";
import {
  CONFLICTS,
  type CodedOptions,
  EITHER_WAY,
  GAINS,
  LOSSES,
  MORE_GAINS,
  MORE_LOSSES,
  MORE_WHERE,
  MORE_WHO,
  WHERE,
  WHO,
  columnsOf,
  findLike,
  findName,
  placesOf,
  truthOf,
} from "@subflow/jobs/internal";
import { show, showSet } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { range } from "@subflow/oracle/internal";
import { SAMPLE_ROWS } from "../tables/sheet.js";
import type { Headed } from "./header.js";
import { alikeColumns } from "./layouts.js";
import { withoutRepeats } from "./repeats.js";
import { areRanks, isLessBetter, isLikeScore, optionsFirst, readScores } from "./scores.js";
import { type AssignmentSettings, type OptionColumns, givenColumn, isTimestamp } from "./settings.js";

export function pairOptions(table: Headed, given: AssignmentSettings): CodedOptions {
  const { columns: names, rows, delimiter, decimalMark, texts } = table;
  const { who, where, score, warnings } = pairRolesOf(table, given);
  const columns = columnsOf(names, rows);
  const places = placesOf(rows);
  const read =
    score === undefined
      ? { values: rows.map(() => 1), hasOrdinals: false }
      : readScores(columns[score], (row) => places.at(row), decimalMark, given);
  const scores = read.values;
  const conflicts = findName(
    names.map((name, at) => ([who, where, score].includes(at) ? "" : name)),
    ...CONFLICTS,
  );
  const alone: string[] = [];
  rows.forEach(({ cells, place }, row) => {
    if (conflicts >= 0 && !/^(|none)$/i.test(cells[conflicts] ?? "") && truthOf(cells[conflicts]) !== false)
      scores[row] = -Infinity;
    if (cells[who] && cells[where]) {
      if (!Number.isNaN(scores[row])) return;
      if (given.unlisted === undefined)
        throw new InputError(place, `${show(names[score ?? 0])} is missing: fill it in, or give --unlisted`);
      scores[row] = given.unlisted;
    } else if ((cells[who] || cells[where]) && (score === undefined || Number.isNaN(scores[row]))) {
      scores[row] = NaN;
      alone.push(cells[who] || cells[where]);
    } else {
      throw new InputError(place, `${show(names[cells[who] ? where : who])} is missing`);
    }
  });

  if (alone.length > 0) warnings.push(`a row with one name and no score gives no option: ${showSet(alone)}`);

  const isLike = (...usual: string[]): boolean => score !== undefined && findLike([names[score]], usual) >= 0;
  const isLoss = isLike(...LOSSES, ...MORE_LOSSES) && !isLike(...GAINS);
  const minimize = isLessBetter(
    read,
    given,
    isLoss || (isLike(...EITHER_WAY) && areRanks(columns[who], scores)),
  );
  const options = {
    columns,
    places,
    who,
    where,
    score,
    scores,
    minimize,
    delimiter,
    decimalMark,
    texts,
    warnings,
  };
  return optionsFirst(withoutRepeats({ ...options, layout: "pairs" }));
}

/** The columns of who, where and score: first those that are given, then by usual names, then by position. */
export function pairRolesOf(
  table: Headed,
  given: OptionColumns,
): Pick<OptionTable, "who" | "where" | "score"> & { warnings: string[] } {
  const { columns, rows, header, hasHeader } = table;
  const roles = [given.who, given.where, given.score].map((name) => givenColumn(columns, name, header));
  const twice = roles.find((column, role) => column >= 0 && roles.indexOf(column) < role);
  if (twice !== undefined)
    throw new InputError(header, `the column ${show(columns[twice])} is given two roles`);
  const apart = (given.notAPlace ?? []).map((name) => givenColumn(columns, name, header));
  const unused = (): string[] =>
    columns.map((name, at) => (roles.includes(at) || apart.includes(at) || isTimestamp(name) ? "" : name));
  const fill = (role: number, find: (names: string[]) => number): void => {
    if (roles[role] < 0) roles[role] = find(unused());
  };
  [WHO, WHERE, [...GAINS, ...LOSSES]].forEach((usual, role) =>
    fill(role, (names) => findName(names, ...usual)),
  );
  fill(2, (names) =>
    findLike(names, [
      ...EITHER_WAY,
      ...MORE_GAINS,
      ...MORE_LOSSES,
      ...GAINS,
      ...LOSSES.filter((name) => name !== "choice"),
    ]),
  );
  fill(1, (names) => findLike(names, [...WHERE, ...MORE_WHERE]));
  fill(0, (names) => findLike(names, [...MORE_WHO, ...WHO]));
  fill(0, (names) => names.findIndex(Boolean));
  const isGuessed = roles[1] < 0;
  fill(1, (names) => names.findIndex(Boolean));
  if (roles[0] < 0 || roles[1] < 0)
    throw new InputError(header, "the table needs a column for who and one for where");

  const sample = rows.slice(0, SAMPLE_ROWS);
  const others = range(columns.length).filter((at) => unused()[at]);
  const scored = others.filter((at) => sample.every(({ cells }) => isLikeScore(cells[at] ?? "", given)));
  const isSure =
    !hasHeader ||
    given.scores !== undefined ||
    sample.some(({ cells }) => /^-?\d*[.,]\d*[1-9]/.test(cells[scored[0]] ?? ""));
  if (scored.length === 1 && isSure) fill(2, () => scored[0]);
  if (roles[2] < 0 && given.scores)
    throw new InputError(header, "--scores needs a column of bids: name it with --score");
  const warnings = [];
  if (roles[2] < 0 && scored.length > 0)
    warnings.push(
      `no column is read as a score. If one of ${showSet(scored.map((at) => columns[at]))} is, name it with --score`,
    );
  const alike = isGuessed && !given.layout ? alikeColumns(table, [roles[1], ...others]) : [];
  if (alike.includes(roles[1]))
    warnings.push(
      `${showSet(alike.map((at) => columns[at]))} hold the same values. If they are choices, give --layout choices`,
    );
  return { who: roles[0], where: roles[1], score: roles[2] < 0 ? undefined : roles[2], warnings };
}
