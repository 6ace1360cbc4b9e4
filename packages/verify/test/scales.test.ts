// Forgeries with huge, tiny and cancelling numbers.
import { bruteForce, isSolution } from "#testing/brute-force";
import { PROBLEMS } from "#testing/problems";
import { forSeeds } from "#testing/random";
import { changed, withCycle } from "#testing/scales";
import { verify } from "@subflow/verify";
import { solve } from "subflow";
import { describe, expect, test } from "vitest";

const SEEDS = Number(process.env.SEEDS ?? 150);
const SIZES = [5e-324, 1e-300, 1e-18, 1e-15, 1e9, 4e15 + 0.5, 1e30, 1e140];

/** Lines that every solution meets with equality, and that cancel each other. */
function cancelling(problem, weight) {
  if (!["flow", "polymatroidal", "independent"].includes(problem.problem)) return {};
  if (problem.problem !== "flow")
    return { remainders: [weight, -weight].map((value) => ({ potentials: [{ node: "n1", value }] })) };
  return { limits: ["min", "max"].map((side) => ({ set: ["spare"], side, weight })) };
}

/** The proof with each weight times a factor, and with cancelling lines beside it. */
function inflated(d, problem, proof, factor) {
  const own = JSON.parse(JSON.stringify(proof ?? {}), (key, value) =>
    /^(weight|value|supplyPotential)$/.test(key) ? value * factor : value,
  );
  const more = cancelling(problem, d.pick(SIZES));
  return { ...own, ...more, limits: d.shuffle([...(own.limits ?? []), ...(more.limits ?? [])]) };
}

/** The problem with room for a huge flow that changes nothing, and such a flow. A forced one elsewhere comes too. */
function withSpareRoom(d, problem) {
  if (problem.problem === "kernel") {
    const loop = { from: "n0", to: "n0" };
    return { problem: { ...problem, arcs: [...problem.arcs, loop] }, extra: [d.pick(SIZES)] };
  }
  if (!["flow", "polymatroidal", "independent"].includes(problem.problem)) return { problem, extra: [] };
  const [huge, upper] = [d.pick([1e12, 1e15, 4e15 + 0.5, 1e30]), d.pick(["inf", 9e15])];
  const trips = problem.nodes.flatMap((node) => [
    { id: `from ${node}`, from: node, to: `by ${node}`, upper },
    { id: `to ${node}`, from: `by ${node}`, to: node, upper },
  ]);
  const nodes = [...problem.nodes, ...problem.nodes.map((node) => `by ${node}`)];
  const forced = d.pick([0, 1e15]);
  return {
    problem: withCycle({ ...problem, nodes, arcs: [...problem.arcs, ...trips] }, "spare", forced),
    extra: [...trips.map(() => (upper === "inf" ? huge : Math.min(huge, upper))), forced, forced],
  };
}

describe.each(Object.entries(PROBLEMS))("%s", (kind, make) => {
  /** Each forgery is the true answer to a looser or a tighter problem, dressed up. */
  test("no number in an answer, and none elsewhere in the problem, hides that it is false", () => {
    const forged = new Set();
    forSeeds(SEEDS, (d) => {
      const problem = make(d, d.chance(0.6));
      const shift = d.pick([-1, 1, 2]);
      const other = JSON.parse(JSON.stringify(problem), function (key, value) {
        if (typeof value !== "number") return key === "fixed" ? shift < 0 : value;
        if (/^(cost|weight)$/.test(key)) return d.chance(0.3) && value ? -value : value;
        if (key === "upper") return Math.max(value + shift, this.lower ?? 0);
        // Easing every min alike keeps a table supermodular, and every max submodular.
        if (key === "min" && kind === "separation") return value - shift;
        if (key === "max" && kind !== "separation" && kind !== "orientation") return value + shift;
        return key === "k" ? Math.max(0, value - shift) : value;
      });
      const [answer, truth] = [solve(other), bruteForce(problem)];
      const isTrue =
        answer.status === truth.status &&
        (truth.status === "infeasible" ||
          (isSolution(problem, answer.solution) &&
            answer.objective === truth.objective &&
            answer.cost === truth.cost));
      if (isTrue) return;

      const countsArcs = ["orientation", "dijoin"].includes(kind);
      const [a, b] = [countsArcs ? 1 : d.pick([1, 1 / 3, 1e-6 / 7]), d.pick([1, 1 / 3])];
      const { problem: placed, extra } = withSpareRoom(
        d,
        changed(
          problem,
          (value) => value * a,
          (value) => value * b,
        ),
      );
      const isMaximum = problem.maximize ?? problem.source ?? problem.sources;
      const factor = answer.status === "infeasible" ? d.pick(SIZES) : isMaximum ? 1 : b;
      const cheapest = answer.certificate?.cheapest && inflated(d, placed, answer.certificate.cheapest, b);
      const forgery = {
        status: answer.status,
        objective: answer.objective * a * (isMaximum ? 1 : b),
        cost: answer.cost * a * b,
        solution: answer.solution && [...answer.solution.map((amount) => amount * a), ...extra],
        certificate: { ...inflated(d, placed, answer.certificate, factor), cheapest },
      };
      expect(verify(placed, forgery)).toMatchObject({
        valid: false,
        reason: expect.not.stringMatching(/a list of|unknown|needs a (side|list)/),
      });
      forged.add(answer.status);
    });
    expect(forged.size).toBeGreaterThanOrEqual(kind === "dijoin" ? 1 : 2);
  });

  test("no ray passes in a problem with bounds, however uneven its steps", () => {
    forSeeds(SEEDS, (d) => {
      const a = ["orientation", "dijoin"].includes(kind) ? 1 : d.pick([1, 1 / 3]);
      const given = changed(make(d, true), (value) => value * a);
      const { problem, extra } = withSpareRoom(d, given);
      const answer = solve(given);
      if (answer.status === "infeasible") return;
      const solution = [...answer.solution, ...extra];
      const own = (given.arcs ?? given.elements).map(() =>
        d.chance(0.5) ? d.pick([-1, 1]) * d.pick(SIZES) : 0,
      );
      const certificate = { ...answer.certificate, ray: [...own, ...extra] };
      expect(verify(problem, { status: "unbounded", solution, certificate }).valid).toBe(false);
    });
  });
});

const arc = (from, to, more = {}) => ({ from, to, ...more });
const flow = (arcs, more = {}) => ({ problem: "flow", arcs, ...more });
const pair = (max, more = {}) => ({
  problem: "separation",
  elements: ["a", "b"],
  limits: [{ subsetsOf: ["a", "b"], max }],
  ...more,
});
const feasible = (...solution) => ({ status: "feasible", solution });
const optimal = (objective, solution, limits = []) => ({
  status: "optimal",
  objective,
  solution,
  certificate: { limits },
});

test.each([
  [
    "an integer limit passed by the least double",
    { ...pair(), limits: [{ set: ["a", "b"], max: 1 }] },
    feasible(1, 5e-324),
    "over 1",
  ],
  [
    "a cardinality passed by the least double",
    pair({ type: "cardinality", values: [1, 1] }),
    feasible(1, 5e-324),
    "over 1",
  ],
  [
    "a coverage passed by the least double",
    pair({ type: "coverage", covers: [[0], [0]] }),
    feasible(1, 5e-324),
    "over 1",
  ],
  [
    "a rank passed by the least double",
    pair({ type: "linear", vectors: [[1], [2]] }),
    feasible(1, 5e-324),
    "over 1",
  ],
  ["a callback passed by the least double", pair(() => 1), feasible(1, 5e-324), "over 1"],
  [
    "a small member beside a large one",
    pair({ type: "sqrt", weights: [1e-12, 1e15] }),
    feasible(2e-6, 3e7),
    "{a} totals 0.000002",
  ],
  [
    "large amounts that cancel in a cut",
    pair({ type: "cut", arcs: [["a", "b", 1e15]], offset: 1 / 3 }),
    feasible(1e15, 1 - 1e15),
    "{a, b} totals 1",
  ],
  [
    "an objective lost in a huge cycle of no cost",
    flow([arc("a", "b", { cost: 1 / 3 }), arc("b", "a", { cost: -1 / 3 })]),
    optimal(-5, [1e30, 1e30], [{ set: ["a"], side: "max", weight: 1 / 3 }]),
    "the objective is given as -5",
  ],
  [
    "a forgiven cost on a huge cycle",
    flow([arc("a", "b", { cost: 1 + 2 ** -40 }), arc("b", "a", { cost: -1 }), arc("c", "c", { upper: 1 })]),
    optimal(2 ** 60, [2 ** 100, 2 ** 100, 0], [{ set: ["a"], side: "max", weight: 1 }]),
    "better by",
  ],
  [
    "a small loss beside a penalty that is paid",
    flow([
      arc("a", "b", { cost: 0.011 }),
      arc("a", "b", { cost: 0.01 }),
      arc("b", "a", { lower: 1, cost: 1e15 }),
    ]),
    optimal(1e15, [1, 0, 1], [{ set: ["a"], side: "max", weight: 0.011 }]),
    "the proof needs a max",
  ],
  [
    "a shortfall that is only rounding",
    flow([arc("a", "b", { upper: 1 / 3 }), arc("a", "b", { upper: 2 / 3 }), arc("b", "a", { lower: 1 })]),
    { status: "infeasible", certificate: { limits: [{ set: ["a"], side: "max", weight: 1 }] } },
    "can all be met",
  ],
  [
    "a gain that is only rounding",
    flow([0.1 / 3, 0.2 / 3, -0.3 / 3 - 2e-17].map((cost, at) => arc(at, (at + 1) % 3, { cost }))),
    { status: "unbounded", solution: [0, 0, 0], certificate: { ray: [1, 1, 1] } },
    "does not improve",
  ],
  ["a number that could overflow", flow([arc("a", "a")]), feasible(1e308), "too large to check"],
])("%s is rejected", (_, problem, answer, reason) => {
  expect(verify(problem, answer)).toEqual({ valid: false, reason: expect.stringContaining(reason) });
});

test.each([
  ["thirds on an integer problem", pair({ type: "coverage", covers: [[0], [0]] }), feasible(1 / 3, 2 / 3)],
  ["halves of a rank", pair({ type: "linear", vectors: [[1], [2]] }), feasible(0.5, 0.5)],
  ["a huge flow that does conserve", flow([arc("a", "b"), arc("b", "a")]), feasible(1e30, 1e30)],
  [
    "weights far beyond 2^53",
    flow([arc("a", "b", { lower: 2 }), arc("b", "a", { upper: 1 })]),
    { status: "infeasible", certificate: { limits: [{ set: ["b"], side: "max", weight: 1e100 }] } },
  ],
  [
    "a real solution to ten digits",
    flow([arc("a", "b", { lower: Math.PI }), arc("b", "a")]),
    feasible(3.141592653, 3.141592654),
  ],
])("%s passes", (_, problem, answer) => {
  expect(verify(problem, answer)).toEqual({ valid: true });
});
