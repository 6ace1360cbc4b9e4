import type { CutDefinition } from "@subflow/model/internal";
import { pourAll } from "../limits/pouring.js";
import { Pipes } from "../pipes.js";
import { type Checks, totalOf } from "./checks.js";

/** The arcs are the pipes, and only negative amounts are drains. */
export function cutChecks(definition: CutDefinition): Checks {
  const { size, arcs, scale } = definition;
  const [tail, head] = [arcs.map((arc) => arc[0]), arcs.map((arc) => arc[1])];
  const arcsOut = Array.from({ length: size }, (): number[] => []);
  tail.forEach((place, arc) => arcsOut[place].push(arc));
  return {
    scaledValue(set) {
      const inside = new Set(set);
      const leaving = set.flatMap((place) => arcsOut[place]).filter((arc) => !inside.has(head[arc]));
      return scale * totalOf(leaving.map((arc) => arcs[arc][2]));
    },
    findBreach(load) {
      const capacities = arcs.map((arc) => load.stepsOf(scale * arc[2]));
      return pourAll(definition, new Pipes({ nodeCount: size, tail, head }, capacities), load);
    },
  };
}
