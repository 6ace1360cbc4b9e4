import { bruteForce, isSolution } from "#testing/brute-force";
import { PROBLEMS } from "#testing/problems";
import { forSeeds } from "#testing/random";
import { valueOf } from "#testing/set-functions";
import { explain, solve, verify } from "subflow";
import { describe, expect, test } from "vitest";

function agree(problem, given, options?) {
  const answer = solve(given, options);
  expect(answer).toMatchObject(bruteForce(problem));
  if (answer.status !== "infeasible") expect(isSolution(problem, answer.solution)).toBe(true);
  expect(verify(given, JSON.parse(JSON.stringify(answer)))).toEqual({ valid: true });
  expect(explain(given, answer)).not.toMatch(/undefined|NaN|Infinity/);
  return answer.status;
}

const asCallbacks = (problem) =>
  JSON.parse(JSON.stringify(problem), function (key, value) {
    return value?.type ? (set) => valueOf(value, this.subsetsOf, set) : value;
  });

describe.each(Object.entries(PROBLEMS))("%s", (kind, make) => {
  test("agrees with brute force, on both sides of feasibility", () => {
    const statuses = new Set();
    forSeeds(120, (d) => {
      const problem = make(d, false);
      statuses.add(agree(problem, problem));
    });
    expect(statuses).toContain("infeasible");
    expect(statuses.size).toBeGreaterThan(1);
  });

  test.skipIf(kind === "dijoin")("agrees by the published method", () => {
    forSeeds(80, (d) => {
      const problem = make(d, false);
      agree(problem, problem, { method: "lexicographic" });
    });
  });

  test.skipIf(["separation", "dijoin"].includes(kind))("agrees with costs", () => {
    forSeeds(120, (d) => {
      const problem = make(d, true);
      agree(problem, problem);
    });
  });

  test.runIf(/functions|separation|intersection|polymatroidal/.test(kind))("agrees with callbacks", () => {
    forSeeds(40, (d) => {
      const problem = make(d, d.chance(0.5));
      agree(problem, asCallbacks(problem));
    });
  });
});
