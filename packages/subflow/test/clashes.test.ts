import { bruteForce } from "#testing/brute-force";
import { PROBLEMS } from "#testing/problems";
import { forSeeds, subsetsOf } from "#testing/random";
import { WHOLE_TYPES, randomFunction, rowsOf } from "#testing/set-functions";
import { ClashError, solve } from "subflow";
import { expect, test } from "vitest";

const anyLimits = (d, names) =>
  d.list(d.int(2, 5), () => {
    const set = d.pick(subsetsOf(names).slice(1));
    if (d.chance(0.25)) return { subsetsOf: set, max: randomFunction(d, set, d.pick(WHOLE_TYPES)) };
    return d.chance(0.7) ? { set, max: d.int(-1, 2) } : { set, min: d.int(-1, 2) };
  });

const MAKERS = {
  flow(d, costs) {
    const problem = PROBLEMS["flow, nested"](d, costs);
    return { ...problem, limits: anyLimits(d, problem.nodes) };
  },
  intersection(d, costs) {
    const problem = PROBLEMS.intersection(d, costs);
    return {
      ...problem,
      first: anyLimits(
        d,
        problem.elements.map(({ id }) => id),
      ),
      second: [],
    };
  },
  kernel(d, costs) {
    const { nodes, arcs } = PROBLEMS.kernel(d, costs);
    return {
      problem: "kernel",
      nodes,
      arcs,
      limits: d.list(3, () => ({ set: d.pick(subsetsOf(nodes).slice(1)), min: d.int(0, 2) })),
    };
  },
};

test.each(Object.keys(MAKERS))("any limits on a %s get the right answer, or show a true clash", (kind) => {
  let clashes = 0;
  forSeeds(Number(process.env.SEEDS ?? 400), (d) => {
    const costs = d.chance(0.4);
    const problem = MAKERS[kind](d, costs);
    const method = !costs && d.chance(0.4) ? "lexicographic" : undefined;
    let answer;
    try {
      answer = solve(problem, { method });
    } catch (error) {
      if (!(error instanceof ClashError)) throw error;
      clashes++;
      const rows = rowsOf(problem.limits ?? problem.first);
      const isNamed = (name) => rows.some(({ set }) => set.includes(name));
      for (const { set, side, bound } of error.clash.given) {
        const stated = rows
          .filter((row) => row.set.toSorted().join() === set.toSorted().join())
          .map((row) => row[side]);
        expect(set.some(isNamed) ? stated : [0]).toContain(bound + 0);
      }
      return;
    }
    expect(answer).toMatchObject(bruteForce(problem));
  });
  expect(clashes).toBeGreaterThan(0);
});

test("a table that is not submodular shows the failing inequality", () => {
  const first = [
    { set: ["a", "b"], max: 1 },
    { set: ["b", "c"], max: 1 },
    { set: ["b"], max: 1 },
    { set: ["a", "b", "c"], max: 5 },
  ];
  const elements = ["b", "a", "c"].map((id) => ({ id, weight: id === "b" ? 3 : 2 }));
  expect(() => solve({ problem: "intersection", elements, first })).toThrow(
    "max {b, a} + max {b, c} must be at least max {b} + max {b, a, c}, but 1 + 1 < 1 + 5",
  );
});

test.each([
  ["max", [1, 2, 9], "limits[0].max.values: max {a, b} and max {a, c} clash"],
  ["min", [1, 5, 6], "min {a, b} + min {a, c} must be at most min {a} + min {a, b, c}, but 5 + 5 > 1 + 6"],
])("%s values that bend the wrong way are refused", (side, values, message) => {
  const limits = [{ subsetsOf: ["a", "b", "c"], [side]: { type: "cardinality", values } }];
  expect(() => solve({ problem: "separation", elements: ["a", "b", "c"], limits })).toThrow(message);
});
