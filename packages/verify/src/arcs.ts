// What the kinds whose variables are flows on arcs share.
import type { Digraph } from "@subflow/graph";
import type { Proof } from "@subflow/model";
import { type Names, type NetworkModel, showName } from "@subflow/model/internal";
import { ExactVector } from "@subflow/oracle/internal";
import { entriesOf, reject, setIn } from "./reading.js";
import type { Goal, Tally, Variables } from "./rules.js";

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
export function spread(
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

/** The potential of each node, and then those of the supply and the drain. */
export function potentialsOf(nodes: Names, proof: Proof, tally: Tally, hasSupply = false): ExactVector {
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
    if (!hasSupply) reject("only an independent flow has a supplyPotential");
    potential.add(nodes.size, tally.numberOf(supplyPotential, "supplyPotential"));
  }
  return potential;
}
