import { showName } from "@subflow/model/internal";
import { RELATIVE_TOLERANCE, totalOver, totalSize } from "@subflow/oracle/internal";
import { cached } from "../../data/lazy.js";
import { needName } from "../../data/spelling.js";
import { tidy } from "../../phrases.js";
import { Groups } from "../groups.js";
import { type CodedOptions, columnNamed } from "../options.js";
import { chosenBy } from "../posed.js";
import type { Quota, QuotaGroup } from "../quotas.js";
import type { AssignmentGoal, GoalReport, Measure } from "./aims.js";

/** What plans achieve on an assignment's goals. */
export class Measures {
  private readonly groups = new Map<string, readonly QuotaGroup[]>();

  constructor(
    private readonly options: CodedOptions,
    private readonly quotas: readonly Quota[],
    private readonly goals: readonly AssignmentGoal[],
  ) {}

  /** The groups whose counts `even` evens out, with those that have no options. */
  groupsOf(name: string): readonly QuotaGroup[] {
    return cached(this.groups, name, () => {
      const { options } = this;
      const place = `--goal even=${name}`;
      const column = columnNamed(options, name);
      if (column < 0)
        needName(
          options.columns.map((own) => own.name),
          name,
          "the options have no column",
          place,
        );
      const noun = showName(options.columns[column].name);
      return new Groups(options)
        .select([{ column }], true, place)
        .map(({ values, rows }) => ({ group: `${noun} ${showName(values[0])}`, rows, place }));
    });
  }

  missedBy(solution: readonly number[]): GoalReport["missed"] {
    return this.quotas.flatMap((quota) => {
      const short = quota.side === "min" ? tidy(quota.bound - totalOver(quota.rows, solution)) : 0;
      return short > RELATIVE_TOLERANCE ? { ...quota, short } : [];
    });
  }

  of(solution: readonly number[]): Measure[] {
    return this.goals.map((goal) => this.measure(goal, solution));
  }

  private measure(goal: AssignmentGoal, solution: readonly number[]): Measure {
    const { columns, score, scores, minimize } = this.options;
    const noun = score === undefined ? "score" : showName(columns[score].name);
    const chosen = chosenBy(solution);
    const totalOf = (amountOf: (row: number) => number): number =>
      tidy(chosen.reduce((total, row) => total + amountOf(row) * solution[row], 0));
    if (goal === "score") return { name: `total ${noun}`, value: totalOf((row) => scores[row]) };
    if (goal === "most") return { name: "options chosen", value: totalOf(() => 1) };
    if (goal === "fill")
      return { name: "shortfall", value: tidy(totalSize(this.missedBy(solution).map(({ short }) => short))) };
    if (goal === "worst") {
      const worse = minimize ? Math.max : Math.min;
      return {
        name: `worst ${noun}`,
        value: chosen.reduce((worst, row) => worse(worst, scores[row]), scores[chosen[0]] ?? 0),
      };
    }
    if ("keep" in goal) {
      const kept = new Set(goal.keep);
      return { name: "new pairs", value: totalOf((row) => Number(!kept.has(row))) };
    }
    const counts = this.groupsOf(goal.even)
      .map(({ rows }) => Number(totalOver(rows, solution).toPrecision(6)))
      .sort((a, b) => a - b);
    return { name: `count for each ${showName(goal.even)}`, value: counts[0] ?? 0, most: counts.at(-1) };
  }
}
