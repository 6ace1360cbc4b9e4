// Functions of a set's size or weight. One sorting finds the set that comes nearest to its bound.
import type { Definition, DefinitionOf } from "@subflow/functions/internal";
import { range, totalSize } from "@subflow/oracle";
import { type Checks, totalOf } from "./load.js";

/** Of all sets of one size, that of the largest amounts has the largest total. */
export function cardinalityChecks({ size, values, scale, offset }: DefinitionOf<"cardinality">): Checks {
  const fitsInDoubles = (amounts: Float64Array): boolean => {
    const sorted = amounts.slice().sort();
    for (let count = 1, total = 0; count <= size; count++)
      if ((total += sorted[size - count]) > scale * values[count - 1] + offset) return false;
    return true;
  };
  return {
    scaledValue: (set) => scale * values[set.length - 1],
    findBreach(load) {
      if (load.isWhole && totalSize(load.rough) <= Number.MAX_SAFE_INTEGER && fitsInDoubles(load.rough))
        return undefined;
      const steps = range(size).map((place) => load.stepsAt(place));
      const order = range(size).sort((a, b) => Number(steps[a] < steps[b]) - Number(steps[a] > steps[b]));
      let total = -load.stepsOf(offset);
      const last = order.findIndex((place, at) => (total += steps[place]) > load.stepsOf(scale * values[at]));
      return last < 0 ? undefined : order.slice(0, last + 1);
    },
  };
}

/**
 * A concave curve is the least of its tangents. Against a line, the worst set takes every member whose amount per
 * weight is above the slope, or else a single member. Only positive amounts are added up, so nothing cancels.
 */
export function curveChecks(definition: Definition & { readonly type: "log1p" | "sqrt" }): Checks {
  const { size, weights, scale, offset } = definition;
  const shape = (weight: number): number => Math[definition.type](weight);
  return {
    scaledValue: (set) => scale * shape(totalOf(set.map((place) => weights[place]))),
    findBreach({ rough, policy }) {
      const [relaxedScale, relaxedOffset] = [policy.relaxed(scale), policy.relaxed(offset)];
      const breaks = (amount: number, weight: number): boolean =>
        amount > relaxedScale * shape(weight) + relaxedOffset;
      const single = weights.findIndex((weight, place) => breaks(rough[place], weight));
      if (single >= 0) return [single];

      const order = range(size).filter((place) => rough[place] > 0);
      order.sort((a, b) => weights[a] / rough[a] - weights[b] / rough[b]);
      let [amount, weight] = [0, 0];
      const last = order.findIndex((place) => breaks((amount += rough[place]), (weight += weights[place])));
      return last < 0 ? undefined : order.slice(0, last + 1);
    },
  };
}
