import { InputError } from "@subflow/oracle";

export interface WholeCosts {
  readonly cost: Float64Array;
  /** How many of these make one of the caller's: a power of two. */
  readonly unit: number;
  readonly dearest: number;
}

/** Prices reach a few times the cost of a longest path, and must stay exact. */
const DEAREST_PATH = 2 ** 51;

/** Real costs are rounded to the finest grid on which prices are still exact, so no comparison needs a tolerance. */
export function wholeCosts(given: ArrayLike<number>, nodeCount: number): WholeCosts {
  const cost = new Float64Array(given);
  let dearest = 0;
  let isWhole = true;
  for (let arc = 0; arc < cost.length; arc++) {
    if (!Number.isFinite(cost[arc]))
      throw new InputError(`arc ${arc}`, `its cost ${cost[arc]} is not finite`);
    dearest = Math.max(dearest, Math.abs(cost[arc]));
    isWhole &&= Number.isInteger(cost[arc]);
  }
  if (isWhole) return { cost, unit: 1, dearest };
  const unit = 2 ** Math.min(1000, Math.floor(Math.log2(DEAREST_PATH / (nodeCount + 1) / dearest)));
  const round = (value: number): number => Math.sign(value) * Math.round(Math.abs(value) * unit);
  return { cost: cost.map(round), unit, dearest: round(dearest) };
}
