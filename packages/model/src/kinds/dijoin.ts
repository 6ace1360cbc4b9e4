import { InputError } from "@subflow/oracle";
import * as z from "zod";
import type { Context } from "../context.js";
import type { WithGoals } from "../goals/format.js";
import { type GoalSpace, arcObjectives } from "../goals/space.js";
import { type Arc, type NetworkModel, type OnNetwork, readNetwork } from "../network.js";
import type { Common, KindFormat } from "./kind.js";

export interface DijoinProblem extends Common, WithGoals, OnNetwork<readonly Omit<Arc, "lower" | "upper">[]> {
  readonly problem: "dijoin";
}

export interface DijoinModel extends NetworkModel {
  readonly kind: "dijoin";
  readonly cost: Float64Array;
}

export const dijoinFormat: KindFormat<DijoinProblem, DijoinModel> = {
  fields: ({ network, link }) => ({ ...network, arcs: z.array(z.strictObject(link)) }),
  read,
  limitedNames: ({ nodes }) => nodes,
  goalSpace,
};

function read(problem: DijoinProblem, context: Context): DijoinModel {
  const model = readNetwork(problem, context, 1).finish();
  const upper = new Float64Array(model.arcs.size).fill(1);
  return {
    kind: "dijoin",
    ...model,
    network: { ...model.network, upper },
    cost: model.cost ?? upper.map(() => 0),
  };
}

function goalSpace(_: DijoinProblem, { arcs, cost }: DijoinModel): GoalSpace {
  return {
    size: arcs.size,
    best: () => arcObjectives(arcs, cost),
    isYesOrNo: true,
    totalOf(_set, place) {
      throw new InputError(place, "a dijoin has no totals to make even");
    },
  };
}
