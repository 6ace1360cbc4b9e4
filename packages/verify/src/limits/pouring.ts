// Functions that are cuts in a network. If every member can pour its amount through the network at once, then no set
// of them totals more than a cut round it.
import type { Sized } from "@subflow/model/internal";
import type { Subset } from "@subflow/oracle";
import { type Capacity, Pipes } from "../pipes.js";
import type { Load } from "./load.js";

/** Each member reaches its items freely, and each item is a drain. */
export function coverPipes(covers: readonly Subset[], drains: readonly bigint[]): Pipes {
  const tail = covers.flatMap((items, place) => items.map(() => place));
  const head = covers.flatMap((items) => items.map((item) => covers.length + item));
  const graph = { nodeCount: covers.length + drains.length, tail, head };
  const pipes = new Pipes(graph, new Array<Capacity>(tail.length).fill(undefined));
  drains.forEach((amount, item) => pipes.addDrain(covers.length + item, amount));
  return pipes;
}

/**
 * Checks the bound "the cut, less `deduction`, plus the offset". A negative amount is a drain. To show that every set
 * with a member stays so much below its cut, the member pours that much more, and then drains it again. A positive
 * offset is what may be left over in all.
 */
export function pourAll(
  { size, offset }: Sized,
  pipes: Pipes,
  load: Load,
  deduction = 0n,
): Subset | undefined {
  const margin = deduction - load.stepsOf(Math.min(offset, 0));
  let spare = load.stepsOf(Math.max(offset, 0));
  const amounts = Array.from(load.rough, (_, place) => load.stepsAt(place));
  amounts.forEach((amount, place) => amount < 0n && pipes.addDrain(place, -amount));
  const stuck = new Set<number>();
  for (const [place, amount] of amounts.entries()) {
    if (amount <= 0n && offset >= 0) continue;
    const left = pipes.pour(place, (amount > 0n ? amount : 0n) + margin);
    pipes.addDrain(place, margin);
    if (left === 0n) continue;
    for (const node of pipes.reached.toArray()) if (node < size) stuck.add(node);
    spare -= left;
    if (spare < 0n) return [...stuck];
  }
  return undefined;
}
