// Functions that are cuts in a network. If every member can pour its amount through the network at once, then no set
// of them totals more than a cut round it.
import type { Definition, DefinitionOf } from "@subflow/functions/internal";
import { DisjointSets, type Subset } from "@subflow/oracle";
import { type Capacity, Pipes } from "../pipes.js";
import { type Checks, type Load, totalOf } from "./load.js";
import { fitsOneSet } from "./ranks.js";

export function coverageChecks(definition: DefinitionOf<"coverage">): Checks {
  const { covers, weights, scale } = definition;
  return {
    scaledValue(set) {
      const items = new Set(set.flatMap((place) => covers[place]));
      return scale * totalOf(Array.from(items, (item) => weights[item]));
    },
    findBreach(load) {
      const drains = weights.map((weight) => load.stepsOf(scale * weight));
      return pourAll(definition, coverPipes(covers, drains), load);
    },
  };
}

export function cutChecks(definition: DefinitionOf<"cut">): Checks {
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

/** A connected set of edges has the rank "nodes that it covers, less one", and any other set is a sum of such. */
export function graphicChecks(definition: DefinitionOf<"graphic">): Checks {
  const { edges, scale } = definition;
  const nodeCount = edges.reduce((count, ends) => Math.max(count, ends[0] + 1, ends[1] + 1), 0);
  const trees = new DisjointSets(nodeCount);
  const rank = (set: Subset): number => {
    for (const place of set) {
      trees.isolate(edges[place][0]);
      trees.isolate(edges[place][1]);
    }
    return set.filter((place) => trees.join(edges[place][0], edges[place][1])).length;
  };
  return {
    scaledValue: (set) => scale * rank(set),
    findBreach(load) {
      if (fitsOneSet(definition, load, rank)) return undefined;
      const each = load.stepsOf(scale);
      return pourAll(definition, coverPipes(edges, new Array<bigint>(nodeCount).fill(each)), load, each);
    },
  };
}

/** Each member reaches its items freely, and each item is a drain. */
function coverPipes(covers: readonly Subset[], drains: readonly bigint[]): Pipes {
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
function pourAll({ size, offset }: Definition, pipes: Pipes, load: Load, deduction = 0n): Subset | undefined {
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
    if ((spare -= left) < 0n) return [...stuck];
  }
  return undefined;
}
