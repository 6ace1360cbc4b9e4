import { randomTable } from "#testing/problems";
import { forSeeds } from "#testing/random";
import { netInflow } from "@subflow/graph";
import { intersectingFlow } from "@subflow/intersecting";
import { tableOracle } from "@subflow/oracle";
import { range, totalOver } from "@subflow/oracle/internal";
import { expect, test } from "vitest";

function randomProblem(d, nodeCount, scale) {
  const pairs = range(nodeCount ** 2).filter(() => d.chance(0.5));
  const lower = pairs.map(() => d.int(-3, 2) * scale);
  const rows = randomTable(d, range(nodeCount)).map(({ set, max }) => ({ set, value: max * scale }));
  const table = tableOracle(nodeCount, rows);
  return {
    rows,
    nodeCount,
    tail: pairs.map((pair) => pair % nodeCount),
    head: pairs.map((pair) => Math.floor(pair / nodeCount)),
    lower,
    upper: lower.map((least) => least + d.int(0, 3 * scale)),
    limits: [{ subsetsOf: range(nodeCount), max: { size: nodeCount, minimize: table.minimize.bind(table) } }],
  };
}

test.each([1, 1e9])("on oracle (A) alone it keeps to 3n³ augmentations, with numbers times %d", (scale) => {
  let augmentations = 0;
  forSeeds(150, (d) => {
    const problem = randomProblem(d, d.int(3, 8), scale);
    const steps = [];
    const result = intersectingFlow(problem, {
      method: "lexicographic",
      onAugment: (step) => steps.push(step),
    });
    expect(result.status).toBe(intersectingFlow(problem).status);
    expect(result.counts).toMatchObject({ augmentations: steps.length, pushes: 0 });
    expect(result.counts.oracleCalls).toBeGreaterThan(0);
    expect(steps.length).toBeLessThanOrEqual(3 * problem.nodeCount ** 3);
    augmentations += steps.length;

    // Lemma 5: the paths never get shorter.
    const lengths = steps.map(({ path }) => path.length);
    expect(lengths).toEqual(lengths.toSorted((a, b) => a - b));
    for (const { path, amount } of steps) expect(path.every(({ capacity }) => capacity >= amount)).toBe(true);
  });
  expect(augmentations).toBeGreaterThan(150);
});

test.each(["lexicographic", "push-relabel"])(
  "%s gives a flow, or the disjoint sets of Theorem 1",
  (method) => {
    const statuses = new Set();
    forSeeds(200, (d) => {
      const problem = randomProblem(d, 6, 1);
      const { rows, tail, head, lower, upper } = problem;
      const result = intersectingFlow(problem, { method });
      statuses.add(result.status);
      if (result.status === "feasible") {
        const inflow = netInflow(problem, result.flow);
        return expect(rows.every(({ set, value }) => totalOver(set, inflow) <= value)).toBe(true);
      }
      const union = result.proof.flatMap(({ set }) => set);
      expect(new Set(union).size).toBe(union.length);
      const forced = netInflow(
        problem,
        tail.map((from, arc) => (union.includes(from) && !union.includes(head[arc]) ? upper : lower)[arc]),
      );
      const allowed = result.proof.reduce(
        (total, { set }) => total + rows.find((row) => row.set.join() === set.join()).value,
        0,
      );
      expect(totalOver(union, forced)).toBeGreaterThan(allowed);
    });
    expect(statuses.size).toBe(2);
  },
);

test("bad input is refused", () => {
  const problem = { nodeCount: 2, tail: [0], head: [1], lower: [0], upper: [1], limits: [] };
  expect(() => intersectingFlow({ ...problem, head: [2] })).toThrow("arc 0: runs from 0 to 2");
  expect(() => intersectingFlow({ ...problem, limits: [{ set: [5] }] })).toThrow(
    "limits[0]: 5 is not an index",
  );
});
