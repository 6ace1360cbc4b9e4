// The ways to do one round of cost scaling: make the flow a cheapest one under integer costs that it nearly is for.
import { CheapestPaths, type ResidualGraph, networkSimplex } from "@subflow/graph";
import type { Monitor } from "@subflow/graph/internal";
import { StallError } from "@subflow/oracle";
import type { MoveCosts } from "./costs.js";

/** The prices of a round, in its steps, stay below this. */
export const LARGEST_PRICE = 2 ** 50;
const PATH_BITS = 8;

export interface Rounds {
  /** How many more binary places of the costs a round can take in. */
  readonly bits: number;
  /** Takes prices that no exchange arc descends, and returns the new ones. */
  run(costs: MoveCosts<Float64Array>, price: Float64Array): Float64Array;
}

/** `dose` is as for `CheapestPaths.mend`. */
export function roundsFor(graph: ResidualGraph, dose: number, monitor: Monitor): Rounds {
  const byPaths = pathRounds(graph, dose, monitor);
  return graph.implicit ? byPaths : simplexRounds(graph, byPaths, monitor);
}

function pathRounds(graph: ResidualGraph, dose: number, monitor: Monitor): Rounds {
  const paths = new CheapestPaths(graph, new Float64Array(graph.nodeCount), monitor);
  return {
    bits: PATH_BITS,
    run({ raise, lower }, price) {
      paths.price.set(price);
      if (paths.mend(raise, lower, dose))
        throw new StallError("a flow that was feasible cannot be balanced again");
      return paths.price;
    },
  };
}

/** On a plain network, the simplex method finds the change of flow, and its work does not grow with the costs. */
function simplexRounds(graph: ResidualGraph, fallback: Rounds, monitor: Monitor): Rounds {
  const { network, linkOf, twin, room, nodeCount } = graph;
  // A price may move by the number of nodes times the largest gain, and that must be no long way in a path of that length.
  const bits = Math.floor(Math.log2(LARGEST_PRICE / (nodeCount + 1) ** 2 / 4));
  if (bits < PATH_BITS) return fallback;
  return {
    bits,
    run(costs, price) {
      const { tail, head } = network;
      const rise = (arc: number): number => price[head[arc]] - price[tail[arc]];
      const raise = costs.raise.map((own, arc) => own + rise(arc));
      const lowering = costs.lower.map((own, arc) => own - rise(arc));
      const lower = Float64Array.from(linkOf, (link) => 0 - Math.max(0, room[twin[link]]));
      const upper = Float64Array.from(linkOf, (link) => Math.max(0, room[link]));
      const change = networkSimplex({ nodeCount, tail, head, lower, upper }, raise, monitor, lowering);
      if (!change) return fallback.run(costs, price);
      change.flow.forEach((amount, arc) => graph.carry(linkOf[arc], amount));
      return change.price.map((own, node) => own + price[node]);
    },
  };
}
