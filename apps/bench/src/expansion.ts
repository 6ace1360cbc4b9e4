// What an expert would do for a C++ library: write the problem as a plain network.
import type { Dimacs, Intersection, Kernel, Limit, Minimization } from "./instance.js";
import { indexIn, toNetwork } from "./lp/network.js";
import { type CapacityArc, type PricedArc, maxFlowFile, minCostFile } from "./workloads/dimacs.js";

const SOURCE = 0;
/** More than any workload sends. */
const PLENTY = 1e9;

/** The network's objective is the problem's, but for its sign or a constant. */
export function expand(instance: Intersection | Kernel | Minimization): Dimacs {
  if (instance.problem === "minimization") return expandSum(instance);
  if (instance.problem === "intersection") return expandIntersection(instance);
  const { names, head } = toNetwork(instance.arcs, instance.root);
  const arcs = instance.arcs.map(({ cost }, arc): PricedArc => [head[2 * arc + 1], head[2 * arc], 1, cost]);
  return minCostFile(names.length, [], arcs);
}

function expandIntersection({ elements, first, second }: Intersection): Dimacs {
  const before = new Funnel(first, SOURCE + 1);
  const after = new Funnel(second, before.nodeCount);
  const sink = after.nodeCount;
  const arcs = [
    ...before.links.map(([inner, outer = SOURCE, upper]): PricedArc => [outer, inner, upper, 0]),
    ...after.links.map(([inner, outer = sink, upper]): PricedArc => [inner, outer, upper, 0]),
    ...elements.map(({ id, upper = PLENTY, weight }): PricedArc => {
      return [before.entry.get(id) ?? SOURCE, after.entry.get(id) ?? sink, upper, -weight];
    }),
  ];
  if (elements.every(({ weight }) => weight === 1)) return maxFlowFile(sink + 1, arcs);
  const supply = arcs.reduce((total, [tail, , upper]) => (tail === SOURCE ? total + upper : total), 0);
  const supplies: [number, number][] = [
    [SOURCE, supply],
    [sink, -supply],
  ];
  return minCostFile(sink + 1, supplies, [...arcs, [SOURCE, sink, supply, 0]]);
}

/** The set is the source's side of a minimum cut. A multiple of min(size, k) is a node, and the last step a cost. */
function expandSum({ elements, terms }: Minimization): Dimacs {
  const nodeOf = indexIn(["", ...elements.map(({ id }) => id)]);
  const costs = [0, ...elements.map(({ cost }) => cost)];
  const bends = terms.flatMap(({ on, function: { values } }) => {
    const steps = values.map((value, at) => value - (values[at - 1] ?? 0));
    for (const id of on) costs[nodeOf(id)] += steps[steps.length - 1];
    return steps
      .slice(1)
      .flatMap((step, at) => (step < steps[at] ? { on, size: at + 1, multiple: steps[at] - step } : []));
  });
  const sink = costs.length + bends.length;
  const arcs = [
    ...costs.flatMap((cost, node): CapacityArc[] =>
      cost === 0 ? [] : [cost < 0 ? [SOURCE, node, -cost] : [node, sink, cost]],
    ),
    ...bends.flatMap(({ on, size, multiple }, at): CapacityArc[] => [
      ...on.map((id): CapacityArc => [nodeOf(id), costs.length + at, multiple]),
      [costs.length + at, sink, size * multiple],
    ]),
  ];
  return {
    ...maxFlowFile(sink + 1, arcs),
    constant: costs.reduce((total, cost) => total + Math.min(cost, 0), 0),
  };
}

/** Nested `set` limits, or disjoint `cardinality` limits, as links from each element's entry to the outside. */
class Funnel {
  readonly entry = new Map<string, number>();
  readonly links: [inner: number, outer: number | undefined, upper: number][] = [];

  /** Its nodes are numbered from `nodeCount` on. */
  constructor(
    limits: Limit[],
    public nodeCount: number,
  ) {
    const sizeOf = (limit: Limit): number => ("set" in limit ? limit.set : limit.subsetsOf).length;
    for (const limit of limits.toSorted((a, b) => sizeOf(b) - sizeOf(a))) {
      if ("set" in limit) this.addSet(limit.set, limit.max);
      else if (limit.max.type === "cardinality") this.addCardinality(limit.subsetsOf, limit.max.values);
      else throw new Error(`a ${limit.max.type} limit is no network`);
    }
  }

  private addSet(set: string[], max: number): void {
    const node = this.nodeCount++;
    this.links.push([node, this.entry.get(set[0]), max]);
    for (const id of set) this.entry.set(id, node);
  }

  /** A concave function of the size is a sum of multiples of min(size, k), and each of those is a node. */
  private addCardinality(members: string[], values: number[]): void {
    const entries = members.map(() => this.nodeCount++);
    members.forEach((id, at) => this.entry.set(id, entries[at]));
    values.forEach((value, at) => {
      const multiple = 2 * value - (values[at - 1] ?? 0) - (values[at + 1] ?? value);
      if (multiple === 0) return;
      const node = this.nodeCount++;
      this.links.push([node, undefined, (at + 1) * multiple]);
      for (const entry of entries) this.links.push([entry, node, multiple]);
    });
  }
}
