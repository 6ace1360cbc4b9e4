import { randomTable } from "#testing/problems";
import { forSeeds, subsetsOf, sum } from "#testing/random";
import { addModular, coverage } from "@subflow/functions";
import { range, totalOver } from "@subflow/oracle/internal";
import { separate, separateRing } from "@subflow/separation";
import { expect, test } from "vitest";

test.each(["lexicographic", "push-relabel"])(
  "%s gives a vector, or the two partitions of Theorem 2",
  (method) => {
    const statuses = new Set();
    forSeeds(200, (d) => {
      const floors = randomTable(d, range(5)).map(({ set, max }) => ({ set, min: set.length - max }));
      const limits = [...randomTable(d, range(5)), ...floors];
      const result = separate({ size: 5, limits }, { method });
      statuses.add(result.status);
      if (result.status === "feasible") {
        const holds = ({ set, min = -Infinity, max = Infinity }) =>
          totalOver(set, result.vector) >= min && totalOver(set, result.vector) <= max;
        return expect(limits.every(holds) && result.vector.every(Number.isInteger)).toBe(true);
      }
      const [upper, lower] = ["max", "min"].map((side) => {
        const sets = result.proof.filter((line) => line.side === side).map(({ set }) => set);
        const total = sum(
          sets,
          (set) => limits.find((limit) => side in limit && limit.set.join() === set.join())[side],
        );
        return { members: sets.flat().sort(), total };
      });
      expect(upper.members).toEqual([...new Set(lower.members)]);
      expect(lower.members).toEqual(upper.members);
      expect(lower.total).toBeGreaterThan(upper.total);
    });
    expect(statuses.size).toBe(2);
  },
);

test("on a ring family, either a vector separates or p passes b on one set", () => {
  const statuses = new Set();
  forSeeds(100, (d) => {
    const random = () =>
      coverage(
        d.list(5, () => range(4).filter(() => d.chance(0.5))),
        [1, 2, 1, 1],
      );
    const [max, min] = [
      random(),
      addModular(
        random(),
        d.list(5, () => d.int(-3, 0)),
      ),
    ];
    const result = separateRing(max, min);
    statuses.add(result.status);
    if (result.status === "infeasible")
      return expect(-min.value(result.set)).toBeGreaterThan(max.value(result.set));
    const isBetween = (set) =>
      -min.value(set) <= totalOver(set, result.vector) && totalOver(set, result.vector) <= max.value(set);
    expect(subsetsOf(range(5)).every(isBetween)).toBe(true);
  });
  expect(statuses.size).toBe(2);
});
