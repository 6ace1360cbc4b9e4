// Deprecated plumbing that a release exported. No check of `verify` goes through it.
import type { Proof } from "@subflow/model";
import type { Model } from "@subflow/model/internal";
import { ExactVector } from "@subflow/oracle/internal";
import { Amounts } from "./amounts.js";
import { Judge } from "./judge.js";
import type { Goal, Kind, Term, Variables } from "./rules.js";
import { type Solution, withDerived } from "./solution.js";
import { type Verification, verdictOn } from "./verify.js";

interface Weighing {
  readonly reduced: Float64Array;
  numberOf(value: unknown, place: string): number;
  add(term: Term): void;
}

interface Rules extends Variables {
  readonly derived?: Pick<Rules, "lower" | "upper"> & { valuesFor(solution: Float64Array): number[] };
  checkPoint(point: Float64Array, allowance: number): void;
  checkRay(ray: Float64Array, allowance: number): void;
  weigh(proof: Proof, weighing: Weighing): void;
}

const judges = new WeakMap<Checker, Judge>();

/** @deprecated Use `verify`. */
export class Checker {
  readonly rules: Rules;
  private readonly judge: Judge;

  constructor(model: Model) {
    this.judge = new Judge(model);
    this.rules = releasedRulesOf(this.judge.kind);
    judges.set(this, this.judge);
  }

  checkSolution(solution: unknown): Float64Array {
    return this.judge.checkSolution(solution, undefined).point;
  }

  checkRay(given: unknown): number {
    return this.judge.checkRay(given);
  }

  valueOf(goal: Goal, point: Float64Array): { value: number; noise: number; exact: boolean } {
    const solution = this.solutionAt(point);
    const { value, exact } = this.judge.valueOf(goal, solution);
    return { value, noise: this.judge.noiseIn(value, goal, solution), exact };
  }

  checkInfeasible(proof: unknown): Term[] {
    return this.judge.checkInfeasible(proof);
  }

  checkOptimal(proof: unknown, index: number, point: Float64Array, terms?: Term[]): void {
    this.judge.checkOptimal(proof, index, this.solutionAt(point), terms);
  }

  unitOf(goal: Goal | undefined): number {
    return this.judge.unitOf(goal);
  }

  private solutionAt(point: Float64Array): Solution {
    return this.judge.solutionAt(point.subarray(0, this.rules.size), undefined);
  }
}

/** @deprecated Use `verify`. */
export function verifyWith(checker: Checker, answer: unknown): Verification {
  return verdictOn(judges.get(checker) as Judge, answer);
}

function releasedRulesOf(kind: Kind): Rules {
  const { size, lower, upper, isYesOrNo, goals, nameOf, derived } = kind;
  const amountsOf = (point: Float64Array, allowance: number): Amounts =>
    new Amounts(new ExactVector(point), () => new Float64Array(point.length).fill(allowance));
  const valuesFor = (solution: Float64Array): number[] => {
    const values = withDerived(kind, solution.subarray(0, size));
    return Array.from(values.head, (_, variable) => values.valueAt(variable)).slice(size);
  };
  return {
    ...{ size, lower, upper, isYesOrNo, goals, nameOf },
    derived: derived && { lower: derived.lower, upper: derived.upper, valuesFor },
    checkPoint: (point, allowance) => kind.checkPoint(amountsOf(point, allowance)),
    checkRay: (ray, allowance) => kind.checkRay(amountsOf(ray, allowance)),
    weigh: (proof, weighing) =>
      kind.weigh(proof, {
        reduced: new ExactVector(weighing.reduced),
        numberOf: (value, place) => weighing.numberOf(value, place),
        add: ({ term }) => weighing.add(term),
      }),
  };
}
