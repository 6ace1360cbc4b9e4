import type { Network } from "./network.js";
import type { Constraints, Row } from "./programme.js";
import { smallCuts } from "./small-cuts.js";

/** `link ^ side` is the link that counts, of an arc that `link` leads out of a set by. */
const SIDES = { out: 0, in: 1 };

/**
 * At least `need` must leave and enter each proper node set. An arc with the value x carries x backwards. Forwards it
 * carries 1 − x if x reverses it, and 1 if x doubles it.
 */
export function connectivity(network: Network, need: number, effect: "reverse" | "double"): Constraints {
  const { head, links } = network;
  const sides = Object.values(SIDES);
  const forwardSlope = effect === "reverse" ? -1 : 0;
  const constantOf = (link: number): number => (link & 1 ? 0 : 1);
  const slopeOf = (link: number): number => (link & 1 ? 1 : forwardSlope);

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
  return { rows: links.flatMap((_, node) => sides.map((side) => cutRow([node], side))), separate };
}
