// Arborescences: a rooted kernel with k = 1, and `trees: true`.
import { STEP } from "#testing/exact-lp";
import { forSeeds, namesFor } from "#testing/random";
import { anySize } from "#testing/scales";
import { range } from "@subflow/oracle/internal";
import { InputError, explain, solve, verify } from "subflow";
import { expect, test } from "vitest";

const SEEDS = Number(process.env.SEEDS ?? 200);
const arc = (from, to, cost, more) => ({ from, to, cost, ...more });

/** Every arborescence from n0, as a list of positions. */
function allTrees({ nodes, arcs }) {
  const into = (node) => range(arcs.length).filter((at) => arcs[at].to === node && arcs[at].upper !== 0);
  const spans = (tree) => {
    const reached = new Set(["n0"]);
    for (const node of reached) for (const at of tree) if (arcs[at].from === node) reached.add(arcs[at].to);
    return reached.size === nodes.length;
  };
  return nodes
    .slice(1)
    .reduce((trees, node) => trees.flatMap((tree) => into(node).map((at) => [...tree, at])), [[]])
    .filter(spans);
}

const exactCost = ({ arcs }, chosen) =>
  chosen.reduce((total, at) => total + BigInt(arcs[at].cost / STEP), 0n);

/** The least exact cost of k of them that share no arc and hold the forced ones, or `undefined`. */
function cheapestPacking(problem) {
  const trees = allTrees(problem);
  let unions = [[]];
  for (let count = 0; count < problem.k; count++) {
    const larger = unions.flatMap((union) =>
      trees
        .filter((tree) => !tree.some((at) => union.includes(at)))
        .map((tree) => [...union, ...tree].sort()),
    );
    unions = [...new Map(larger.map((union) => [union.join(), union])).values()];
  }
  return unions
    .filter((union) => problem.arcs.every(({ lower }, at) => !lower || union.includes(at)))
    .map((union) => exactCost(problem, union))
    .sort((a, b) => Number(a - b))[0];
}

function randomTrees(d, k, costOf) {
  const nodes = namesFor(d.int(2, k > 1 ? 4 : 6));
  const arcs = d.list((k + 2) * nodes.length, (at) => {
    const [from, to] = [d.pick(["n0", ...nodes]), nodes[at % nodes.length]];
    const isForced = from !== to && to !== "n0" && d.chance(0.08);
    return arc(
      from,
      to,
      costOf(),
      isForced ? { lower: 1 } : { upper: d.pick([0, 1, 1, 2.5, ...Array(8).fill("inf")]) },
    );
  });
  return { problem: "kernel", nodes, arcs, root: "n0", k, trees: true };
}

const chosenIn = ({ solution }) => range(solution.length).filter((at) => solution[at] !== 0);

test.each([0, 1, 2, 3])("%d trees agree with brute force", (k) => {
  const statuses = new Set();
  forSeeds(SEEDS / 2, (d) => {
    const dearest = d.pick([0, 2, 100]);
    const problem = randomTrees(d, k, () => d.int(-dearest, dearest) / 4);
    const least = cheapestPacking(problem);
    const answer = solve(problem, dearest === 0 && d.chance(0.5) ? { method: "lexicographic" } : {});
    statuses.add(answer.status);
    expect(explain(problem, answer)).toMatch(least === undefined ? /^Infeasible/ : /^Optimal/);
    if (least === undefined) return;
    expect(answer.objective).toBe(Number(least) * STEP);
    const known = allTrees(problem).map((tree) => tree.toSorted().join());
    for (const tree of answer.trees) expect(known).toContain(tree.toSorted().join());
    expect(answer.trees.flat().sort()).toEqual(chosenIn(answer).map(String).sort());
  });
  expect(statuses.size).toBe(2);
});

test("no cost is too small to count beside a huge one", () => {
  forSeeds(SEEDS, (d) => {
    const sizes = [0, anySize(d), anySize(d), 2 ** 49];
    const problem = randomTrees(
      d,
      1,
      () => d.pick([-1, 1, 1]) * (d.pick(sizes) + d.int(0, 3) * d.pick([STEP, 1 / 8])),
    );
    const plain = {
      ...problem,
      trees: false,
      arcs: problem.arcs.map((own) => ({ ...own, lower: 0, cost: Math.abs(own.cost) })),
    };
    for (const posed of [problem, plain]) {
      const answer = solve(posed);
      expect(answer.solution && exactCost(posed, chosenIn(answer))).toBe(cheapestPacking(posed));
    }
  });
});

test("two trees are the cheapest under costs of every size", () => {
  forSeeds(SEEDS / 2, (d) => {
    const problem = randomTrees(d, 2, () => d.pick([-1, 1]) * anySize(d));
    const answer = solve(problem);
    expect(answer.solution && exactCost(problem, chosenIn(answer))).toBe(cheapestPacking(problem));
  });
});

test.each([1, 2])("the weights in a proof of %d trees may pass 2^53", (k) => {
  const arcs = [arc("r", "a", 9e15 - 1), arc("r", "b", 9e15), arc("a", "b", -9e15), arc("b", "a", -9e15 + 4)];
  const answer = solve({ problem: "kernel", root: "r", k, arcs, trees: true });
  expect(answer).toMatchObject({ objective: k === 1 ? -1 : 3, arithmetic: "exact" });
});

/** Each contraction takes in one more node, so the sets hold size² / 2 names in all. */
const nested = (size) => ({
  problem: "kernel",
  root: "r",
  arcs: [arc("r", 0, 1e9), ...range(size).flatMap((at) => [arc(at, at + 1, 1), arc(at + 1, 0, at + 2)])],
});

test("deep nesting is solved, written, checked and explained without listing its sets", () => {
  const problem = nested(30_000);
  const answer = solve(problem);
  expect(answer.objective).toBe(1e9 + 30_000);
  expect(new Set(answer.certificate.cuts.find(({ weight }) => weight > 1e8).set).size).toBe(30_001);
  expect(explain(problem, answer)).toContain("and 29995 more must receive at least 1");
  const text = JSON.stringify(answer);
  expect(text.length).toBeLessThan(4_000_000);
  expect(verify(problem, JSON.parse(text))).toEqual({ valid: true });
}, 60_000);

test("a long chain is checked line by line, in code and in JSON", () => {
  const problem = nested(2500);
  const answer = solve(problem);
  const reasonAfter = (copy, change) => {
    const cuts = copy(answer.certificate.cuts);
    change(cuts);
    return verify(problem, { ...answer, certificate: { cuts } }).reason;
  };
  const viaJson = (cuts) => JSON.parse(JSON.stringify(cuts));
  const inCode = (cuts) => [...cuts];
  expect(viaJson(answer.certificate.cuts)[1000].set).toEqual({ add: ["1000"], remove: [] });

  expect(reasonAfter(inCode, (cuts) => cuts.reverse())).toBeUndefined();
  expect(reasonAfter(inCode, (cuts) => cuts.splice(1000, 1))).toContain("better by 1");
  expect(reasonAfter(inCode, (cuts) => cuts.splice(1000, 0, cuts[1000]))).toContain("the proof");
  expect(reasonAfter(viaJson, (cuts) => cuts[1000].weight++)).toContain("the proof");
  expect(reasonAfter(viaJson, (cuts) => (cuts[1000].direction = "out"))).toContain("nothing needs to leave");
  expect(reasonAfter(viaJson, (cuts) => cuts[1000].set.add.push("r"))).toContain("nothing needs to enter");
  expect(reasonAfter(viaJson, (cuts) => cuts[1000].set.add.push("7"))).toContain("there already");
  expect(reasonAfter(viaJson, (cuts) => cuts[1000].set.remove.push("7"))).toContain("the proof");
});

const twoTrees = {
  problem: "kernel",
  root: "r",
  k: 2,
  trees: true,
  arcs: ["ra", "rb", "ab", "ba", "ra"].map(([from, to], at) =>
    arc(from, to, at - 9, { id: at < 4 ? from + to : "spare" }),
  ),
};
const cap = (set, side = "max") => ({ certificate: { limits: [{ set, side, weight: 1 }] } });

test.each([
  [{ trees: undefined }, "trees must be a list of 2 lists"],
  [{ trees: [["ra", "ab"]] }, "trees must be a list of 2 lists"],
  [{ trees: [["ra", "ab"], "rb"] }, "trees[1] needs a list of names"],
  [{ trees: [["ra", "ab"], ["rb"]] }, "trees[1] needs 2 arcs, not 1"],
  [{ trees: ["ra ab", "rb xy"].map((tree) => tree.split(" ")) }, 'there is no arc "xy"'],
  [{ trees: ["ra ab", "ra rb"].map((tree) => tree.split(" ")) }, '"ra", which an earlier tree has'],
  [{ trees: ["ra ab", "spare rb"].map((tree) => tree.split(" ")) }, '"spare", which is 0 in the solution'],
  [{ trees: ["ra ba", "rb ab"].map((tree) => tree.split(" ")) }, 'trees[0] enters "a" twice'],
  [{ trees: ["ra rb", "ab ba"].map((tree) => tree.split(" ")) }, "trees[1] has a cycle"],
  [{ solution: [1, 1, 1, 1, 1], objective: -35, certificate: {} }, '"spare", which no tree has'],
  [{ solution: [2, 1, 1, 0, 0] }, "outside its bounds"],
  [{ certificate: {} }, "better by 5"],
  [cap(["a", "b"]), "no max on {a, b}"],
  [cap(["a"], "min"), 'needs the side "max"'],
  [{ status: "infeasible", ...cap(["a"]) }, "can all be met"],
])("forged trees are rejected: %j", (change, reason) => {
  expect(verify(twoTrees, { ...solve(twoTrees), ...change }).reason).toContain(reason);
});

test("a cap proves nothing about a kernel without trees, or at the root", () => {
  const answer = solve(twoTrees);
  const arcs = twoTrees.arcs.map((own) => ({ ...own, upper: 1 }));
  expect(verify({ ...twoTrees, arcs, trees: false }, answer).valid).toBe(false);
  answer.certificate.limits.push({ set: ["r"], side: "max", weight: 1 });
  expect(verify(twoTrees, answer).valid).toBe(false);
});

test("whatever number is changed, trees that pass are the cheapest", () => {
  let rejected = 0;
  forSeeds(SEEDS, (d) => {
    const problem = randomTrees(d, d.int(1, 2), () => d.int(-5, 5));
    const answer = solve(problem);
    const changed = d.pick(problem.arcs);
    Object.assign(changed, d.chance(0.7) ? { cost: d.int(-9, 9) } : { lower: 0, upper: 1 });
    if (!verify(problem, answer).valid) return void rejected++;
    expect(answer.solution && exactCost(problem, chosenIn(answer))).toBe(cheapestPacking(problem));
  });
  expect(rejected).toBeGreaterThan(SEEDS / 10);
});

test("the explanation lists each tree from the root outwards", () => {
  const text = explain(twoTrees, solve(twoTrees));
  expect(text).toMatch(/Tree \d:\n {2}ra \(r -> a\)\n {2}ab \(a -> b\)\n/);
  expect(text).toMatch(/Tree \d:\n {2}rb \(r -> b\)\n {2}ba \(b -> a\)\n/);
});

test.each([
  [{ k: 1.5 }, "k: must be a whole number of trees"],
  [{ root: undefined, k: undefined, limits: [] }, 'trees: goes with "root"'],
  [{ trees: 1 }, "trees: must be true or false"],
  [{ arcs: [arc("r", "a", 1, { lower: 2 })] }, "arcs[0].lower: must be 0 or 1"],
  [{ arcs: { from: ["r"], to: ["a"], upper: [0.5] } }, "arcs.upper[0]: must be 0, or 1 or more"],
  [{ arcs: [arc("a", "r", 1, { lower: 1 })] }, "no tree holds an arc into the root"],
  [{ nodes: ["r"], arcs: [], k: 1e12 }, "too many to list"],
])("bad input for trees is refused: %j", (change, message) => {
  expect(() => solve({ ...twoTrees, ...change })).toThrow(InputError);
  expect(() => solve({ ...twoTrees, ...change })).toThrow(message);
});
