import { forSeeds, sum } from "#testing/random";
import { afterSeparating } from "@subflow/crossing/internal";
import { FlowState, solveFlow } from "@subflow/engine/internal";
import { cardinality, coverage, graphic, log1p, sqrt } from "@subflow/functions";
import { CheapestPaths } from "@subflow/graph/internal";
import { findViolation, negated, range } from "@subflow/oracle/internal";
import { expect, test } from "vitest";
import { LevelSimplex } from "../src/simplex/simplex.js";

const FUNCTIONS = [
  (d, size) => {
    const steps = d.list(size, () => d.int(0, 6)).sort((a, b) => b - a);
    return cardinality(
      steps.map((_, at) => 1 + sum(steps.slice(0, at + 1))),
      { offset: d.int(-1, 1) },
    );
  },
  (d, size) => graphic(d.list(size, () => [d.int(0, 5), d.int(0, 5)])),
  (d, size) =>
    coverage(
      d.list(size, () => [d.int(0, 7), d.int(0, 7)]),
      d.list(8, () => d.int(1, 4)),
    ),
  (d, size) => log1p(d.list(size, () => d.int(0, 40) / 4)),
  (d, size) => sqrt(d.list(size, () => d.int(1, 9))),
];

/** The flow 0 is feasible. Blocks have a `max`, a `min` or both, and some nodes are in none. */
function randomProblem(d) {
  const nodeCount = d.int(8, 45);
  const limits = [];
  for (const rest = d.shuffle(range(nodeCount)).slice(3); rest.length > 0;) {
    const subsetsOf = rest.splice(0, d.int(2, 12));
    const oracle = d.pick(FUNCTIONS)(d, subsetsOf.length);
    const sides = d.pick([["max"], ["min"], oracle.family === "ring" ? ["max", "min"] : ["max"]]);
    limits.push({ subsetsOf, ...Object.fromEntries(sides.map((side) => [side, oracle])) });
  }
  const [tail, head] = [0, 1].map(() => d.list(3 * nodeCount, () => d.int(0, nodeCount - 1)));
  const spread = d.pick([1, 3, 1000]);
  return {
    nodeCount,
    tail,
    head,
    lower: tail.map(() => d.pick([0, 0, -2])),
    upper: tail.map(() => d.int(0, 9)),
    cost: tail.map(() => d.int(-spread, spread)),
    limits,
  };
}

/** Runs `improve` on a feasible flow, checks the shares that it leaves, and returns the cost. */
function costAfter(problem, improve) {
  const { flow } = solveFlow(problem, {}, (given, run) =>
    afterSeparating(given, run, (system) => {
      const state = new FlowState(system, run);
      expect(state.solve().status).toBe("feasible");
      const raise = Float64Array.from(system.network.tail, (_, arc) => problem.cost[arc] ?? 0);
      const price = improve(
        state,
        { raise, lower: negated(raise) },
        new Float64Array(state.graph.nodeCount),
        run,
      );
      for (const { block, y } of state.blocks) {
        if (block.max) expect(findViolation(block.max, y.slice(0, -1), 1e-9)).toBeUndefined();
        if (block.min) expect(findViolation(block.min, negated(y.slice(0, -1)), 1e-9)).toBeUndefined();
      }
      return { status: "optimal", flow: state.graph.flow(), proof: state.prove(price) };
    }),
  );
  return sum(flow, (amount, arc) => amount * problem.cost[arc]);
}

function byPaths({ graph }, { raise, lower }, price, run) {
  expect(new CheapestPaths(graph, price, run).mend(raise, lower, 100)).toBeUndefined();
  return price;
}

const bySimplex = (reach) => (state, costs, price, run) =>
  new LevelSimplex(state.graph, state.blocks, costs, price, run).run(reach);

test("the simplex method on levels agrees with cheapest paths", () => {
  forSeeds(150, (d) => {
    const problem = randomProblem(d);
    expect(costAfter(problem, bySimplex(Infinity))).toBeCloseTo(costAfter(problem, byPaths), 6);
  });
});

test("where it gives up, cheapest paths can start from what it leaves", () => {
  forSeeds(40, (d) => {
    const problem = randomProblem(d);
    const afterGivingUp = (state, ...rest) => {
      const before = state.graph.flow();
      expect(bySimplex(0)(state, ...rest)).toBeUndefined();
      expect(state.graph.flow()).toEqual(before);
      return byPaths(state, ...rest);
    };
    expect(costAfter(problem, afterGivingUp)).toBeCloseTo(costAfter(problem, byPaths), 6);
  });
});
