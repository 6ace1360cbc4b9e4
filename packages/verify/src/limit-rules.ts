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
import { membersOf, negated, range, totalOver } from "@subflow/oracle";
import { Ledger } from "./ledger.js";
import { setIn } from "./lines.js";
import { type Goal, type Rules, type Weighing, entriesOf, reject } from "./rules.js";

export function flowRules(model: FlowModel): Rules {
  const { network, nodes, limits, maximize } = model;
  const isConserved = new Uint8Array(nodes.size).fill(1);
  for (const limit of limits) for (const node of membersOf(limit)) isConserved[node] = 0;
  const ledger = new Ledger(nodes, limits, model.amounts.unit, isConserved);
  return {
    ...arcVariables(model, maximize),
    checkPoint: (flow, allowance) => ledger.checkPoint(netInflow(network, flow), allowance),
    checkRay: (ray, allowance) => ledger.checkRay(netInflow(network, ray), allowance),
    weigh(proof, weighing) {
      const price = new Float64Array(nodes.size);
      ledger.weigh(proof.limits, weighing, price);
      spread(network, price, weighing.reduced);
    },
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
    goals: isFree ? [] : [{ cost: negated(model.weight), sign: -1, isPriced: true }],
    nameOf: (element) => showName(elements.nameOf(element)),
    checkPoint: (point, allowance) => ledger.checkPoint(point, allowance),
    checkRay: (ray, allowance) => ledger.checkRay(ray, allowance),
    weigh: (proof, weighing) => ledger.weigh(proof.limits, weighing, weighing.reduced),
  };
}

/** The source's net outflow is one more variable, on an arc back from the sink. */
export function polymatroidalRules(model: PolymatroidalModel): Rules {
  const { terminals, network, arcs, nodes } = model;
  const ledger = new Ledger(arcs, [...model.entering, ...model.leaving], model.amounts.unit);
  if (!terminals) return circulationRules(model, networkOf(nodes.size, []), ledger, 0);
  const back = networkOf(nodes.size, [[terminals.sink, terminals.source, -Infinity, Infinity]]);
  const valuesFor = (flow: Float64Array): number[] => [0 - netInflow(network, flow)[terminals.source]];
  return { ...circulationRules(model, back, ledger, 0), derived: { ...back, valuesFor } };
}

/** What each node supplies or takes is one more variable, and so is the total. */
export function independentRules(model: IndependentModel): Rules {
  const { network, nodes, arcs } = model;
  const [supply, drain] = [nodes.size, nodes.size + 1];
  const [sources, sinks] = [new Set(model.sources), new Set(model.sinks)];
  const terminal = (node: number): ExtraArc =>
    sources.has(node) ? [supply, node, 0, Infinity] : [node, drain, 0, sinks.has(node) ? Infinity : 0];
  const extra = networkOf(nodes.size + 2, [
    ...range(nodes.size).map(terminal),
    [drain, supply, -Infinity, Infinity],
  ]);
  const rules = circulationRules(
    model,
    extra,
    new Ledger(nodes, model.limits, model.amounts.unit),
    arcs.size,
  );
  const valuesFor = (flow: Float64Array): number[] => {
    const amounts = netInflow(network, flow).map((inflow, node) => (sources.has(node) ? 0 - inflow : inflow));
    return [...amounts, totalOver(model.sources, amounts)];
  };
  return {
    ...rules,
    derived: { ...extra, valuesFor },
    nameOf(variable) {
      const node = variable - arcs.size;
      if (node < 0 || node === nodes.size) return rules.nameOf(variable);
      return `the net ${sources.has(node) ? "outflow" : "inflow"} of ${showName(nodes.nameOf(node))}`;
    },
  };
}

/**
 * With the `extra` arcs, whose last is to be maximised, every node conserves flow. The ledger's amounts are the
 * variables from `first` on.
 */
function circulationRules(model: NetworkModel, extra: Network, ledger: Ledger, first: number): Rules {
  const { nodes, network, arcs } = model;
  const balances = new Ledger(nodes, [], model.amounts.unit, new Uint8Array(nodes.size).fill(1));
  const check = (how: "checkPoint" | "checkRay") => (point: Float64Array, allowance: number) => {
    const inflow = netInflow(extra, point.subarray(arcs.size));
    addTo(inflow, netInflow(network, point));
    balances[how](inflow, allowance);
    ledger[how](point.subarray(first), allowance);
  };
  return {
    ...arcVariables(model, extra.tail.length > 0 ? arcs.size + extra.tail.length - 1 : undefined),
    checkPoint: check("checkPoint"),
    checkRay: check("checkRay"),
    weigh(proof, weighing) {
      const { reduced } = weighing;
      const potential = potentialsOf(model, extra, proof, weighing);
      ledger.weigh(proof.limits, weighing, reduced.subarray(first));
      spread(network, potential, reduced);
      spread(extra, potential, reduced.subarray(arcs.size));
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
  { arcs, nodes, cost, network }: NetworkModel,
  maximize?: number,
): Pick<Rules, "size" | "lower" | "upper" | "goals" | "nameOf"> {
  const { tail, head, lower, upper } = network;
  const goals: Goal[] = cost ? [{ cost, sign: 1, isPriced: true }] : [];
  if (maximize !== undefined) {
    goals.unshift({
      cost: new Int8Array(maximize + 1).fill(-1, maximize),
      first: maximize,
      sign: -1,
      isPriced: false,
    });
  }
  const nameOf = (arc: number): string => {
    if (arc >= arcs.size) return "the total flow";
    const ends = nodes.namesOf([tail[arc], head[arc]]).map(showName).join(" -> ");
    return arcs.nameOf(arc) === `${arc}` ? ends : `${showName(arcs.nameOf(arc))} (${ends})`;
  };
  return { size: arcs.size, lower, upper, goals, nameOf };
}

/** A price on net inflows, as prices on arcs. */
function spread({ tail, head }: Digraph, price: Float64Array, reduced: Float64Array): void {
  for (let arc = 0; arc < tail.length; arc++) {
    const rise = price[head[arc]] - price[tail[arc]];
    if (rise !== 0) reduced[arc] += rise;
  }
}

function addTo(totals: Float64Array, amounts: Float64Array): void {
  for (let at = 0; at < amounts.length; at++) totals[at] += amounts[at];
}

type ExtraArc = readonly [tail: number, head: number, lower: number, upper: number];

function networkOf(nodeCount: number, arcs: readonly ExtraArc[]): Network {
  const [tail, head, lower, upper] = [0, 1, 2, 3].map(
    (field) => new Float64Array(arcs.map((arc) => arc[field])),
  );
  return { nodeCount, tail: new Int32Array(tail), head: new Int32Array(head), lower, upper };
}
