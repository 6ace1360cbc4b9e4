import { range } from "@subflow/oracle/internal";
import type { Goal, Intersection } from "../instance.js";
import type { Dice } from "./dice.js";

const REVIEWS = 3;

/**
 * Every reviewer may take every paper, and has bid on a few. With `steady`, too few are left for every review, and the plan
 * should stay near an earlier one.
 */
export function committee(dice: Dice, reviewers: number, isSteady: boolean): Intersection {
  const papers = range(3 * reviewers);
  // `subflow assign` names an option by its position.
  const idOf = (reviewer: number, paper: number): string => String(reviewer * papers.length + paper);
  const appeal = papers.map(() => 2 * dice.fraction());
  const elements = range(reviewers).flatMap((reviewer) => {
    const keenness = (12 * dice.fraction()) / papers.length;
    return papers.map((paper) => {
      const luck = dice.fraction() / (keenness * appeal[paper]);
      return { id: idOf(reviewer, paper), upper: 1, weight: 1 + Number(luck < 3) + 2 * Number(luck < 1) };
    });
  });
  const sets = range(reviewers).map((reviewer) => papers.map((paper) => idOf(reviewer, paper)));
  const first = sets.map((set) => ({ set, max: isSteady ? dice.between(4, 13) : 12 }));
  const second = papers.map((paper) => {
    const set = range(reviewers).map((reviewer) => idOf(reviewer, paper));
    return isSteady
      ? [
          { set, max: REVIEWS },
          { set, min: REVIEWS, max: reviewers, penalty: 1 },
        ]
      : { set, min: REVIEWS, max: REVIEWS };
  });
  const earlier = elements.map(({ weight }) => Number(dice.fraction() < (weight > 1 ? 0.3 : 1 / reviewers)));
  const goals: Goal[] = isSteady
    ? [{ type: "shortfall" }, { type: "best" }, { type: "near", solution: earlier }]
    : [{ type: "best" }, { type: "even", sets }];
  return { problem: "intersection", elements, first, second: second.flat(), goals };
}
