import type { Answer, Problem } from "subflow";
import type { Places } from "../../drawing/scene.js";
import type { Reading } from "../../ui/verdict.js";
import { countOf, listOf } from "../../words.js";

export const PLACES: Places = {
  A: [65, 70],
  B: [65, 350],
  C: [205, 210],
  D: [355, 210],
  E: [495, 70],
  F: [495, 350],
};
export const EDGES = ["AB", "AC", "BC", "CD", "AE", "BF", "DE", "DF", "EF"];
export const COLOURS = ["red", "blue", "green", "gold", "violet"];
const TREE_SIZE = Object.keys(PLACES).length - 1;

/** The colour of each edge. */
export type Colouring = readonly string[];

export function problemOf(colouring: Colouring): Problem {
  const edges = EDGES.map(([from, to]) => [from, to] as const);
  const classes = COLOURS.map((colour) => EDGES.filter((_, edge) => colouring[edge] === colour));
  return {
    problem: "intersection",
    elements: EDGES,
    first: [{ subsetsOf: EDGES, max: { type: "graphic", edges } }],
    second: classes.filter((set) => set.length > 0).map((set) => ({ set, max: 1 })),
  };
}

/** Without a tree, the proof's forest splits the nodes into groups that too few colours join. */
export function groupsOf(answer: Answer): string[][] {
  if (answer.status !== "optimal" || answer.objective === TREE_SIZE) return [];
  const inside = (answer.certificate.limits ?? []).flatMap(({ list, set }) => (list === "first" ? set : []));
  return inside.reduce(
    (groups, edge) => {
      const met = groups.filter((group) => group.some((node) => edge.includes(node)));
      return [met.flat(), ...groups.filter((group) => !met.includes(group))];
    },
    Object.keys(PLACES).map((node) => [node]),
  );
}

export function joinsGroups([from, to]: string, groups: string[][]): boolean {
  return groups.some((group) => group.includes(from) !== group.includes(to));
}

export function read(colouring: Colouring, answer: Answer): Reading {
  const groups = groupsOf(answer);
  if (groups.length === 0) {
    const sentence = `The ${TREE_SIZE} thick links join all the nodes, and no two of them share a colour.`;
    return { tone: "good", headline: "There is a rainbow tree", sentence };
  }
  const colours = [...new Set(colouring.filter((_, edge) => joinsGroups(EDGES[edge], groups)))];
  const shortfall = { needed: groups.length - 1, possible: colours.length };
  const sentence = `Joining the ${groups.length} ringed groups takes ${countOf(shortfall.needed, "link")} of different colours, but the links between them are all ${listOf(colours, "disjunction")}.`;
  return { tone: "bad", headline: "There is no rainbow tree", sentence, shortfall };
}
