// A linear programme in exact integers: the referee for numbers that no double adds up.
import { subsetsOf } from "./random.js";
import { rowsOf } from "./set-functions.js";

/** Every number must be a multiple of this step. */
export const STEP = 2 ** -24;
const exactly = (value) => BigInt(value / STEP);

/**
 * The status and objective of a `flow`, `intersection`, `polymatroidal` or `kernel` problem with one goal, from its
 * definition. The values of its functions must be exact doubles.
 */
export function solveExactly(problem) {
  const { arcs, nodes, elements, limits = [], first = [], second = [], source, sink, root, k } = problem;
  const items = arcs ?? elements;
  const inflow = (set) => arcs.map(({ from, to }) => set.includes(to) - set.includes(from));
  const entering = (set) => arcs.map(({ from, to }) => Number(set.includes(to) && !set.includes(from)));
  const total = (set) => items.map(({ id }) => Number(set.includes(id)));
  const isFlow = problem.problem === "flow";
  const isKernel = problem.problem === "kernel";
  const rooted = root ? subsetsOf(nodes.filter((node) => node !== root)).slice(1) : [];
  const listed = rowsOf([...limits, ...first, ...second, ...rooted.map((set) => ({ set, min: k }))]);
  const free = isFlow ? listed.flatMap(({ set }) => set) : [source, sink];
  const conserving = arcs && !isKernel ? nodes.filter((node) => !free.includes(node)) : [];
  const rows = [
    ...listed.map(({ set, min, max }) => [(isFlow ? inflow : isKernel ? entering : total)(set), min, max]),
    ...conserving.map((node) => [inflow([node]), 0, 0]),
    ...items.map(({ id, lower = 0, upper = Infinity }) => [total([id]), lower, upper]),
  ];
  const amount = problem.maximize ? total([problem.maximize]) : source && inflow([source]).map((own) => -own);
  const gain = amount ?? items.map(({ cost = 0, weight }) => weight ?? -cost);
  const most = maximize(rows, gain);
  if (typeof most === "string") return { status: most };
  if (!isKernel && gain.every((own) => own === 0) && !amount && arcs) return { status: "feasible" };
  return { status: "optimal", objective: amount || elements ? most : 0 - most };
}

/** Through the dual, whose tableau has a row for each variable only. */
function maximize(rows, gain) {
  const columns = rows.flatMap(([terms, min, max]) => [
    ...(max < Infinity ? [[terms, max]] : []),
    ...(min > -Infinity ? [[terms.map((own) => -own), -min]] : []),
  ]);
  const least = minimize(columns, gain);
  if (least === "unbounded") return "infeasible";
  if (least !== "infeasible") return least;
  return minimize(
    columns,
    gain.map(() => 0),
  ) === "unbounded"
    ? "infeasible"
    : "unbounded";
}

/** The cheapest mix of the columns that adds up to `wanted`: two phases, Bland's rule, and Edmonds' integer pivots. */
function minimize(columns, wanted) {
  const count = columns.length;
  const rows = wanted.map((own, row) =>
    [...columns.map(([terms]) => BigInt(terms[row])), exactly(own)].map((entry) =>
      own < 0 ? -entry : entry,
    ),
  );
  const cost = [...columns.map(([, price]) => exactly(price)), 0n];
  const shortfall = cost.map((_, column) => rows.reduce((total, row) => total - row[column], 0n));
  const basis = rows.map((_, row) => count + row);
  let divisor = 1n;
  const pivot = (at, column) => {
    const own = rows[at];
    if (own[column] < 0n) own.forEach((entry, place) => (own[place] = -entry));
    for (const row of [...rows, cost, shortfall]) {
      const factor = row[column];
      if (row !== own)
        row.forEach((entry, place) => (row[place] = (entry * own[column] - own[place] * factor) / divisor));
    }
    [divisor, basis[at]] = [own[column], column];
  };
  const optimize = (goal) => {
    for (let column; (column = goal.findIndex((entry, place) => place < count && entry < 0n)) >= 0;) {
      const order = (a, b) => rows[a][count] * rows[b][column] - rows[b][count] * rows[a][column];
      const blocking = [...rows.keys()].filter((row) => rows[row][column] > 0n);
      if (blocking.length === 0) return false;
      pivot(blocking.sort((a, b) => Number(order(a, b)) || basis[a] - basis[b])[0], column);
    }
    return true;
  };
  optimize(shortfall);
  if (shortfall[count] !== 0n) return "infeasible";
  rows.forEach((row, at) => {
    const column = row.findIndex((entry) => entry !== 0n);
    if (basis[at] >= count && column >= 0) pivot(at, column);
  });
  return optimize(cost) ? (Number(-cost[count]) / Number(divisor)) * STEP ** 2 : "unbounded";
}
