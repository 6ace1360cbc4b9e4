import { InputError, type SetLimit } from "@subflow/oracle";
import type { KernelProblem } from "../problem.js";
import { readNetwork } from "./arcs.js";
import { finishAll, readLimits } from "./limits.js";
import type { Context, KernelModel, NetworkModel } from "./model.js";
import { Scale } from "./scale.js";

export function readKernel(problem: KernelProblem, context: Context): KernelModel {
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
      throw new InputError(placeOf(problem, arc, "lower"), "must be 0 or more in a kernel problem");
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
      throw new InputError(placeOf(problem, arc, "lower"), `must be 0 or 1 with "trees", not ${lower[arc]}`);
    if (upper[arc] !== 0 && upper[arc] !== 1)
      throw new InputError(
        placeOf(problem, arc, "upper"),
        `must be 0, or 1 or more, with "trees", not ${upper[arc]}`,
      );
    if (head[arc] !== tail[arc] && head[arc] !== root) continue;
    upper[arc] = 0;
    if (lower[arc] === 0) continue;
    const what = head[arc] === tail[arc] ? "a loop" : "an arc into the root";
    throw new InputError(placeOf(problem, arc, "lower"), `must be 0, since no tree holds ${what}`);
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

function placeOf({ arcs }: KernelProblem, arc: number, field: string): string {
  return Array.isArray(arcs) ? `arcs[${arc}].${field}` : `arcs.${field}[${arc}]`;
}
