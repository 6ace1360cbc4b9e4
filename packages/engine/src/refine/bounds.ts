import { range, valueOf } from "@subflow/oracle/internal";
import type { FlowSystem } from "../system.js";

/**
 * The smallest and the largest size of a bound on an arc or on a single member, among those above 0 and below `ceiling`.
 * They show the system's scales.
 */
export function boundsIn(
  { network, blocks }: FlowSystem,
  ceiling = Infinity,
): { smallest: number; largest: number } {
  const singles = blocks
    .flatMap(({ max, min }) => [max ?? [], min ?? []].flat())
    .map((oracle) => range(oracle.size).map((member) => valueOf(oracle, [member])));
  let smallest = Infinity;
  let largest = 0;
  for (const bounds of [network.lower, network.upper, ...singles]) {
    for (let at = 0; at < bounds.length; at++) {
      const size = Math.abs(bounds[at]);
      if (size === 0 || size >= ceiling) continue;
      if (size < smallest) smallest = size;
      if (size > largest) largest = size;
    }
  }
  return { smallest, largest };
}
