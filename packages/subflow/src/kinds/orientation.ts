import { orient } from "@subflow/connectivity";
import { type OrientationModel, showName } from "@subflow/model/internal";
import { range } from "@subflow/oracle/internal";
import { explainCuts } from "../explain/cuts.js";
import { section } from "../explain/phrases.js";
import { withCuts } from "../proofs.js";
import type { KindSolver } from "./kind.js";

export const orientationSolver: KindSolver<OrientationModel> = {
  solve({ network, k, cost, leastIn, mostIn, nodes }, options) {
    const fixed = range(network.upper.length).map((arc) => network.upper[arc] === 0);
    return withCuts(orient({ ...network, k, cost, fixed, leastIn, mostIn }, options), nodes);
  },
  wordsFor: (model) => ({
    solutionLines: (_, solution) =>
      section("Directions", range(solution.length), (arc) => directionOf(model, arc, solution[arc] === 1)),
    infeasibleLines: (phrases, terms) => explainCuts(phrases, model, terms),
  }),
};

function directionOf({ nodes, arcs, network }: OrientationModel, arc: number, isReversed: boolean): string {
  const [tail, head] = nodes.namesOf([network.tail[arc], network.head[arc]]).map(showName);
  const id = arcs.nameOf(arc) === `${arc}` ? "" : `${showName(arcs.nameOf(arc))}: `;
  return isReversed ? `${id}${head} -> ${tail} (reversed)` : `${id}${tail} -> ${head}`;
}
