import { bruteForce, isSolution } from "#testing/brute-force";
import { PROBLEMS } from "#testing/problems";
import { forSeeds } from "#testing/random";
import { verify } from "@subflow/verify";
import { solve } from "subflow";
import { describe, expect, test } from "vitest";

describe.each(Object.entries(PROBLEMS))("%s", (kind, make) => {
  test("whatever is changed, an answer that passes is true", () => {
    let rejected = 0;
    forSeeds(150, (d) => {
      const problem = make(d, d.chance(0.6));
      const truth = bruteForce(problem);
      const answer = { ...solve(problem), counts: undefined };
      for (let trial = 0; trial < 6; trial++) {
        const forged = structuredClone(answer);
        const places = [];
        JSON.stringify(forged, function (key, value) {
          if (key !== "") places.push([this, key, value]);
          return value;
        });
        const [holder, key, value] = d.pick(places);
        const others = [
          null,
          "n0",
          "min",
          "out",
          "feasible",
          "infeasible",
          "optimal",
          "unbounded",
          [],
          {},
          NaN,
        ];
        holder[key] = typeof value === "number" && d.chance(0.8) ? value + d.pick([-1, 1]) : d.pick(others);
        if (!verify(problem, forged).valid) {
          rejected++;
          continue;
        }
        expect(forged).toMatchObject(truth);
        if (forged.status !== "infeasible") expect(isSolution(problem, forged.solution)).toBe(true);
      }
    });
    expect(rejected).toBeGreaterThan(400);
  });

  test("the answer to a problem with one number changed passes only if it is still true", () => {
    let rejected = 0;
    forSeeds(150, (d) => {
      const problem = make(d, d.chance(0.6));
      const answer = solve(problem);
      const places = [];
      JSON.stringify(problem, function (key, value) {
        if (/^(upper|max|min|cost|offset|k)$/.test(key) && typeof value === "number")
          places.push([this, key]);
        return value;
      });
      if (places.length === 0) return;
      const [holder, key] = d.pick(places);
      // The separation's brute force has a fixed box.
      if (kind === "separation" && Math.abs(holder[key]) === 2) return;
      holder[key] += key === "upper" || holder[key] === 0 ? 1 : d.pick([-1, 1]);
      if (!verify(problem, answer).valid) return void rejected++;
      expect(answer).toMatchObject(bruteForce(problem));
      if (answer.status !== "infeasible") expect(isSolution(problem, answer.solution)).toBe(true);
    });
    expect(rejected).toBeGreaterThan(3);
  });
});

const loop = (more) => ({
  problem: "flow",
  arcs: [
    { id: "x", from: "a", to: "b", ...more },
    { from: "b", to: "a" },
  ],
  maximize: "x",
});

test.each([
  [
    loop({ upper: 5 }),
    { status: "unbounded", solution: [0, 0], certificate: { ray: [1, 1] } },
    "passes a bound of x",
  ],
  [loop({}), { status: "unbounded", solution: [0, 0], certificate: { ray: [1, 0] } }, "must conserve flow"],
  [loop({}), { status: "unbounded", solution: [0, 0], certificate: { ray: [0, 0] } }, "does not improve"],
  [loop({ upper: 5 }), { status: "feasible", solution: [0, 0] }, "must be proved optimal"],
  [
    loop({ upper: 5 }),
    { status: "optimal", objective: 4, solution: [4, 4], certificate: { limits: [] } },
    "better by 1",
  ],
  [
    loop({ upper: 1e12 }),
    { status: "optimal", objective: 1e12 + 0.5, solution: [1e12 + 0.5, 1e12 + 0.5] },
    "outside its bounds",
  ],
  [loop({ upper: 5 }), { version: 2 }, "version 1, not 2"],
  [loop({ upper: 5 }), "yes", "not an object"],
  [
    {
      problem: "intersection",
      elements: ["a", "b"],
      first: [{ subsetsOf: ["a", "b"], max: { type: "sqrt", weights: [1, 1] } }],
    },
    { status: "unbounded", solution: [0, 0], certificate: { ray: [1, 0] } },
    "passes the max on subsets of {a, b}",
  ],
  [
    loop({ upper: Math.PI }),
    {
      status: "optimal",
      objective: 3,
      solution: [3, 3],
      certificate: { limits: ["a", "b"].map((node) => ({ set: [node], side: "max", weight: 1e12 })) },
    },
    "better by 0.14",
  ],
])("forgery %# is rejected with its reason", (problem, answer, reason) => {
  expect(verify(problem, answer)).toEqual({ valid: false, reason: expect.stringContaining(reason) });
});
