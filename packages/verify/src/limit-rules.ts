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
import type { Digraph } from "@subflow/graph";
import { membersOf, negated, range } from "@subflow/oracle";
import { ExactVector } from "@subflow/oracle/internal";
import { Ledger } from "./ledger.js";
import { entriesOf, reject, setIn } from "./reading.js";
import type { Derived, Goal, Kind, Tally, Variables } from "./rules.js";

export function flowRules(model: FlowModel): Kind {
  const { network, nodes, limits, maximize } = model;
  const isConserved = new Uint8Array(nodes.size).fill(1);
  for (const limit of limits) for (const node of membersOf(limit)) isConserved[node] = 0;
  const ledger = new Ledger(nodes, limits, model.amounts, isConserved);
  return {
    ...arcVariables(model, maximize),
    ...limitedBy(ledger),
    network,
    checkPoint: (flow) => ledger.checkPoint(flow.inflow(network)),
    checkRay: (ray) => ledger.checkRay(ray.inflow(network)),
    weigh(proof, tally) {
      const price = new ExactVector(nodes.size);
      ledger.weigh(proof.limits, tally, tally.point?.inflow(network), price);
      spread(network, price, tally.reduced);
    },
  };
}

export function elementRules(model: SeparationModel | IntersectionModel): Kind {
  const { elements } = model;
  const isFree = model.kind === "separation";
  const ledger = new Ledger(
    elements,
    isFree ? model.limits : [...model.first, ...model.second],
    model.amounts,
  );
  return {
    size: elements.size,
    lower: isFree ? new Float64Array(elements.size).fill(-Infinity) : model.lower,
    upper: isFree ? new Float64Array(elements.size).fill(Infinity) : model.upper,
    goals: isFree ? [] : [{ cost: negated(model.weight), sign: -1, isPriced: true }],
    nameOf: (element) => showName(elements.nameOf(element)),
    ...limitedBy(ledger, 0),
    checkPoint: (point) => ledger.checkPoint(point),
    checkRay: (ray) => ledger.checkRay(ray),
    weigh: (proof, tally) => ledger.weigh(proof.limits, tally, tally.point, tally.reduced),
  };
}

/** The source's net outflow is one more variable, on an arc back from the sink. */
export function polymatroidalRules(model: PolymatroidalModel): Kind {
  const { terminals, network, arcs, nodes } = model;
  const ledger = new Ledger(arcs, [...model.entering, ...model.leaving], model.amounts);
  const isConserved = new Uint8Array(nodes.size).fill(1);
  if (terminals) isConserved[terminals.source] = isConserved[terminals.sink] = 0;
  const balances = new Ledger(nodes, [], model.amounts, isConserved);
  let atSource: number[] | undefined;
  const back: Derived | undefined = terminals && {
    lower: [-Infinity],
    upper: [Infinity],
    forEachTerm(visit) {
      for (const arc of (atSource ??= arcsAt(network, terminals.source)))
        visit(0, arc, network.tail[arc] === terminals.source ? 1 : -1);
    },
  };
  return {
    ...arcVariables(model, terminals && arcs.size),
    ...limitedBy(ledger, 0),
    network,
    derived: back,
    checkPoint(flow) {
      balances.checkPoint(flow.inflow(network));
      ledger.checkPoint(flow);
    },
    checkRay(ray) {
      balances.checkRay(ray.inflow(network));
      ledger.checkRay(ray);
    },
    weigh(proof, tally) {
      const { reduced } = tally;
      const potential = potentialsOf(model, proof, tally);
      ledger.weigh(proof.limits, tally, tally.point, reduced);
      spread(network, potential, reduced);
      if (terminals)
        spread({ tail: [terminals.sink], head: [terminals.source] }, potential, reduced, arcs.size);
    },
  };
}

/**
 * What each node supplies or takes is one more variable, and so is the total. They are the flows on arcs from a supply
 * node, to a drain node, and back.
 */
export function independentRules(model: IndependentModel): Kind {
  const { network, nodes, arcs } = model;
  const [supply, drain] = [nodes.size, nodes.size + 1];
  const [sources, sinks] = [new Set(model.sources), new Set(model.sinks)];
  const all = range(nodes.size);
  const extra = {
    tail: [...all.map((node) => (sources.has(node) ? supply : node)), drain],
    head: [...all.map((node) => (sources.has(node) ? node : drain)), supply],
  };
  const derived: Derived = {
    lower: [...all.map(() => 0), -Infinity],
    upper: [...all.map((node) => (sources.has(node) || sinks.has(node) ? Infinity : 0)), Infinity],
    forEachTerm: (visit) =>
      forEachEnd(network, (arc, node, sign) => {
        visit(node, arc, sources.has(node) ? -sign : sign);
        if (sources.has(node)) visit(nodes.size, arc, -sign);
      }),
  };
  const ledger = new Ledger(nodes, model.limits, model.amounts);
  const variables = arcVariables(model, arcs.size + nodes.size);
  return {
    ...variables,
    ...limitedBy(ledger, arcs.size),
    network,
    derived,
    nameOf(variable) {
      const node = variable - arcs.size;
      if (node < 0 || node === nodes.size) return variables.nameOf(variable);
      return `the net ${sources.has(node) ? "outflow" : "inflow"} of ${showName(nodes.nameOf(node))}`;
    },
    checkPoint: (flow) => ledger.checkPoint(flow.from(arcs.size)),
    checkRay: (ray) => ledger.checkRay(ray.from(arcs.size)),
    weigh(proof, tally) {
      const potential = potentialsOf(model, proof, tally);
      ledger.weigh(proof.limits, tally, tally.point?.from(arcs.size), tally.reduced, arcs.size);
      spread(network, potential, tally.reduced);
      spread(extra, potential, tally.reduced, arcs.size);
    },
  };
}

function limitedBy(ledger: Ledger, first?: number): Pick<Kind, "couplings" | "sampleFunctions"> {
  return {
    couplings: { first, list: () => ledger.couplings() },
    sampleFunctions: () => ledger.sampleFunctions(),
  };
}

/** The potential of each node, and then those of the supply and the drain. */
function potentialsOf(
  { kind, nodes }: PolymatroidalModel | IndependentModel,
  proof: Proof,
  tally: Tally,
): ExactVector {
  const potential = new ExactVector(nodes.size + 2);
  const one = tally.numberOf(1, "cut");
  for (const node of setIn(nodes, proof.cut ?? [], "cut")) potential.add(node, one);
  for (const { potentials, supplyPotential } of [proof, ...entriesOf(proof.remainders, "remainders")]) {
    const entries = entriesOf(potentials, "potentials");
    const named = entries.map(({ node }) => node);
    setIn(nodes, named, "potentials").forEach((node, at) => {
      potential.add(node, tally.numberOf(entries[at].value, `potentials[${at}]`));
    });
    if (supplyPotential === undefined) continue;
    if (kind !== "independent") reject("only an independent flow has a supplyPotential");
    potential.add(nodes.size, tally.numberOf(supplyPotential, "supplyPotential"));
  }
  return potential;
}

export function arcVariables({ arcs, nodes, cost, network }: NetworkModel, maximize?: number): Variables {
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

/** A price on net inflows, as prices on the arcs, which are the variables from `first` on. */
function spread(
  { tail, head }: Omit<Digraph, "nodeCount">,
  price: ExactVector,
  reduced: ExactVector,
  first = 0,
): void {
  for (let arc = 0; arc < tail.length; arc++) {
    if (price.isPlain && price.head[head[arc]] === price.head[tail[arc]]) continue;
    reduced.addEntry(first + arc, price, head[arc], 1);
    reduced.addEntry(first + arc, price, tail[arc], -1);
  }
}

/** The arcs with just one end at the node. */
function arcsAt({ tail, head }: Digraph, node: number): number[] {
  const arcs: number[] = [];
  for (let arc = 0; arc < tail.length; arc++)
    if ((tail[arc] === node) !== (head[arc] === node)) arcs.push(arc);
  return arcs;
}

/** Both ends of each arc but a loop, with the sign that its flow has in that node's net inflow. */
function forEachEnd(
  { tail, head }: Digraph,
  visit: (arc: number, node: number, sign: number) => unknown,
): void {
  for (let arc = 0; arc < tail.length; arc++) {
    if (tail[arc] === head[arc]) continue;
    visit(arc, head[arc], 1);
    visit(arc, tail[arc], -1);
  }
}
