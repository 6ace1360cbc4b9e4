import type { OptionLayout } from "@subflow/jobs";
import { type Rules, findName, needName } from "@subflow/jobs/internal";

export interface OptionColumns {
  /** The column of those to be placed, by name or by number from 1. Default: one with a usual name, or else the first. */
  readonly who?: string;
  /** The column of places. Default: one with a usual name, or else the next. */
  readonly where?: string;
  /** The column to total. Default: one with a usual name; without one, each option scores 1. */
  readonly score?: string;
  /** Whether less is better. Default: only for ranks, and for a column named like `cost`. */
  readonly minimize?: boolean;
  /** Default: told from the header and the cells. */
  readonly layout?: OptionLayout;
  /** The scores of bids in words, such as `{ yes: 2, maybe: 1 }`. With them, more is better. `-Infinity` forbids a pair. */
  readonly scores?: Readonly<Record<string, number>>;
  /** Columns that only describe a row, though they look like places, choices or scores. */
  readonly notAPlace?: readonly string[];
}

export interface AssignmentSettings extends OptionColumns, Rules {
  /** Further names for the column of a quota table that holds the maximum. */
  readonly maxColumn?: readonly string[];
}

const TIMESTAMP =
  /^(time ?stamp|(start|completion|last modified) time|(date )?submitted( at| on)?|submission (date|time)|zeitstempel|horodateur|marca temporal)$/i;

/** When a form was sent. */
export function isTimestamp(name: string): boolean {
  return TIMESTAMP.test(name.replaceAll("_", " "));
}

/** The column that the user gave by name or by number, or -1 if none is given. */
export function givenColumn(columns: readonly string[], name: string | undefined, header: string): number {
  if (name === undefined) return -1;
  const isNumbered = findName(columns, name) < 0 && /^[1-9]\d*$/.test(name) && Number(name) <= columns.length;
  return isNumbered ? Number(name) - 1 : needName(columns, name, "there is no column", header);
}
