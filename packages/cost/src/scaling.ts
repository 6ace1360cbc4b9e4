// Cunningham and Frank's method (1985): take in the costs a few bits at a time. Multiplying the prices keeps their
// order, so the exchange arcs stay in line with them, and only stored arcs need mending. Then each price rises at
// most STEP × n times in a round, however large the costs are.
import { CheapestPaths } from "@subflow/graph";
import type { FlowState, Run } from "@subflow/intersecting";
import { InputError, StallError, largestOf, range, valueOf } from "@subflow/oracle";

const STEP = 256;
const REACH_GROWTH = 16;

/**
 * Makes a feasible flow a cheapest one, and returns its prices. No cycle of unlimited arcs may cost less than 0.
 *
 * A link can be filled only if its room is finite, so each unlimited one gets a stand-in room. That grows until
 * the prices hold for the real one.
 */
export function cheapen(state: FlowState, cost: Float64Array, run: Run): Float64Array {
  const { graph } = state;
  const { linkOf, head, twin, room } = graph;
  const price = new Float64Array(graph.nodeCount);
  const paths = new CheapestPaths(graph, price, run);
  const unlimited: { link: number; cost: number }[] = [];
  cost.forEach((own, arc) => {
    const link = linkOf[arc];
    if (room[link] === Infinity) unlimited.push({ link, cost: own });
    if (room[twin[link]] === Infinity) unlimited.push({ link: twin[link], cost: -own });
  });

  for (let reach = firstReach(state, unlimited.length); ; reach *= REACH_GROWTH) {
    if (reach > Number.MAX_SAFE_INTEGER) {
      throw new InputError(
        "",
        `the cheapest flow may pass ${Number.MAX_SAFE_INTEGER}: too large to give exactly`,
      );
    }
    for (const { link } of unlimited) room[link] = reach;
    price.fill(0);
    for (let round = Math.floor(Math.log(largestOf(cost)) / Math.log(STEP)); round >= 0; round--) {
      price.forEach((own, node) => (price[node] = own * STEP));
      paths.setCosts(cost.map((own) => Math.trunc(own / STEP ** round)));
      if (paths.run()) throw new StallError("a flow that was feasible cannot be balanced again");
    }
    if (unlimited.every(({ link, cost }) => cost + price[head[link]] >= price[head[twin[link]]]))
      return price;
  }
}

/** Well above the amounts in sight. On reals a bound does not count, since a huge one would blur small flows. */
function firstReach({ graph, blocks }: FlowState, unlimitedLinks: number): number {
  let largest = 0;
  const see = (amount: number): void => {
    if (Number.isFinite(amount)) largest = Math.max(largest, Math.abs(amount));
  };
  if (unlimitedLinks === 0) return 0;
  graph.flow().forEach(see);
  for (const { block, outside } of blocks) {
    for (const oracle of [block.max, block.min]) {
      if (oracle) for (const member of range(outside)) see(valueOf(oracle, [member]));
    }
  }
  if (graph.tolerance.exact || largest === 0) graph.room.forEach(see);
  return Math.min(4 * largest || 1, 2 ** 40);
}
