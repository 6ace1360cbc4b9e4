import { InputError } from "@subflow/oracle";
import type * as Format from "../problem.js";
import { checkProblem } from "../validate.js";
import { show } from "../words.js";
import { readBounds, readNetwork } from "./arcs.js";
import { elementColumns } from "./columns.js";
import { readKernel } from "./kernel.js";
import { finishAll, readLimits } from "./limits.js";
import { type Context, type Model, type Watch, newContext } from "./model.js";
import { Names } from "./names.js";

/** Checks a problem, and converts it. Bad input throws an `InputError` that names the field. */
export function toModel(problem: unknown, watch?: Watch): Model {
  checkProblem(problem);
  const context = newContext(watch);
  switch (problem.problem) {
    case "flow":
      return flow(problem, context);
    case "separation":
      return separation(problem, context);
    case "intersection":
      return intersection(problem, context);
    case "polymatroidal":
      return polymatroidal(problem, context);
    case "independent":
      return independent(problem, context);
    case "orientation":
      return orientation(problem, context);
    case "dijoin":
      return dijoin(problem, context);
    case "kernel":
      return readKernel(problem, context);
  }
}

function flow(problem: Format.FlowProblem, context: Context): Model {
  const network = readNetwork(problem, context);
  const limits = readLimits(problem.limits, "limits", network.nodes, context);
  const maximize =
    problem.maximize === undefined ? undefined : network.arcs.indexOf(problem.maximize, "maximize");
  return { kind: "flow", ...network.finish(), limits: finishAll(limits, context), maximize };
}

function separation(problem: Format.SeparationProblem, context: Context): Model {
  const elements = Names.from("element", problem.elements, (at) => `elements[${at}]`);
  const limits = finishAll(readLimits(problem.limits, "limits", elements, context), context);
  return { kind: "separation", ...context, elements, limits };
}

function intersection(problem: Format.IntersectionProblem, context: Context): Model {
  const { id, weight, ...bounds } = elementColumns(problem.elements);
  const elements = Names.owning("element", id, (at) => `elements[${at}]`);
  const { lower, upper } = readBounds(id.length, bounds, (at, field) => `elements[${at}].${field}`, context);
  context.costs.seeAll(weight);
  const first = readLimits(problem.first, "first", elements, context);
  const second = readLimits(problem.second, "second", elements, context);
  return {
    kind: "intersection",
    ...context,
    elements,
    lower: context.amounts.upAll(lower),
    upper: context.amounts.upAll(upper),
    weight: context.costs.upAll(weight),
    first: finishAll(first, context),
    second: finishAll(second, context),
  };
}

function polymatroidal(problem: Format.PolymatroidalProblem, context: Context): Model {
  const { limits: given = [], source, sink } = problem;
  const network = readNetwork(problem, context);
  const nodes = network.nodes.close();
  const limits = readLimits(given, "limits", network.arcs, context);
  const enters = limits.map(({ members }, index) => {
    const at = nodes.indexOf(given[index].at, `limits[${index}].at`);
    const notIn = members.find((arc) => network.head[arc] !== at);
    const notOut = members.find((arc) => network.tail[arc] !== at);
    if (notIn === undefined || notOut === undefined) return notIn === undefined;
    const [first, second] = network.arcs.namesOf([notIn, notOut]).map(show);
    const reason = `its arcs must all enter ${show(nodes.nameOf(at))} or all leave it`;
    throw new InputError(
      `limits[${index}]`,
      `${reason}, but ${first} does not enter and ${second} does not leave`,
    );
  });
  if ((source === undefined) !== (sink === undefined)) {
    throw new InputError(source === undefined ? "source" : "sink", "is missing: source and sink go together");
  }
  const terminals =
    source === undefined || sink === undefined
      ? undefined
      : { source: nodes.indexOf(source, "source"), sink: nodes.indexOf(sink, "sink") };
  if (terminals && terminals.source === terminals.sink) throw new InputError("sink", "is also the source");
  const entering = finishAll(
    limits.filter((_, index) => enters[index]),
    context,
  );
  const leaving = finishAll(
    limits.filter((_, index) => !enters[index]),
    context,
  );
  return { kind: "polymatroidal", ...network.finish(), entering, leaving, terminals };
}

function independent(problem: Format.IndependentProblem, context: Context): Model {
  const network = readNetwork(problem, context);
  const nodes = network.nodes.close();
  const sources = nodes.setOf(problem.sources, "sources");
  const sinks = nodes.setOf(problem.sinks, "sinks");
  const sides = [new Set(sources), new Set(sinks)];
  const both = sinks.findIndex((node) => sides[0].has(node));
  if (both >= 0)
    throw new InputError(`sinks[${both}]`, `${show(nodes.nameOf(sinks[both]))} is also a source`);
  const limits = readLimits(problem.limits, "limits", nodes, context);
  const mixed = limits.findIndex(
    ({ members }) => !sides.some((side) => members.every((node) => side.has(node))),
  );
  if (mixed >= 0) throw new InputError(`limits[${mixed}]`, "its nodes must all be sources, or all be sinks");
  return { kind: "independent", ...network.finish(), sources, sinks, limits: finishAll(limits, context) };
}

function orientation(problem: Format.OrientationProblem, context: Context): Model {
  const { arcs, inDegree = [], k = 1 } = problem;
  const pending = readNetwork(problem, context);
  const reverseCost = new Float64Array(arcs.length);
  const upper = new Float64Array(arcs.length);
  for (let arc = 0; arc < arcs.length; arc++) {
    reverseCost[arc] = arcs[arc].reverseCost ?? 0;
    upper[arc] = arcs[arc].fixed ? 0 : 1;
  }
  context.costs.seeAll(reverseCost);
  const model = pending.finish();
  const baseCost = model.cost ?? new Float64Array(arcs.length);
  const scaledReverse = context.costs.upAll(reverseCost);
  const cost = new Float64Array(arcs.length);
  for (let arc = 0; arc < arcs.length; arc++) {
    cost[arc] = scaledReverse[arc] - baseCost[arc];
    if (Math.abs(cost[arc]) <= Number.MAX_SAFE_INTEGER) continue;
    throw new InputError(`arcs[${arc}]`, "the difference of its costs is too large to be exact");
  }

  const leastIn = new Float64Array(model.nodes.size);
  const mostIn = new Float64Array(model.nodes.size).fill(Infinity);
  inDegree.forEach(({ node, min = 0, max = Infinity }, index) => {
    const at = model.nodes.indexOf(node, `inDegree[${index}].node`);
    leastIn[at] = Math.max(leastIn[at], min);
    mostIn[at] = Math.min(mostIn[at], max);
  });
  const network = { ...model.network, upper };
  return {
    kind: "orientation",
    ...model,
    network,
    cost: context.costs.total > 0 ? cost : undefined,
    baseCost,
    reverseCost: scaledReverse,
    k,
    leastIn,
    mostIn,
  };
}

function dijoin(problem: Format.DijoinProblem, context: Context): Model {
  const model = readNetwork(problem, context, 1).finish();
  const upper = new Float64Array(model.arcs.size).fill(1);
  return {
    kind: "dijoin",
    ...model,
    network: { ...model.network, upper },
    cost: model.cost ?? upper.map(() => 0),
  };
}
