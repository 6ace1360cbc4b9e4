// Shapes that overflow a call stack or a naive method. The test runner's own time limit is the only clock.
import { dice, namesFor } from "#testing/random";
import { range } from "@subflow/oracle/internal";
import { solve } from "subflow";
import { expect, test } from "vitest";

test.each([0, -1, 1])("a path of 100,000 nodes, each arc costing %d", (cost) => {
  const path = range(99_999).map((at) => ({
    from: at,
    to: at + 1,
    cost,
    ...(at === 70_000 && { upper: 3 }),
  }));
  const arcs = [...path.reverse(), { id: "back", from: 99_999, to: 0 }];
  const answer = solve({ problem: "flow", arcs, maximize: "back" });
  expect(answer).toMatchObject({ objective: 3, ...(cost && { cost: 3 * cost * 99_999 }) });
});

test("limits nested 3,000 deep", () => {
  const nodes = namesFor(3000);
  const limits = nodes.map((_, at) => ({ set: nodes.slice(0, at + 1), min: at + 1 }));
  const arcs = nodes.map((to) => ({ from: "well", to, upper: 1 }));
  const upTo = (most) => solve({ problem: "flow", arcs, limits: [...limits, { set: ["well"], min: -most }] });
  expect([upTo(3000).status, upTo(2999).status]).toEqual(["feasible", "infeasible"]);
});

const size = 2000;
const ids = namesFor(size);
const d = dice(1);
const FUNCTIONS = {
  cardinality: [{ values: range(size).map((at) => Math.min(at + 1, 700)) }, 700],
  sqrt: [{ weights: ids.map(() => 5) }, 100],
  log1p: [{ weights: ids.map(() => 1) }, Math.log(size + 1)],
  coverage: [{ covers: range(size).map((at) => [at % 600, d.int(0, 599)]) }, 600],
  graphic: [{ edges: range(size).map((at) => [at % 800, at < 800 ? (at + 1) % 800 : d.int(0, 799)]) }, 799],
  linear: [{ vectors: ids.map(() => d.list(12, () => d.int(-9, 9))) }, 12],
  cut: [{ arcs: ids.map((id, at) => [id, ids[(at + 1) % size], 1]), offset: 40 }, 40],
};

test.each(Object.keys(FUNCTIONS))("a %s block of 2,000 members", (type) => {
  const [fields, most] = FUNCTIONS[type];
  const pairs = range(size / 2).map((at) => ({ set: [ids[at], ids[size - 1 - at]], max: 1 }));
  const answer = solve({
    problem: "intersection",
    elements: ids,
    first: [{ subsetsOf: ids, max: { type, ...fields } }],
    second: pairs,
  });
  expect(answer.objective).toBeCloseTo(most, 6);
});

const torus = (side) =>
  range(side * side).flatMap((node) => [
    { from: node, to: (node + side) % (side * side) },
    { from: node - (node % side) + ((node + 1) % side), to: node },
  ]);

test.each([
  [1, "feasible"],
  [2, "feasible"],
  [3, "infeasible"],
])("a torus of 3,600 corners, oriented with k = %d", (k, status) => {
  const arcs = torus(60).map(({ from, to }) => (from < to ? { from, to } : { from: to, to: from }));
  expect(solve({ problem: "orientation", k, arcs }).status).toBe(status);
});

test("a ring road of 20,000 corners", () => {
  const arcs = range(20_000).map((at) => ({
    from: Math.min(at, (at + 1) % 20_000),
    to: Math.max(at, (at + 1) % 20_000),
    reverseCost: 1,
  }));
  expect(solve({ problem: "orientation", arcs }).objective).toBe(1);
});

test("a dijoin of equal costs on a grid that runs downhill", () => {
  const arcs = torus(30).flatMap(({ from, to }) =>
    Math.abs(from - to) === 30 || Math.abs(from - to) === 1
      ? { from: Math.min(from, to), to: Math.max(from, to) }
      : [],
  );
  expect(solve({ problem: "dijoin", arcs }).objective).toBe(58);
});

/** The least cost of getting from the last corner to the first, where going against an arc costs and along it does not. */
function cheapestReturn(arcs, corners) {
  const distance = [...new Array(corners - 1).fill(Infinity), 0];
  for (let before; before !== distance.join();) {
    before = distance.join();
    for (const { from, to, cost } of arcs.toReversed())
      distance[from] = Math.min(distance[from], distance[to] + cost);
    for (const { from, to } of arcs) distance[to] = Math.min(distance[to], distance[from]);
  }
  return distance[0];
}

test.each([3, 100])(
  "a dijoin of a grid with one source and one sink, at costs up to %d, is a cheapest path",
  (most) => {
    const arcs = range(2500).flatMap((from) =>
      [from % 50 < 49 ? from + 1 : 2500, from + 50]
        .filter((to) => to < 2500)
        .map((to) => ({ from, to, cost: d.int(1, most) })),
    );
    expect(solve({ problem: "dijoin", arcs }).objective).toBe(cheapestReturn(arcs, 2500));
  },
);

test("a cheapest arborescence whose cycles nest 1,500 deep", () => {
  // Each node is cheapest entered from the next, so the tree must take every dear arc from the root's side.
  const arcs = range(1500).flatMap((at) => [
    { from: at, to: at + 1, cost: 2 },
    { from: at + 1, to: at, cost: 1 },
  ]);
  const { objective, counts } = solve({ problem: "kernel", root: 0, arcs });
  expect([objective, counts.oracleCalls]).toEqual([3000, 0]);
});
