import { randomTable } from "#testing/problems";
import { forSeeds, sum } from "#testing/random";
import { crossingFlow, twoLevelProof } from "@subflow/crossing";
import { tableOracle } from "@subflow/oracle";
import { complement, range } from "@subflow/oracle/internal";
import { expect, test } from "vitest";

test.each(["lexicographic", "push-relabel"])(
  "%s proves Theorem 1′ in two levels, on oracle (A′) alone",
  (method) => {
    const seen = { stepOne: 0, stepTwo: 0, intersections: 0 };
    forSeeds(Number(process.env.SEEDS ?? 500), (d) => {
      const nodeCount = d.int(4, 7);
      const table = tableOracle(
        nodeCount,
        randomTable(d, range(nodeCount), true).map(({ set, max }) => ({ set, value: max })),
      );
      const max = { size: nodeCount, family: "crossing", minimize: table.minimize.bind(table) };
      const [tail, head] = [0, 1].map(() => d.list(8, () => d.int(0, nodeCount - 1)));
      const lower = tail.map(() => d.int(-1, 2));
      const upper = lower.map((least) => least + d.int(0, 2));
      const result = crossingFlow(
        { nodeCount, tail, head, lower, upper, limits: [{ subsetsOf: range(nodeCount), max }] },
        { method },
      );
      if (result.status !== "infeasible") return;

      const parts = twoLevelProof(nodeCount, result.proof);
      const union = parts.flatMap(({ set }) => set);
      expect(new Set(union).size).toBe(union.length);
      for (const { set, members } of parts) {
        const pieces = [...set, ...members.flatMap((member) => complement(member, nodeCount))];
        expect(pieces.sort()).toEqual(range(nodeCount));
        if (members.length > 1) seen.intersections++;
      }
      const forced = sum(tail, (from, arc) => {
        const crossing = union.includes(head[arc]) - union.includes(from);
        return crossing * (crossing > 0 ? lower : upper)[arc];
      });
      expect(forced).toBeGreaterThan(
        sum(
          parts.flatMap(({ members }) => members),
          (member) => table.value(member),
        ),
      );
      seen[union.length === nodeCount ? "stepOne" : "stepTwo"]++;
    });
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
  },
);
