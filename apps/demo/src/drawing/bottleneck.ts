// The part of a problem that a proof of infeasibility points at.
import type { Proof } from "@subflow/model";
import type { Model, NetworkModel } from "@subflow/model/internal";
import { indices } from "../lists.js";

/** How much of a large network is shown. */
const NEIGHBOURHOOD = { arcs: 10, nodes: 24 };

export interface Bottleneck {
  /** Of nodes or elements. */
  readonly sets: (readonly string[])[];
  readonly arcs: Set<number>;
}

export function bottleneckOf(model: Model, { limits = [], cuts, cut = [] }: Proof): Bottleneck {
  const sets = (cuts ?? limits).map(({ set }) => set);
  if (!("network" in model)) return { sets, arcs: new Set() };
  if (model.kind !== "polymatroidal")
    return { sets, arcs: new Set(arcsAcross(model, cuts ? sets : [sets.flat()])) };
  // Here the limits are on arcs, each at one node.
  const limited = sets.flat().map((arc) => model.arcs.find(arc));
  return {
    sets: limits.flatMap(({ at }) => (at === undefined ? [] : [[at]])),
    arcs: new Set([...limited, ...arcsAcross(model, [cut])]),
  };
}

function arcsAcross({ nodes, network }: NetworkModel, sets: (readonly string[])[]): number[] {
  const homes = indices(nodes.size).map(() => "");
  sets.forEach((set, at) => set.forEach((name) => (homes[nodes.find(name)] += `${at},`)));
  return indices(network.tail.length).filter((arc) => homes[network.tail[arc]] !== homes[network.head[arc]]);
}

/** The nodes nearest to the first of these arcs. */
export function neighbourhoodOf({ tail, head }: NetworkModel["network"], arcs: Set<number>): number[] {
  const near = new Set([...arcs].slice(0, NEIGHBOURHOOD.arcs).flatMap((arc) => [tail[arc], head[arc]]));
  for (const node of near) {
    for (let arc = 0; arc < tail.length && near.size < NEIGHBOURHOOD.nodes; arc++) {
      if (tail[arc] === node || head[arc] === node) near.add(tail[arc]).add(head[arc]);
    }
  }
  return [...near];
}
