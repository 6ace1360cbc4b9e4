import * as z from "zod";
import type { Context } from "../context.js";
import { type Arc, type NetworkModel, type OnNetwork, readNetwork } from "../network.js";
import type { Common, KindFormat } from "./kind.js";

export interface DijoinProblem extends Common, OnNetwork<readonly Omit<Arc, "lower" | "upper">[]> {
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
