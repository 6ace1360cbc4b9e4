import { range } from "@subflow/oracle/internal";
import type { Dijoin, Kernel, Orientation } from "../instance.js";
import type { Dice } from "./dice.js";
import { gridEdges } from "./grid.js";

export interface Terrain {
  readonly heightAt: (x: number, y: number) => number;
  /** The most that a direction costs, before the price of climbing. */
  readonly mostCost: number;
}

/** The number of streets from one hilltop to the next. */
export const HILL_SPACING = 10;
const CLIMBING_PRICE = 200;
const wave = (at: number): number => Math.sin((2 * Math.PI * at) / HILL_SPACING);

export const FLAT: Terrain = { heightAt: () => 0, mostCost: 100 };
/** Every street would rather run downhill, so whole valleys need a way out. */
export const HILLY: Terrain = { heightAt: (x, y) => wave(x) + wave(y), mostCost: 20 };

/** One-way streets on a torus. For k above 1 it has diagonals too, to leave some freedom of choice. */
export function oneWayStreets(
  dice: Dice,
  side: number,
  k: number,
  { heightAt, mostCost }: Terrain,
): Orientation {
  const corner = (x: number, y: number): string => `${x % side},${y % side}`;
  const price = (rise: number): number =>
    dice.between(1, mostCost) + Math.round(CLIMBING_PRICE * Math.max(rise, 0));
  const arcs: Orientation["arcs"] = [];
  const addStreet = (x: number, y: number, toX: number, toY: number): void => {
    const rise = heightAt(toX, toY) - heightAt(x, y);
    arcs.push({ from: corner(x, y), to: corner(toX, toY), cost: price(rise), reverseCost: price(-rise) });
  };
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      addStreet(x, y, x + 1, y);
      addStreet(x, y, x, y + 1);
      if (k > 1) addStreet(x, y, x + 1, y + 1);
    }
  }
  return { problem: "orientation", k, arcs };
}

/** A grid on a bumpy slope, with every street one-way downhill. */
export function slope(dice: Dice, side: number, mostCost: number): Dijoin {
  const heights = range(side * side).map((cell) => (cell % side) + 4 * dice.fraction());
  const arcs = [...gridEdges(side, side)].map((ends) => {
    const [low, high] = ends.sort((a, b) => heights[a] - heights[b]);
    return { from: `v${high}`, to: `v${low}`, cost: dice.between(1, mostCost) };
  });
  return { problem: "dijoin", arcs };
}

/** k disjoint arborescences from a corner of a two-way grid. */
export function supplyLines(dice: Dice, side: number, k: number): Kernel {
  const line = (from: number, to: number): Kernel["arcs"][number] => {
    return { from: `v${from}`, to: `v${to}`, upper: 1, cost: dice.between(1, 10_000) };
  };
  const arcs = [...gridEdges(side, side)].flatMap(([one, other]) => [line(one, other), line(other, one)]);
  return { problem: "kernel", root: "v0", k, arcs };
}
