// Options from a sheet with a row for each person.
import {
  type CodedOptions,
  Column,
  MORE_WHERE,
  MOST_SHARED,
  type Row,
  type Table,
  WHERE,
  WHO,
  findName,
  listedColumn,
  loosely,
  placesOf,
} from "@subflow/jobs/internal";
import { show, showSet } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { range } from "@subflow/oracle/internal";
import type { Headed } from "./header.js";
import { type Wide, isRanking, whoAmong } from "./layouts.js";
import { areRanks, isLessBetter, isNothing, optionsFirst, readScores } from "./scores.js";
import type { OptionColumns } from "./settings.js";

/** The options, and then a row for each person and place, which may have none. */
interface Entries {
  /** The sheet's row of each, or -1. */
  readonly rows: ArrayLike<number>;
  readonly places: Column;
  readonly scores: Column<string>;
}

export function wideOptions(sheet: Headed, wide: Wide, given: OptionColumns): CodedOptions {
  const table = given.who === undefined ? withFullNames(sheet) : sheet;
  const inWide = new Set(wide.columns);
  const described = range(table.columns.length).filter((at) => !inWide.has(at));
  const rowKey = whoAmong(table, described, given);
  const { people, warnings } = lastAnswers(table, rowKey, described);
  const isChoices = wide.layout === "choices";
  const entries = isChoices ? choiceEntries(table, people, wide) : matrixEntries(people, wide);

  const names = described.map((at) => table.columns[at]);
  const free = (...wanted: string[]): string =>
    wanted.find((name) => findName(names, name) < 0) ?? `the ${wanted[0]}`;
  const own = described.map((at) =>
    Column.of(table.columns[at], people.length, (row) => people[row].cells[at]).pick(entries.rows),
  );
  const key = described.indexOf(rowKey);
  // A matrix may have its places down the side.
  const isTurned =
    !isChoices && given.who === undefined && findName([names[key]], ...WHERE, ...MORE_WHERE) >= 0;
  const across = entries.places.named(
    isTurned ? free("person", "who") : (given.where ?? free("place", "where")),
  );
  const [who, where] = isTurned ? [own.length, key] : [key, own.length];

  const places = placesOf(people).pick(entries.rows);
  const placeOf = (row: number): string =>
    isChoices ? places.at(row) : `${places.at(row)}, column ${show(across.at(row))}`;
  const scores = readScores(entries.scores, placeOf, table.decimalMark, given);
  const asksForRanks = /\b(rank|order|choice)/i.test(wide.question ?? "");
  const minimize = isLessBetter(scores, given, isChoices || asksForRanks);
  const isRanked = !given.scores && (isChoices || asksForRanks || scores.hasOrdinals);
  const scoreName = given.score ?? (isRanked ? free("rank", "choice") : free("score", "points"));
  // Millions of different scores take far less room as numbers than as their text.
  const isLong = entries.scores.values.length > MOST_SHARED && table.decimalMark === ".";
  const columns = [
    ...own,
    across,
    isLong ? listedColumn(scoreName, scores.values) : entries.scores.named(scoreName),
  ];
  if (!minimize && given.minimize === undefined && !given.scores && areRanks(columns[who], scores.values))
    warnings.push("the scores look like ranks, but more is taken as better: give --minimize or --maximize");
  if (wide.doubt) warnings.push(wide.doubt);
  const { delimiter, decimalMark, texts } = table;
  const roles = { who, where, score: columns.length - 1, scores: scores.values, minimize };
  return optionsFirst({
    columns,
    places,
    ...roles,
    layout: wide.layout,
    delimiter,
    decimalMark,
    texts,
    warnings,
  });
}

/** Where a form asks for first and last names apart, and has no other column that names the people. */
function withFullNames(table: Headed): Headed {
  const { columns, rows } = table;
  const parts = [
    findName(columns, "first name", "given name", "forename"),
    findName(columns, "last name", "family name", "surname"),
  ];
  if (parts.includes(-1) || findName(columns, ...WHO) >= 0) return table;
  const named = rows.map(({ cells, place }) => {
    const name = parts.flatMap((at) => cells[at] || []).join(" ");
    return { cells: [...columns.map((_, at) => cells[at] ?? ""), name], place };
  });
  return { ...table, columns: [...columns, "name"], rows: named };
}

/** A form that was sent twice counts once. Two people with one name show themselves by an address or an id. */
function lastAnswers(
  { columns, rows }: Table,
  who: number,
  described: readonly number[],
): { people: Row[]; warnings: string[] } {
  const telling = described.filter(
    (at) => /e-?mail|name|\w[ _](id|number)$/i.test(columns[at]) && !/^respon/i.test(columns[at]),
  );
  const last = new Map<string, Row>();
  const repeated = new Set<string>();
  for (const row of rows) {
    const name = row.cells[who];
    if (!name) throw new InputError(row.place, `${show(columns[who])} is missing`);
    const earlier = last.get(loosely(name));
    last.set(loosely(name), row);
    if (!earlier) continue;
    const other = telling.find((at) => loosely(earlier.cells[at] ?? "") !== loosely(row.cells[at] ?? ""));
    if (other !== undefined)
      throw new InputError(
        row.place,
        `${show(name)} is also on ${earlier.place}, with another ${show(columns[other])}: remove one row, or give --who a column that tells people apart`,
      );
    repeated.add(name);
  }
  if (last.size > 1 && 2 * last.size < rows.length)
    throw new InputError(
      "",
      `most values of ${show(columns[who])} repeat, so it names no people: give --who`,
    );
  const warnings =
    repeated.size > 0
      ? [`there are several rows for ${showSet([...repeated])}, and only the last counts`]
      : [];
  return { people: [...last.values()], warnings };
}

function choiceEntries(table: Table, people: readonly Row[], { columns }: Wide): Entries {
  const isList = columns.length === 1 && isRanking(table, columns[0]);
  const [rows, places, ranks]: [number[], string[], string[]] = [[], [], []];
  people.forEach(({ cells }, row) => {
    const choices = isList
      ? (cells[columns[0]] ?? "").split(";").map((cell) => cell.trim())
      : columns.map((at) => cells[at] ?? "");
    const seen = new Set<string>();
    choices.forEach((place, at) => {
      if (isNothing(place) || seen.has(place)) return;
      seen.add(place);
      rows.push(row);
      places.push(place);
      ranks.push(String(at + 1));
    });
    if (seen.size > 0) return;
    rows.push(row);
    places.push("");
    ranks.push("");
  });
  return {
    rows,
    places: Column.of("", rows.length, (at) => places[at]),
    scores: Column.of("rank", rows.length, (at) => ranks[at]),
  };
}

function matrixEntries(people: readonly Row[], { columns, places: names = [] }: Wide): Entries {
  const room = people.reduce((total, { cells }) => total + cells.length, columns.length);
  const [rows, places] = [new Int32Array(room), new Int32Array(room)];
  const isUsed = new Uint8Array(columns.length);
  let count = 0;
  const add = (row: number, place: number): void => {
    rows[count] = row;
    places[count++] = place;
  };
  people.forEach(({ cells }, row) => {
    const start = count;
    for (let place = 0; columns[place] < cells.length; place++) {
      if (isNothing(cells[columns[place]])) continue;
      isUsed[place] = 1;
      add(row, place);
    }
    if (count === start) add(row, -1);
  });
  isUsed.forEach((used, place) => used || add(-1, place));
  const scores = Column.of("score", count, (at) =>
    rows[at] < 0 || places[at] < 0 ? "" : people[rows[at]].cells[columns[places[at]]],
  );
  return { rows: rows.subarray(0, count), places: new Column("", names, places.subarray(0, count)), scores };
}
