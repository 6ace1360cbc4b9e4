// Every kind of problem, as the verifier sees it: variables with bounds, linear rules on them, and linear goals.
// A proof is a weighted sum of the rules. Minimised over the variables' bounds alone, it bounds the goal.
import type { Proof } from "@subflow/formats";
import type { Side, Subset } from "@subflow/oracle";

export interface Goal {
  /** What is minimised, for each variable. */
  readonly cost: ArrayLike<number>;
  /** No variable before this one has a cost. Default: 0. */
  readonly first?: number;
  /** -1 if the user maximises minus that. */
  readonly sign: 1 | -1;
  /** Whether the costs are the user's, in their scale. Otherwise the goal is the amount of one variable. */
  readonly isPriced: boolean;
  /** Costs that are paid whatever the solution. */
  readonly fixed?: ArrayLike<number>;
}

/** One inequality of a proof. Its bound and its weight are in the model's units. */
export interface Term {
  /**
   * What is bounded: a variable; the total of a limit's set; what enters or leaves a node set; or the balance
   * of a node that conserves flow.
   */
  readonly of: "variable" | "limit" | "in" | "out" | "balance";
  readonly set: Subset;
  readonly side: Side;
  readonly bound: number;
  readonly weight: number;
  /** For a cut: how much of its bound the arcs give as they stand. */
  readonly given?: number;
}

/** Where a proof's lines go. */
export interface Weighing {
  /** Each variable's cost, plus its share in the lines so far. */
  readonly reduced: Float64Array;
  /** A number of the proof, in the model's units. */
  numberOf(value: unknown, place: string): number;
  add(term: Term): void;
}

export interface Rules {
  /** The length of a solution. */
  readonly size: number;
  readonly lower: ArrayLike<number>;
  readonly upper: ArrayLike<number>;
  /** Further variables, which follow from the solution. */
  readonly derived?: Pick<Rules, "lower" | "upper"> & { valuesFor(solution: Float64Array): number[] };
  readonly isYesOrNo?: boolean;
  /** At most two. With two, the second is met among the solutions that are best for the first. */
  readonly goals: readonly Goal[];
  readonly nameOf: (variable: number) => string;
  /** Rejects a point that breaks a rule by more than `allowance`. */
  checkPoint(point: Float64Array, allowance: number): void;
  /** Rejects a direction that would break a rule in the end. */
  checkRay(ray: Float64Array, allowance: number): void;
  weigh(proof: Proof, weighing: Weighing): void;
}

/** The answer does not hold. */
export class Rejection extends Error {}

export function reject(reason: string): never {
  throw new Rejection(reason);
}

/** A few prices of this size still add up exactly. */
export function checkedPrice(price: number, largest = 2 ** 51): number {
  return Math.abs(price) <= largest ? price : reject("the weights are too large to check exactly");
}

/** The entries of a list of objects in an answer that nothing has checked yet. */
export function entriesOf<Entry>(list: readonly Entry[] | undefined, place: string): readonly Entry[] {
  const given: unknown = list ?? [];
  const isSound = Array.isArray(given) && given.every((entry) => typeof entry === "object" && entry !== null);
  return isSound ? (list ?? []) : reject(`${place} is not a list of objects`);
}
