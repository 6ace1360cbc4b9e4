import { appendTo, range } from "@subflow/oracle/internal";
import type { Intersection } from "../instance.js";
import type { Dice } from "./dice.js";

/** The heaviest forest with no two edges of one colour. There are four edges and one colour for each node. */
export function rainbowForest(dice: Dice, nodeCount: number, mostWeight: number): Intersection {
  const ids = range(4 * nodeCount).map((edge) => `e${edge}`);
  const edges = ids.map((): [string, string] => {
    const [one, other] = dice.distinctPair(nodeCount);
    return [`v${one}`, `v${other}`];
  });
  const byColour = new Map<number, string[]>();
  for (const id of ids) appendTo(byColour, dice.below(nodeCount), id);
  return {
    problem: "intersection",
    elements: ids.map((id) => ({ id, upper: 1, weight: dice.between(1, mostWeight) })),
    first: [{ subsetsOf: ids, max: { type: "graphic", edges } }],
    second: [...byColour.values()].map((set) => ({ set, max: 1 })),
  };
}
