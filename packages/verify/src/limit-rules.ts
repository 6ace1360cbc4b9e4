// The kinds whose rules are limits on totals.
import {
  type FlowModel,
  type IndependentModel,
  type IntersectionModel,
  type NetworkModel,
  type PolymatroidalModel,
  type Proof,
  type SeparationModel,
  showName,
} from "@subflow/formats";
import { type Digraph, type Network, netInflow } from "@subflow/graph";
import { joined, membersOf, range } from "@subflow/oracle";
import { Ledger, setIn } from "./ledger.js";
import { type Goal, type Rules, type Weighing, entriesOf, reject } from "./rules.js";

export function flowRules(model: FlowModel): Rules {
  const { network, nodes, limits, maximize } = model;
  const isConserved = new Uint8Array(nodes.size).fill(1);
  for (const limit of limits) for (const node of membersOf(limit)) isConserved[node] = 0;
  const ledger = new Ledger(nodes, limits, model.amounts.unit, isConserved);
  return {
    ...arcVariables(model, network, maximize),
    checkPoint: (flow, allowance) => ledger.checkPoint(netInflow(network, flow), allowance),
    checkRay: (ray, allowance) => ledger.checkRay(netInflow(network, ray), allowance),
    weigh: (proof, weighing) => spread(network, ledger.weigh(proof.limits, weighing), weighing),
  };
}

export function elementRules(model: SeparationModel | IntersectionModel): Rules {
  const { elements } = model;
  const isFree = model.kind === "separation";
  const ledger = new Ledger(
    elements,
    isFree ? model.limits : [...model.first, ...model.second],
    model.amounts.unit,
  );
  return {
    size: elements.size,
    lower: isFree ? new Float64Array(elements.size).fill(-Infinity) : model.lower,
    upper: isFree ? new Float64Array(elements.size).fill(Infinity) : model.upper,
    goals: isFree ? [] : [{ cost: model.weight.map((weight) => 0 - weight), sign: -1, isPriced: true }],
    nameOf: (element) => showName(elements.nameOf(element)),
    checkPoint: (point, allowance) => ledger.checkPoint(point, allowance),
    checkRay: (ray, allowance) => ledger.checkRay(ray, allowance),
    weigh: (proof, weighing) => addTo(weighing, ledger.weigh(proof.limits, weighing), 0),
  };
}

/** The source's net outflow is one more variable, on an arc back from the sink. */
export function polymatroidalRules(model: PolymatroidalModel): Rules {
  const { terminals, network, arcs } = model;
  const ledger = new Ledger(arcs, [...model.entering, ...model.leaving], model.amounts.unit);
  if (!terminals) return circulationRules(model, network, ledger, 0);
  const closed = extended(network, network.nodeCount, [
    [terminals.sink, terminals.source, -Infinity, Infinity],
  ]);
  return {
    ...circulationRules(model, closed, ledger, 0, arcs.size),
    complete: (flow) => joined(Float64Array, flow, [0 - netInflow(network, flow)[terminals.source]]),
  };
}

/** What each node supplies or takes is one more variable, and so is the total. */
export function independentRules(model: IndependentModel): Rules {
  const { network, nodes, arcs } = model;
  const [supply, drain] = [nodes.size, nodes.size + 1];
  const [sources, sinks] = [new Set(model.sources), new Set(model.sinks)];
  const terminal = (node: number): ExtraArc =>
    sources.has(node) ? [supply, node, 0, Infinity] : [node, drain, 0, sinks.has(node) ? Infinity : 0];
  const closed = extended(network, nodes.size + 2, [
    ...range(nodes.size).map(terminal),
    [drain, supply, -Infinity, Infinity],
  ]);
  const ledger = new Ledger(nodes, model.limits, model.amounts.unit);
  const rules = circulationRules(model, closed, ledger, arcs.size, arcs.size + nodes.size);
  return {
    ...rules,
    nameOf(variable) {
      const node = variable - arcs.size;
      if (node < 0 || node === nodes.size) return rules.nameOf(variable);
      return `the net ${sources.has(node) ? "outflow" : "inflow"} of ${showName(nodes.nameOf(node))}`;
    },
    complete(flow) {
      const amounts = netInflow(network, flow).map((inflow, node) =>
        sources.has(node) ? 0 - inflow : inflow,
      );
      return joined(Float64Array, flow, [
        ...amounts,
        model.sources.reduce((total, node) => total + amounts[node], 0),
      ]);
    },
  };
}

/** Every node conserves flow, and the ledger's amounts are the variables from `first` on. */
function circulationRules(
  model: NetworkModel,
  network: Network,
  ledger: Ledger,
  first: number,
  maximize?: number,
): Rules {
  const { nodes } = model;
  const balances = new Ledger(nodes, [], model.amounts.unit, new Uint8Array(nodes.size).fill(1));
  const check = (how: "checkPoint" | "checkRay") => (point: Float64Array, allowance: number) => {
    balances[how](netInflow(network, point), allowance);
    ledger[how](point.subarray(first), allowance);
  };
  return {
    ...arcVariables(model, network, maximize),
    checkPoint: check("checkPoint"),
    checkRay: check("checkRay"),
    weigh(proof, weighing) {
      addTo(weighing, ledger.weigh(proof.limits, weighing), first);
      spread(network, potentialsOf(model, network, proof, weighing), weighing);
    },
  };
}

function potentialsOf(
  { nodes }: NetworkModel,
  { nodeCount }: Digraph,
  proof: Proof,
  weighing: Weighing,
): Float64Array {
  const potential = new Float64Array(nodeCount);
  const one = weighing.numberOf(1, "cut");
  for (const node of setIn(nodes, proof.cut ?? [], "cut")) potential[node] = one;
  const entries = entriesOf(proof.potentials, "potentials");
  setIn(
    nodes,
    entries.map(({ node }) => node),
    "potentials",
  ).forEach((node, at) => {
    potential[node] += weighing.numberOf(entries[at].value, `potentials[${at}]`);
  });
  if (proof.supplyPotential === undefined) return potential;
  if (nodeCount === nodes.size) reject("only an independent flow has a supplyPotential");
  potential[nodes.size] = weighing.numberOf(proof.supplyPotential, "supplyPotential");
  return potential;
}

export function arcVariables(
  { arcs, nodes, cost }: NetworkModel,
  { tail, head, lower, upper }: Network,
  maximize?: number,
): Pick<Rules, "size" | "lower" | "upper" | "goals" | "nameOf"> {
  const goals: Goal[] = cost ? [{ cost, sign: 1, isPriced: true }] : [];
  if (maximize !== undefined) {
    goals.unshift({ cost: new Int8Array(maximize + 1).fill(-1, maximize), sign: -1, isPriced: false });
  }
  const nameOf = (arc: number): string => {
    if (arc >= arcs.size) return "the total flow";
    const ends = nodes.namesOf([tail[arc], head[arc]]).map(showName).join(" -> ");
    return arcs.nameOf(arc) === `${arc}` ? ends : `${showName(arcs.nameOf(arc))} (${ends})`;
  };
  return { size: arcs.size, lower, upper, goals, nameOf };
}

/** A price on net inflows, as prices on arcs. */
function spread({ tail, head }: Digraph, price: Float64Array, { reduced }: Weighing): void {
  for (let arc = 0; arc < tail.length; arc++) reduced[arc] += price[head[arc]] - price[tail[arc]];
}

function addTo({ reduced }: Weighing, price: Float64Array, first: number): void {
  for (let at = 0; at < price.length; at++) reduced[first + at] += price[at];
}

type ExtraArc = readonly [tail: number, head: number, lower: number, upper: number];

function extended(network: Network, nodeCount: number, arcs: readonly ExtraArc[]): Network {
  const [tail, head, lower, upper] = [0, 1, 2, 3].map((field) => arcs.map((arc) => arc[field]));
  return {
    nodeCount,
    tail: joined(Int32Array, network.tail, tail),
    head: joined(Int32Array, network.head, head),
    lower: joined(Float64Array, network.lower, lower),
    upper: joined(Float64Array, network.upper, upper),
  };
}
