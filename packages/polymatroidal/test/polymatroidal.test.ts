import { forSeeds, subsetsOf, sum } from "#testing/random";
import { graphic, linear } from "@subflow/functions";
import { range } from "@subflow/oracle/internal";
import { intersect, polymatroidalFlow } from "@subflow/polymatroidal";
import { expect, test } from "vitest";

test("two matroids: a largest common independent set, and ranks that add up to its size", () => {
  forSeeds(60, (d) => {
    const first = graphic(d.list(8, () => [d.int(0, 5), d.int(0, 5)]));
    const second = linear(
      d.list(8, () => d.list(4, () => d.int(0, 1))),
      { modulus: 2 },
    );
    const common = subsetsOf(range(8)).filter(
      (set) => first.value(set) + second.value(set) === 2 * set.length,
    );
    const { flow, proof } = intersect({
      size: 8,
      first: [{ subsetsOf: range(8), max: first }],
      second: [{ subsetsOf: range(8), max: second }],
    });
    expect(sum(flow)).toBe(Math.max(...common.map((set) => set.length)));
    expect(
      sum(proof.first, ({ set }) => first.value(set)) + sum(proof.second, ({ set }) => second.value(set)),
    ).toBe(sum(flow));
    expect(new Set([...proof.first, ...proof.second].flatMap(({ set }) => set)).size).toBe(8);
  });
});

test("a limit's arcs must share their node", () => {
  const network = { nodeCount: 3, tail: [0, 0], head: [1, 2], lower: [0, 0], upper: [1, 1] };
  const limits = [{ set: [0, 1], max: 1 }];
  expect(() => polymatroidalFlow({ ...network, entering: limits, leaving: [] })).toThrow("entering[0]");
  expect(
    polymatroidalFlow({ ...network, entering: [], leaving: limits, terminals: { source: 0, sink: 1 } })
      .flow[0],
  ).toBe(1);
});
