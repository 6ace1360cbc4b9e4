import { appendTo, range } from "@subflow/oracle/internal";
import type { Concave, Intersection, Limit } from "../instance.js";
import { sharedCapacity } from "./concave.js";
import type { Dice } from "./dice.js";

const BLOCKS = 3;
/** What the first member adds to a block's capacity. Each further member adds one less. */
const FIRST_GAIN = 30;

/** Weighted elements, split at random into a few blocks on each side. Each block shares a concave capacity. */
export function hugeBlocks(dice: Dice, elementCount: number): Intersection {
  const ids = range(elementCount).map((element) => `e${element}`);
  const split = (): Limit[] => {
    const blocks = new Map<number, string[]>();
    for (const id of ids) appendTo(blocks, dice.below(BLOCKS), id);
    return [...blocks.values()].map((subsetsOf) => {
      let capacity = 0;
      const values = subsetsOf.map((_, before) => (capacity += Math.max(FIRST_GAIN - before, 0)));
      return { subsetsOf, max: { type: "cardinality", values } };
    });
  };
  const elements = ids.map((id) => ({ id, upper: FIRST_GAIN, weight: dice.between(1, 100) }));
  return { problem: "intersection", elements, first: split(), second: split() };
}

/** The same with blocks of one size, and a capacity of its own for each. */
export function evenBlocks(
  dice: Dice,
  elementCount: number,
  size: number,
  type: Concave["type"],
): Intersection {
  const split = (): Limit[] => {
    const ids = dice.permutation(elementCount).map((element) => `e${element}`);
    return range(Math.ceil(elementCount / size)).map((block) => {
      const subsetsOf = ids.slice(block * size, (block + 1) * size);
      return { subsetsOf, max: sharedCapacity(dice, type, subsetsOf.length) };
    });
  };
  const elements = range(elementCount).map((element) => ({
    id: `e${element}`,
    weight: dice.between(1, 100),
  }));
  return { problem: "intersection", elements, first: split(), second: split() };
}
