import { bruteForce } from "#testing/brute-force";
import { solveExactly } from "#testing/exact-lp";
import { PROBLEMS } from "#testing/problems";
import { forSeeds, namesFor, sum } from "#testing/random";
import { anySize, bySizes, changed, hasTable, withCycle } from "#testing/scales";
import { ALL_TYPES, randomFunction } from "#testing/set-functions";
import { cheapestFlow } from "@subflow/cost";
import { explain, solve, verify } from "subflow";
import { describe, expect, test } from "vitest";

const SEEDS = Number(process.env.SEEDS ?? 120);
const REALS = [1 / 3, Math.PI * 1e-6, 1e11 / 7];

/** Solves it, and checks the answer once more as it would be saved. */
function solved(problem) {
  const answer = solve(problem);
  expect(verify(problem, JSON.parse(JSON.stringify(answer)))).toEqual({ valid: true });
  return answer;
}

/** A random function with no value below 0, so that it always allows 0. */
function roomyFunction(d, members, type) {
  const values = members.map((_, at) => Math.min(at + 1, 3));
  return { ...randomFunction(d, members, type), ...(type === "cardinality" && { values }) };
}

function expectNear(value, wanted, unit) {
  expect(Math.abs(value - wanted)).toBeLessThanOrEqual(1e-9 * Math.max(unit, Math.abs(wanted)));
}

/** The answer must be the truth with amounts times `a` and costs times `b`. */
function expectScaled(answer, truth, problem, a, b) {
  expect(answer.status).toBe(truth.status);
  if (truth.status !== "optimal") return;
  const isMaximum = problem.maximize ?? problem.source ?? problem.sources;
  expectNear(answer.objective, truth.objective * a * (isMaximum ? 1 : b), a * (isMaximum ? 1 : b));
  if (truth.cost !== undefined) expectNear(answer.cost, truth.cost * a * b, a * b);
}

describe.each(Object.entries(PROBLEMS))("%s", (kind, make) => {
  const countsArcs = ["orientation", "dijoin"].includes(kind);

  test("the answer scales with the numbers", () => {
    forSeeds(SEEDS, (d) => {
      const problem = make(d, d.chance(0.6));
      const [a, b] = [countsArcs ? 1 : d.pick(REALS), d.pick(REALS)];
      const answer = solved(
        changed(
          problem,
          (value) => value * a,
          (value) => value * b,
        ),
      );
      expectScaled(answer, bruteForce(problem), problem, a, b);
    });
  });

  test.runIf(/^(flow, (nested|functions)|polymatroidal|independent)$/.test(kind))(
    "a huge or tiny cycle through a node, and a dear arc beside it, change nothing",
    () => {
      forSeeds(SEEDS, (d) => {
        const problem = make(d, true);
        const [a, b] = [d.pick([1 / 3, 1e-6]), d.pick([1 / 3, 0.001, 1])];
        const small = changed(
          problem,
          (value) => value * a,
          (value) => value * b,
        );
        const placed = withCycle(small, d.pick(problem.nodes), d.pick([1e-9 / 7, 1e9, 1e12 / 3, 1e15]));
        placed.arcs.push({ id: "dear", from: "far", to: placed.arcs.at(-1).to, cost: d.pick([1e9, 1e15]) });
        expectScaled(solved(placed), bruteForce(problem), problem, a, b);
      });
    },
  );

  test.runIf(kind !== "separation")("costs from 1e-6 to 1e15 give the cheapest integer solution", () => {
    forSeeds(SEEDS, (d) => {
      const given = changed(make(d, true), (value) => value, bySizes(d));
      const problem = changed(
        given,
        (value) => value,
        (value) => value / 2 ** 10,
      );
      const [answer, truth] = [solved(problem), bruteForce(problem)];
      expect(answer.status).toBe(truth.status);
      if (truth.status !== "optimal") return;
      // Brute force adds in doubles, so it is only as sharp as the costs that a solution pays.
      const paid = sum(problem.arcs ?? problem.elements, (item, at) =>
        Math.abs(
          kind === "orientation"
            ? item[answer.solution[at] ? "reverseCost" : "cost"]
            : (item.cost ?? item.weight) * answer.solution[at],
        ),
      );
      expect(
        Math.abs((answer.cost ?? answer.objective) - (truth.cost ?? truth.objective)),
      ).toBeLessThanOrEqual(1e-12 * paid);
    });
  });

  test.runIf(!countsArcs && !["separation", "independent"].includes(kind))(
    "amounts from 1e-6 to 1e15 agree with a linear programme in exact arithmetic",
    () => {
      const seen = new Set();
      forSeeds(SEEDS, (d) => {
        const given = make(d, d.chance(0.6));
        if (given.arcs?.some(({ cost }) => cost)) given.maximize = given.source = given.sink = undefined;
        const [shared, own] = [anySize(d), bySizes(d)];
        const isTied = hasTable(given) || given.limits?.some(({ min, max }) => min?.type && max?.type);
        const amounts = (value, holder) => (isTied && !holder.id ? value * shared : own(value, holder));
        const problem = changed(given, amounts, (value) => value / 128);
        const [answer, truth] = [solved(problem), solveExactly(problem)];
        seen.add(truth.status);
        // A shortfall within the rounding of the large bounds round it counts as met.
        if (truth.status === "infeasible" && answer.status !== "infeasible")
          return expect(Math.max(...answer.solution.map(Math.abs))).toBeGreaterThan(1e8);
        expect(answer.status).toBe(truth.status);
        if (truth.status === "optimal")
          expectNear(answer.objective, truth.objective, 1e-3 * sum(answer.solution, Math.abs));
      });
      expect([...seen]).toContain("optimal");
    },
  );
});

test.each(ALL_TYPES)("%s on 60 members, in thirds, is its integer twin in thirds", (type) => {
  forSeeds(Math.ceil(SEEDS / 30), (d) => {
    const ids = namesFor(60);
    const side = (own) => {
      const edges = own === "graphic" && { edges: ids.map(() => [d.int(0, 30), d.int(0, 30)]) };
      return [
        { subsetsOf: ids, max: { ...randomFunction(d, ids, own), ...edges, scale: d.int(1, 3), offset: 0 } },
      ];
    };
    const elements = ids.map((id) => ({ id, weight: d.int(1, 20), lower: -1, upper: 1e9 }));
    const twin = { problem: "intersection", elements, first: side(type), second: side("graphic") };
    expectScaled(solved(changed(twin, (value) => value / 3)), solve(twin), twin, 1 / 3, 1);
  });
});

test.each([
  ["thirds", 2 / 3, 1, 0],
  ["a third and an irrational", 1 / 3, Math.PI / 7, 0],
  ["thirds with offsets", 1, 4 / 3, -1 / 3],
])("rounding does not breed between two large graphic matroids in %s", (_, one, other, offset) => {
  forSeeds(3, (d) => {
    const ids = namesFor(100);
    const side = (scale) => {
      const edges = ids.map(() => d.int(0, 50)).map((end) => [end, (end + d.int(1, 50)) % 51]);
      return [{ subsetsOf: ids, max: { type: "graphic", edges, scale, offset } }];
    };
    const elements = ids.map((id) => ({ id, weight: d.int(1, 20) }));
    const { status, counts } = solved({
      problem: "intersection",
      elements,
      first: side(one),
      second: side(other),
    });
    expect(status).toBe("optimal");
    expect(counts.augmentations).toBeLessThan(20 * ids.length);
  });
});

test.each(ALL_TYPES)("a huge %s limit that does not bind changes nothing", (type) => {
  forSeeds(Math.ceil(SEEDS / 4), (d) => {
    const problem = { ...changed(PROBLEMS.intersection(d, true), (value) => value / 3e6), second: [] };
    const ids = problem.elements.map(({ id }) => id);
    const max = { ...roomyFunction(d, ids, type), scale: 1e12, offset: 1e12 };
    expectScaled(solved({ ...problem, second: [{ subsetsOf: ids, max }] }), solve(problem), problem, 1, 1);
  });
});

test("blocks whose own numbers are far apart are solved", () => {
  forSeeds(Math.ceil(SEEDS / 4), (d) => {
    const size = () => 10 ** (18 * d.next() - 6);
    const block = (members) => {
      const max = { ...roomyFunction(d, members, d.pick(ALL_TYPES)), scale: size(), offset: 0 };
      if (max.type === "cut")
        Object.assign(max, { scale: 1, arcs: max.arcs.map(([from, to]) => [from, to, size()]) });
      if (max.type === "sqrt") Object.assign(max, { scale: 1, weights: members.map(size) });
      if (max.type === "coverage")
        Object.assign(max, {
          scale: 1,
          weights: Object.fromEntries([..."abcdef"].map((item) => [item, size()])),
        });
      return { subsetsOf: members, max };
    };
    const ids = namesFor(40);
    const side = (order = d.shuffle(ids)) => d.list(5, (at) => block(order.slice(8 * at, 8 * at + 8)));
    const elements = d.chance(0.5) ? ids : ids.map((id) => ({ id, weight: size() }));
    const [first, second] = [side(), side()];
    const one = solved({ problem: "intersection", elements, first, second });
    expectNear(
      solved({ problem: "intersection", elements, first: second, second: first }).objective,
      one.objective,
      0,
    );
  });
});

const arc = (from, to, more = {}) => ({ from, to, ...more });
const flow = (arcs, more = {}) => ({ problem: "flow", arcs, ...more });
const exactly = (amount) => ({ lower: amount, upper: amount });

test.each([
  [
    "an unused penalty",
    flow([...[0.011, 0.01, 1e13].map((cost) => arc("a", "b", { cost })), arc("b", "a", exactly(1000))]),
    { objective: 10, solution: [0, 1000, 0, 1000] },
  ],
  [
    "a penalty that is paid, before two small prices",
    flow([
      arc("a", "b", { cost: 1e15 }),
      ...[0.011, 0.01].map((cost) => arc("b", "c", { cost })),
      arc("c", "a", exactly(1)),
    ]),
    { solution: [1, 0, 1, 1] },
  ],
  [
    "small prices decide who pays a penalty",
    flow(
      [
        arc("s", "a", { cost: 1 / 3 }),
        arc("s", "b", { cost: 1 / 7 }),
        arc("t", "a", { cost: 1e13 }),
        arc("t", "b", { cost: 1e13 }),
      ],
      {
        limits: [
          { set: ["t"] },
          { set: ["s"], min: -1 },
          { set: ["a"], min: 1, max: 1 },
          { set: ["b"], min: 1, max: 1 },
        ],
      },
    ),
    { solution: [0, 1, 1, 0] },
  ],
  [
    "a small shortfall at nodes that pass on a large flow",
    flow([
      arc("a", "b", { lower: 0.1 }),
      arc("b", "a", { upper: 0.05 }),
      ...["a", "b"].flatMap((node) => [
        arc(node, `by ${node}`, { lower: 1e15 / 3 }),
        arc(`by ${node}`, node),
      ]),
    ]),
    { status: "infeasible" },
  ],
  [
    "large thirds fill their sum",
    flow([
      arc("a", "b", { upper: 1e15 / 3 }),
      arc("a", "b", { upper: 2e15 / 3 }),
      arc("b", "a", { lower: 1e15 }),
      arc("c", "c", { lower: 1e-6 }),
    ]),
    { status: "feasible" },
  ],
  [
    "a cycle that costs nothing is not filled",
    flow(
      [0.1 / 3, 0.2 / 3, -0.3 / 3 - 2e-17].map((cost, at) => arc(at, (at + 1) % 3, { cost, upper: 1e15 })),
    ),
    { objective: 0, solution: [0, 0, 0] },
  ],
  [
    "a kernel in thirds",
    {
      problem: "kernel",
      root: "r",
      arcs: [arc("r", "a", { upper: 1 / 3, cost: 1 }), arc("r", "a", { upper: 2 / 3, cost: 2 })],
    },
    { objective: expect.closeTo(5 / 3, 12) },
  ],
  [
    "a street that is dear as it stands",
    { problem: "orientation", arcs: [arc("a", "b", { cost: 1e15, reverseCost: 0.01 }), arc("a", "b")] },
    { objective: 0.01, solution: [1, 0] },
  ],
  [
    "integer costs whose prices pass 2^53",
    flow([
      ...namesFor(20).map((_, at) => arc(at, at + 1, { cost: at % 2 ? -9e15 : 9e15 })),
      ...[3, 2].map((cost) => arc(20, 21, { cost })),
      arc(21, 0, exactly(1)),
    ]),
    { objective: 2, arithmetic: "exact" },
  ],
])("%s", (_, problem, expected) => {
  expect(solved(problem)).toMatchObject(expected);
});

test("a price with more digits than a double is explained on one line", () => {
  const arcs = [arc("a", "b", { cost: 1e15 }), arc("b", "c", { cost: 1 / 3 })];
  const problem = flow(arcs, { limits: [{ set: ["a"] }, { set: ["c"], min: 1 }] });
  const answer = solved(problem);
  expect(answer.certificate.limits.filter(({ set }) => set[0] === "c")).toHaveLength(2);
  expect(explain(problem, answer).match(/c must receive/g)).toHaveLength(1);
});

test("a callback that is modular but for rounding is no clash", () => {
  forSeeds(Math.ceil(SEEDS / 10), (d) => {
    const elements = namesFor(d.int(9, 12));
    const weight = new Map(elements.map((name) => [name, d.int(-9, 9) / 10]));
    const max = (names) => sum(names, (name) => weight.get(name));
    expect(solved({ problem: "separation", elements, limits: [{ subsetsOf: elements, max }] }).status).toBe(
      "feasible",
    );
  });
});

test("a solver package refines by itself", () => {
  const [tail, head] = [
    [0, 1, 0, 0, 3],
    [1, 0, 3, 3, 0],
  ];
  const [lower, upper] = [
    [1e15 / 3, 0, 0, 0, 3e-6],
    [Infinity, Infinity, 1e-6, Infinity, Infinity],
  ];
  const { flow } = cheapestFlow({
    nodeCount: 4,
    tail,
    head,
    lower,
    upper,
    cost: [1e13, 0, 0.01, 0.011, 0],
    limits: [],
  });
  [1e-6, 2e-6, 3e-6].forEach((amount, at) => expectNear(flow[2 + at], amount, 0));
});
