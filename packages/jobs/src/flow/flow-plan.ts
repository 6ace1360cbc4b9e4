import { netInflow } from "@subflow/graph";
import type { Answer, Proof } from "@subflow/model";
import { showName, showSet } from "@subflow/model/internal";
import { RELATIVE_TOLERANCE, range } from "@subflow/oracle/internal";
import { nodeLabel } from "../data/attributes.js";
import type { Graph, GraphEdge } from "../data/graph.js";
import { figure, tidy } from "../phrases.js";
import type { Link, Plan } from "../plan.js";
import type { Amounts, FlowAttributes } from "./amounts.js";
import { type Shortage, reachable, shortageOf } from "./cuts.js";

/** What a job knows before it is solved. */
export interface PosedFlow {
  readonly graph: Graph;
  readonly amounts: Amounts;
  readonly sources: readonly number[];
  readonly sinks: readonly number[];
  /** The bounds on each node's net outflow. */
  readonly outflow: { readonly least: Float64Array; readonly most: Float64Array };
  /** The two-way edges. Their ways back follow the edges among the problem's arcs. */
  readonly twoWay: readonly number[];
}

export interface EdgeFlow {
  /** From the link's `from` to its `to`. In an unbounded plan, the direction that improves for ever. */
  readonly amount: number;
  readonly capacity: number;
  /** The bound that the amount is at, unless that is a plain 0. */
  readonly binds?: "capacity" | "lower";
}

/**
 * It has a link for each edge, in order. A link is `chosen` if it carries flow, and in the `bottleneck` if it crosses the
 * minimum cut, or the cut that makes the flow infeasible. A two-way link runs the way of its flow.
 */
export interface FlowPlan extends Plan {
  readonly status: Answer["status"];
  readonly flows: readonly EdgeFlow[];
  /** The attributes that were read. */
  readonly attributes: FlowAttributes;
  /** Where the supplies must be met: their total, less that of the demands. */
  readonly surplus: number;
  /** In a partial plan: the nodes that get less than their demand, and by how much. */
  readonly unserved: readonly { readonly node: number; readonly short: number }[];
}

export function flowPlanOf(posed: PosedFlow, answer: Answer): FlowPlan {
  const { graph, amounts, sources } = posed;
  const net = netAmounts(posed, answer);
  const isSolved = answer.status === "optimal" || answer.status === "feasible";
  const flows = graph.edges.map(({ directed }, edge): EdgeFlow => {
    const amount = directed === false ? Math.abs(net[edge]) : net[edge];
    const [lower, capacity] = [amounts.lower[edge], amounts.capacity[edge]];
    if (isSolved && isAt(amount, capacity)) return { amount, capacity, binds: "capacity" };
    return { amount, capacity, binds: isSolved && lower !== 0 && isAt(amount, lower) ? "lower" : undefined };
  });

  const shortage =
    answer.status === "infeasible"
      ? shortageOf(graph, amounts, posed.outflow, sidesOf(graph, answer.certificate))
      : undefined;
  const inflow = netInflow(
    {
      nodeCount: graph.nodes.length,
      tail: graph.edges.map(({ from }) => from),
      head: graph.edges.map(({ to }) => to),
    },
    net,
  );
  const unmet = range(graph.nodes.length).filter(
    (node) => isSolved && sources.length === 0 && !isAt(-inflow[node], amounts.supply[node]),
  );
  const unserved = unmet
    .filter((node) => amounts.supply[node] < 0)
    .map((node) => ({ node, short: tidy(-amounts.supply[node] - inflow[node]) }));
  // What is left of the supplies cannot reach what is left of the demands.
  const feeders = unserved.length > 0 ? unmet.filter((node) => amounts.supply[node] > 0) : sources;
  const isInCut = isSolved && feeders.length > 0 ? minimumCut(posed, feeders, net) : crossing(shortage);
  const links = graph.edges.map((given, edge): Link => {
    const isTwoWay = given.directed === false;
    const [from, to] = isTwoWay && net[edge] < 0 ? [given.to, given.from] : [given.from, given.to];
    const use = net[edge] === 0 ? "not chosen" : "chosen";
    return { from, to, edge, isTwoWay, state: isInCut(given) ? "bottleneck" : use };
  });
  const isSupplyUnused = sources.length > 0 && amounts.supply.some(Boolean);
  return {
    headline:
      unserved.length > 0 && answer.status === "optimal"
        ? partialHeadline(answer)
        : headlineOf(posed, answer, shortage),
    graph,
    links,
    cutOff: shortage?.nodes ?? [],
    warnings: [
      ...amounts.warnings,
      ...(isSupplyUnused ? ["with a source and a sink, supplies and demands are not read"] : []),
    ],
    status: answer.status,
    flows,
    unserved,
    attributes:
      sources.length > 0 ? { ...amounts.names, supply: undefined, demand: undefined } : amounts.names,
    surplus: sources.length > 0 ? 0 : surplusOf(amounts.supply),
  };
}

export function isFlowPlan(plan: Plan): plan is FlowPlan {
  return "flows" in plan;
}

/** What goes back along a two-way edge cancels what goes forth. */
function netAmounts({ graph: { edges }, twoWay }: PosedFlow, answer: Answer): number[] {
  if (answer.status === "infeasible") return edges.map(() => 0);
  const amounts = answer.status === "unbounded" ? answer.certificate.ray : answer.solution;
  const net = amounts.slice(0, edges.length);
  twoWay.forEach((edge, at) => {
    const back = amounts[edges.length + at];
    if (back !== 0) net[edge] = tidy(net[edge] - back);
  });
  return net;
}

function isAt(amount: number, bound: number): boolean {
  const isWhole = Number.isInteger(amount) && Number.isInteger(bound);
  return isWhole ? amount === bound : Math.abs(amount - bound) <= RELATIVE_TOLERANCE * Math.abs(amount);
}

function minimumCut(
  { graph, amounts }: PosedFlow,
  sources: readonly number[],
  net: readonly number[],
): (edge: GraphEdge) => boolean {
  const side = reachable(graph, sources, (edge, isForward) => {
    const least = graph.edges[edge].directed === false ? -amounts.capacity[edge] : amounts.lower[edge];
    return !isAt(net[edge], isForward ? amounts.capacity[edge] : least);
  });
  return ({ from, to, directed }) =>
    side.has(from) !== side.has(to) && (directed === false || side.has(from));
}

function crossing(shortage?: Shortage): (edge: GraphEdge) => boolean {
  const side = new Set(shortage?.nodes);
  return ({ from, to }) => side.has(from) !== side.has(to);
}

/** The nodes that a proof prices above 0, and those that it prices below. */
function sidesOf({ nodes }: Graph, { limits = [], potentials }: Proof): number[][] {
  const prices = new Map(potentials?.map(({ node, value }) => [node, value]));
  for (const { set, side, weight } of potentials ? [] : limits)
    for (const id of set) prices.set(id, (prices.get(id) ?? 0) + (side === "max" ? weight : -weight));
  return [1, -1].map((sign) =>
    range(nodes.length).filter((node) => sign * (prices.get(nodes[node].id) ?? 0) > 0),
  );
}

function surplusOf(supply: Float64Array): number {
  const totalOf = (sign: number): number =>
    tidy(supply.reduce((total, own) => total + Math.max(sign * own, 0), 0));
  return tidy(totalOf(1) - totalOf(-1));
}

function partialHeadline({ goals = [], objective }: Answer & { status: "optimal" }): string {
  return `Optimal: at least ${figure(goals[0])} of the demand must go unserved, and serving the rest costs ${figure(objective)}.`;
}

function headlineOf(
  { graph, amounts, sources, sinks }: PosedFlow,
  answer: Answer,
  shortage?: Shortage,
): string {
  const named = (nodes: readonly number[]): string => {
    const labels = nodes.map((node) => nodeLabel(graph.nodes[node]));
    return labels.length === 1 ? showName(labels[0]) : showSet(labels);
  };
  const route = `from ${named(sources)} to ${named(sinks)}`;
  const goal = amounts.supply.some(Boolean) ? "meets every demand" : "keeps every bound";
  switch (answer.status) {
    case "feasible":
      return `Feasible: this flow ${goal}.`;
    case "optimal": {
      if (sources.length === 0)
        return `Optimal: the cheapest flow that ${goal} costs ${figure(answer.objective)}.`;
      const price = answer.cost === undefined ? "" : `, at a least cost of ${figure(answer.cost)}`;
      return `Optimal: the most that can flow ${route} is ${figure(answer.objective)}${price}.`;
    }
    case "unbounded":
      return amounts.cost.some((cost) => cost < 0)
        ? "Unbounded: no capacity limits a route along which more flow is always better."
        : `Unbounded: no capacity limits the flow ${route}.`;
    case "infeasible": {
      if (!shortage) return `Infeasible: no flow ${goal}.`;
      const { nodes, isInward, needed, possible } = shortage;
      if (nodes.length === graph.nodes.length)
        return `Infeasible: the ${isInward ? "demands exceed the supplies" : "supplies exceed the demands"} by ${figure(needed)}.`;
      const duty = `${named(nodes)} must ${isInward ? "take in" : "send out"} ${figure(needed)}`;
      return `Infeasible: ${duty}, but the edges can carry only ${figure(possible)}.`;
    }
  }
}
