import { describe, expect, test } from "vitest";
import { type NamedLimit, type Problem, type TraceStep, TimeLimitError, solve, trace } from "subflow";

const NODES = ["a", "b", "c", "d", "e", "f"];

/** Nested sets, a shared supply, a free node and a conserving one, so that every sort of limit takes part. */
function randomProblem(seed: number) {
  let state = seed;
  const below = (count: number) => (state = (state * 48271 + 11) % 2147483647) % count;
  const arcs = Array.from({ length: 14 }, (_, at) => {
    const lower = below(6) === 0 ? 1 : 0;
    return { id: `arc ${at}`, from: NODES[below(6)], to: NODES[below(6)], lower, upper: lower + below(4) };
  });
  const first = 2 + below(3);
  const limits: NamedLimit[] = [
    { subsetsOf: ["a", "b"], min: { type: "cardinality", values: [first, first + below(3)], scale: -1 } },
    { set: ["c"], min: below(3), max: 4 },
    { set: ["c", "d"], min: below(5), max: 5 },
    below(2) ? { set: ["e"] } : { set: ["e"], min: 0 },
  ];
  return { problem: "flow", nodes: NODES, arcs, limits, ...(seed % 2 && { maximize: "arc 0" }) } as const;
}

const problems = Array.from({ length: 600 }, (_, seed) => randomProblem(seed + 1));
const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

/** The number of arrows on a shortest path. */
function distance({ arrows }: TraceStep, starts: string[], ends: string[]): number {
  let reached = starts;
  for (let length = 0; length < NODES.length; length++) {
    if (ends.some((end) => reached.includes(end))) return length;
    reached = [...reached, ...arrows.filter(({ from }) => reached.includes(from)).map(({ to }) => to)];
  }
  return Infinity;
}

describe("on random problems", () => {
  const traces = problems.map((problem) => ({ problem, ...trace(problem) }));

  test("the traces show every sort of arrow, goal and ending", () => {
    const steps = traces.flatMap(({ steps }) => steps);
    expect(new Set(steps.flatMap(({ path }) => path.map(({ kind }) => kind))).size).toBe(3);
    expect(new Set(steps.map(({ goal }) => goal)).size).toBe(2);
    expect(new Set(traces.map(({ answer }) => answer.status)).size).toBe(3);
  });

  test("excess is left exactly when there is no solution", () => {
    for (const { problem, steps } of traces) {
      const isStuck = steps.at(-1)?.excess.some((excess) => excess !== 0) ?? true;
      expect(isStuck).toBe(solve(problem).status === "infeasible");
    }
  });

  test("a node's excess is its net inflow less its share", () => {
    for (const { problem, steps } of traces) {
      for (const { flow, share, excess } of steps) {
        const inflow = (node: string) =>
          total(problem.arcs.map(({ from, to }, arc) => flow[arc] * (+(to === node) - +(from === node))));
        expect(excess).toEqual(NODES.map((node, at) => inflow(node) - share[at] + 0));
      }
    }
  });

  test("each path is a shortest one, and sending its amount gives the next step", () => {
    for (const { problem, steps } of traces) {
      steps.slice(0, -1).forEach((step, at) => {
        const [flow, share] = [[...step.flow], [...step.share]];
        const [starts, ends] =
          step.goal === "maximize"
            ? [[problem.arcs[0].to], [problem.arcs[0].from]]
            : [1, -1].map((sign) => NODES.filter((_, node) => sign * step.excess[node] > 0));
        expect(step.path.length).toBe(distance(step, starts, ends));
        if (step.goal === "maximize") flow[0] += step.amount;
        for (const arrow of step.path) {
          expect(step.arrows).toContainEqual(arrow);
          expect(arrow.capacity).toBeGreaterThanOrEqual(step.amount);
          if (arrow.kind === "jumping") {
            share[NODES.indexOf(arrow.from)] += step.amount;
            share[NODES.indexOf(arrow.to)] -= step.amount;
          } else {
            const arc = problem.arcs.findIndex(({ id }) => id === arrow.arc);
            flow[arc] += arrow.kind === "forward" ? step.amount : -step.amount;
          }
        }
        expect(steps[at + 1]).toMatchObject({ flow, share });
      });
    }
  });

  test("a jumping arrow is missing exactly where a tight set blocks it", () => {
    const pairs = NODES.flatMap((from) => NODES.filter((to) => to !== from).map((to) => [from, to]));
    for (const { arrows, tightSets } of traces.flatMap(({ steps }) => steps)) {
      const open = pairs.filter(([from, to]) =>
        tightSets.every(({ set, side }) => {
          const [inside, outside] = side === "max" ? [from, to] : [to, from];
          return !set.includes(inside) || set.includes(outside);
        }),
      );
      expect(arrows.filter(({ kind }) => kind === "jumping").map(({ from, to }) => [from, to])).toEqual(open);
    }
  });
});

const pipe = { problem: "flow", arcs: [{ id: "pipe", from: "well", to: "town" }] } as const;
const needing = (min: number): Problem => ({ ...pipe, limits: [{ set: ["well"] }, { set: ["town"], min }] });

test("decimals keep the user's units", () => {
  const { nodes, steps } = trace(needing(0.3));
  expect(nodes).toEqual(["well", "town"]);
  expect(steps.map(({ flow, excess, amount }) => ({ flow, excess, amount }))).toEqual([
    { flow: [0], excess: [0.3, -0.3], amount: 0.3 },
    { flow: [0.3], excess: [0, 0], amount: 0 },
  ]);
});

test("a crossing function on all the nodes is traced", () => {
  const arcs = NODES.map((from, at) => ({ from, to: NODES[(at + 1) % 6], lower: at === 0 ? 5 : 0 }));
  const max = { type: "cardinality", values: [1, 2, 2, 2, 1, 0] } as const;
  const { steps, answer } = trace({ problem: "flow", arcs, limits: [{ subsetsOf: NODES, max }] });
  expect(steps.length).toBeGreaterThan(1);
  expect(answer).toMatchObject({ status: "feasible", solution: steps.at(-1)?.flow });
});

test("an unbounded maximum stops at a feasible flow", () => {
  const { steps, answer } = trace({ ...needing(2), maximize: "pipe" } as Problem);
  expect(answer.status).toBe("unbounded");
  expect(steps.at(-1)).toMatchObject({ goal: "balance", flow: [2] });
});

test("limits that contradict each other give a proof and no steps", () => {
  const limits = [{ set: ["town"], min: 1 }];
  expect(trace({ ...pipe, limits })).toMatchObject({ steps: [], answer: { status: "infeasible" } });
});

test("a problem without nodes has only its final state", () => {
  expect(trace({ problem: "flow", arcs: [] }).steps).toMatchObject([{ flow: [], path: [] }]);
});

test("other kinds, costs and unknown options are refused, and the time limit holds", () => {
  expect(() => trace({ problem: "dijoin", arcs: [] })).toThrow('problem: a trace needs "flow", not "dijoin"');
  expect(() => trace({ ...pipe, arcs: [{ from: "a", to: "b", cost: 1 }] })).toThrow("without costs");
  expect(() => trace(pipe, { method: "lexicographic" } as never)).toThrow('unknown field "method"');
  expect(() => trace(needing(1), { timeLimit: 0 })).toThrow(TimeLimitError);
});
