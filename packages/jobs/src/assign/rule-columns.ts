// Which of the options' columns each column of a quota table stands for.
import { show } from "@subflow/model/internal";
import { InputError, type Side } from "@subflow/oracle";
import { range } from "@subflow/oracle/internal";
import { cached } from "../data/lazy.js";
import { findLike, findName, fold } from "../data/spelling.js";
import type { Table } from "../data/table.js";
import { type CodedOptions, columnNamed } from "./options.js";
import { Spellings } from "./spellings.js";
import { NOTES, PLAIN_SIDES, SIDES } from "./usual-names.js";

export interface Match {
  /** The position in the quota table, and among the options' columns. */
  readonly at: number;
  readonly column: number;
}

export interface RuleColumns {
  readonly min: number;
  readonly max: number;
  readonly matches: readonly Match[];
  /** In a plain capacity table: the match that names another thing in each row, and the columns that describe it. */
  readonly key?: Match;
  readonly descriptions: readonly number[];
}

/** Two tables may both have such a column, and mean different things. */
const GENERIC = /^(name|title|id|code|label|e-?mail)$/i;

export function isEach(cell: string): boolean {
  return /^(each|\*)$/i.test(cell);
}

/** The column of one side's bounds, or -1. A name such as `Max students` counts if the options have no such column. */
export function boundColumn(names: readonly string[], side: Side, options: CodedOptions): number {
  const plain = findName(names, ...PLAIN_SIDES[side]);
  const other = SIDES[side === "min" ? "max" : "min"].slice(0, 2);
  const free = names.map((name) =>
    columnNamed(options, name) >= 0 || findLike([name], other) >= 0 ? "" : name,
  );
  return plain >= 0 ? plain : findLike(free, SIDES[side]);
}

/** A column that matches nothing has the `column` -1. */
export function ruleColumnsOf({ columns, rows }: Table, options: CodedOptions): RuleColumns {
  const [min, max] = [boundColumn(columns, "min", options), boundColumn(columns, "max", options)];
  const own = range(columns.length).filter((at) => at !== min && at !== max && !NOTES.test(columns[at]));
  const named = own.map((at) => ({ at, column: columnNamed(options, columns[at]) }));
  const cellsAt = (at: number): string[] => rows.map(({ cells }) => cells[at] ?? "");
  const keys = own.filter((at) => new Set(["", ...cellsAt(at)]).size > rows.length);
  if (keys.length === 0 || own.some((at) => cellsAt(at).some(isEach)))
    return { min, max, matches: named, descriptions: [] };

  const spellings = new Map<number, Spellings>();
  /** The share of the two columns' values that both have. */
  const overlap = ({ at, column }: Match): number => {
    const known = cached(spellings, column, () => new Spellings(options.columns[column]));
    const shared = cellsAt(at).filter((cell) => known.find(cell) !== undefined).length;
    return shared / (rows.length + known.values.length - shared || 1);
  };
  const isSure = ({ at, column }: Match): boolean =>
    !GENERIC.test(columns[at]) && fold(columns[at]) === fold(options.columns[column].name);
  const byName = named.filter((match) => match.column >= 0 && (isSure(match) || overlap(match) > 0));
  const keyByValues = (): Match | undefined => {
    const taken = [options.score, ...byName.map(({ column }) => column)];
    const free = range(options.columns.length).filter((column) => !taken.includes(column));
    const [best, second] = keys
      .flatMap((at) => free.map((column) => ({ at, column, share: overlap({ at, column }) })))
      .filter(({ share }) => share > 0)
      .sort((one, other) => other.share - one.share);
    if (second?.share === best?.share && second?.column !== best?.column) {
      const rivals = [best, second].map(({ column }) => show(options.columns[column].name)).join(" or ");
      throw new InputError(
        "the header",
        `${show(columns[best.at])} could be the options' ${rivals}: give it that name`,
      );
    }
    return best;
  };
  const key = byName.find(({ at }) => keys.includes(at)) ?? keyByValues();
  if (!key) return { min, max, matches: named, descriptions: [] };
  const matches = byName.includes(key) ? byName : [key, ...byName];
  return {
    min,
    max,
    matches,
    key,
    descriptions: own.filter((at) => !matches.some((match) => match.at === at)),
  };
}
