import { PROBLEMS } from "#testing/problems";
import { forSeeds } from "#testing/random";
import { expect, test } from "vitest";
import * as z from "zod";
import { quickTest } from "../src/quick-test.js";
import { problemSchema } from "../src/schema.js";

const ODD = [
  undefined,
  null,
  true,
  "",
  "inf",
  0,
  -1,
  0.5,
  2 ** 53,
  -(2 ** 53),
  NaN,
  Infinity,
  [],
  [[]],
  {},
  () => 0,
];

function damage(d, value) {
  const keys = Object.keys(value);
  const key =
    d.chance(0.1) || keys.length === 0 ? d.pick(["stray", "cost", "min", keys.length]) : d.pick(keys);
  if (typeof value[key] === "object" && d.chance(0.85)) damage(d, value[key]);
  else value[key] = d.pick(ODD);
}

test("the quick test agrees with the schema, on sound problems and damaged ones", () => {
  const schema = problemSchema(true);
  const fits = quickTest(schema);
  const verdicts = new Set();
  forSeeds(600, (d) => {
    for (const make of Object.values(PROBLEMS)) {
      const problem = make(d, true);
      expect(fits(problem)).toBe(true);
      damage(d, problem);
      verdicts.add(fits(problem));
      expect(fits(problem)).toBe(z.validate(schema, problem));
    }
  });
  expect(verdicts.size).toBe(2);
});
