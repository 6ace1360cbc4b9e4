import { range } from "@subflow/oracle/internal";
import type { Dimacs } from "../instance.js";
import type { Dice } from "./dice.js";
import { type PricedArc, type Supply, minCostFile } from "./dimacs.js";
import { gridEdges } from "./grid.js";

const LOAD = 1000;
const MOST_COST = 10_000;

/** Eight arcs for each node. One lies on a dear ring that could carry everything, so there is always a flow. */
export function sparseNetwork(dice: Dice, nodeCount: number): Dimacs {
  const sourceCount = Math.round(Math.sqrt(nodeCount));
  const arcs = range(nodeCount).map((node): PricedArc => [
    node,
    (node + 1) % nodeCount,
    LOAD * sourceCount,
    MOST_COST,
  ]);
  while (arcs.length < 8 * nodeCount) {
    arcs.push([...dice.distinctPair(nodeCount), dice.between(1, LOAD), dice.between(1, MOST_COST)]);
  }
  const places = dice.permutation(nodeCount);
  return minCostFile(nodeCount, shipments(places.slice(0, sourceCount), places.slice(-sourceCount)), arcs);
}

/** A narrow two-way grid, with the supplies at one end and the demands at the other. */
export function corridor(dice: Dice, width: number, length: number): Dimacs {
  // Each lane can carry its own load, so there is always a flow.
  const arc = (tail: number, head: number): PricedArc => [
    tail,
    head,
    dice.between(LOAD, 3 * LOAD),
    dice.between(1, MOST_COST),
  ];
  const arcs = [...gridEdges(width, length)].flatMap(([one, other]) => [arc(one, other), arc(other, one)]);
  const cells = range(width * length);
  return minCostFile(cells.length, shipments(cells.slice(0, width), cells.slice(-width)), arcs);
}

/** An arc from every source to every sink, so narrow that each source needs a tenth of its arcs or more. */
export function completeBipartite(dice: Dice, side: number): Dimacs {
  const share = Math.ceil(LOAD / side);
  const sources = range(side);
  const sinks = sources.map((source) => side + source);
  const arcs = sources.flatMap((source) =>
    sinks.map((sink): PricedArc => [
      source,
      sink,
      dice.between(share, 10 * share),
      dice.between(1, MOST_COST),
    ]),
  );
  return minCostFile(2 * side, shipments(sources, sinks), arcs);
}

function shipments(sources: number[], sinks: number[]): Supply[] {
  return [...sources.map((node): Supply => [node, LOAD]), ...sinks.map((node): Supply => [node, -LOAD])];
}
