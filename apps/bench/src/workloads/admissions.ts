// Applicants choose places, and each gets one choice at most.
import { appendTo, range } from "@subflow/oracle/internal";
import type { Intersection, Limit } from "../instance.js";
import type { Dice } from "./dice.js";

const CHOICES = 10;
const APPLICANTS_PER_PLACE = 40;
const GROUPS = 4;
const PLACES_PER_REGION = 10;

interface Choice {
  readonly id: string;
  readonly applicant: number;
  readonly place: number;
}

/** Nested quotas: on each group at a place, on each place, and on each region. */
export function quotas(dice: Dice, placeCount: number, mostWeight: number): Intersection {
  const groups = range(placeCount * APPLICANTS_PER_PLACE).map(() => dice.below(GROUPS));
  // Squaring makes the first places far more popular than the last.
  const popularPlace = (): number => Math.floor(dice.fraction() ** 2 * placeCount);
  const choices = groups.flatMap((_, applicant) => choicesOf(applicant, range(CHOICES).map(popularPlace)));
  const cap = (max: number, keyOf: (choice: Choice) => number): Limit[] =>
    idsBy(choices, keyOf).map(([, set]) => ({ set, max }));
  return {
    problem: "intersection",
    elements: choices.map(({ id }) => ({ id, upper: 1, weight: dice.between(1, mostWeight) })),
    first: cap(1, ({ applicant }) => applicant),
    second: [
      ...cap(14, ({ applicant, place }) => place * GROUPS + groups[applicant]),
      ...cap(44, ({ place }) => place),
      ...cap(390, ({ place }) => Math.floor(place / PLACES_PER_REGION)),
    ],
  };
}

/**
 * Everyone must be placed, and there are as many seats as applicants. The first half of the places is just enough for
 * those who choose only there. Moving a seat out of that half leaves no solution, though the totals still match.
 */
export function fullHouse(dice: Dice, placeCount: number, movedSeats: number): Intersection {
  const half = placeCount >> 1;
  const choices = range(placeCount * APPLICANTS_PER_PLACE).flatMap((applicant) => {
    const home = applicant % placeCount;
    const others = range(CHOICES - 1).map(() => dice.below(home < half ? half : placeCount));
    return choicesOf(
      applicant,
      [home, ...others].sort((a, b) => a - b),
    );
  });
  const seats = range(placeCount).fill(APPLICANTS_PER_PLACE);
  seats[0] -= movedSeats;
  seats[placeCount - 1] += movedSeats;
  return {
    problem: "intersection",
    elements: choices.map(({ id }) => ({ id, upper: 1, weight: dice.between(1, 100) })),
    first: idsBy(choices, ({ applicant }) => applicant).map(([, set]) => ({ set, min: 1, max: 1 })),
    second: idsBy(choices, ({ place }) => place).map(([place, set]) => ({ set, max: seats[place] })),
  };
}

function choicesOf(applicant: number, places: number[]): Choice[] {
  return [...new Set(places)].map((place) => ({ id: `${applicant}:${place}`, applicant, place }));
}

function idsBy(choices: Choice[], keyOf: (choice: Choice) => number): [key: number, ids: string[]][] {
  const ids = new Map<number, string[]>();
  for (const choice of choices) appendTo(ids, keyOf(choice), choice.id);
  return [...ids];
}
