import type { Arc, FlowProblem, IndependentProblem } from "@subflow/model";
import { didYouMean, show } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { range } from "@subflow/oracle/internal";
import { nodeLabel } from "../data/attributes.js";
import type { Graph } from "../data/graph.js";
import { nodeFinder } from "../networks/node-table.js";
import type { Task } from "../plan.js";
import { type Amounts, type FlowAttributes, amountsOf } from "./amounts.js";
import { type FlowPlan, type PosedFlow, flowPlanOf } from "./flow-plan.js";

export interface FlowOptions extends FlowAttributes {
  /** With `sinks`, asks for the most from these nodes, by id or label. Without them, the supplies must be met. */
  readonly sources?: readonly string[];
  readonly sinks?: readonly string[];
  /** Lets a node send less than its supply. */
  readonly spareSupply?: boolean;
  /** Serves as much of the demand as can be served, at the least cost. Supplies may then be spared. */
  readonly partial?: boolean;
}

/**
 * Finds the cheapest flow that meets the supplies, or the cheapest of the largest from sources to sinks. Edges of unknown
 * kind are one-way. The problem has the graph's edges in order, and then the way back along each undirected one. Linear time.
 */
export function flowTask(
  graph: Graph,
  options: FlowOptions = {},
): Task<FlowProblem | IndependentProblem, FlowPlan> {
  const { nodes, edges } = graph;
  const amounts = amountsOf(graph, options);
  const { sources, sinks } = terminalsOf(graph, options);
  const hasSupplies = amounts.supply.some(Boolean);
  if (
    sources.length === 0 &&
    !hasSupplies &&
    !amounts.lower.some(Boolean) &&
    amounts.cost.every((cost) => cost >= 0)
  )
    throw new InputError(
      "",
      'nothing has to flow: give --source and --sink, or give the nodes a "supply" or a "demand" with --nodes',
    );

  const arcOf = (edge: number, from: number, to: number): Arc => ({
    from: nodes[from].id,
    to: nodes[to].id,
    lower: amounts.lower[edge] || undefined,
    upper: amounts.capacity[edge] < Infinity ? amounts.capacity[edge] : undefined,
    cost: amounts.cost[edge] || undefined,
  });
  const twoWay = range(edges.length).filter((edge) => edges[edge].directed === false);
  const arcs = [
    ...edges.map(({ from, to }, edge) => arcOf(edge, from, to)),
    ...twoWay.map((edge) => arcOf(edge, edges[edge].to, edges[edge].from)),
  ];
  const ids = nodes.map(({ id }) => id);
  const outflow = outflowOf(amounts, sources, sinks, options);
  const limits = range(nodes.length)
    .filter((node) => amounts.supply[node] !== 0)
    .map((node) => ({ set: [ids[node]], min: 0 - outflow.most[node], max: 0 - outflow.least[node] }));
  const wanted = range(nodes.length).filter((node) => options.partial && amounts.supply[node] < 0);
  const soft = wanted.map((node) => ({ set: [ids[node]], min: 0 - amounts.supply[node], penalty: 1 }));
  const idsOf = (list: readonly number[]): string[] => list.map((node) => ids[node]);
  return {
    problem:
      sources.length > 0
        ? { problem: "independent", nodes: ids, arcs, sources: idsOf(sources), sinks: idsOf(sinks) }
        : { problem: "flow", nodes: ids, arcs, limits: [...limits, ...soft] },
    planOf: (answer) => flowPlanOf({ graph, amounts, sources, sinks, outflow, twoWay }, answer),
  };
}

/** Those that are given, or else those that the file marks, as DIMACS does. */
function terminalsOf(graph: Graph, options: FlowOptions): Pick<PosedFlow, "sources" | "sinks"> {
  const { nodes } = graph;
  const find = nodeFinder(graph);
  const need = (name: string): number => {
    const node = find(name);
    if (node !== undefined) return node;
    const isShared = nodes.some((own) => nodeLabel(own) === name);
    const hint = didYouMean(name, nodes.map(nodeLabel));
    throw new InputError(
      "",
      isShared
        ? `several nodes are called ${show(name)}: give its id`
        : `there is no node ${show(name)}${hint}`,
    );
  };
  const listOf = (role: string, names?: readonly string[]): number[] =>
    names
      ? [...new Set(names.map(need))]
      : range(nodes.length).filter((node) => nodes[node].attributes.get("terminal") === role);
  const [sources, sinks] = [listOf("source", options.sources), listOf("sink", options.sinks)];
  if ((sources.length === 0) !== (sinks.length === 0))
    throw new InputError("", "--source and --sink go together");
  const isSink = new Set(sinks);
  const both = sources.find((node) => isSink.has(node));
  if (both !== undefined)
    throw new InputError("", `${show(nodeLabel(nodes[both]))} is both a source and a sink`);
  return { sources, sinks };
}

function outflowOf(
  { supply }: Amounts,
  sources: readonly number[],
  sinks: readonly number[],
  { spareSupply, partial }: FlowOptions,
): PosedFlow["outflow"] {
  if (sources.length === 0 && partial)
    return { least: supply.map((own) => Math.min(own, 0)), most: supply.map((own) => Math.max(own, 0)) };
  if (sources.length === 0)
    return { least: supply.map((own) => (spareSupply ? Math.min(own, 0) : own)), most: supply };
  const [least, most] = [new Float64Array(supply.length), new Float64Array(supply.length)];
  for (const node of sources) most[node] = Infinity;
  for (const node of sinks) least[node] = -Infinity;
  return { least, most };
}
