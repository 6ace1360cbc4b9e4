import type { LimitLine } from "@subflow/model";
import type { Answer, Problem } from "subflow";
import type { Places } from "../../drawing/scene.js";
import { sum } from "../../lists.js";
import type { Reading } from "../../ui/verdict.js";
import { listOf } from "../../words.js";

// prettier-ignore
export const PLACES: Places = {
  Studio: [55, 225], North: [165, 85], South: [165, 365], Hill: [395, 85], Ridge: [290, 225], Coast: [395, 365],
  City: [515, 225],
};

// prettier-ignore
export const LINKS = [
  ["Studio", "North"], ["Studio", "South"], ["North", "Hill"], ["North", "Ridge"], ["South", "Ridge"],
  ["South", "Coast"], ["Ridge", "Hill"], ["Ridge", "Coast"], ["Ridge", "City"], ["Hill", "City"], ["Coast", "City"],
].map(([from, to]) => ({ id: `${from}-${to}`, from, to }));

/** The most channels on one radio link. */
export const LINK_RATE = 6;

export interface Relays {
  readonly demand: number;
  /** How many channels each mast can send, over all its links together. */
  readonly masts: Readonly<Record<string, number>>;
}

function linksFrom(mast: string): string[] {
  return LINKS.filter(({ from }) => from === mast).map(({ id }) => id);
}

function capacityOf({ masts }: Relays, mast: string, linkCount: number): number {
  return Math.min(masts[mast], linkCount * LINK_RATE);
}

export function problemOf(relays: Relays): Problem {
  const shared = Object.keys(relays.masts).map((at) => {
    const subsetsOf = linksFrom(at);
    const values = subsetsOf.map((_, size) => capacityOf(relays, at, size + 1));
    return { at, subsetsOf, max: { type: "cardinality", values } as const };
  });
  const arriving = LINKS.filter(({ to }) => to === "City").map(({ id }) => id);
  const limits = [...shared, { at: "City", set: arriving, min: relays.demand }];
  return { problem: "polymatroidal", source: "Studio", sink: "City", arcs: LINKS, limits };
}

/** The sets of links that hold the flow back, whether or not it is enough. */
export function bottleneckOf(answer: Answer): LimitLine[] {
  const lines = answer.status === "feasible" ? [] : (answer.certificate.limits ?? []);
  return lines.filter(({ side }) => side === "max");
}

export function read(relays: Relays, answer: Answer): Reading {
  const parts = bottleneckOf(answer).map(({ at = "", set }) => {
    const amount = capacityOf(relays, at, set.length);
    const isWhole = amount === relays.masts[at];
    return { amount, text: `${isWhole ? at : `the ${listOf(set)} link`} (${amount})` };
  });
  const possible = sum(parts.map(({ amount }) => amount));
  const passes = `every route runs through ${listOf(
    parts.map(({ text }) => text),
    "disjunction",
  )}`;
  if (answer.status === "optimal") {
    const sentence = `The city needs ${relays.demand}. More than ${possible} is impossible, because ${passes}.`;
    return { tone: "good", headline: `${answer.objective} channels get through`, sentence };
  }
  return {
    tone: "bad",
    headline: "The city cannot be served",
    sentence: `The city needs ${relays.demand} channels, but ${passes}, so only ${possible} can pass.`,
    shortfall: { needed: relays.demand, possible },
  };
}
