// The network simplex method in rounds. Demand that is not met pays a fine, and each round raises it a little.
// So flow takes the short paths first, and a round has few prices to mend and few nodes to wake.
import { largestOf, range, totalSize } from "@subflow/oracle/internal";
import type { Network } from "../network.js";
import type { Monitor } from "../push-relabel.js";
import { Basis, type PricedFlow } from "./basis.js";
import { withHeadStart } from "./head-start.js";
import { Sleepers } from "./sleepers.js";

/** After a round with many pivots for each node, one with few, and one in which no path was worth the fine. */
const FINE_GROWTH = { busy: 1.13, light: 1.3, idle: 2 };
const BUSY_PIVOTS_PER_NODE = 0.01;
/**
 * Where flow spreads widely, waking it path by path loses. So all nodes wake after this many rounds, or
 * after one that wakes this share of them.
 */
const MOST_ROUNDS = 30;
const MOST_WOKEN_SHARE = 0.1;

/**
 * A cheapest circulation on integer costs with the prices that prove it, or `undefined` if there is none, or none
 * in good time. With `loweringCost`, taking an arc below its resting flow costs that, in place of minus its cost.
 */
export function networkSimplex(
  network: Network,
  cost: ArrayLike<number>,
  monitor: Monitor,
  loweringCost?: ArrayLike<number>,
): PricedFlow | undefined {
  if (loweringCost) return solveInRounds(network, cost, monitor, loweringCost);
  return withHeadStart(network, cost, (own, ownCost) => solveInRounds(own, ownCost, monitor));
}

function solveInRounds(
  network: Network,
  cost: ArrayLike<number>,
  monitor: Monitor,
  loweringCost?: ArrayLike<number>,
): PricedFlow | undefined {
  const { nodeCount } = network;
  const basis = new Basis(network, cost, monitor, loweringCost);
  let unmet = basis.unmet();
  const hasGain = mayGain(network, cost);
  const isAwake = firstAwake(network, cost, hasGain);
  // Without demand, there is nothing for paths to lead to.
  const sleepers = unmet > 0 ? new Sleepers(network, cost, isAwake) : undefined;
  if (!sleepers) isAwake.fill(1);
  basis.admit(range(nodeCount).filter((node) => isAwake[node]));

  // No path costs this much. Under a lower fine, a path that gains could run from a demand to the root for ever.
  const ceiling = Math.max(largestOf(cost), largestOf(loweringCost ?? [])) * nodeCount + 1;
  let fine = hasGain ? ceiling : Math.floor(totalSize(cost) / (cost.length + 1)) + 1;
  basis.raiseFine(fine);
  let woken: number[] = [];
  for (let round = 0, rise = fine; ; round++) {
    const wanted = sleepers?.count ? sleepers.price(basis.price) : [];
    if (rise === 0 && wanted.length === 0) return basis.result();
    if (sleepers?.count) {
      const isLast = hasGain || round >= MOST_ROUNDS || woken.length > MOST_WOKEN_SHARE * nodeCount;
      woken = sleepers.wake(isLast ? range(nodeCount) : wanted);
      basis.admit(woken, sleepers.via);
    }
    const pivotsBefore = basis.pivots;
    if (!basis.optimize()) return undefined;

    const left = basis.unmet();
    const isBusy = basis.pivots - pivotsBefore > BUSY_PIVOTS_PER_NODE * nodeCount;
    const isIdle = left === unmet && wanted.length === 0;
    const growth = isIdle ? FINE_GROWTH.idle : FINE_GROWTH[isBusy ? "busy" : "light"];
    rise = left > 0 ? Math.min(ceiling, Math.ceil(fine * growth)) - fine : 0;
    basis.raiseFine(rise);
    fine += rise;
    unmet = left;
  }
}

/** Whether moving some arc off its resting flow may gain by itself. */
function mayGain({ lower }: Network, cost: ArrayLike<number>): boolean {
  for (let arc = 0; arc < cost.length; arc++)
    if (cost[arc] < 0 || (cost[arc] > 0 && lower[arc] < 0)) return true;
  return false;
}

/** The nodes that may not sleep. If all wake after the first search, it may overlook arcs that can fall below 0. */
function firstAwake(network: Network, cost: ArrayLike<number>, isBrief: boolean): Uint8Array {
  const { nodeCount, tail, head, lower, upper } = network;
  const isAwake = new Uint8Array(nodeCount);
  for (let arc = 0; arc < tail.length; arc++) {
    const isForced = isBrief ? lower[arc] > 0 || upper[arc] < 0 : lower[arc] !== 0;
    const gains = arc < cost.length && cost[arc] < 0;
    if (isForced || gains) isAwake[tail[arc]] = 1;
    if (isForced) isAwake[head[arc]] = 1;
  }
  return isAwake;
}
