import type { IntersectionProblem, LimitLine, NamedLimit } from "@subflow/model";
import { StallError } from "@subflow/oracle";
import type { Task } from "../plan.js";
import { type Assignment, conflictPlan, solvedPlan } from "./assignment-plan.js";
import { BoundedSets } from "./bounded-sets.js";
import { type ConflictLine, conflictOf } from "./conflict.js";
import { splitInTwo } from "./families.js";
import type { OptionTable } from "./options.js";
import type { Quota } from "./quotas.js";

/**
 * Chooses the options with the best total score under the quotas. The problem's elements are the options' positions,
 * and its weights their scores, negated where less is better. Quotas that form no two nested families throw an `InputError`.
 */
export function assignmentTask(
  options: OptionTable,
  quotas: readonly Quota[],
): Task<IntersectionProblem, Assignment> {
  const bounded = new BoundedSets(quotas);
  const { sets } = bounded;
  const family = splitInTwo(
    sets.map(({ min, max }) => (min ?? max) as Quota),
    options.scores.length,
  );
  const limitsOf = (own: number): NamedLimit[] =>
    sets.flatMap(({ rows, min, max }, at) =>
      family[at] === own ? { set: rows, min: min?.bound, max: max?.bound } : [],
    );
  const sign = options.minimize ? -1 : 1;
  const elements = options.scores.map((score, id) => ({ id, upper: 1, weight: sign * score + 0 }));

  const quotaOf = ({ set, side, weight }: LimitLine): ConflictLine => {
    const quota = bounded.find(set.map(Number))?.[side];
    if (!quota) throw new StallError("the proof names a limit that is no quota");
    return { ...quota, weight };
  };
  // A proof needs just one of these, but a planner wants them all.
  const hopeless = quotas.filter(({ rows, side, bound }) => side === "min" && bound > 0 && rows.length === 0);
  return {
    problem: { problem: "intersection", elements, first: limitsOf(0), second: limitsOf(1) },
    planOf(answer) {
      if (answer.status === "infeasible") {
        const lines =
          hopeless.length > 0
            ? hopeless.map((quota) => ({ ...quota, weight: 1 }))
            : (answer.certificate.limits ?? []).map(quotaOf);
        return conflictPlan(options, conflictOf(lines));
      }
      const chosen: number[] = [];
      answer.solution.forEach((amount, row) => amount > 0 && chosen.push(row));
      return solvedPlan(options, chosen, answer.status === "optimal" ? sign * answer.objective + 0 : 0);
    },
  };
}
