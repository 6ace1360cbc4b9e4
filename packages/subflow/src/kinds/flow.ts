import { cheapestFlow } from "@subflow/cost";
import type { FlowModel } from "@subflow/model/internal";
import { limitLines, writing } from "../proofs.js";
import type { KindSolver } from "./kind.js";

export const flowSolver: KindSolver<FlowModel> = {
  solve({ network, limits, maximize, cost, nodes }, options) {
    const outcome = cheapestFlow({ ...network, limits, maximize, cost }, options);
    return writing(outcome, (proof, unit) => ({ limits: limitLines(proof, nodes, unit) }));
  },
  wordsFor: ({ maximize }) => ({
    objective: ({ judge }) =>
      maximize === undefined ? undefined : `the most on ${judge.kind.nameOf(maximize)}`,
    phraseOfTotal({ subject, isFloor, amount }) {
      if (amount > 0 || (amount === 0 && !isFloor)) return { subject, verb: "receive", isFloor, amount };
      // A negative net inflow reads better as an outflow.
      return { subject, verb: "send", isFloor: !isFloor, amount: 0 - amount };
    },
  }),
};
