// Files that a release has written must open in every later one. Add to testing/saved, and change nothing there.
import { readFileSync, readdirSync } from "node:fs";
import { readJson, readProblem } from "@subflow/formats";
import { solve, verify } from "subflow";
import { expect, test } from "vitest";

const names = readdirSync("testing/saved", { recursive: true }).flatMap(
  (path) => path.match(/^(.*)\.problem\.json$/)?.[1] ?? [],
);

test.each(names)("%s still verifies, and still solves alike", (name) => {
  const problem = readProblem(readFileSync(`testing/saved/${name}.problem.json`));
  const saved = readJson(readFileSync(`testing/saved/${name}.answer.json`));
  expect(verify(problem, saved)).toEqual({ valid: true });
  const { status, objective = 0 } = solve(problem);
  expect(status).toBe(saved.status);
  expect(objective).toBeCloseTo(saved.objective ?? 0, 9);
});
