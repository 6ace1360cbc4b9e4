import { type Loads, tallyOf } from "@subflow/formats/internal";
import type { CodedOptions } from "@subflow/jobs/internal";
import { bin } from "d3-array";
import { LABELS } from "../job-page/flags.js";
import { capitalised, countOf, numberText, peopleText } from "../words.js";

const MOST_BARS = 14;

type Counting = (count: number) => string;

const placesText: Counting = (count) => countOf(count, "place");

export interface Chart {
  readonly title: string;
  readonly bars: readonly { readonly label: string; readonly count: number; readonly text: string }[];
}

export function chartsOf(
  { columns, score, scores, minimize }: CodedOptions,
  chosen: readonly number[],
  people: Loads,
  places: Loads,
): Chart[] {
  if (chosen.length === 0) return [];
  const charts: Chart[] = [];
  if (score !== undefined) {
    const bars = spreadOf(
      chosen.map((row) => scores[row]),
      (count) => countOf(count, "pair"),
    );
    charts.push({ title: capitalised(columns[score].name), bars: minimize ? bars : bars.toReversed() });
  }
  if (people.loads.some((load) => load > 1))
    charts.push(loadChart(people, LABELS.perWho, placesText, peopleText));
  charts.push(loadChart(places, LABELS.perWhere, peopleText, placesText));
  return charts;
}

/** A few are shown by name, and many by how often each load occurs. */
function loadChart({ names, loads }: Loads, title: string, loadText: Counting, ownText: Counting): Chart {
  if (names.length > MOST_BARS) return { title, bars: spreadOf(loads, ownText) };
  const bars = names.map((label, at) => ({ label, count: loads[at], text: loadText(loads[at]) }));
  return { title, bars: bars.sort((one, other) => other.count - one.count) };
}

/** A bar for each value, or for each range if there are many. */
function spreadOf(values: readonly number[], textOf: Counting): Chart["bars"] {
  const barOf = (label: string, count: number): Chart["bars"][0] => ({ label, count, text: textOf(count) });
  const tally = tallyOf(values.toSorted((one, other) => one - other));
  if (tally.size <= MOST_BARS) return Array.from(tally, ([value, count]) => barOf(numberText(value), count));
  const ranges = bin().thresholds(8)(values);
  return ranges.map(({ x0 = 0, x1 = 0, length }) => barOf(`${numberText(x0)} to ${numberText(x1)}`, length));
}
