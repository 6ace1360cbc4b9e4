// A kernel's needs set its scale. Bounds far above them and amounts far below them are dealt with apart.
import type { Network } from "@subflow/graph";
import { ExactSum, RELATIVE_TOLERANCE, range } from "@subflow/oracle/internal";
import type { WeightedCut } from "./reversal.js";

type PricedNetwork = Network & { readonly cost?: ArrayLike<number> };
export type RootedNetwork = PricedNetwork & { readonly root: number; readonly k: number };

/** An amount up to this share of a need may be lost in the rounding of a cut's total. */
const FAINT = RELATIVE_TOLERANCE / 10;
/** A reduced cost beyond this share of the cost is no rounding. */
const PRICED = 1e-6;

/**
 * Bounds that give the same cuts and prices, and no amount far above k to blur the others. An arc that is sure to carry
 * more than k is in no tight cut, and one that may carry more need never be full.
 */
export function boundsNear(k: number, problem: PricedNetwork): { lower: Float64Array; upper: Float64Array } {
  const [lower, upper] = [Float64Array.from(problem.lower), Float64Array.from(problem.upper)];
  for (let arc = 0; arc < lower.length; arc++) {
    const wanted = cheapestAmount(problem, arc);
    if (wanted > 2 * k && wanted < Infinity) {
      lower[arc] = 2 * k;
      upper[arc] = 2 * k;
    } else if (upper[arc] > 2 * k) upper[arc] = Infinity;
  }
  return { lower, upper };
}

/** What an arc would carry if there were no needs. */
export function cheapestAmount({ lower, upper, cost }: PricedNetwork, arc: number): number {
  return cost && cost[arc] < 0 ? upper[arc] : lower[arc];
}

/** On reals, moves each arc that is faintly off a bound on to it, if the cuts' weights call for that. */
export function settleFaintArcs(
  { tail, head, lower, upper, cost }: PricedNetwork,
  largestNeed: number,
  flow: Float64Array,
  cuts: readonly Omit<WeightedCut, "direction">[],
): void {
  const isFaint = (gap: number): boolean => gap > 0 && gap <= FAINT * largestNeed;
  const faint = range(tail.length).filter(
    (arc) => isFaint(flow[arc] - lower[arc]) || isFaint(upper[arc] - flow[arc]),
  );
  if (faint.length === 0) return;
  const paid = faint.map(() => new ExactSum());
  for (const { set, weight } of cuts) {
    const inside = new Set(set);
    faint.forEach((arc, at) => inside.has(head[arc]) && !inside.has(tail[arc]) && paid[at].add(weight));
  }
  faint.forEach((arc, at) => {
    const reduced = (cost?.[arc] ?? 0) - paid[at].value;
    const bound = (reduced > 0 ? lower : upper)[arc];
    if (Math.abs(reduced) > PRICED * Math.abs(cost?.[arc] ?? 0) && isFaint(Math.abs(flow[arc] - bound)))
      flow[arc] = bound;
  });
}
