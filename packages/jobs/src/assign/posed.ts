import type { Answer, IntersectionProblem, LimitLine, NamedLimit, Proof } from "@subflow/model";
import { StallError } from "@subflow/oracle";
import { BoundedSets } from "./bounded-sets.js";
import { type Conflict, type ConflictLine, conflictOf } from "./conflict.js";
import { splitInTwo } from "./families.js";
import type { OptionTable } from "./options.js";
import type { Quota, QuotaGroup } from "./quotas.js";

export interface Posing {
  /** Further sets that must fall into the two families, and that get no limits. */
  readonly measured?: readonly QuotaGroup[];
  /** Whether a minimum may be missed. */
  readonly isPartial?: boolean;
  /** The most that one option may get. Default: 1. */
  readonly cap?: number;
}

/** Options and quotas as an intersection, and the way back from its proofs. */
export class PosedAssignment {
  readonly problem: IntersectionProblem;
  private readonly bounded: BoundedSets;
  private readonly sign: number;

  constructor(
    options: OptionTable,
    private readonly quotas: readonly Quota[],
    private readonly posing: Posing = {},
  ) {
    const { measured = [], isPartial = false, cap = 1 } = posing;
    this.bounded = new BoundedSets(quotas);
    const { sets } = this.bounded;
    const family = splitInTwo(
      [...sets.map(({ min, max }) => (min ?? max) as Quota), ...measured],
      options.scores.length,
    );
    const lists: NamedLimit[][] = [[], []];
    sets.forEach(({ rows, min, max }, at) => {
      if (max || !isPartial)
        lists[family[at]].push({ set: rows, min: isPartial ? undefined : min?.bound, max: max?.bound });
    });
    // Each minimum counts, even where two bound the same options.
    const familyOf = new Map(isPartial ? sets.map((set, at) => [set, family[at]]) : []);
    for (const { rows, side, bound } of isPartial ? quotas : []) {
      const set = side === "min" && bound > 0 ? this.bounded.find(rows) : undefined;
      if (set) lists[familyOf.get(set) ?? 0].push({ set: rows, min: bound, penalty: 1 });
    }
    const sign = options.minimize ? -1 : 1;
    this.sign = sign;
    const elements = options.scores.map((score, id) => ({ id, upper: cap, weight: sign * score + 0 }));
    this.problem = { problem: "intersection", elements, first: lists[0], second: lists[1] };
  }

  totalIn(answer: Answer): number {
    return answer.status === "optimal" ? this.sign * answer.objective + 0 : 0;
  }

  conflictIn({ limits = [] }: Proof): Conflict {
    const quotaOf = ({ set, side, weight }: LimitLine): ConflictLine => {
      const quota = this.bounded.find(set.map(Number))?.[side];
      if (!quota) throw new StallError("the proof names a limit that is no quota");
      return { ...quota, weight };
    };
    // A proof needs just one of these, but a planner wants them all.
    const hopeless = this.quotas.filter(
      ({ rows, side, bound }) => side === "min" && bound > 0 && rows.length === 0,
    );
    const lines =
      hopeless.length > 0 ? hopeless.map((quota) => ({ ...quota, weight: 1 })) : limits.map(quotaOf);
    return conflictOf(lines, this.posing.cap);
  }
}

/** The options with a share of the solution. */
export function chosenBy(solution: readonly number[]): number[] {
  const chosen: number[] = [];
  solution.forEach((amount, row) => amount > 0 && chosen.push(row));
  return chosen;
}
