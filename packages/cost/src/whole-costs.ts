import { InputError } from "@subflow/oracle";
import { allWhole, largestOf } from "@subflow/oracle/internal";

export interface WholeCosts {
  readonly cost: Float64Array;
  /** How many of these make one of the caller's: a power of two. */
  readonly unit: number;
}

/** Prices reach a few times the cost of a longest path, and must stay exact. */
const DEAREST_PATH = 2 ** 51;

/**
 * Real costs, rounded to the finest grid on which prices are still exact.
 * @deprecated One grid loses small costs beside large ones. `cheapestFlow` takes any costs.
 */
export function wholeCosts(given: ArrayLike<number>, nodeCount: number): WholeCosts {
  const cost = given instanceof Float64Array ? given : new Float64Array(given);
  const dearest = largestOf(cost);
  if (!Number.isFinite(dearest)) throw new InputError("cost", "every cost must be a finite number");
  if (allWhole(cost)) return { cost, unit: 1 };
  const unit = 2 ** Math.min(1000, Math.floor(Math.log2(DEAREST_PATH / (nodeCount + 1) / dearest)));
  const round = (value: number): number => Math.sign(value) * Math.round(Math.abs(value) * unit);
  return { cost: cost.map(round), unit };
}
