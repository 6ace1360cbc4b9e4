import type { CutLine } from "@subflow/model";
import type { Answer, Problem } from "subflow";
import type { Places } from "../../drawing/scene.js";
import { sum } from "../../lists.js";
import type { Reading } from "../../ui/verdict.js";
import { countOf, listOf, sentenceOf } from "../../words.js";

// prettier-ignore
export const PLACES: Places = {
  Mill: [62, 85], Church: [190, 72], School: [66, 232], Market: [186, 215], Farm: [70, 378], Inn: [194, 366],
  Station: [372, 98], Castle: [498, 72], Square: [378, 236], Park: [500, 212], Dock: [376, 384], Tower: [496, 352],
};

// prettier-ignore
export const STREETS = [
  ["Church", "Station"], ["Inn", "Dock"],
  ["Mill", "Church"], ["Church", "Market"], ["Mill", "School"], ["School", "Market"], ["School", "Farm"],
  ["Farm", "Inn"], ["Market", "Inn"],
  ["Station", "Castle"], ["Castle", "Park"], ["Station", "Square"], ["Square", "Park"], ["Square", "Dock"],
  ["Dock", "Tower"], ["Park", "Tower"],
];

export const RULES = ["free", "forward", "backward", "closed"] as const;
export type Rule = (typeof RULES)[number];
/** The rule on each street. */
export type Town = readonly Rule[];

export function endsOf(street: number, rule: Rule): string[] {
  return rule === "backward" ? STREETS[street].toReversed() : STREETS[street];
}

export function openStreets(town: Town): number[] {
  return town.flatMap((rule, street) => (rule === "closed" ? [] : street));
}

export function problemOf(town: Town): Problem {
  const arcs = openStreets(town).map((street) => {
    const [from, to] = endsOf(street, town[street]);
    return { from, to, ...(town[street] !== "free" && { fixed: true }) };
  });
  return { problem: "orientation", nodes: Object.keys(PLACES), arcs };
}

/** The proof's cuts, each seen from its smaller side, which is quicker to name. */
export function cutsOf(answer: Answer): CutLine[] {
  if (answer.status !== "infeasible") return [];
  return (answer.certificate.cuts ?? []).map(({ set, direction, weight }) => {
    const inside = Object.keys(PLACES).filter((place) => set.includes(place));
    const rest = Object.keys(PLACES).filter((place) => !set.includes(place));
    const keeps = inside.length < rest.length || (inside.length === rest.length && set.includes("Dock"));
    return keeps
      ? { set: inside, direction, weight }
      : { set: rest, direction: direction === "in" ? "out" : "in", weight };
  });
}

export function crosses(street: number, cuts: readonly CutLine[]): boolean {
  const [from, to] = STREETS[street];
  return cuts.some(({ set }) => set.includes(from) !== set.includes(to));
}

/** Each part of town in the proof, with what it needs: "a way in and a way out". */
export function needsOf(cuts: readonly CutLine[]): { set: readonly string[]; need: string }[] {
  const parts = new Map(cuts.map(({ set }) => [set.join(), set]));
  return [...parts].map(([key, set]) => {
    const ways = cuts.filter((cut) => cut.set.join() === key).map(({ direction }) => `a way ${direction}`);
    return { set, need: listOf(ways.sort()) };
  });
}

export function read(town: Town, answer: Answer): Reading {
  const open = openStreets(town);
  if (answer.status !== "infeasible") {
    const sentence = `With these directions on all ${open.length} open streets, you can drive from any place to any other.`;
    return { tone: "good", headline: "Everyone can get everywhere", sentence };
  }
  const cuts = cutsOf(answer);
  const served = ([from, to]: string[]): number =>
    sum(
      cuts.map(({ set, direction, weight }) => {
        const [inside, outside] = direction === "in" ? [to, from] : [from, to];
        return set.includes(inside) && !set.includes(outside) ? weight : 0;
      }),
    );
  const most = (street: number): number => {
    const rules: Rule[] = town[street] === "free" ? ["forward", "backward"] : [town[street]];
    return Math.max(...rules.map((rule) => served(endsOf(street, rule))));
  };
  const shortfall = { needed: sum(cuts.map(({ weight }) => weight)), possible: sum(open.map(most)) };
  const needs = needsOf(cuts).map(
    ({ set, need }) => `${listOf(set)} ${set.length === 1 ? "needs" : "need"} ${need}`,
  );
  const crossing = open.filter((street) => crosses(street, cuts)).length;
  const supply =
    crossing === 0
      ? "no open street leads there"
      : `the ${countOf(crossing, "open street")} to the rest of town can give ${shortfall.possible === 0 ? "none" : `only ${shortfall.possible}`}`;
  return {
    tone: "bad",
    headline: "No one-way plan works",
    sentence: sentenceOf(`${needs.join("; ")}, but ${supply}`),
    shortfall,
  };
}
