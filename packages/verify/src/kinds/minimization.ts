// On every set, a term's shares total no more than its function, and a flow no more than its arcs' cut. So they bound
// the sum from below by a linear function, whose least value is plain. The solution is a best one if they lose nothing on it.
import { type MinimizationModel, showName } from "@subflow/model/internal";
import { type ExactVector, allWhole, largestOf } from "@subflow/oracle/internal";
import { termChecks } from "../limits/terms.js";
import { reject } from "../reading.js";
import type { Kind } from "../rules.js";
import { vectorOf } from "../solution.js";
import { Policy } from "../tolerance.js";

export function minimizationRules(model: MinimizationModel): Kind {
  const { elements, cost, cutArcs: arcs, terms } = model;
  const [lower, upper] = [new Float64Array(elements.size), new Float64Array(elements.size).fill(1)];
  for (const member of model.include) lower[member] = 1;
  for (const member of model.exclude) upper[member] = 0;
  const policy = new Policy(model.costs);
  const checks = model.functions.map((own) => termChecks(own, policy, model.costs));
  const dearest = checks.reduce(
    (most, { largest }) => Math.max(most, largest),
    Math.max(largestOf(cost), largestOf(arcs.weight)),
  );
  const { first, members, functionOf, origin } = terms;

  const weighFlows = (flows: Float64Array, point: Float64Array, reduced: ExactVector): void => {
    const { tail, head, weight } = arcs;
    for (let arc = 0; arc < flows.length; arc++) {
      const flow = flows[arc];
      if (flow < 0 || flow > weight[arc]) reject(`flows[${arc}] must lie between 0 and its arc's weight`);
      const step = point[tail[arc]] - point[head[arc]];
      const lost = step > 0 ? weight[arc] - flow : -step * flow;
      if (lost > 0 && lost > policy.forBound(weight[arc]))
        reject(`flows[${arc}] leaves room for a better set`);
      if (flow === 0) continue;
      reduced.add(tail[arc], flow);
      reduced.add(head[arc], -flow);
    }
  };

  return {
    size: elements.size,
    lower,
    upper,
    isYesOrNo: true,
    goals: [{ cost, sign: 1, isPriced: true, dearest }],
    nameOf: (element) => showName(elements.nameOf(element)),
    addFurtherCosts(point, total) {
      const { tail, head, weight } = arcs;
      for (let arc = 0; arc < tail.length; arc++)
        if (point[tail[arc]] > point[head[arc]]) total.add(weight[arc]);
      for (let term = 0; term < origin.length; term++)
        total.add(checks[functionOf[term]].valueAt(point, members, first[term]));
    },
    checkPoint: () => undefined,
    checkRay: () => undefined,
    weigh(proof, { point: amounts, reduced }) {
      if (!amounts) reject("a minimization always has a solution");
      const point = amounts.values.head;
      const { unit } = model.costs;
      weighFlows(vectorOf(proof.flows ?? [], "flows", arcs.tail.length, unit), point, reduced);
      const shares = vectorOf(proof.shares ?? [], "shares", members.length, unit);
      if (policy.isExact && !allWhole(shares)) reject("the shares must be whole, in the units of the costs");
      for (let term = 0; term < origin.length; term++) {
        const fault = checks[functionOf[term]].faultIn(shares, point, members, first[term]);
        if (fault) reject(`the shares of terms[${origin[term]}] ${fault}`);
      }
      for (let slot = 0; slot < shares.length; slot++) reduced.add(members[slot], shares[slot]);
    },
  };
}
