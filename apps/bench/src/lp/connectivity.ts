import type { Network } from "./network.js";
import type { Constraints, Row } from "./programme.js";
import { smallCuts } from "./small-cuts.js";

/** `link ^ side` is the link that counts, of an arc that `link` leads out of a set by. */
const SIDES = { out: 0, in: 1 };

/** What an arc with the value x carries forwards and backwards, each as a constant and a multiple of x. */
const EFFECTS = {
  reverse: { constant: [1, 0], slope: [-1, 1] },
  double: { constant: [1, 0], slope: [0, 1] },
  build: { constant: [0, 0], slope: [1, 0] },
};

/** At least `need` must leave and enter each proper node set. Built arcs need only enter those without node 0. */
export function connectivity(network: Network, need: number, effect: keyof typeof EFFECTS): Constraints {
  const { head, links } = network;
  const isRooted = effect === "build";
  const sides = isRooted ? [SIDES.in] : Object.values(SIDES);
  const { constant, slope } = EFFECTS[effect];
  const constantOf = (link: number): number => constant[link & 1];
  const slopeOf = (link: number): number => slope[link & 1];

  function cutRow(nodes: number[], side: number): Row {
    const inside = new Set(nodes);
    const cut: number[] = [];
    for (const node of nodes) {
      for (const link of links[node]) if (!inside.has(head[link])) cut.push(link ^ side);
    }
    const variable = cut.filter((link) => slopeOf(link) !== 0);
    return {
      columns: variable.map((link) => link >> 1),
      coefficients: variable.map(slopeOf),
      min: cut.reduce((rest, link) => rest - constantOf(link), need),
      max: Infinity,
    };
  }

  function separate(point: Float64Array): Row[] {
    return sides.flatMap((side) => {
      const capacity = new Float64Array(head.length).map(
        (_, link) => constantOf(link ^ side) + slopeOf(link ^ side) * point[link >> 1],
      );
      return smallCuts(network, capacity, need).map((nodes) => cutRow(nodes, side));
    });
  }
  const rows = links.flatMap((_, node) => sides.map((side) => cutRow([node], side)));
  return { rows: rows.slice(Number(isRooted)), separate };
}
