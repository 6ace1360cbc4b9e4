import { valueOf } from "@subflow/oracle";
import type { FlowSystem } from "../system.js";

/** The sizes of the finite bounds other than 0, on arcs and on single members. They show the system's scales. */
export function boundsIn({ network, blocks }: FlowSystem): number[] {
  const sizes: number[] = [];
  const see = (bound: number): void => {
    if (bound !== 0 && Number.isFinite(bound)) sizes.push(Math.abs(bound));
  };
  for (let arc = 0; arc < network.tail.length; arc++) {
    see(network.lower[arc]);
    see(network.upper[arc]);
  }
  for (const { max, min } of blocks) {
    for (const oracle of [max, min])
      for (let member = 0; oracle && member < oracle.size; member++) see(valueOf(oracle, [member]));
  }
  return sizes;
}
