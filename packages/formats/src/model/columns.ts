// Rows become columns in one pass, which leaves the collector little to do.
import type { Arc, Bound, Columns, IntersectionProblem, Name } from "../problem.js";

export function numberOf(bound: Bound): number {
  return typeof bound === "number" ? bound : bound === "inf" ? Infinity : -Infinity;
}

export function arcColumns(arcs: readonly Arc[], defaultCost: number): Columns<Arc> {
  const [id, from, to] = [0, 1, 2].map(() => new Array<Name>(arcs.length));
  const [lower, upper, cost] = [0, 1, 2].map(() => new Float64Array(arcs.length));
  let hasIds = false;
  for (let at = 0; at < arcs.length; at++) {
    const arc = arcs[at];
    hasIds ||= arc.id !== undefined;
    id[at] = arc.id ?? at;
    from[at] = arc.from;
    to[at] = arc.to;
    if (arc.lower !== undefined) lower[at] = numberOf(arc.lower);
    upper[at] = numberOf(arc.upper ?? Infinity);
    cost[at] = arc.cost ?? defaultCost;
  }
  return { id: hasIds ? id : undefined, from, to, lower, upper, cost };
}

export function elementColumns(
  elements: IntersectionProblem["elements"],
): Record<"lower" | "upper" | "weight", Float64Array> & { id: Name[] } {
  const id = new Array<Name>(elements.length);
  const [lower, upper, weight] = [0, 1, 2].map(() => new Float64Array(elements.length));
  for (let at = 0; at < elements.length; at++) {
    const given = elements[at];
    const element = typeof given === "object" ? given : { id: given };
    id[at] = element.id;
    if (element.lower !== undefined) lower[at] = numberOf(element.lower);
    upper[at] = numberOf(element.upper ?? Infinity);
    weight[at] = element.weight ?? 1;
  }
  return { id, lower, upper, weight };
}
