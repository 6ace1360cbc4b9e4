// The sections that describe a solution.
import { keyOf, range } from "@subflow/oracle/internal";
import type { Solution, Term } from "@subflow/verify/internal";
import { type Phrases, section } from "./phrases.js";

const LONG_SET = 1000;

export function vectorLines(phrases: Phrases, heading: string, vector: number[]): string[] {
  const { nameOf } = phrases.judge.kind;
  const used = range(vector.length).filter((at) => vector[at] !== 0);
  if (used.length === 0) return ["", `${heading}: 0 everywhere.`];
  const title = used.length < vector.length ? `${heading} (0 elsewhere)` : heading;
  return section(title, used, (at) => `${nameOf(at)}: ${phrases.number(vector[at])}`);
}

/** The proof as prices. Relaxing a limit by one unit can gain its weight, and no more. */
export function priceLines(phrases: Phrases, proof: unknown, index: number, point: Solution): string[] {
  const { judge } = phrases;
  const goal = judge.kind.goals[index];
  const terms: Term[] = [];
  judge.checkOptimal(proof, index, point, terms);
  const isLimit = (term: Term): boolean =>
    term.of === "variable"
      ? !judge.kind.isYesOrNo && term.set[0] < judge.kind.size && (term.side === "max" || term.bound !== 0)
      : term.of !== "balance";
  const binding = merged(terms.filter(isLimit))
    .filter(({ weight }) => judge.isBeyondRounding(weight, goal))
    .sort((a, b) => b.weight - a.weight);
  if (!goal.isPriced) return section("The bottleneck", binding, (term) => phrases.sentenceOf(term));
  return section("Limits that bind, and the most that easing each by one unit is worth", binding, (term) => {
    return `${phrases.sentenceOf(term)}: ${phrases.number(term.weight / judge.unitOf(goal))}`;
  });
}

/** A weight with more digits than a double holds comes as several lines on one set. */
function merged(terms: readonly Term[]): Term[] {
  const lines = new Map<string, Term>();
  for (const term of terms) {
    const { of, side, bound, weight, count = term.set.length } = term;
    // The keys of a long chain would take the square of its length.
    const key = count > LONG_SET ? `${lines.size}` : [of, side, keyOf(term.set)].join();
    const known = lines.get(key);
    lines.set(key, known ? { of, set: known.set, side, bound, weight: known.weight + weight } : term);
  }
  return [...lines.values()];
}
