import { InputError, type SetLimit } from "@subflow/oracle";
import * as z from "zod";
import type { Context } from "../context.js";
import { finishAll, readLimits } from "../limits.js";
import { type NetworkModel, type OnNetwork, placeOfArc, readNetwork } from "../network.js";
import { Scale } from "../scale.js";
import type { Name } from "../values.js";
import type { Common, KindFormat } from "./kind.js";

export interface KernelProblem extends Common, OnNetwork {
  readonly problem: "kernel";
  readonly limits?: readonly { readonly set: readonly Name[]; readonly min: number }[];
  readonly root?: Name;
  readonly k?: number;
  /** With `root`: asks for k spanning arborescences that share no arc. Costs may be negative. */
  readonly trees?: boolean;
}

export interface KernelModel extends NetworkModel {
  readonly kind: "kernel";
  /** Each has a `min`. */
  readonly limits: readonly SetLimit[];
  readonly rooted?: { readonly root: number; readonly k: number };
  /** Whether the arcs must make k arborescences. Every bound is then 0 or 1, and bars loops and arcs into the root. */
  readonly trees?: boolean;
}

export const kernelFormat: KindFormat<KernelProblem, KernelModel> = {
  fields: ({ network, name, names, number, size }) => ({
    ...network,
    limits: z.array(z.strictObject({ set: names, min: number })).optional(),
    root: name.optional(),
    k: size.optional(),
    trees: z.boolean().optional(),
  }),
  read,
  limitedNames: ({ nodes }) => nodes,
};

function read(problem: KernelProblem, context: Context): KernelModel {
  const { root, k = 1, trees } = problem;
  if ((root === undefined) === (problem.limits === undefined))
    throw new InputError("", 'a kernel problem needs either "limits" or "root"');
  if (root === undefined && (problem.k !== undefined || trees))
    throw new InputError(trees ? "trees" : "k", 'goes with "root", not with "limits"');
  const pending = readNetwork(problem, context);
  const limits = readLimits(problem.limits, "limits", pending.nodes, context);
  const empty = limits.findIndex(({ members }) => members.length === 0);
  if (empty >= 0) throw new InputError(`limits[${empty}].set`, "is empty");
  context.amounts.see(k);
  const model = pending.finish();
  const { lower } = model.network;
  for (let arc = 0; arc < lower.length; arc++)
    if (lower[arc] < 0)
      throw new InputError(placeOfArc(problem, arc, "lower"), "must be 0 or more in a kernel problem");
  if (root === undefined)
    return { kind: "kernel", ...model, limits: finishAll(limits, context) as SetLimit[] };
  const rooted = { root: model.nodes.indexOf(root, "root"), k: context.amounts.up(k) };
  return trees ? asTrees(problem, model, rooted.root) : { kind: "kernel", ...model, limits: [], rooted };
}

/** Each arc is taken once or not at all, so the scale of the bounds that were given no longer counts. */
function asTrees(problem: KernelProblem, model: NetworkModel, root: number): KernelModel {
  const { k = 1 } = problem;
  if (!Number.isInteger(k)) throw new InputError("k", `must be a whole number of trees, not ${k}`);
  const { network } = model;
  const { tail, head } = network;
  const { unit } = model.amounts;
  const [lower, upper] = [new Float64Array(tail.length), new Float64Array(tail.length)];
  for (let arc = 0; arc < tail.length; arc++) {
    lower[arc] = network.lower[arc] / unit;
    upper[arc] = Math.min(1, network.upper[arc] / unit);
    if (lower[arc] !== 0 && lower[arc] !== 1)
      throw new InputError(
        placeOfArc(problem, arc, "lower"),
        `must be 0 or 1 with "trees", not ${lower[arc]}`,
      );
    if (upper[arc] !== 0 && upper[arc] !== 1)
      throw new InputError(
        placeOfArc(problem, arc, "upper"),
        `must be 0, or 1 or more, with "trees", not ${upper[arc]}`,
      );
    if (head[arc] !== tail[arc] && head[arc] !== root) continue;
    upper[arc] = 0;
    if (lower[arc] === 0) continue;
    const what = head[arc] === tail[arc] ? "a loop" : "an arc into the root";
    throw new InputError(placeOfArc(problem, arc, "lower"), `must be 0, since no tree holds ${what}`);
  }
  const amounts = new Scale();
  amounts.see(k);
  const rooted = { root, k };
  return {
    kind: "kernel",
    ...model,
    amounts,
    network: { ...network, lower, upper },
    limits: [],
    rooted,
    trees: true,
  };
}
