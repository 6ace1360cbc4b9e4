import type { NetworkModel, Proof } from "@subflow/formats";
import { range } from "@subflow/oracle";
import type { Term } from "@subflow/verify/internal";
import { type Phrases, joinWords, section } from "./phrases.js";

/** Says what is asked for and what is allowed, and that the first is more. */
export function explainInfeasible(phrases: Phrases, proof: Proof): string[] {
  const { model, judge } = phrases;
  const terms = judge.checkInfeasible(proof);
  if (model.kind === "orientation" || model.kind === "dijoin") return explainCuts(phrases, model, terms);

  const pull = ({ side, bound, weight }: Term): number =>
    ((side === "min" ? bound : -bound) * weight) / model.amounts.unit;
  const total = (some: Term[]): string =>
    phrases.number(Math.abs(some.reduce((sum, term) => sum + pull(term), 0)));
  const demands = terms.filter((term) => pull(term) > 0);
  const isObvious = (term: Term): boolean =>
    term.of === "balance" || (term.of === "variable" && term.bound === 0 && term.side === "min");
  const allowances = terms.filter((term) => pull(term) <= 0 && !isObvious(term));

  const asked = demands.map((term) => phrases.phraseOf(term));
  const verbs = asked.map(({ verb }) => (verb === "be" && demands.length > 1 ? "total" : verb));
  const isUniform = demands.every(
    ({ weight }, at) => weight === 1 && asked[at].isFloor && verbs[at] === verbs[0],
  );
  const subject = demands.every(({ of }) => of !== "variable")
    ? phrases.list([...new Set(demands.flatMap(({ set }) => set))])
    : joinWords(asked.map((phrase) => phrase.subject));
  const headline = isUniform
    ? `${subject} must ${verbs[0]} at least ${total(demands)}, but the limits allow ${total(allowances)}.`
    : `these limits require ${total(demands)} in all, but the others allow ${total(allowances)}.`;
  const row = (term: Term): string =>
    phrases.sentenceOf(term) + (term.weight === 1 ? "" : ` (counted ${term.weight} times)`);
  return [
    `Infeasible: ${headline}`,
    ...section("Required", demands, row),
    ...section("Allowed", allowances, row),
    ...(allowances.length === 0 ? ["", "No arc or limit can make up for it."] : []),
  ];
}

function explainCuts(phrases: Phrases, { network }: NetworkModel, terms: Term[]): string[] {
  const cuts = terms.filter(({ of }) => of !== "variable");
  const needed = cuts.reduce((sum, { bound, weight }) => sum + bound * weight, 0);
  const possible = terms.reduce((sum, { of, side, bound, weight, given = 0 }) => {
    return sum + weight * (of !== "variable" ? given : side === "max" ? bound : -bound);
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
