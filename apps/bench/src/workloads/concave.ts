import { range } from "@subflow/oracle/internal";
import type { Concave } from "../instance.js";
import type { Dice } from "./dice.js";

export function sharedCapacity(dice: Dice, type: Concave["type"], size: number): Concave {
  if (type === "log1p") return { type, weights: range(size).map(() => dice.between(1, 400) / 100) };
  // Each further member adds no more than the one before.
  const values = range(size).map(() => dice.between(0, 100));
  values.sort((a, b) => b - a);
  for (let count = 1; count < size; count++) values[count] += values[count - 1];
  return { type, values };
}
