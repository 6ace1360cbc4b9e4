// Cunningham and Frank's method (1985): take in the costs a few bits at a time. Refining the steps keeps the order of
// the prices, so the exchange arcs stay in line with them, and only stored arcs need mending. Then each price moves
// at most 2^BITS × n steps in a round, however large the costs are.
//
// So a round needs only the prices' order and their small differences, which doubles hold. Between rounds the prices
// are integers of any length, and costs may be as far apart as they like.
import { CheapestPaths, type ResidualGraph } from "@subflow/graph";
import type { Monitor } from "@subflow/graph/internal";
import { StallError, range } from "@subflow/oracle";
import type { Costs } from "./costs.js";
import { inDoubles, withShortGaps } from "./prices.js";

const BITS = 8;
/** The prices of a round, in its steps, stay below this. */
const LARGEST_PRICE = 2 ** 50;

/**
 * Makes a feasible flow a cheapest one. No cycle of unlimited arcs may gain. `start` is a guess at the prices, and is
 * level on each block. `dose` is as for `CheapestPaths.mend`. The `prices` add up to the proof's: see `inDoubles`.
 */
export function cheapen(
  graph: ResidualGraph,
  costs: Costs,
  start: Float64Array,
  dose: number,
  monitor: Monitor,
): { flow: Float64Array; prices: Float64Array[] } {
  const { tail, head } = graph.network;
  const arcs = range(tail.length);
  const first = Array.from(start, (price) => costs.grid.of(price));
  const rise = (price: readonly bigint[], arc: number): bigint => price[head[arc]] - price[tail[arc]];
  const raise = arcs.map((arc) => costs.exactOn(arc, 1) + rise(first, arc));
  const lower = arcs.map((arc) => costs.exactOn(arc, -1) - rise(first, arc));
  const error = arcs.map((arc) => costs.grid.of(costs.errorOn(arc)));
  const price = first.map(() => 0n);

  /** The most that any open move gains beyond its error. */
  const largestGain = (): bigint => {
    const { linkOf, twin, room, tolerance } = graph;
    let least = 0n;
    for (const arc of arcs) {
      const own = rise(price, arc);
      const up = room[linkOf[arc]] > tolerance.zero ? raise[arc] + own : 0n;
      const down = room[twin[linkOf[arc]]] > tolerance.zero ? lower[arc] - own : 0n;
      const reduced = up < down ? up : down;
      if (reduced < least && -reduced > error[arc]) least = reduced;
    }
    return -least;
  };

  const paths = new CheapestPaths(graph, new Float64Array(graph.nodeCount), monitor);
  const far = BigInt(Math.floor(LARGEST_PRICE / (graph.nodeCount + 1)));
  const [up, down] = [new Float64Array(arcs.length), new Float64Array(arcs.length)];
  for (let gain, places = Infinity; (gain = largestGain()) > 0n;) {
    if (places === 0) throw new StallError("the prices do not settle");
    places = Math.min(places - BITS, BITS * Math.floor((gain.toString(2).length - 1) / BITS));
    const shift = BigInt(places);
    const inSteps = (reduced: bigint): number => {
      const steps = -(-reduced >> shift);
      return Number(steps > far ? far : steps < -far ? -far : steps);
    };
    const before = withShortGaps(price.map((own) => own >> shift), far);
    for (const arc of arcs) {
      const [exact, short] = [rise(price, arc), before[head[arc]] - before[tail[arc]]];
      up[arc] = inSteps(raise[arc] + exact) - short;
      down[arc] = inSteps(lower[arc] - exact) + short;
    }
    paths.price.set(before);
    if (paths.mend(up, down, dose)) throw new StallError("a flow that was feasible cannot be balanced again");
    paths.price.forEach((after, node) => (price[node] += BigInt(after - before[node]) << shift));
  }
  const total = price.map((own, node) => own + first[node]);
  return { flow: paths.flow(), prices: inDoubles(total, costs.grid, costs.plainPrices) };
}
