import { dice, forSeeds, namesFor, sum } from "#testing/random";
import { ALL_TYPES, randomFunction, valueOf } from "#testing/set-functions";
import { cardinality, cut } from "@subflow/functions";
import { ClashError, InputError, TimeLimitError, minimize, solve, verify } from "subflow";
import { expect, test } from "vitest";

const ids = namesFor(12);
const under = (max, members = ids) => ({
  problem: "intersection",
  elements: members,
  first: [{ subsetsOf: members, max }],
});

function agreeAsCallbacks(d, type) {
  const specs = [randomFunction(d, ids, type), randomFunction(d, ids, d.pick(ALL_TYPES))];
  const elements = ids.map((id) => ({ id, lower: -1, weight: d.chance(0.5) ? 1 : d.int(1, 9) }));
  const [given, hidden] = [(spec) => spec, (spec) => (set) => valueOf(spec, ids, set)].map((show) => {
    const [first, second] = specs.map((spec) => [{ subsetsOf: ids, max: show(spec) }]);
    return solve({ problem: "intersection", elements, first, second });
  });
  expect(hidden.status).toBe(given.status);
  if (given.status === "optimal") expect(hidden.objective).toBeCloseTo(given.objective, 6);
  expect(hidden.counts.callbackCalls).toBeGreaterThan(0);
}

test.each(ALL_TYPES)("a %s callback, too large to tabulate, agrees with the built-in function", (type) => {
  forSeeds(Number(process.env.SEEDS ?? 5), (d) => agreeAsCallbacks(d, type));
});

test("a real minimum settles where large entries hide the progress of small ones", () => {
  agreeAsCallbacks(dice(37), "log1p");
});

test("two callbacks of 40 members", () => {
  const d = dice(4);
  const members = namesFor(40);
  const specs = d.list(2, () => ({
    type: "coverage",
    covers: members.map(() => d.list(2, () => d.int(0, 29))),
  }));
  const [given, hidden] = [(spec) => spec, (spec) => (set) => valueOf(spec, members, set)].map((show) => {
    const [first, second] = specs.map((spec) => [{ subsetsOf: members, max: show(spec) }]);
    return solve({ problem: "intersection", elements: members, first, second }).objective;
  });
  expect(hidden).toBe(given);
});

test("an oracle object may bring oracle (A), a view or an independence test", () => {
  const whole = cardinality(ids.map((_, at) => Math.min(at + 1, 5)));
  const [minimize, value, view] = [whole.minimize, whole.value, whole.view].map((method) =>
    method.bind(whole),
  );
  const independent = (set) => set.length <= 5;
  for (const max of [
    whole,
    { size: 12, minimize },
    { size: 12, value, view },
    { type: "matroid", independent },
  ]) {
    expect(solve(under(max)).objective).toBe(5);
  }
});

test.each([5, 10])("a crossing system on all %d nodes may be an oracle or a callback", (size) => {
  const nodes = namesFor(size);
  const ring = nodes.map((_, at) => [at, (at + 1) % size].sort((a, b) => a - b));
  const entering = cut(
    size,
    ring.map(([from, to]) => [to, from, 1]),
  );
  const value = (set) => (set.length === size ? 0 : entering.value(set) - 1);
  const oracle = {
    size,
    family: "crossing",
    minimize(z, include, exclude) {
      const outs =
        exclude.length > 0 ? [exclude] : nodes.flatMap((_, out) => (include.includes(out) ? [] : [[out]]));
      const least = outs
        .map((out) => entering.minimize(z, include, out))
        .sort((a, b) => a.value - b.value)[0];
      return least && { value: least.value - 1, set: least.set };
    },
  };
  const arcs = ring.map(([from, to]) => ({ from: nodes[from], to: nodes[to], upper: 1, cost: 1 }));
  for (const max of [oracle, (set) => value(set.map((name) => nodes.indexOf(name)))]) {
    expect(solve({ problem: "flow", arcs, limits: [{ subsetsOf: nodes, max }] }).objective).toBe(1);
  }
});

let drift = 0;
test.each([
  [
    "throws",
    (set) => (set.length === 2 ? JSON.parse("") : 1),
    /first\[0\]\.max: on \{n\d+, n\d+\}, the function threw/,
  ],
  ["returns NaN", (set) => (set.includes("n3") ? NaN : 1), /on \{.*n3.*\}, the function returned NaN/],
  ["returns a promise", () => Promise.reject(new Error("late")), /returned a promise/],
  ["returns nothing", () => undefined, /returned undefined/],
  ["changes its answers", () => drift++, /changed its answer from \d+ to \d+/],
  ["is not submodular", (set) => set.length ** 2, /max \{n\d+, n\d+\} and max \{n\d+, n\d+\} clash/],
  [
    "returns a set that it was not asked for",
    { size: 12, minimize: () => ({ value: 1, set: [] }) },
    /minimize must return/,
  ],
  ["has the wrong size", { size: 3, minimize: () => undefined }, /has size 3, but subsetsOf has 12/],
])("a function that %s gives an error with the sets", (_, max, message) => {
  expect(() => solve(under(max))).toThrow(InputError);
  expect(() => solve(under(max))).toThrow(message);
});

test("verify asks the callback, and does not trust the answer", () => {
  const answer = solve(under((set) => Math.min(set.length, 5)));
  expect(
    verify(
      under((set) => Math.min(set.length, 4)),
      answer,
    ).valid,
  ).toBe(false);
  expect(
    verify(
      under((set) => Math.min(set.length, 6)),
      answer,
    ).valid,
  ).toBe(false);
});

const slow = (set) => {
  for (const until = Date.now() + 2; Date.now() < until;);
  return Math.sqrt(set.length);
};

test("timeLimit stops a solve", () => {
  expect(() => solve(under(slow, namesFor(200)), { timeLimit: 0.05 })).toThrow(TimeLimitError);
  expect(() => solve({ problem: "flow", arcs: [] }, { timeLimit: 0 })).toThrow(TimeLimitError);
});

test("onProgress reports the work, and what it throws stops the solve", () => {
  const onProgress = (progress) => {
    throw progress;
  };
  let report;
  try {
    solve(under(slow, namesFor(200)), { onProgress });
  } catch (thrown) {
    report = thrown;
  }
  expect(report.seconds).toBeGreaterThan(0);
  expect(report.counts.callbackCalls).toBeGreaterThan(0);
});

test.each([
  [10, -84],
  [100, -6834],
  [1000, -668334],
])("Iwata's function on %d members", (size, least) => {
  const members = Array.from({ length: size }, (_, at) => at + 1);
  const iwata = (set) => set.length * (size - set.length) - sum(set, (name) => 5 * name - 2 * size);
  const result = minimize(members, iwata);
  expect(result).toMatchObject({ value: least, arithmetic: "exact" });
  expect([iwata(result.smallest), iwata(result.largest)]).toEqual([least, least]);
});

test("minimize takes names in and out, and shows a clash in names", () => {
  const result = minimize(["a", "b", "c"], (set) => -set.length, { include: ["a"], exclude: ["c"] });
  expect(result).toMatchObject({ value: -2, smallest: ["a", "b"] });
  expect(() => minimize(ids, (set) => set.length ** 2 - 9 * set.length)).toThrow(ClashError);
});
