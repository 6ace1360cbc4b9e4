import type { Dimacs } from "../instance.js";
import type { Dice } from "./dice.js";
import { type CapacityArc, maxFlowFile } from "./dimacs.js";
import { gridEdges } from "./grid.js";

const MOST_CAPACITY = 1000;

/** Goldfarb and Grigoriadis's family: square grids of wide arcs, each matched at random to the next by narrow ones. */
export function stackedGrids(dice: Dice, side: number, depth: number): Dimacs {
  const area = side * side;
  const wide = MOST_CAPACITY * area;
  const arcs: CapacityArc[] = [];
  for (let level = 0; level < depth; level++) {
    const base = level * area;
    for (const [one, other] of gridEdges(side, side)) {
      arcs.push([base + one, base + other, wide], [base + other, base + one, wide]);
    }
    if (level === depth - 1) break;
    for (const [cell, partner] of dice.permutation(area).entries()) {
      arcs.push([base + cell, base + area + partner, dice.between(1, MOST_CAPACITY)]);
    }
  }
  return maxFlowFile(area * depth, arcs);
}

/** An arc from every node to every later one. */
export function completeAcyclic(dice: Dice, nodeCount: number): Dimacs {
  const arcs: CapacityArc[] = [];
  for (let tail = 0; tail < nodeCount; tail++) {
    for (let head = tail + 1; head < nodeCount; head++)
      arcs.push([tail, head, dice.between(1, MOST_CAPACITY)]);
  }
  return maxFlowFile(nodeCount, arcs);
}
