import { startRun } from "@subflow/engine/internal";
import { netInflow } from "@subflow/graph";
import { range } from "@subflow/oracle/internal";
import { expect, test } from "vitest";
import { forSeeds, sum } from "#testing/random";
import { orientationAsReversal } from "../src/orientation.js";
import { inOrderByOracle, reversalInOrder } from "../src/reversal-goals.js";

test("goals by cut generation equal goals by the oracle", () => {
  forSeeds(60, (d) => {
    const nodeCount = d.int(4, 14);
    const ends = range(nodeCount).flatMap((node) => [
      d.shuffle([node, (node + 1) % nodeCount]),
      [node, d.int(0, nodeCount - 1)],
    ]);
    const reversal = orientationAsReversal({
      nodeCount,
      tail: ends.map(([from]) => from),
      head: ends.map(([, to]) => to),
    });
    const totals = range(nodeCount).map((index) => ({ index, set: [index] }));
    const centres = totals.map(() => d.int(0, 3));
    const cost = ends.map(() => d.int(-1, 2));
    const objectives = d.shuffle([
      { cost },
      { terms: { shape: "square", first: ends.length, min: centres, max: centres } },
    ]);
    const valuesOf = ({ flow }) => [
      sum(cost, (own, arc) => own * flow[arc]),
      sum(netInflow(reversal, flow), (own, node) => (own - centres[node]) ** 2),
    ];
    const [byCuts, byOracle] = [reversalInOrder, inOrderByOracle].map((route) =>
      route(reversal, totals, objectives, startRun({})),
    );
    expect(valuesOf(byCuts)).toEqual(valuesOf(byOracle));
  });
});
