// The examples put proofs into their own words. Whatever the visitor does, those words must be true.
import { solve } from "subflow";
import { expect, test } from "vitest";
import * as quotas from "../src/examples/quotas/model.js";
import * as rainbow from "../src/examples/rainbow/model.js";
import * as relay from "../src/examples/relay/model.js";
import * as shifts from "../src/examples/shifts/model.js";
import * as streets from "../src/examples/streets/model.js";
import type { Example } from "../src/examples/example.js";

let seed = 1;
const below = (count: number) => (seed = (seed * 48271) % 2147483647) % count;

function check<State>({ problemOf, read }: Pick<Example<State>, "problemOf" | "read">, random: () => State) {
  const readings = Array.from({ length: 300 }, random).map((state) => read(state, solve(problemOf(state))));
  expect(new Set(readings.map(({ tone }) => tone))).toEqual(new Set(["good", "bad"]));
  for (const { tone, sentence, shortfall } of readings) {
    expect(sentence).not.toMatch(/undefined|NaN| [,.]|^,/);
    if (tone === "bad") expect(shortfall?.needed).toBeGreaterThan(shortfall?.possible ?? Infinity);
  }
}

test("the streets' failing inequality fails", () => {
  check(streets, () => streets.STREETS.map(() => streets.RULES[below(2) * below(4)]));
});

test("the quotas' failing inequality fails", () => {
  check(quotas, () => quotas.DEPARTMENTS.map(() => ({ min: below(2) * below(6), max: below(6) })));
});

test("the relays' failing inequality fails", () => {
  const masts = ["North", "South", "Ridge", "Hill", "Coast"];
  check(relay, () => ({
    demand: below(21),
    masts: Object.fromEntries(masts.map((mast) => [mast, below(13)])),
  }));
});

test("the week's failing inequality fails", () => {
  check(shifts, () => ({ longestDay: 5 + below(8), floors: [below(21), below(31), below(51)] }));
});

test("the rainbow's failing inequality fails", () => {
  check(rainbow, () => rainbow.EDGES.map(() => rainbow.COLOURS[below(5)]));
});
