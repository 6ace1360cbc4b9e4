import type { GoalReport, Quota } from "@subflow/jobs";
import { type CodedOptions, type Measure, boundWords } from "@subflow/jobs/internal";
import { showName } from "@subflow/model/internal";
import { listed } from "./listed.js";

/** The goals' figures beside those of the best plan on score alone, and the minimums that are missed. */
export function goalParts({ measures, baseline, missed }: GoalReport): string[] {
  const rows = measures.map((measure, at) => {
    return `${measure.name}: ${figureOf(measure)}${baseline ? ` (on score alone: ${figureOf(baseline[at])})` : ""}`;
  });
  return [
    listed("Goals", rows, (row) => row),
    listed("Minimums that are missed", missed, (quota) => `${quotaWords(quota)}, ${quota.short} short`),
  ];
}

export function whyPart({ measures, why }: GoalReport, { columns, where, scores }: CodedOptions): string {
  if (!why) return "";
  const placeOf = (row: number): string => `${showName(columns[where].at(row))} (${scores[row]})`;
  const opening = `${showName(why.who)} got ${why.chosen.map(placeOf).join(", ") || "nothing"}`;
  if (why.refusals.length === 0) return `${opening}, and has no better option.`;
  return listed(`${opening}. Why not`, why.refusals, ({ row, quotas, forced = [] }) => {
    const reasons = quotas.map(
      (quota) => `${quotaWords(quota)} is ${quota.side === "max" ? "full" : "only just met"}. `,
    );
    const opening = `${placeOf(row)}: ${reasons.join("")}`;
    if (forced === "impossible") return `${opening}No plan can give it.`;
    const changes = changesIn(measures, forced);
    return `${opening}Forcing it would ${changes.length > 0 ? `change ${changes.join(", and ")}` : "change none of these figures"}.`;
  });
}

/** Such as `total rank from 8 to 9`, for each figure that differs. */
export function changesIn(measures: readonly Measure[], others: readonly Measure[]): string[] {
  return others.flatMap((other, at) => {
    const [before, after] = [figureOf(measures[at]), figureOf(other)];
    return before === after ? [] : `${other.name} from ${before} to ${after}`;
  });
}

function quotaWords({ group, side, bound, place }: Quota): string {
  return `${group} (${boundWords({ side, bound })}, ${place})`;
}

export function figureOf({ value, most = value }: Measure): string {
  return most === value ? `${value}` : `${value} to ${most}`;
}
