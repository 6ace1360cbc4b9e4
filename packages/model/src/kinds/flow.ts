import type { Limit } from "@subflow/oracle";
import type { Context } from "../context.js";
import { type NamedLimit, finishAll, readLimits } from "../limits.js";
import { type NetworkModel, type OnNetwork, readNetwork } from "../network.js";
import type { Name } from "../values.js";
import type { Common, KindFormat } from "./kind.js";

export interface FlowProblem extends Common, OnNetwork {
  readonly problem: "flow";
  readonly limits?: readonly NamedLimit[];
  readonly maximize?: Name;
}

export interface FlowModel extends NetworkModel {
  readonly kind: "flow";
  readonly limits: readonly Limit[];
  readonly maximize?: number;
}

export const flowFormat: KindFormat<FlowProblem, FlowModel> = {
  fields: ({ network, limits, name }) => ({ ...network, limits: limits(), maximize: name.optional() }),
  read,
  limitedNames: ({ nodes }) => nodes,
};

function read(problem: FlowProblem, context: Context): FlowModel {
  const network = readNetwork(problem, context);
  const limits = readLimits(problem.limits, "limits", network.nodes, context);
  const maximize =
    problem.maximize === undefined ? undefined : network.arcs.indexOf(problem.maximize, "maximize");
  return { kind: "flow", ...network.finish(), limits: finishAll(limits, context), maximize };
}
