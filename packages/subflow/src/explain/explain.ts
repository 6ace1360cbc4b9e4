import { type Answer, type KernelModel, type Problem, showName, toModel } from "@subflow/formats";
import { InputError, keyOf, range } from "@subflow/oracle";
import { Judge, type Solution, type Term, proofsOf, verdictOn } from "@subflow/verify/internal";
import { explainInfeasible } from "./infeasible.js";
import { Phrases, section } from "./phrases.js";

const LONG_SET = 1000;

/** An answer in plain sentences and the problem's own names. The wording is for people, and may change. */
export function explain(problem: Problem, answer: Answer): string {
  const model = toModel(problem);
  const judge = new Judge(model);
  const check = verdictOn(judge, answer);
  if (!check.valid) throw new InputError("answer", check.reason);
  const closing = `Checked in ${model.amounts.isExact && model.costs.isExact ? "exact" : "real"} arithmetic.`;
  return [...linesOf(new Phrases(model, judge), answer), "", closing].join("\n");
}

function linesOf(phrases: Phrases, answer: Answer): string[] {
  const { model } = phrases;
  switch (answer.status) {
    case "infeasible":
      return explainInfeasible(phrases, answer.certificate);
    case "feasible":
      return ["Feasible: this solution meets every limit.", ...solutionLines(phrases, answer.solution)];
    case "unbounded":
      return [
        "Unbounded: the solution can improve for ever.",
        ...vectorLines(phrases, "Start from", answer.solution),
        ...vectorLines(phrases, "Then add any multiple of", answer.certificate.ray),
      ];
    case "optimal": {
      const { objective, cost, solution, certificate } = answer;
      const cheapest = cost === undefined ? "" : `, at a least cost of ${phrases.number(cost)}`;
      const headline = `Optimal: ${objectiveName(phrases)} is ${phrases.number(objective)}${cheapest}.`;
      if (model.kind === "kernel" && model.trees)
        return [headline, ...treeLines(phrases, model, answer.trees)];
      const proofs = proofsOf(phrases.judge, certificate);
      const point = phrases.judge.checkSolution(solution, proofs);
      return [
        headline,
        ...solutionLines(phrases, solution),
        ...proofs.flatMap((proof, goal) => priceLines(phrases, proof, goal, point)),
      ];
    }
  }
}

function objectiveName({ model, judge }: Phrases): string {
  if (model.kind === "intersection") return "the largest total";
  if (judge.kind.goals[0].isPriced) return "the least cost";
  return model.kind === "flow" ? `the most on ${judge.kind.nameOf(model.maximize ?? 0)}` : "the maximum flow";
}

function solutionLines(phrases: Phrases, solution: number[]): string[] {
  const { model, judge } = phrases;
  const all = range(solution.length);
  if (model.kind === "dijoin")
    return section(
      "Make two-way",
      all.filter((arc) => solution[arc]),
      judge.kind.nameOf,
    );
  if (model.kind !== "orientation")
    return vectorLines(phrases, "network" in model ? "Flow" : "Amounts", solution);
  return section("Directions", all, (arc) => {
    const ends = model.nodes.namesOf([model.network.tail[arc], model.network.head[arc]]).map(showName);
    const id = model.arcs.nameOf(arc) === `${arc}` ? "" : `${showName(model.arcs.nameOf(arc))}: `;
    return id + (solution[arc] ? `${ends.reverse().join(" -> ")} (reversed)` : ends.join(" -> "));
  });
}

/** The limits of their proof cannot be eased, so trees come with no prices. */
function treeLines({ judge }: Phrases, { arcs }: KernelModel, trees: string[][] = []): string[] {
  const rowOf = (id: string): string => judge.kind.nameOf(arcs.find(id));
  return trees.flatMap((tree, at) => section(trees.length > 1 ? `Tree ${at + 1}` : "Tree", tree, rowOf));
}

function vectorLines(phrases: Phrases, heading: string, vector: number[]): string[] {
  const { nameOf } = phrases.judge.kind;
  const used = range(vector.length).filter((at) => vector[at] !== 0);
  if (used.length === 0) return ["", `${heading}: 0 everywhere.`];
  const title = used.length < vector.length ? `${heading} (0 elsewhere)` : heading;
  return section(title, used, (at) => `${nameOf(at)}: ${phrases.number(vector[at])}`);
}

/** The proof as prices. Relaxing a limit by one unit can gain its weight, and no more. */
function priceLines(phrases: Phrases, proof: unknown, index: number, point: Solution): string[] {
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
