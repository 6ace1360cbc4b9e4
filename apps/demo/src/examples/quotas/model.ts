import type { LimitLine } from "@subflow/model";
import type { Answer, Problem } from "subflow";
import type { Reading } from "../../ui/verdict.js";
import { countOf, listOf } from "../../words.js";
import { type Claim, conflictOf } from "../conflict.js";
import { failingLimits } from "../example.js";

/** Each student's first and second choice. */
// prettier-ignore
const CHOICES = {
  A: ["Robots", "Genes"], B: ["Robots", "Genes"], C: ["Genes", "Robots"], D: ["Robots", "Film"],
  E: ["Film", "Genes"], F: ["Film", "Maps"], G: ["Choir", "Law"], H: ["Law", "Maps"],
};

export const STUDENTS = Object.keys(CHOICES);
export const SEATS = 2;
export const DEPARTMENTS = [
  { name: "Science", projects: ["Robots", "Genes"] },
  { name: "Arts", projects: ["Film", "Choir"] },
  { name: "Society", projects: ["Maps", "Law"] },
];
export const WISHES = Object.entries(CHOICES).flatMap(([from, projects]) =>
  projects.map((to, rank) => ({ from, to, cost: rank })),
);

/** For each department. */
export type Quotas = readonly { readonly min: number; readonly max: number }[];

export function problemOf(quotas: Quotas): Problem {
  const limits = [
    ...STUDENTS.map((student) => ({ set: [student], min: -1, max: -1 })),
    ...DEPARTMENTS.flatMap(({ projects }) => projects.map((project) => ({ set: [project], max: SEATS }))),
    ...DEPARTMENTS.map(({ projects }, at) => ({ set: projects, ...quotas[at] })),
  ];
  return { problem: "flow", arcs: WISHES, limits };
}

export function read(quotas: Quotas, answer: Answer): Reading {
  if (answer.status === "optimal") {
    const sentence = `${STUDENTS.length - answer.objective} of the ${STUDENTS.length} students get their first choice. No assignment within these quotas does better.`;
    return { tone: "good", headline: "Everyone has a place", sentence };
  }
  const lines = failingLimits(answer);
  const isStudent = ({ set }: LimitLine): boolean => STUDENTS.includes(set[0]);
  // A student sends 1, which is a net inflow of -1. So it is the `max` side that demands a place.
  const students = (side: string): string[] =>
    lines.filter((line) => isStudent(line) && line.side === side).map(({ set }) => set[0]);
  const places = (side: "min" | "max"): Claim[] =>
    lines.filter((line) => !isStudent(line) && line.side === side).map((line) => claimOf(line, quotas));
  const group = (names: string[], text: string): Claim[] =>
    names.length > 0 ? [{ text, amount: names.length }] : [];

  const [waiting, willing] = [students("max").sort(), students("min").sort()];
  const needs = [
    ...group(
      waiting,
      `students ${listOf(waiting)} need ${countOf(waiting.length, "place")} among their choices`,
    ),
    ...places("min"),
  ];
  const offers = [
    ...group(willing, `only ${countOf(willing.length, "student")} applied there (${willing.join(", ")})`),
    ...places("max"),
  ];
  return conflictOf("No assignment fits", needs, offers);
}

function claimOf({ set, side }: LimitLine, quotas: Quotas): Claim {
  if (set.length === 1) return { text: `${set[0]} has ${SEATS} seats`, amount: SEATS };
  const at = DEPARTMENTS.findIndex(({ projects }) => projects.includes(set[0]));
  const amount = quotas[at][side];
  return {
    text: `${DEPARTMENTS[at].name} ${side === "min" ? "must take at least" : "takes at most"} ${amount}`,
    amount,
  };
}
