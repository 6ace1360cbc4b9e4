import type { Answer, Goal } from "@subflow/model";
import type { Ranking } from "@subflow/model/internal";
import { Policy, Quantities } from "@subflow/verify/internal";
import { type Phrases, section } from "./phrases.js";

const GOAL_WORDS: Readonly<Record<Exclude<Goal["type"], "best">, string>> = {
  shortfall: "the least shortfall on the soft limits",
  even: "the least sum of squares",
  near: "the least distance",
  cost: "the least cost",
};

/** The value of each goal, and the soft limits that are missed. */
export function goalLines(
  phrases: Phrases,
  ranking: Ranking,
  best: string,
  answer: Answer & { status: "optimal" },
): string[] {
  const { judge, model } = phrases;
  const { goals = [], exactGoals, cost } = answer;
  const rows = ranking.types.map((type, at) => {
    const value = exactGoals?.[at] ?? phrases.number(goals[at]);
    const cheapest =
      type === "best" && cost !== undefined ? `, at a least cost of ${phrases.number(cost)}` : "";
    return `  ${at + 1}. ${type === "best" ? best : GOAL_WORDS[type]} is ${value}${cheapest}`;
  });

  const { amounts } = judge.readSolution(answer.solution, undefined);
  const quantities = new Quantities(judge.kind.size, ranking, amounts);
  const policy = new Policy(model.amounts);
  const misses = ranking.soft.flatMap(({ set, min, max }) => {
    const total = quantities.totalOf(set);
    const [side, bound] = total < min ? (["min", min] as const) : (["max", max] as const);
    const by = Math.max(min - total, total - max);
    return by > policy.forBound(bound)
      ? { term: { of: "limit", set, side, bound, weight: 1 } as const, by }
      : [];
  });
  const missed = section("Soft limits that are missed", misses, ({ term, by }) => {
    return `${phrases.sentenceOf(term)}: ${phrases.number(by / model.amounts.unit)} ${term.side === "min" ? "short" : "over"}`;
  });
  const met = ranking.soft.length > 0 && misses.length === 0 ? ["", "Every soft limit is met."] : [];
  return ["Optimal, for each goal in turn:", ...rows, ...missed, ...met];
}
