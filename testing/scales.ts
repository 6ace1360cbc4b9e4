// Problems whose numbers are far apart in size.
import { STEP } from "./exact-lp.js";

const AMOUNTS = /^(lower|upper|min|max|scale|offset|k)$/;
const COSTS = /^(cost|reverseCost|weight)$/;

/** The problem with each amount and each cost changed. A change also gets the arc, element or limit that holds it. */
export function changed(problem, amounts, costs = (cost) => cost) {
  const countsArcs = ["orientation", "dijoin"].includes(problem.problem);
  return JSON.parse(JSON.stringify(problem), function (key, value) {
    if (typeof value !== "number") return value;
    if (AMOUNTS.test(key) && !countsArcs) return amounts(value, this);
    return COSTS.test(key) ? costs(value, this) : value;
  });
}

/** A size from about 1e-6 to 1e13 with few binary digits, so that small multiples of it are exact. */
export const anySize = (d) => d.int(1, 99) * STEP * 2 ** d.int(4, 60);

/** Gives each holder a size of its own, which is one of a few, so that large ones meet large ones. */
export function bySizes(d) {
  const sizes = d.list(3, () => anySize(d));
  const known = new Map();
  return (value, holder) => value * (known.get(holder) ?? known.set(holder, d.pick(sizes)).get(holder));
}

/** Whether the problem has a table of overlapping sets, whose rows must share one size to stay submodular. */
export function hasTable({ problem, limits = [] }) {
  const crosses = (a, b) =>
    a.some((name) => b.includes(name)) &&
    a.some((name) => !b.includes(name)) &&
    b.some((name) => !a.includes(name));
  const sets = limits.flatMap(({ set }) => (set ? [set] : []));
  return problem === "separation" || sets.some((a) => sets.some((b) => crosses(a, b)));
}

/** A cycle through `node` that must carry `amount`, and changes nothing else. */
export function withCycle(problem, node, amount, name = "far") {
  const arcs = [
    { id: `to ${name}`, from: node, to: name, lower: amount },
    { id: `from ${name}`, from: name, to: node },
  ];
  return {
    ...problem,
    nodes: [...new Set([...problem.nodes, node, name])],
    arcs: [...problem.arcs, ...arcs],
  };
}
