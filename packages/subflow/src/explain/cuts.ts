import type { NetworkModel } from "@subflow/model/internal";
import { range } from "@subflow/oracle/internal";
import type { Term } from "@subflow/verify/internal";
import { type Phrases, section } from "./phrases.js";

/** Says which cuts need more arcs than can cross them. */
export function explainCuts(phrases: Phrases, { network }: NetworkModel, terms: Term[]): string[] {
  const cuts = terms.filter(({ of }) => of !== "variable");
  const needed = cuts.reduce((sum, { bound, weight }) => sum + bound * weight, 0);
  const possible = terms.reduce((sum, { of, side, bound, weight, given = 0 }) => {
    const signedBound = side === "max" ? bound : -bound;
    return sum + weight * (of === "variable" ? signedBound : given);
  }, 0);
  const cutsOf = range(network.nodeCount).map((): number[] => []);
  cuts.forEach(({ set }, cut) => set.forEach((node) => cutsOf[node].push(cut)));
  const atFault = range(network.tail.length).filter((arc) => {
    return cutsOf[network.tail[arc]].join() !== cutsOf[network.head[arc]].join();
  });
  const need = ({ of, set, bound }: Term): string =>
    `${arcs(bound)} must ${of === "in" ? "enter" : "leave"} ${phrases.list(set)}`;
  const headline =
    cuts.length <= 2 ? cuts.map(need).join(", and ") : `${cuts.length} cuts need ${arcs(needed)} in all`;
  const { nameOf, upper } = phrases.judge.kind;
  return [
    `Infeasible: ${headline}, but ${possible === 0 ? "none" : `only ${possible}`} can.`,
    ...section("Required", cuts.length > 2 ? cuts : [], need),
    ...section(
      "The arcs that cross there",
      atFault,
      (arc) => nameOf(arc) + (upper[arc] === 0 ? ", fixed" : ""),
    ),
  ];
}

function arcs(count: number): string {
  return `${count} ${count === 1 ? "arc" : "arcs"}`;
}
