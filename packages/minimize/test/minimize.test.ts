import { forSeeds, namesFor, subsetsOf, sum } from "#testing/random";
import { ALL_TYPES, WHOLE_TYPES, randomFunction, valueOf } from "#testing/set-functions";
import { maxFlow } from "@subflow/graph";
import { fromValues, greedy, minimize, mostViolated } from "@subflow/minimize";
import { checkOracle } from "@subflow/oracle";
import { range, totalOver } from "@subflow/oracle/internal";
import { expect, test } from "vitest";

function randomValues(d, size, type, offset = 0) {
  const names = namesFor(size);
  const spec = { ...randomFunction(d, names, type), offset };
  return (set) =>
    set.length > 0
      ? valueOf(
          spec,
          names,
          set.map((at) => names[at]),
        )
      : 0;
}

function agree(size, value, include = [], exclude = []) {
  const sets = subsetsOf(range(size)).filter(
    (set) => include.every((at) => set.includes(at)) && !exclude.some((at) => set.includes(at)),
  );
  const least = Math.min(...sets.map(value));
  const best = sets.filter((set) => value(set) <= least + 1e-10).sort((a, b) => a.length - b.length);
  const result = minimize({ size, value }, { include, exclude });
  expect(result).toMatchObject({ value: expect.closeTo(least, 9), smallest: best[0], largest: best.at(-1) });
  return result;
}

test.each(ALL_TYPES)("%s less a vector: the least value, both minimisers, and a proof that holds", (type) => {
  forSeeds(30, (d) => {
    const f = randomValues(d, 8, type);
    const z = d.list(8, () => d.int(-1, 3));
    const value = (set) => f(set) - totalOver(set, z);
    const include = d.pick([[], [2]]);
    const { proof, value: least } = agree(8, value, include, d.pick([[], [5, 6]]));
    const point = new Float64Array(8);
    for (const { order, weight } of proof) {
      const prefix = (length) => value([...include, ...order.slice(0, length)]);
      order.forEach((member, at) => (point[member] += weight * (prefix(at + 1) - prefix(at))));
    }
    const gap = least - value(include) - sum(point, (entry) => Math.min(entry, 0));
    expect(gap).toBeLessThan(WHOLE_TYPES.includes(type) ? 1 : 1e-7);
    expect(sum(proof, ({ weight }) => weight)).toBeCloseTo(1, 9);
  });
});

test("integers stay exact where floating point cannot tell them apart", () => {
  forSeeds(30, (d) => {
    const [coarse, fine] = [randomValues(d, 8, "cut"), randomValues(d, 8, "coverage")];
    const z = d.list(8, () => d.int(0, 2));
    expect(agree(8, (set) => 2 ** 44 * coarse(set) + fine(set) - totalOver(set, z)).arithmetic).toBe("exact");
  });
});

test("cut functions on 200 members agree with maximum flow", () => {
  forSeeds(3, (d) => {
    const arcs = d.list(1200, () => [d.int(0, 199), d.int(0, 199), d.int(1, 20)]);
    for (let node = 2; node < 200; node++)
      arcs.push(d.chance(0.5) ? [0, node, d.int(0, 90)] : [node, 1, d.int(0, 90)]);
    const [tail, head, capacity] = [0, 1, 2].map((field) => arcs.map((arc) => arc[field]));
    const value = (set) => {
      const inside = new Uint8Array(200);
      for (const node of set) inside[node] = 1;
      let total = 0;
      for (let arc = 0; arc < tail.length; arc++)
        if (inside[tail[arc]] > inside[head[arc]]) total += capacity[arc];
      return total;
    };
    const flow = maxFlow({ nodeCount: 200, tail, head, capacity, source: 0, sink: 1 });
    expect(minimize({ size: 200, value }, { include: [0], exclude: [1] }).value).toBe(flow.value);
  });
});

test("a warm start saves calls", () => {
  let [cold, warm] = [0, 0];
  forSeeds(5, (d) => {
    const f = randomValues(d, 25, "cut");
    const z = d.list(25, () => d.int(-2, 2));
    const value = (set) => f(set) - totalOver(set, z);
    const first = minimize({ size: 25, value });
    cold += first.calls;
    warm += minimize({ size: 25, value }, { start: first.proof }).calls;
  });
  expect(warm).toBeLessThan(cold);
});

test.each(ALL_TYPES)("an oracle from the values of %s keeps the contract", (type) => {
  forSeeds(3, (d) => {
    const oracle = fromValues({ size: 10, value: randomValues(d, 10, type, d.pick([0, -1])) });
    expect(checkOracle(oracle, { trials: 30 })).toBeUndefined();
  });
});

test("the greedy vector is a best one in the polymatroid, and nothing above it is inside", () => {
  forSeeds(20, (d) => {
    const f = { size: 5, value: randomValues(d, 5, "graphic") };
    const weights = d.list(5, () => d.int(-2, 9));
    const x = greedy(f, weights);
    const step = Math.max(...range(5).map((at) => f.value([at])));
    const independent = subsetsOf(range(5)).filter((set) => f.value(set) === step * set.length);
    expect(sum(x, (amount, at) => amount * weights[at]) + 0).toBe(
      step * Math.max(...independent.map((set) => totalOver(set, weights))),
    );
    expect(mostViolated(f, x)).toBeUndefined();
    const top = weights.indexOf(Math.max(...weights));
    expect(mostViolated(f, x.with(top, step + 1)).set).toContain(top);
  });
});
